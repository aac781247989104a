using Sonorule.Reading.Cells;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Headings;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Records;

/// <summary>Makes records of cells that lie in several rows, and lays each record's cells out in one row to give back.</summary>
internal sealed class GatheredRecords(IReadOnlyList<InputColumn> columns, Wanted wanted, Conventions conventions, Place place)
{
    /// <summary>More bands than this are narrow-band lines, which no one wants back as thousands of columns.</summary>
    public const int MostBandsShown = 200;

    private readonly RecordBuilder builder = new(wanted, conventions);
    private readonly IReadOnlyList<string> setInputs = wanted.SetInputs;

    /// <param name="entries">The cells, those of one row together.</param>
    /// <param name="start">Where the record begins.</param>
    /// <param name="error">What is already known to be wrong.</param>
    public InputRecord Make(List<Entry> entries, Place start, ReadError? error)
    {
        var origin = new Origin(place, start, columns, entries) { SetInputs = setInputs };
        var shown = new List<Cell>?[columns.Count];
        var isItems = new bool[columns.Count];
        foreach (var entry in entries)
        {
            if (entry.Use is { } use && builder.Put(use, entry.Row, entry.Column) is { } cause)
                error ??= new(origin.PlaceOf(entry), cause, use.Slot.Owner.Name);
            if (entry.Shown < 0)
                continue;
            (shown[entry.Shown] ??= []).Add(entry.Row.CellAt(entry.Column));
            isItems[entry.Shown] |= entry.Use?.Slot.IsItem == true;
        }

        var cells = Row.Of(start.Row, [.. shown.Select((column, i) => Joined(column ?? [], isItems[i]))]);
        var values = builder.Finish(out var fault);
        return new(origin, cells, values, error ?? fault?.In(origin, cells));
    }

    // What every row repeats is given back once; anything else keeps each row's place.
    private static Cell Joined(List<Cell> cells, bool isItems)
    {
        var filled = cells.FindAll(cell => !string.IsNullOrWhiteSpace(cell.Text));
        if (filled.Count == 0)
            return Cell.Empty;
        return cells.Count == 1 || (!isItems && filled.TrueForAll(cell => cell.Text == filled[0].Text || Folding.Id(cell.Text) == Folding.Id(filled[0].Text)))
            ? filled[0]
            : new(string.Join("; ", cells.Select(cell => cell.Text.Trim())).TrimEnd(';', ' '));
    }

    private sealed class Origin(Place file, Place start, IReadOnlyList<InputColumn> columns, List<Entry> entries) : RecordOrigin(start, columns)
    {
        public Place PlaceOf(Entry entry) =>
            file with { Row = entry.Row.Line, Column = entry.Column + 1, Heading = entry.Shown >= 0 ? Columns[entry.Shown].Heading : null };

        public override Place PlaceOf(Row cells, string input, double? band, int? item)
        {
            var own = entries.FindAll(entry => entry.Use?.Slot.Owner.Name == input && (band is null || entry.Use.Band is null || entry.Use.Band == band));
            if (item is { } position)
            {
                var filled = own.FindAll(entry => !Folding.IsEmpty(entry.Row[entry.Column]));
                own = [.. (filled.Exists(entry => entry.Use!.Slot.Part >= 0) ? filled.DistinctBy(entry => entry.Row.Line) : filled).Skip(position - 1).Take(1)];
            }

            if (own.Count == 0)
                return SetInputs.Contains(input) ? PlaceOf(cells) with { Heading = $"--set {input}" } : PlaceOf(cells);
            if (own[0].Use!.Slot.Part >= 0)
                return file with { Row = own[0].Row.Line };
            if (own[0].Use!.Band is not null)
                return band is null ? PlaceOf(cells) : PlaceOf(own[^1]);
            return PlaceOf(own.FirstOrDefault(entry => !entry.Row[entry.Column].IsWhiteSpace(), own[0]));
        }
    }
}
