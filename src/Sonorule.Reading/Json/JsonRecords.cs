using System.Text.Json;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Content;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Headings;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Records;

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
                throw FileLimits.Passed(content.Place with { Row = line }, FileLimits.JsonKeys, new("different keys", "不同键的个数"));
        }

        string[] names = [.. keys.Keys];
        if (wanted.Mapped.FirstOrDefault(map => !Array.Exists(names, name => Wanted.IsSameHeading(map.Heading, name))) is { Heading: { } absent })
            throw new InputException(content.Place, new($"--column names '{absent}', but no record has that key.", $"--column 指定了“{absent}”，但没有记录含有该键。"));
        var reader = new MeaningReader(wanted);
        var mark = Frequency.DecimalMarkOf(names);
        var map = new ColumnMap(Array.ConvertAll(names, name => MeaningOf(name, reader, mark)), reader, i => content.Place with { Heading = names[i] });

        // One record may misspell a key that the others get right.
        map.WarnOfLookalikes([.. (everywhere ?? []).Select(key => map.Uses[keys[key]]?.Slot).OfType<Slot>()]);

        var conventions = new Conventions(wanted.Options, content.Place)
        {
            Survey = kind => Parse(content).SelectMany(record => record.Members)
                .Where(member => member.Cell.Kind == CellKind.Text && map.Uses[keys[member.Key]]?.Slot.Cell.Kind == kind).Select(member => member.Cell.Text),
        };
        var records = new RowRecords(map, wanted, conventions, content.Place, hasKeys: true);
        var cells = new Cell[names.Length];
        foreach (var (line, members, fault) in Parse(content))
        {
            var error = fault;
            Array.Fill(cells, default);
            foreach (var (key, cell) in members)
            {
                if (cells[keys[key]].Text is not null)
                    error ??= new(content.Place with { Row = line, Heading = key }, new("This key is given twice in one record. Remove one.", "同一条记录中该键重复，请删除其一。"));
                cells[keys[key]] = cell;
            }

            cells.AsSpan().Replace(default, Cell.Empty);
            yield return records.Make(Row.Of(line, cells), error);
        }
    }

    // A JSON object is one record, so "night_level" is only a key that no input uses.
    private static Meaning MeaningOf(string key, MeaningReader reader, char? mark) => reader.Read([key], mark) is { Side: null } meaning ? meaning : new(key);

    public static IEnumerable<(long Line, List<(string Key, Cell Cell)> Members, ReadError? Error)> Parse(FileContent content)
    {
        using var text = content.OpenText();
        foreach (var (line, json) in new JsonSplitter(text, content.Place).Records())
        {
            var members = new List<(string, Cell)>();
            yield return (line, members, ReadMembers(json, content.Place with { Row = line }, members));
        }
    }

    private static ReadError? ReadMembers(string json, Place place, List<(string, Cell)> members)
    {
        if (!json.StartsWith('{'))
            return new(place, new($"'{Folding.Quoted(json)}' is not a record. Write each record as {{\"name\": value, …}}.", $"“{Folding.Quoted(json)}”不是记录。每条记录应写成 {{\"名称\": 值, …}}。"));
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
            return new(place with { Row = place.Row + index }, new(
                $"This is not valid JSON, near '{near}'. Check its quotes, commas and brackets, which may nest {FileLimits.JsonDepth} deep.",
                $"“{near}”附近不是有效的 JSON。请检查引号、逗号和括号（最多嵌套 {FileLimits.JsonDepth} 层）。"));
        }
    }
}
