using Sonorule.Reading.Cells;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Blocks;

/// <summary>Finds the rows of headings in a sheet: in each run of rows without figures, the lowest that has labels.</summary>
internal sealed class HeadingSearch(Outline outline, Wanted wanted)
{
    private const int MostRows = 5;

    private readonly List<Row> rows = outline.Rows;
    private readonly Details details = new(wanted.Lexicon);
    private readonly HashSet<int> axes = [];
    private readonly List<HeadingRows> found = [];
    private bool isInKnownTable;

    private Lexicon Lexicon => wanted.Lexicon;

    public List<HeadingRows> Find()
    {
        var start = 0;
        for (var i = 0; i < rows.Count; i++)
        {
            if (!IsData(i))
                continue;
            if (start < i || found.Count == 0)
                Search(start, i);
            start = i + 1;
        }

        // A table may have no figures, or no rows.
        if (found.Count == 0 && Enumerable.Range(0, rows.Count).FirstOrDefault(i => !details.FillRow(rows[i]) && LabelsIn(i) > 0, -1) is >= 0 and var only)
        {
            if (!rows.Skip(only + 1).Any(row => Looks.HasFigure(row) && details.FillRow(row)))
                found.Add(new(only, only + 1 < rows.Count && IsUnits(only + 1) ? 2 : 1));
        }

        return found;
    }

    private bool IsData(int index)
    {
        var row = rows[index];
        if (!Looks.HasFigure(row))
            return false;
        var lead = row[Looks.First(row)].Trim();
        var mayBeAxis = !isInKnownTable || (char.IsAsciiDigit(lead[0]) ? wanted.Spectra.Count > 0 : wanted.Spectra.Count > 0 || Looks.IsLabel(lead.ToString(), Lexicon) || rows[index][0].IsEmpty);
        if (mayBeAxis && Axes.IsAxis(rows, index, wanted))
            return !axes.Add(index);
        return char.IsAsciiDigit(lead[0]) || !details.FillRow(row);
    }

    private int LabelsIn(int index) => axes.Contains(index) ? Looks.Filled(rows[index]).Count : Looks.Labels(rows[index], Lexicon) + BandsIn(rows[index]);

    private int BandsIn(Row row) => wanted.Spectra.Count == 0 && wanted.Log is null ? 0
        : Looks.Filled(row).Count(i => Pieces.BandIn(Folding.Plain(row[i]), null, false)?.Band >= 125) is >= 3 and var bands ? bands : 0;

    private bool IsUnits(int index) => Looks.IsUnits(rows[index], index > 0 ? rows[index - 1] : Row.Empty, Lexicon.Vocabulary);

    private void Search(int start, int data)
    {
        var candidates = Enumerable.Range(start, data - start).Reverse().Where(i => MayHead(i, data)).ToList();
        var anchor = candidates.FirstOrDefault(i => LabelsIn(i) > 0 && !(i > start && IsSideways(i)), -1);
        if (isInKnownTable && (anchor < 0 || !InterruptsTable(anchor, start, data)))
            return;
        isInKnownTable = anchor >= 0;
        anchor = anchor >= 0 ? anchor : candidates.FirstOrDefault(i => !(i > start && IsSideways(i)), -1);
        if (anchor < 0)
        {
            if (found.Count == 0)
                found.Add(new(data, 0));
            return;
        }

        var (top, end) = (anchor, anchor + 1);
        for (var height = 0; end - top > height;)
        {
            height = end - top;
            while (end < data && end - top < MostRows && (IsUnits(end) || Completes(top, end)))
                end++;
            while (top > start && end - top < MostRows && Spans(top - 1, end, data))
                top--;
        }

        found.Add(new(top, end - top));
    }

    private bool MayHead(int index, int data)
    {
        var filled = Looks.Filled(rows[index]);
        if (filled.Count == 0 || (!axes.Contains(index) && (details.FillRow(rows[index]) || IsUnits(index))))
            return false;

        // A cell alone is a title, unless the table has one column or the cell stands over its figures.
        var own = Looks.Filled(rows[data]);
        var isNext = index + 1 == data || IsUnits(index + 1);
        return filled.Count > 1 || (isNext && Looks.IsFigure(rows[data][filled[0]]) && (own.Count == 1 || filled[0] > own[0]));
    }

    // A row without figures in the middle of a table may be a point that was not measured.
    private bool InterruptsTable(int anchor, int start, int data)
    {
        var needed = anchor > start || outline.FollowsGap(rows[anchor]) ? 1 : 2;
        var isRepeat = rows[found[^1].Top..found[^1].End].Exists(heading => heading.Text(0) == rows[anchor].Text(0) && heading.Text(0) != "");
        var isOverFigures = Looks.Filled(rows[anchor]).Exists(i => Looks.IsFigure(rows[data][i]) || Looks.IsFigure(rows[start - 1][i]));
        var isRowOfLabelled = !outline.FollowsGap(rows[anchor]) && IsSideways(anchor);
        var isLone = Looks.Filled(rows[anchor]).Count == 1;
        return (LabelsIn(anchor) >= needed || isRepeat) && (isOverFigures || LabelsIn(anchor) > 1) && (isRepeat || !(isRowOfLabelled || isLone));
    }

    // In a table that lies on its side, a row such as "Zone | 2 | 3" is data although it starts with a label.
    private bool IsSideways(int index)
    {
        var (row, above, filled) = (rows[index], rows[index - 1], Looks.Filled(rows[index]));
        if (axes.Contains(index) || outline.FollowsGap(row) || above.Width < row.Width || Looks.Filled(above).Count < Math.Max(2, filled.Count - 1))
            return false;
        var first = row.Text(filled[0]);
        bool IsValue(int i) => !Looks.IsLabel(row.Text(i), Lexicon) || Looks.IsValueOf(row.Text(i), first, Lexicon);
        var isLabelled = Looks.IsLabel(first, Lexicon) && first != above.Text(filled[0]) && Lexicon.Parse(first).Terms.TrueForAll(term => !term.Is(WordKind.Frequency));
        return isLabelled && filled.Skip(1).All(IsValue) && !details.FillRow(above) && BandsIn(row) == 0;
    }

    // A lower row of headings leaves the first column empty, and tells apart columns that the row above does not.
    private bool Completes(int top, int index)
    {
        var (lower, upper) = (rows[index], rows[index - 1]);
        var first = rows[top..index].Min(Looks.First);
        if (outline.FollowsGap(lower) || !(lower[first].IsWhiteSpace() || lower.Text(first) == upper.Text(first)))
            return false;
        return Looks.Filled(lower).Exists(i => i > first && (upper[i].IsWhiteSpace() || upper.Text(i) == upper.Text(i - 1)));
    }

    // An upper row of headings fills a column that has none, tells twins apart, or says something of the numbers.
    private bool Spans(int index, int end, int data)
    {
        var (upper, lower) = (rows[index], rows[(index + 1)..end].FindAll(row => !Looks.IsUnits(row, Row.Empty, Lexicon.Vocabulary)));
        var filled = Looks.Filled(upper);
        var left = lower.Min(row => Looks.Filled(row).FirstOrDefault(int.MaxValue));
        var isCaption = filled.Count == 0 || (filled.Count == 1 && filled[0] <= left);
        if (outline.FollowsGap(rows[index + 1]) || isCaption || Looks.HasFigure(upper) || details.FillRow(upper))
            return false;
        var width = lower.Max(row => row.Width);
        var paths = Enumerable.Range(0, width).Select(i => string.Join('\t', lower.Select(row => row.Text(i))).Trim()).Where(path => path.Length > 0).ToList();
        bool Fills(int i) => lower.TrueForAll(row => row[i].IsWhiteSpace()) && (i < width || !rows[data][i].IsWhiteSpace());
        bool Says(int i) => Lexicon.Parse(upper.Text(i)) is { IsWhole: true } phrase
            && phrase.Terms.Exists(term => term.IsSubject || term.Choice is not null || term.IsDate || term.Unit is not null);

        // Tables side by side repeat all their headings, and have one caption each at most.
        var tables = paths.Count(path => path == paths[0]);
        return (paths.Distinct().Count() < paths.Count && (tables == 1 || filled.Count <= tables || filled.Exists(i => upper.Text(i) == upper.Text(i + 1))))
            || filled.Exists(i => Fills(i) || upper.Text(i) == lower[0].Text(i) || (i >= left && Says(i) && !Moments.IsTime(upper[i])));
    }
}
