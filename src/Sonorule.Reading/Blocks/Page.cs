using Sonorule.Reading.Cells;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Blocks;

/// <summary>
/// Which rows of an outline are a table's headings.
/// With no rows, the table has none and begins at <paramref name="Top"/>.
/// </summary>
internal readonly record struct HeadingRows(int Top, int Count)
{
    public int End => Top + Count;
}

/// <summary>
/// A sheet cut into tables.
/// Each reaches down to the next one's headings; <see cref="LooseRows"/> tells what in it is no data.
/// </summary>
internal sealed class Page
{
    public Page(Outline outline, List<HeadingRows> headings, Wanted wanted)
    {
        Outline = outline;
        for (var i = 0; i < headings.Count; i++)
        {
            var end = i + 1 < headings.Count ? headings[i + 1].Top : outline.Rows.Count;
            Tables.AddRange(TableBlock.SideBySide(outline, headings[i], end, wanted.Lexicon));
        }
    }

    public Outline Outline { get; }

    public List<TableBlock> Tables { get; } = [];

    /// <summary>The rows above the first table.</summary>
    public List<Row> Top => Outline.Rows[..(Tables.Count > 0 ? Tables[0].Rows.Top : Outline.Rows.Count)];
}

/// <summary>Where one table stands.</summary>
internal sealed class TableBlock
{
    private const int LongestMerge = 64;
    private const int RowsLookedAt = 30;

    private TableBlock(Outline outline, HeadingRows rows, int end, int left, int right)
    {
        Outline = outline;
        Rows = rows;
        End = end;
        (Left, Right) = (left, right);
        Headings = outline.Rows[rows.Top..rows.End];
        Paths = [.. Columns.Select(CellsOver)];
    }

    public Outline Outline { get; }

    public HeadingRows Rows { get; }

    /// <summary>The position in the outline after its last row.</summary>
    public int End { get; }

    public int Left { get; }

    /// <summary>The column after its last.</summary>
    public int Right { get; }

    /// <summary>Whether it shares its rows with another table.</summary>
    public bool IsBeside { get; private init; }

    public List<Row> Headings { get; }

    /// <summary>For each column from <see cref="Left"/>, the texts over it, top to bottom.</summary>
    public string[][] Paths { get; }

    public IEnumerable<int> Columns => Enumerable.Range(Left, Right - Left);

    /// <summary>The rows of the outline under its headings.</summary>
    public List<Row> Body => field ??= Outline.Rows[Rows.End..End];

    public long FirstLine => Headings.Count > 0 ? Headings[^1].Line + 1 : Outline.Rows[Rows.Top].Line;

    public long LastLine => End < Outline.Rows.Count ? Outline.Rows[End].Line - 1 : long.MaxValue;

    /// <summary>The same for tables with the same headings.</summary>
    public string Key => string.Join('\n', Paths.Select(KeyOf)).TrimEnd('\n');

    public Place Place => Outline.Place with { Row = Outline.Rows[Math.Max(Rows.Top, Rows.End - 1)].Line };

    /// <summary>The tables under some headings: one, unless its first heading comes again or a gap parts two.</summary>
    public static List<TableBlock> SideBySide(Outline outline, HeadingRows rows, int end, Lexicon lexicon)
    {
        var whole = new TableBlock(outline, rows, end, 0, WidthOf(outline, rows, end));
        var first = Array.FindIndex(whole.Paths, path => path.Length > 0);
        if (first < 0)
            return [whole];

        // Each table has two columns at least.
        var inner = Enumerable.Range(first + 2, Math.Max(0, whole.Right - first - 3));
        List<int> edges = [0, .. inner.Where(i => whole.Begins(i, first, lexicon)), whole.Right];
        if (edges.Count == 2)
            return [whole];
        var tables = new List<TableBlock>();
        for (var i = 1; i < edges.Count; i++)
            tables.Add(new(outline, rows, end, edges[i - 1], edges[i]) { IsBeside = true });
        return tables;
    }

    /// <summary>A row without the cells of the tables beside this one.</summary>
    public Row OwnPartOf(Row row)
    {
        if (!IsBeside)
            return row;
        return Row.Of(row.Line, [.. Enumerable.Range(0, Right).Select(i => i < Left ? Cell.Empty : row.CellAt(i))]);
    }

    public string HeadingOf(int column) => string.Join(' ', Paths.ElementAtOrDefault(column - Left) ?? []);

    public Place PlaceOf(int column, long line = 0) =>
        Outline.Place with { Row = line, Column = column + 1, Heading = Folding.Quoted(HeadingOf(column)) };

    // In a text, a row that is wider than the headings has slipped.
    private static int WidthOf(Outline outline, HeadingRows rows, int end)
    {
        var widest = outline.Rows[rows.Top..end].Max(row => row.Width);
        if (outline.Sheet.Separator is null || rows.Count == 0)
            return widest;
        return Math.Min(widest, outline.Rows[rows.Top..rows.End].Max(row => row.Count));
    }

    private static string KeyOf(string[] path) => string.Join('\t', path.Select(text => Folding.Plain(text)));

    /// <summary>Whether a cell of the headings holds more than a unit.</summary>
    public static bool IsName(ReadOnlySpan<char> text) => !Folding.IsEmpty(text) && Unit.Parse(text) is null;

    private bool Begins(int column, int first, Lexicon lexicon)
    {
        const WordKind Keys = WordKinds.Names | WordKind.Serial | WordKind.Frequency;
        if (Paths[column] is not [.., var text] || Looks.IsFigure(text))
            return false;
        text = Paths[column].LastOrDefault(cell => IsName(cell)) ?? text;
        bool Is(WordKind kinds) =>
            lexicon.Parse(text) is { IsWhole: true } phrase && phrase.Has(kinds);
        if (Paths[first].Contains(text))
            return Is(Keys | WordKinds.Moments | WordKind.Hour) || Unit.Parse(text)?.Base == "Hz" || RepeatsNames(column, first, lexicon);
        var rows = Body.Take(RowsLookedAt).ToList();
        var followsGap = Paths[column - 1].Length == 0 && rows.TrueForAll(row => row[column - 1].IsWhiteSpace());
        if (!followsGap || !Is(Keys | WordKind.Detail))
            return false;
        var hasFiguresLeft = rows.Exists(row => Looks.HasFigure(row, first + 1, column));
        return hasFiguresLeft && rows.Exists(row => Looks.HasFigure(row, column));
    }

    // Whatever the first heading is called, a column of names or numbers that comes again in step shows another table.
    private bool RepeatsNames(int column, int first, Lexicon lexicon) =>
        Enumerable.Range(0, Math.Min(column - first, Right - column)).Any(step =>
            Paths[first + step] is [.., var text]
            && Paths[column + step].Contains(text)
            && lexicon.Parse(text) is var phrase
            && phrase.Has(WordKinds.Names | WordKind.Serial)
            && !phrase.Terms.Exists(term => term.IsSubject));

    private string[] CellsOver(int column)
    {
        var texts = new List<string>();
        for (var level = 0; level < Headings.Count; level++)
        {
            var text = Headings[level].Text(Origin(level, column));
            if (!Folding.IsEmpty(text) && !texts.Contains(text))
                texts.Add(text);
        }

        return [.. texts];
    }

    // A merged heading is saved in its first column only, so it reaches right over columns that have a lower heading.
    private int Origin(int level, int column)
    {
        var own = Headings[level];
        bool HasLower(int at) => Headings.Skip(level + 1).Any(row => IsName(row[at]) && !row[at].SequenceEqual(own[at]));
        bool StartsGroup(int at) => Headings.Take(level).Any(row => !row[at].IsWhiteSpace());
        bool IsMergedLeft(int at) => own[at].IsWhiteSpace() && HasLower(at) && HasLower(at - 1) && !StartsGroup(at);
        var from = column;
        while (from > Left && column - from < LongestMerge && IsMergedLeft(from))
            from--;
        return from;
    }
}
