using Sonorule.Reading.Cells;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Blocks;

/// <summary>
/// The rows of a sheet that show its shape: all of a short one, and of a long one all but the runs of plain data.
/// So a total or a calibration under a million rows is seen before the first of them is judged.
/// </summary>
internal sealed class Outline : IDisposable
{
    private const int RowsKeptWhole = 2000;
    private const int RowsKeptAfterOdd = 5;
    private const int MostLeadsKept = 2000;
    private const int LeadColumns = 3;

    private readonly Wanted wanted;
    private readonly Dictionary<string, bool> isLeadOdd = [];
    private readonly HashSet<long> afterGap = [];
    private RowReader? cursor;
    private bool isCursorAhead;

    /// <param name="sheet">The sheet.</param>
    /// <param name="wanted">Knows the words that mark a row.</param>
    /// <param name="isHeadEnough">Whether to stop after the first rows, because the reader copes with what may follow.</param>
    public Outline(Sheet sheet, Wanted wanted, bool isHeadEnough)
    {
        Sheet = sheet;
        this.wanted = wanted;
        using var rows = sheet.Open();
        var isAfterGap = false;
        var toKeep = RowsKeptWhole;
        var figures = 0;
        var cells = 0L;
        while (rows.MoveNext())
        {
            if (rows.IsHidden)
                HiddenRows.Add(rows.Line);
            if (toKeep == 0 && !isHeadEnough && IsPlain(rows, figures))
            {
                IsWhole = false;
                isAfterGap = false;
                continue;
            }

            var row = rows.Keep();
            if (row.IsBlank || Looks.IsRule(row))
            {
                isAfterGap |= row.IsBlank;
                if (!row.IsBlank)
                    Rules.Add(row.Line);
                continue;
            }

            cells += row.Count;
            if ((toKeep == 0 && isHeadEnough) || cells > FileLimits.HeldCells)
            {
                IsWhole = false;
                IsCutShort = true;
                break;
            }

            Rows.Add(row);
            if (isAfterGap)
                afterGap.Add(row.Line);
            isAfterGap = false;
            toKeep = toKeep == 0 ? RowsKeptAfterOdd : toKeep - 1;
            if (toKeep <= RowsKeptAfterOdd)
                figures = LastFigureIn(row) ?? figures;
        }

        Width = Rows.Count == 0 ? 0 : Rows.Max(row => row.Width);
        HiddenColumns = [.. Enumerable.Range(0, Width).Where(rows.Hides)];
    }

    public Sheet Sheet { get; }

    public Place Place => Sheet.Place;

    /// <summary>None is blank.</summary>
    public List<Row> Rows { get; } = [];

    /// <summary>Whether <see cref="Rows"/> are all the rows.</summary>
    public bool IsWhole { get; } = true;

    /// <summary>Whether rows after the last of <see cref="Rows"/> were not looked at.</summary>
    public bool IsCutShort { get; }

    public int Width { get; }

    /// <summary>The lines that hold nothing but dashes.</summary>
    public List<long> Rules { get; } = [];

    public List<long> HiddenRows { get; } = [];

    public List<int> HiddenColumns { get; }

    public bool FollowsGap(Row row) => afterGap.Contains(row.Line);

    /// <summary>The position in <see cref="Rows"/> of the first row on or after a line.</summary>
    public int IndexOf(long line)
    {
        var (low, high) = (0, Rows.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = Rows[middle].Line < line ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>
    /// All the rows from one line to another that are neither blank nor rules.
    /// Stretches that follow each other share one pass.
    /// </summary>
    public IEnumerable<Row> Between(long first, long last)
    {
        for (var i = IndexOf(first); IsWhole && i < Rows.Count && Rows[i].Line <= last; i++)
            yield return Rows[i];
        if (IsWhole)
            yield break;
        if (cursor is null || cursor.Line > first || (cursor.Line == first && !isCursorAhead))
        {
            cursor?.Dispose();
            cursor = Sheet.Open();
            isCursorAhead = false;
        }

        var rows = cursor;
        while (isCursorAhead || rows.MoveNext())
        {
            isCursorAhead = rows.Line > last;
            if (isCursorAhead)
                break;
            if (rows.Line >= first && rows.Keep() is { IsBlank: false } row && !IsRule(row))
                yield return row;
        }
    }

    /// <summary>All the rows, from memory if they are there.</summary>
    public RowReader Open() => IsWhole ? new KeptRows(Rows) : Sheet.Open();

    public void Dispose() => cursor?.Dispose();

    private static int? LastFigureIn(Row row)
    {
        for (var i = row.Width - 1; i >= 0; i--)
        {
            if (Looks.IsFigure(row[i]))
                return i;
        }

        return null;
    }

    private bool IsRule(Row row) => Rules.Count > 0 && Rules.BinarySearch(row.Line) >= 0;

    private bool IsPlain(RowReader rows, int figures)
    {
        var hasFigure = false;
        for (var i = figures; i >= Math.Min(1, figures) && !hasFigure; i--)
            hasFigure = rows[i] is [>= '0' and <= '9', ..] and [.., >= '0' and <= '9'];
        for (var i = 0; hasFigure && i < LeadColumns && i <= figures; i++)
        {
            var lead = rows[i];
            var isWord = !lead.IsEmpty && !char.IsAsciiDigit(lead[^1]) && !lead.ContainsAnyInRange('0', '9');
            if (isWord && IsOdd(lead))
                return false;
        }

        return hasFigure;
    }

    private bool IsOdd(ReadOnlySpan<char> lead)
    {
        if (isLeadOdd.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(lead, out var isOdd))
            return isOdd;
        var text = lead.ToString();
        var isLabel = wanted.Lexicon.Parse(text) is { IsLabel: true } phrase && !phrase.Terms.Exists(term => term.IsSubject);
        isOdd = isLabel || Looks.HasColon(text) || RowWords.Of(text, wanted) is not null;

        // The first row with each new word is kept too, so that the guesser sees every label.
        return (isLeadOdd.Count < MostLeadsKept && isLeadOdd.TryAdd(text, isOdd)) || isOdd;
    }

    private sealed class KeptRows(List<Row> rows) : RowReader
    {
        private int next;

        public override double Progress => 0;

        public override ReadOnlySpan<char> this[int column] => Keep()[column];

        public override bool MoveNext()
        {
            if (next == rows.Count)
                return false;
            var row = rows[next++];
            (Line, Count) = (row.Line, row.Count);
            return true;
        }

        public override CellKind KindOf(int column) => Keep().KindOf(column);

        public override Row Keep() => rows[next - 1];

        public override void Dispose()
        {
        }
    }
}
