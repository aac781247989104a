using System.Text.Json;
using Sonorule.Reading;
using Sonorule.Reading.Cells;

namespace Sonorule.Writing;

/// <summary>The parts of a result in JSON.</summary>
internal static class ResultJson
{
    /// <summary>An object that says exactly which rules were used.</summary>
    public static void WritePack(Utf8JsonWriter json, Pack pack)
    {
        json.WriteStartObject();
        json.WriteString("id", pack.Header.Id);
        json.WriteString("edition", pack.Header.Edition);
        json.WriteNumber("revision", pack.Header.Revision);
        json.WriteString("hash", pack.Hash);
        json.WriteString("name", pack.Header.Name);
        json.WriteString("provenance", pack.Header.Provenance.Key());
        json.WriteKnown("extends", pack.Header.Extends);
        json.WriteEndObject();
    }

    /// <summary>The keys that say which record it is: <c>id</c>, <c>source</c> and <c>carried</c>.</summary>
    public static void WriteRecord(Utf8JsonWriter json, in RecordResult result)
    {
        json.WriteKnown("id", result.Record?.Id);
        ProblemJson.WritePlace(json, "source", result.Place);
        if (result.Record is { } record)
            WriteCarried(json, record);
    }

    /// <summary>The keys that say what became of it: <c>outputs</c>, <c>notes</c> and <c>working</c>, or <c>error</c>.</summary>
    public static void WriteOutcome(Utf8JsonWriter json, Procedure procedure, in RecordResult result)
    {
        if (result.Error is { } error)
        {
            WriteError(json, error);
            return;
        }

        json.WriteStartObject("outputs");
        for (var i = 0; i < result.Outputs.Length; i++)
            json.WriteValue(procedure.Outputs[i].Name, result.Outputs[i]);
        json.WriteEndObject();

        if (result.Exclusions is { } effect)
            ExclusionJson.Write(json, effect);
        WriteNotes(json, "notes", result.Notes);
        if (result.Working.Count > 0)
            WriteSteps(json, "working", result.Working);
    }

    public static void WriteNotes(Utf8JsonWriter json, string name, IReadOnlyList<Note> notes)
    {
        json.WriteStartArray(name);
        for (var i = 0; i < notes.Count; i++)
        {
            json.WriteStartObject();
            json.WriteString("name", notes[i].Name);
            json.WriteString("text", notes[i].Text);
            json.WriteString("clause", notes[i].Clause);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void WriteSteps(Utf8JsonWriter json, string name, IReadOnlyList<WorkingStep> steps) => json.WriteAny(name, steps, step => WriteStep(json, step));

    public static void WriteStep(Utf8JsonWriter json, WorkingStep step)
    {
        json.WriteStartObject();
        json.WriteString("kind", JsonOutput.KeyOf(step.Kind));
        json.WriteString("name", step.Name);
        json.WriteKnown("label", step.Label);
        json.WriteKnown("clause", step.Clause);
        json.WriteKnown("condition", step.Condition);
        json.WriteKnown("formula", step.Formula);
        json.WriteValue("value", step.Value);
        json.WriteKnown("unit", step.Unit);
        json.WriteKnown("reading", step.Reading);
        if (step.Origin is { } origin)
            json.WriteOrigin(origin);
        WriteSteps(json, "parts", step.Parts);
        json.WriteEndObject();
    }

    private static void WriteError(Utf8JsonWriter json, RecordError error)
    {
        json.WriteStartObject("error");
        json.WriteString("code", error.Problem.Code);
        json.WriteString("message", error.Refusal.Message);
        json.WriteKnown("input", error.Refusal.Input);
        json.WriteKnown("band", error.Refusal.Band);
        json.WriteKnown("item", (double?)error.Refusal.Item);
        json.WriteKnown("rule", error.Refusal.Rule);
        json.WriteKnown("clause", error.Refusal.Clause);
        ProblemJson.WritePlace(json, "place", error.Place);
        json.WriteAny("remedies", error.Problem.Remedies, remedy => ProblemJson.Write(json, remedy));
        json.WriteEndObject();
    }

    private static void WriteCarried(Utf8JsonWriter json, InputRecord record)
    {
        HashSet<string>? keys = null;
        for (var i = 0; i < record.Columns.Count; i++)
        {
            if (!record.Columns[i].IsCarried || record.Cells[i].IsEmpty)
                continue;
            if (keys is null)
                json.WriteStartObject("carried");

            // A column whose heading is blank or repeated is told apart by its letter.
            var heading = record.Columns[i].Heading;
            json.WritePropertyName((keys ??= []).Add(heading) && heading.Length > 0 ? heading : $"{heading} ({Place.Letters(i + 1)})".TrimStart());
            if (record.Cells.KindOf(i) is CellKind.Number or CellKind.Spread or CellKind.Boolean or CellKind.Json)
                json.WriteRawValue(record.Cells[i]);
            else
                json.WriteStringValue(record.Cells[i]);
        }

        if (keys is not null)
            json.WriteEndObject();
    }
}
