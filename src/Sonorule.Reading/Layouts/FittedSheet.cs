using Sonorule.Reading.Blocks;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Layouts;

/// <summary>A sheet in which a layout's tables have been found by their headings.</summary>
internal sealed class FittedSheet
{
    private readonly Layout layout;
    private readonly Wanted wanted;

    /// <param name="page">The sheet, cut by its looks.</param>
    /// <param name="layout">The layout.</param>
    /// <param name="wanted">What is looked for.</param>
    public FittedSheet(Page page, Layout layout, Wanted wanted)
    {
        this.layout = layout;
        this.wanted = wanted;
        Page = page;
        FitAll();

        // The layout may know better where the headings are.
        if ((Misfit is not null || !HasMain) && FindHeadings() is { Count: > 0 } found)
        {
            bool IsReplaced(HeadingRows rows) => found.Exists(own => rows.Top < own.End && own.Top <= rows.End);
            var others = page.Tables.Select(table => table.Rows).Distinct().Where(rows => !IsReplaced(rows));
            Page = new(page.Outline, [.. found.Concat(others).OrderBy(rows => rows.Top)], wanted);
            FitAll();
        }
    }

    public Page Page { get; }

    public Outline Outline => Page.Outline;

    /// <summary>The tables that give something.</summary>
    public List<FittedTable> Tables { get; } = [];

    /// <summary>The tables that give nothing. Their rows may still hold details.</summary>
    public List<TableBlock> Others { get; } = [];

    /// <summary>Why a table that speaks of levels or points is none of the layout's.</summary>
    public ReadProblem? Misfit { get; private set; }

    public bool HasMain => Tables.Exists(table => table.IsMain);

    /// <summary>Whether a table's headings say anything that a layout has to account for.</summary>
    public static bool Matters(TableBlock block, Wanted wanted) => block.Paths
        .SelectMany(path => path)
        .Any(text => Looks.IsFigure(text) || wanted.Lexicon.Parse(text).Terms.Exists(Matters));

    private static bool Matters(Term term) => term.IsSubject || term.Choice is not null || term.Is(WordKinds.Names);

    private bool NeedsTableOfMain() =>
        wanted.Main is { Part: < 0 } main
        && wanted.IsRequired(main)
        && !layout.Details.Exists(rule => rule.Meaning.Input == main.Name);

    private void FitAll()
    {
        Tables.Clear();
        Others.Clear();
        Misfit = null;
        foreach (var block in Page.Tables)
        {
            var table = Fit(block, out var misfit);
            if (table is { IsUsed: true })
                Tables.Add(table);
            else
                Others.Add(block);
            if (table is null && Matters(block, wanted))
                Misfit ??= misfit ?? ReadProblems.TableNotInLayout.At(block.Place);
        }

        // Where no table need give the main input, any that gives an input holds the records.
        if (!HasMain && !NeedsTableOfMain())
            Tables.ForEach(table => table.IsMain = table.ColumnWith(Role.Value) >= 0);
    }

    private FittedTable? Fit(TableBlock block, out ReadProblem? nearest)
    {
        nearest = null;
        FittedTable? best = null;
        foreach (var table in layout.Tables)
        {
            var fitted = FittedTable.Fit(block, table, wanted, out var misfit);
            if (fitted is not null && fitted.Looseness < (best?.Looseness ?? int.MaxValue))
                best = fitted;
            if (misfit is not null && (nearest is null || Reach(misfit) > Reach(nearest)))
                nearest = misfit;
        }

        return best;

        static int Reach(ReadProblem misfit) => misfit.Place.Column == 0 ? int.MaxValue : misfit.Place.Column;
    }

    private List<HeadingRows> FindHeadings()
    {
        var found = new List<HeadingRows>();
        var rows = Outline.Rows;
        var heights = layout.Tables
            .Select(table => table.HeadingRows ?? 0)
            .Where(height => height > 0)
            .Distinct()
            .OrderDescending()
            .ToList();
        var known = layout.Tables
            .SelectMany(table => table.Columns)
            .SelectMany(rule => rule.Texts)
            .Select(text => RuleSet.KeyOf([text]))
            .ToHashSet();
        for (var top = 0; top < rows.Count; top = Math.Max(top + 1, found.LastOrDefault().End))
        {
            var row = rows[top];
            if (Looks.HasFigure(row) || !Looks.Filled(row).Exists(i => known.Contains(RuleSet.KeyOf([row.Text(i)]))))
                continue;
            foreach (var height in heights)
            {
                var window = new HeadingRows(top, height);
                if (window.End < rows.Count && Fits(window))
                {
                    found.Add(window);
                    break;
                }
            }
        }

        return found;
    }

    private bool Fits(HeadingRows window) => TableBlock.SideBySide(Outline, window, window.End + 1, wanted.Lexicon)
        .TrueForAll(block => Fit(block, out _)?.Layout.HeadingRows == window.Count);
}
