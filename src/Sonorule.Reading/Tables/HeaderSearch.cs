using System.Globalization;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Headings;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Tables;

/// <summary>Finds the headings among the first rows of a sheet, below any titles.</summary>
internal sealed class HeaderSearch
{
    private const int MostRows = 3;

    // Bounds the time spent on a wide file that has no headings.
    private const int MostCellsRead = 300_000;

    private readonly List<Row> sample;
    private readonly MeaningReader reader;
    private readonly Dictionary<int, Meaning> placed = [];

    public HeaderSearch(List<Row> sample, MeaningReader reader, bool isWorkbook)
    {
        this.sample = sample;
        this.reader = reader;
        Width = sample.Count == 0 ? 0 : sample.Max(row => isWorkbook ? row.Count : row.Width);
        foreach (var (slot, name, heading) in reader.Wanted.Mapped)
        {
            // "B" is a letter only if no heading is called that; it is no heading where it stands among numbers.
            var column = ColumnNamed(heading.Trim()) is var named && named < Width ? named : -1;
            if (sample.Exists(row => Enumerable.Range(0, row.Width).Any(i => Wanted.IsSameHeading(heading, row.Text(i))) && (column < 0 || IsHeadingRow(row, heading))))
                continue;
            if (column >= 0)
                placed[column] = new(heading) { Slots = slot is null ? [] : [slot], IdRank = name == Wanted.Id && slot is null ? 0 : -1, Name = name };
            else if (!sample.Zip(sample.Skip(1)).Any(pair => Enumerable.Range(0, Width).Any(i => Wanted.IsSameHeading(heading, string.Join(' ', Header.CellsOver([pair.First, pair.Second], i))))))
                Unplaced ??= heading;
        }
    }

    public int Width { get; }

    /// <summary>The columns that <c>--column</c> gives by letter or number.</summary>
    public IReadOnlyDictionary<int, Meaning> Placed => placed;

    /// <summary>A heading that <c>--column</c> gives and the sheet lacks.</summary>
    public string? Unplaced { get; }

    public static bool HasNumber(Row row)
    {
        for (var i = 0; i < row.Count; i++)
        {
            if (NumberText.IsNumber(row[i]))
                return true;
        }

        return false;
    }

    /// <summary>Whether a row holds units and nothing else, apart from a word for "unit" and what the row above says too.</summary>
    public static bool IsUnits(Row row, Row above) =>
        Enumerable.Range(0, row.Width).Select(row.Text).ToList() is var texts
        && texts.Where((text, i) => !Folding.IsEmpty(text) && text != above.Text(i) && Folding.Key(text) is not ("unit" or "units" or "单位" or "hhmm" or "hhmmss")).All(text => Unit.Parse(text) is not null)
        && texts.Exists(text => Unit.Parse(text) is not null);

    /// <summary>The rows that name the most inputs; null if none names any.</summary>
    public Header? Find()
    {
        var (best, first) = ((Header?)null, 0);
        var singles = new List<Header>();
        for (var last = 0; last < Math.Min(sample.Count, FileLimits.RowsAboveTable) && (long)last * Width < MostCellsRead; last++)
        {
            var single = Of(last, 1);
            singles.Add(single);
            if (best is { HasNumbers: false } && HasNumber(sample[last]) && single.Score <= best.Score && (single.HasNumbers || best.Bands > 0) && IsEnough(best))
                break;
            for (var height = 1; height <= MostRows; height++)
            {
                var top = last - height + 1;
                if (height > 1 && (top < 0 || single.HasNumbers || singles[top].HasNumbers || sample[top].Line + 1 != sample[top + 1].Line || IsTitle(sample[top])))
                    break;
                var header = height == 1 ? single : Of(top, height);
                if (header.Score > (best?.Score ?? 0) || (header.Score == best?.Score && height == 1 && !header.HasNumbers && sample[last].Width > best.Rows.Max(row => row.Width)))
                    (best, first) = (header, top);
            }
        }

        if (best is { HasNumbers: true } && best.Meanings.Select((meaning, i) => meaning.Slots.Count == 0 || placed.ContainsKey(i)).All(isUnnamed => isUnnamed) && best.Bands == 0)
            return first == 0 ? Of(0, 0) : null;
        return best is null ? null : Extended(best, first);
    }

    private static int ColumnNamed(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number - 1
        : text.Length is 1 or 2 && text.All(char.IsAsciiLetter) ? text.ToUpperInvariant().Aggregate(0, (sum, letter) => (sum * 26) + letter - 'A' + 1) - 1
        : -1;

    private static bool IsHeadingRow(Row row, string heading) => !HasNumber(row) && !NumberText.IsNumber(heading);

    private static bool IsTitle(Row row) => row.Width == 1 && row.Text(0).Length > 12;

    private bool IsEnough(Header header) => header.Given.Any(slot => slot.HoldsNumbers) || !reader.Wanted.Slots.Exists(slot => slot.HoldsNumbers && reader.Wanted.IsRequired(slot));

    private Header Of(int top, int height) => new(sample.GetRange(top, height), Width, reader, placed);

    // Rows that name no further input still belong to the headings if they give units or complete them.
    private Header Extended(Header header, int top)
    {
        var end = top + header.Rows.Count;
        if (end < sample.Count && (IsUnits(sample[end], sample[end - 1]) || Completes(sample[end], sample[end - 1])))
            end++;
        if (end < sample.Count && IsUnits(sample[end], sample[end - 1]))
            end++;
        header = end - top > header.Rows.Count ? Of(top, end - top) : header;
        if (top == 0 || sample[top - 1].Line + 1 != sample[top].Line || HasNumber(sample[top - 1]) || sample[top - 1].Width < 2)
            return header;

        // "Background" over "Leq" turns the column into another input, though that names fewer of the required ones.
        var (above, taller) = (sample[top - 1], Of(top - 1, end - top + 1));
        var named = Enumerable.Range(0, Width).Where(i => header.Meanings[i].Slots.Count > 0).ToList();
        var belongs = named.Exists(i => !taller.Meanings[i].Slots.SequenceEqual(header.Meanings[i].Slots))
            || Enumerable.Range(0, above.Width).Any(i => (!above[i].IsWhiteSpace() && (sample[top][i].IsWhiteSpace() || above.Text(i) == sample[top].Text(i))) || Heading.Parse(above[i]).Unit is not null);
        return belongs && named.TrueForAll(i => taller.Meanings[i].Slots.Count > 0) ? taller : header;
    }

    // The lower half of a heading of two rows has words under a cell that the upper half leaves blank.
    private static bool Completes(Row lower, Row upper) =>
        lower.Line == upper.Line + 1 && !HasNumber(lower) && (lower[0].IsWhiteSpace() || lower.Text(0) == upper.Text(0))
        && Enumerable.Range(1, Math.Max(0, lower.Width - 1)).Any(i => upper[i].IsWhiteSpace() && !lower[i].IsWhiteSpace() && !lower[i - 1].IsWhiteSpace() && !upper[i - 1].IsWhiteSpace());
}
