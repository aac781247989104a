using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Conditions;

/// <summary>Asks the pack whether a record's doubts could change its verdict, so that no figure of a standard is needed here.</summary>
internal sealed class DoubtCheck(Wanted wanted)
{
    private readonly Slot? indoors = wanted.Slots.Find(slot => !wanted.IsPinned(slot) && wanted.Lexicon.Takes(slot, "indoors"));
    private IReadOnlyList<InputColumn>? columns;
    private List<int> places = [];

    private PlaceText Places => wanted.Lexicon.Places;

    /// <summary>Why the record is refused, if it is.</summary>
    public ReadProblem? Check(InputRecord record)
    {
        if (record.Error is not null)
            return null;
        foreach (var warning in record.Doubts)
        {
            if (Matters(warning.Doubt!, record))
                return warning.Doubt!.Refusal.At(warning.Place, warning.Input);
            if (IsOpen(warning.Doubt!, record))
                wanted.Once(warning.Cause.English, warning);
        }

        return indoors is null || !record.Values[indoors.Input].IsAbsent || record.HasKeys ? null : CheckPlace(record, indoors);
    }

    private static bool IsOpen(Doubt doubt, InputRecord record) =>
        Array.Exists(doubt.Supposed, each => record.Values[each.Slot.Input].IsAbsent);

    private ReadProblem? CheckPlace(InputRecord record, Slot slot)
    {
        if (columns != record.Columns)
            (columns, places) = (record.Columns, [.. Enumerable.Range(0, record.Columns.Count).Where(i => NamesPlaces(record.Columns[i]))]);
        foreach (var column in places)
        {
            if (!Places.MayBeIndoors(record.Cells[column]))
                continue;
            var refusal = ReadProblems.MayBeIndoors.At(record.PlaceOfCell(column), Folding.Quoted(record.Cells[column]), slot.Shown, slot.Name);
            return Matters(new(refusal, (slot, true)), record) ? refusal : null;
        }

        return null;
    }

    private bool NamesPlaces(InputColumn column) =>
        column.IsId || (column.IsCarried && new Sense([column.Heading], wanted).Is(WordKinds.Names | WordKind.Remark));

    private bool Matters(Doubt doubt, InputRecord record)
    {
        if (wanted.Options.Procedure is not { } procedure || !wanted.GivesVerdict || !(doubt.Overrules || IsOpen(doubt, record)))
            return false;

        string? VerdictOf(Value[] values)
        {
            var given = wanted.Inputs.Select((input, i) => (input.Name, Value: values[i])).Where(pair => !pair.Value.IsAbsent);
            var result = procedure.Evaluate(new(given));
            return result.Refusal is null && result.Outputs["verdict"] is { IsAbsent: false } verdict ? verdict.AsText() : null;
        }

        Value[] supposed = [.. record.Values];
        foreach (var (slot, value) in doubt.Supposed)
            supposed[slot.Input] = value;
        return VerdictOf(record.Values) is (Verdicts.Pass or Verdicts.Fail) and var stands && VerdictOf(supposed) != stands;
    }
}
