using System.Text.Json;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Conditions;
using Sonorule.Reading.Content;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Json;

/// <summary>Reads JSON and JSON Lines as a table whose columns are the keys of all its records.</summary>
internal static class JsonRecords
{
    public static IEnumerable<InputRecord> Read(FileContent content, Wanted wanted)
    {
        var keys = new Dictionary<string, int>();
        HashSet<string>? everywhere = null;
        foreach (var (line, members, _) in Parse(content))
        {
            var own = members.Select(member => member.Key);
            (everywhere ??= [.. own]).IntersectWith(own);
            if (members.Exists(member => keys.TryAdd(member.Key, keys.Count) && keys.Count > FileLimits.JsonKeys))
                throw FileLimits.Passed(content.Place with { Row = line }, FileLimits.JsonKeys, ReadProblems.Headings.Keys);
        }

        string[] names = [.. keys.Keys];
        var columns = new JsonColumns(names, everywhere ?? [], wanted);
        var conventions = new Conventions(wanted.Options, content.Place)
        {
            Survey = kind => Parse(content).SelectMany(record => record.Members)
                .Where(member => member.Cell.Kind == CellKind.Text && Holds(columns.All[keys[member.Key]], kind)).Select(member => member.Cell.Text),
        };
        var records = new RowRecords(columns.All, wanted, conventions, content.Place, hasKeys: true) { Implied = columns.Implied };
        var cells = new Cell[names.Length];
        foreach (var (line, members, fault) in Parse(content))
        {
            var error = fault;
            Array.Fill(cells, default);
            foreach (var (key, cell) in members)
            {
                if (cells[keys[key]].Text is not null)
                    error ??= ReadProblems.RepeatedKey.At(content.Place with { Row = line, Heading = key });
                cells[keys[key]] = cell;
            }

            cells.AsSpan().Replace(default, Cell.Empty);
            yield return records.Make(Row.Of(line, cells), error);
        }
    }

    public static IEnumerable<(long Line, List<(string Key, Cell Cell)> Members, ReadProblem? Error)> Parse(FileContent content)
    {
        using var text = content.OpenText();
        foreach (var (line, json) in new JsonSplitter(text, content.Place).Records())
        {
            var members = new List<(string, Cell)>();
            yield return (line, members, ReadMembers(json, content.Place with { Row = line }, members));
        }
    }

    private static bool Holds((InputColumn Column, ColumnUse? Use) key, ValueKind kind) =>
        key.Use?.Slot.Cell.Kind == kind || (kind == ValueKind.Date && key.Column.Tells?.Topic is Topic.Date or Topic.Time);

    private static ReadProblem? ReadMembers(string json, Place place, List<(string, Cell)> members)
    {
        if (!json.StartsWith('{'))
            return ReadProblems.NotAJsonRecord.At(place, Folding.Quoted(json));
        try
        {
            using var document = JsonDocument.Parse(json, JsonValues.Lenient);
            foreach (var member in document.RootElement.EnumerateObject())
                members.Add((member.Name, JsonValues.CellOf(member.Value)));
            return null;
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException or ArgumentException)
        {
            var lines = json.Split('\n');
            var index = (int)Math.Min((e as JsonException)?.LineNumber ?? 0, lines.Length - 1);
            var before = (int)Math.Min((e as JsonException)?.BytePositionInLine ?? 0, int.MaxValue);
            var bytes = System.Text.Encoding.UTF8.GetBytes(lines[index]);
            var near = Folding.Quoted(System.Text.Encoding.UTF8.GetString(bytes.AsSpan(Math.Clamp(before - 20, 0, bytes.Length))).TrimStart('\uFFFD'));
            return ReadProblems.InvalidJson.At(place with { Row = place.Row + index }, near, FileLimits.JsonDepth);
        }
    }
}
