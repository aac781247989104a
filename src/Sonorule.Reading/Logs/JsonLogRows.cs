using Sonorule.Reading.Cells;
using Sonorule.Reading.Content;
using Sonorule.Reading.Json;

namespace Sonorule.Reading.Logs;

/// <summary>JSON with an object for each sample, as rows: first the keys of all its objects, then each object.</summary>
internal sealed class JsonLogRows(FileContent content, List<string> keys) : RowReader
{
    private readonly IEnumerator<(long Line, List<(string Key, Cell Cell)> Members, ReadProblem? Error)> objects =
        JsonRecords.Parse(content).GetEnumerator();

    private readonly Cell[] cells = [.. keys.Select(key => new Cell(key))];

    public override double Progress => 0;

    public override ReadOnlySpan<char> this[int column] => (uint)column < (uint)Count ? cells[column].Text : default;

    /// <summary>The samples as a sheet; null if the objects are records, each with a log written out in it.</summary>
    public static Sheet? SheetOf(FileContent content)
    {
        static bool IsStamp(string text) =>
            Fields.Moments.IsStamp(text, out _) || StampReader.FromNumber(text) is { Date: not null };
        if (JsonRecords.Parse(content).FirstOrDefault().Members is not { } first)
            return null;
        var isNested = first.Exists(member => member.Cell.Kind == CellKind.Json);
        if (isNested || !first.Exists(member => IsStamp(member.Cell.Text)))
            return null;

        List<string> keys = [.. JsonRecords.Parse(content).SelectMany(each => each.Members).Select(member => member.Key).Distinct().Take(FileLimits.JsonKeys + 1)];
        return keys.Count <= FileLimits.JsonKeys
            ? new(content.Place, null, () => new JsonLogRows(content, keys))
            : throw FileLimits.Passed(content.Place, FileLimits.JsonKeys, ReadProblems.Headings.Keys);
    }

    public override bool MoveNext()
    {
        if (Count == 0)
        {
            Count = cells.Length;
            return true;
        }

        if (!objects.MoveNext())
            return false;
        (Line, var members, var error) = objects.Current;
        if (error is not null)
            throw new InputException(error);
        Array.Fill(cells, Cell.Empty);
        foreach (var (key, cell) in members)
            cells[keys.IndexOf(key)] = cell;
        return true;
    }

    public override CellKind KindOf(int column) => (uint)column < (uint)Count ? cells[column].Kind : CellKind.Text;

    public override Row Keep() => Row.Of(Line, cells);

    public override void Dispose() => objects.Dispose();
}
