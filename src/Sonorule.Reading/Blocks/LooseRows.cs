using Sonorule.Reading.Cells;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Blocks;

/// <summary>What a row under a table's headings is, if it is no row of the table.</summary>
internal enum Looseness
{
    /// <summary>A caption, or the title of a section.</summary>
    Caption,
    Details,

    /// <summary>A note, a signature or a page number.</summary>
    Remark,

    /// <summary>A line of text that may have been meant as a record.</summary>
    Stray,
    Units,
}

/// <summary>A row that belongs to no table, and the sheet on which it stands.</summary>
internal sealed record LooseRow(Row Row, Looseness Kind, Place Sheet);

/// <summary>Finds the rows among and under a table's own that are not its data.</summary>
internal sealed class LooseRows
{
    private const int LongestName = 12;
    private const int RowsLookedAt = 50;

    private readonly TableBlock table;
    private readonly Wanted wanted;
    private readonly Details details;
    private readonly List<int> figures;
    private readonly bool hasSections;

    public LooseRows(TableBlock table, Wanted wanted)
    {
        this.table = table;
        this.wanted = wanted;
        details = new(wanted.Lexicon);
        var first = table.Body.Where(row => Looks.HasFigure(row)).Take(RowsLookedAt).ToList();
        figures = [.. table.Columns.Where(i => first.Count(row => Looks.IsFigure(row[i])) * 3 >= Math.Max(1, first.Count))];
        hasSections = table.Body is [var top, var next, ..] && IsLoneText(top) && Looks.Filled(next).Count > 1 && table.Body.Count(IsLoneText) > 1;
        for (var i = 0; i < table.Body.Count; i++)
        {
            if (Of(i) is { } looseness)
                ByLine[table.Body[i].Line] = looseness;
        }
    }

    public Dictionary<long, Looseness> ByLine { get; } = [];

    /// <summary>The rows of the outline that are the table's own.</summary>
    public List<Row> Data => field ??= table.Body.FindAll(row => !ByLine.ContainsKey(row.Line) && Looks.Filled(row, table.Left, table.Right).Count > 0);

    /// <summary>What a row outside any table is.</summary>
    public static Looseness Outside(Row row, Wanted wanted)
    {
        var lead = row.Text(Looks.Filled(row).FirstOrDefault());
        if (wanted.Lexicon.Vocabulary.OpensRemark(lead))
            return Looseness.Remark;
        var label = Folding.Plain(lead).Split(':')[0];
        var isTitle = Looks.Filled(row).Count == 1 && (!Looks.IsLabel(label, wanted.Lexicon) || (label.Length > LongestName && label.Any(Folding.IsChinese)));
        return new Details(wanted.Lexicon).FillRow(row) && !isTitle ? Looseness.Details : Looseness.Caption;
    }

    private static bool IsLoneText(Row row) => !Looks.HasFigure(row) && Looks.Filled(row).Count == 1;

    private Looseness? Of(int index)
    {
        var (row, vocabulary) = (table.OwnPartOf(table.Body[index]), wanted.Lexicon.Vocabulary);
        if ((row[Looks.First(row)] is [>= '0' and <= '9', ..] && Looks.HasFigure(row)) || Looks.Filled(row) is not [var first, ..] filled)
            return null;
        var (lead, hasValues) = (row.Text(first), filled.Exists(i => i != first && figures.Contains(i) && !Looks.HasColon(row[i]) && !vocabulary.OpensRemark(row.Text(i))));
        var isBroken = lead is ['#', not ' ', ..] && figures.Contains(first);
        var isSignature = vocabulary.Is(lead, WordKind.Remark) && !Looks.HasFigure(row);
        if (!isBroken && vocabulary.OpensRemark(lead) && (!hasValues || isSignature || Looks.HasColon(lead) || lead.StartsWith("# ", StringComparison.Ordinal)))
            return Looseness.Remark;
        if (Looks.IsUnits(row, Row.Empty, vocabulary) && (filled.Count > 1 || table.Right - table.Left == 1))
            return Looseness.Units;
        if (details.FillRow(row) && !RepeatsKey(index, filled) && !IsLabelledRow(index, lead, Looks.Filled(row.Unspread())))
            return Outside(row, wanted);
        if (IsAfterthought(index, filled))
            return Looseness.Stray;
        return IsLoneText(row) ? OfLoneText(index, lead, first) : null;
    }

    // Under a wide table, "Complaints | 1" with its figure in a column of words.
    private bool IsAfterthought(int index, List<int> filled) => filled is [_, var last] && index > 0 && table.Right - table.Left > 3
        && Looks.IsFigure(table.Body[index][last]) && !table.Body[..Math.Min(index, RowsLookedAt)].Exists(row => !ByLine.ContainsKey(row.Line) && Looks.IsFigure(row[last]))
        && ByLine.GetValueOrDefault(table.Body[index - 1].Line) is Looseness.Stray or Looseness.Remark;

    // In "Background | Day | 40", the period stands where the rows above have theirs.
    private bool RepeatsKey(int index, List<int> filled)
    {
        var row = table.Body[index];
        var above = table.Body[..Math.Min(index, RowsLookedAt)].FindAll(each => !ByLine.ContainsKey(each.Line));
        bool IsKey(int column) => !Looks.IsFigure(row[column]) && above.Exists(each => each[column].SequenceEqual(row[column]));
        return !table.Outline.FollowsGap(row) && figures.Contains(filled[^1]) && filled[1..].Exists(IsKey);
    }

    // "Background | 45" may be a row of the table with one cell filled.
    private bool IsLabelledRow(int index, string lead, List<int> filled)
    {
        var row = table.Body[index];
        if (filled.Count != 2 || table.Outline.FollowsGap(row) || !figures.Contains(filled[1]))
            return filled.Count > 2 && Looks.HasColon(lead) && lead is not [.., ':' or '：'] && figures.Count > 0 && figures.TrueForAll(i => Looks.IsFigure(row[i]) || Folding.IsEmpty(row[i])) && Looks.HasFigure(row);
        if (Looks.HasColon(lead))
            return lead is not [.., ':' or '：'] && Looks.IsFigure(row[filled[1]]);
        var isSideways = index == 0 ? figures.Count > 2 : table.Body[..Math.Min(index, 2)].TrueForAll(above => Looks.IsLabel(above.Text(filled[0]), wanted.Lexicon)) && !ByLine.ContainsKey(table.Body[index - 1].Line);
        var terms = wanted.Lexicon.Parse(lead).Terms;
        var isOfLevels = terms.Exists(term => term.IsSubject && term.Slots.TrueForAll(slot => wanted.IsMain(slot) || slot.IsSpectrum || wanted.Lexicon.Takes(slot, "background") || wanted.Lexicon.Takes(slot, "limit")));
        return isSideways || isOfLevels || !terms.Exists(term => term.IsLabel);
    }

    private Looseness? OfLoneText(int index, string text, int column)
    {
        var (row, phrase) = (table.Body[index], wanted.Lexicon.Parse(text));
        if (char.IsAsciiDigit(text[0]) && Fields.Moments.HasClock(text) && !phrase.Terms.Exists(term => term.Choice is not null))
            return null;
        if (table.Right - table.Left == 1)
            return text.Length > LongestName && !text.Any(char.IsDigit) ? Looseness.Stray : null;
        var isKnown = phrase.Terms.Exists(term => term.IsDate || (phrase.EndsClear(term) && term.Choice?.Slot is { } slot && slot == wanted.Lexicon.Period))
            || (phrase.IsWhole && phrase.Terms.Exists(term => term.Choice is not null || term.IsSubject));
        var leadsToTable = table.End < table.Outline.Rows.Count && table.Body.Skip(index + 1).Take(LongestName).All(next => IsLoneText(next) || details.FillRow(next));
        if (isKnown || hasSections || leadsToTable)
            return Looseness.Caption;
        var standsApart = table.Outline.FollowsGap(row) || row.Count == 1 || text.Length > LongestName;
        return standsApart || (figures.Contains(column) && column == table.Left) ? Looseness.Stray : null;
    }
}
