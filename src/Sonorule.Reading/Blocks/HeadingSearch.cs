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

        if (found.Count == 0)
            SearchWithoutData();
        return found;
    }

    // A table may have no figures, or no rows.
    private void SearchWithoutData()
    {
        var top = Enumerable.Range(0, rows.Count).FirstOrDefault(i => !details.FillRow(rows[i]) && LabelsIn(i) > 0, -1);
        if (top < 0 || rows.Skip(top + 1).Any(row => Looks.HasFigure(row) && details.FillRow(row)))
            return;
        var hasUnits = top + 1 < rows.Count && IsUnits(top + 1);
        found.Add(new(top, hasUnits ? 2 : 1));
    }

    private bool IsData(int index)
    {
        var row = rows[index];
        if (!Looks.HasFigure(row))
            return false;
        var lead = row[Looks.First(row)].Trim();
        if (MayBeAxis(row, lead) && Axes.IsAxis(rows, index, wanted))
            return !axes.Add(index);
        return char.IsAsciiDigit(lead[0]) || !details.FillRow(row);
    }

    private bool MayBeAxis(Row row, ReadOnlySpan<char> lead)
    {
        if (!isInKnownTable || wanted.Spectra.Count > 0)
            return true;
        return !char.IsAsciiDigit(lead[0]) && (Looks.IsLabel(lead.ToString(), Lexicon) || row[0].IsEmpty);
    }

    private int LabelsIn(int index)
    {
        var row = rows[index];
        return axes.Contains(index) ? Looks.Filled(row).Count : Looks.Labels(row, Lexicon) + BandsIn(row);
    }

    private int BandsIn(Row row)
    {
        if (wanted.Spectra.Count == 0 && wanted.Log is null)
            return 0;
        bool IsBand(int i) => Pieces.BandIn(Folding.Plain(row[i]), null, false)?.Band >= Axes.LowestSureBand;
        var bands = Looks.Filled(row).Count(IsBand);
        return bands >= Axes.FewestBands ? bands : 0;
    }

    private bool IsUnits(int index) => Looks.IsUnits(rows[index], index > 0 ? rows[index - 1] : Row.Empty, Lexicon.Vocabulary);

    private void Search(int start, int data)
    {
        var candidates = Enumerable.Range(start, data - start).Reverse().Where(i => MayHead(i, data)).ToList();
        bool IsUpright(int i) => i == start || !IsSideways(i);
        var anchor = candidates.FirstOrDefault(i => LabelsIn(i) > 0 && IsUpright(i), -1);
        if (isInKnownTable && (anchor < 0 || !InterruptsTable(anchor, start, data)))
            return;
        isInKnownTable = anchor >= 0;
        if (anchor < 0)
            anchor = candidates.FirstOrDefault(IsUpright, -1);
        if (anchor >= 0)
            found.Add(Grow(anchor, start, data));
        else if (found.Count == 0)
            found.Add(new(data, 0));
    }

    private HeadingRows Grow(int anchor, int start, int data)
    {
        var (top, end) = (anchor, anchor + 1);
        for (var height = 0; end - top > height;)
        {
            height = end - top;
            while (end < data && end - top < MostRows && (IsUnits(end) || Completes(top, end)))
                end++;
            while (top > start && end - top < MostRows && Spans(top - 1, end, data))
                top--;
        }

        return new(top, end - top);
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
        var row = rows[anchor];
        var filled = Looks.Filled(row);
        var labels = LabelsIn(anchor);
        var isOverFigures = filled.Exists(i => Looks.IsFigure(rows[data][i]) || Looks.IsFigure(rows[start - 1][i]));
        if (!isOverFigures && labels <= 1)
            return false;
        var lead = row.Text(0);
        var isRepeat = lead != "" && rows[found[^1].Top..found[^1].End].Exists(heading => heading.Text(0) == lead);
        if (isRepeat)
            return true;
        var needed = anchor > start || outline.FollowsGap(row) ? 1 : 2;
        var isRowOfLabelled = !outline.FollowsGap(row) && IsSideways(anchor);
        return labels >= needed && filled.Count != 1 && !isRowOfLabelled;
    }

    // In a table that lies on its side, a row such as "Zone | 2 | 3" is data although it starts with a label.
    private bool IsSideways(int index)
    {
        var (row, above) = (rows[index], rows[index - 1]);
        var filled = Looks.Filled(row);
        var isAboveAsFull = above.Width >= row.Width && Looks.Filled(above).Count >= Math.Max(2, filled.Count - 1);
        if (axes.Contains(index) || outline.FollowsGap(row) || !isAboveAsFull)
            return false;
        var first = row.Text(filled[0]);
        bool IsValue(int i) => !Looks.IsLabel(row.Text(i), Lexicon) || Looks.IsValueOf(row.Text(i), first, Lexicon);
        var isLabelled = Looks.IsLabel(first, Lexicon)
            && first != above.Text(filled[0])
            && !Lexicon.Parse(first).Has(WordKind.Frequency);
        return isLabelled && filled.Skip(1).All(IsValue) && !details.FillRow(above) && BandsIn(row) == 0;
    }

    // A lower row of headings leaves the first column empty, and tells apart columns that the row above does not.
    private bool Completes(int top, int index)
    {
        var (lower, upper) = (rows[index], rows[index - 1]);
        var first = rows[top..index].Min(Looks.First);
        var addsNoFirstHeading = !TableBlock.IsName(lower[first]) || lower.Text(first) == upper.Text(first);
        if (outline.FollowsGap(lower) || !addsNoFirstHeading)
            return false;
        bool IsUnderMerged(int i) => upper[i].IsWhiteSpace() || upper.Text(i) == upper.Text(i - 1);
        return Looks.Filled(lower).Exists(i => i > first && IsUnderMerged(i));
    }

    // An upper row of headings fills a column that has none, tells twins apart, or says something of the numbers.
    private bool Spans(int index, int end, int data)
    {
        var upper = rows[index];
        var lower = rows[(index + 1)..end].FindAll(row => !Looks.IsUnits(row, Row.Empty, Lexicon.Vocabulary));
        var filled = Looks.Filled(upper);
        var left = lower.Min(row => Looks.Filled(row).FirstOrDefault(int.MaxValue));
        var isCaption = filled.Count == 0 || (filled.Count == 1 && filled[0] <= left);
        if (isCaption || Looks.HasFigure(upper) || details.FillRow(upper))
            return false;
        var width = lower.Max(row => row.Width);
        bool Fills(int i) => lower.TrueForAll(row => row[i].IsWhiteSpace()) && (i < width || !rows[data][i].IsWhiteSpace());
        bool IsMergedDown(int i) => upper.Text(i) == lower[0].Text(i);
        bool Says(int i) => i >= left && SpeaksOfNumbers(upper.Text(i)) && !Moments.IsTime(upper[i]);
        var namesEachColumn = wanted.Spectra.Count > 0 && filled.Count > 2 && filled.SequenceEqual(Looks.Filled(rows[data]))
            && filled.Exists(i => Lexicon.Vocabulary.Is(upper.Text(i), WordKinds.Names)) && LabelsIn(index) == 1;
        var isNeeded = namesEachColumn || TellsTwinsApart(upper, lower, width);
        if (!outline.FollowsGap(rows[index + 1]))
            return isNeeded || filled.Exists(i => Fills(i) || IsMergedDown(i) || Says(i));

        // Over a blank row, it counts only if the headings under it cannot do without it.
        var isRemark = Lexicon.Vocabulary.OpensRemark(upper.Text(filled[0]));
        bool HeadsAlone(int i) => Fills(i) && (Looks.IsFigure(rows[data][i]) || Looks.IsLabel(upper.Text(i), Lexicon));
        return !isRemark && (isNeeded || filled.Exists(HeadsAlone));
    }

    private bool SpeaksOfNumbers(string text) =>
        Lexicon.Parse(text) is { IsWhole: true } phrase
        && phrase.Terms.Exists(term => term.IsSubject || term.Choice is not null || term.IsDate || term.Unit is not null);

    private static bool TellsTwinsApart(Row upper, List<Row> lower, int width)
    {
        string PathOf(int i) => string.Join('\t', lower.Select(row => row.Text(i))).Trim();
        var paths = Enumerable.Range(0, width).Select(PathOf).Where(path => path.Length > 0).ToList();
        if (paths.Distinct().Count() == paths.Count)
            return false;

        // Tables side by side repeat all their headings, and have one caption each at most.
        var tables = paths.Count(path => path == paths[0]);
        var filled = Looks.Filled(upper);
        return tables == 1 || filled.Count <= tables || filled.Exists(i => upper.Text(i) == upper.Text(i + 1));
    }
}
