using Sonorule.Reading.Cells;
using Sonorule.Reading.Conditions;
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
    private const int RowsLookedAhead = 12;
    private const int FewestColumnsOfWide = 4;

    private readonly TableBlock table;
    private readonly Wanted wanted;
    private readonly Details details;
    private readonly List<int> figures;
    private readonly bool hasSections;
    private readonly int lastFigure;

    public LooseRows(TableBlock table, Wanted wanted)
    {
        this.table = table;
        this.wanted = wanted;
        details = new(wanted.Lexicon);
        var first = table.Body.Where(row => Looks.HasFigure(row)).Take(RowsLookedAt).ToList();
        bool HasFiguresInAThird(int i) => first.Count(row => Looks.IsFigure(row[i])) * 3 >= Math.Max(1, first.Count);
        figures = [.. table.Columns.Where(HasFiguresInAThird)];
        lastFigure = table.Body.FindLastIndex(row => Looks.HasFigure(row));
        var startsWithTitle = table.Body is [var top, var next, ..] && IsLoneText(top) && Looks.Filled(next).Count > 1;
        hasSections = startsWithTitle && table.Body.Count(IsLoneText) > 1;
        for (var i = 0; i < table.Body.Count; i++)
        {
            if (Of(i) is { } looseness)
                ByLine[table.Body[i].Line] = looseness;
        }
    }

    public Dictionary<long, Looseness> ByLine { get; } = [];

    /// <summary>The rows of the outline that are the table's own.</summary>
    public List<Row> Data => field ??= table.Body.FindAll(row =>
        !IsLoose(row) && Looks.Filled(row, table.Left, table.Right).Count > 0);

    private int Width => table.Right - table.Left;

    private Lexicon Lexicon => wanted.Lexicon;

    /// <summary>What a row outside any table is.</summary>
    public static Looseness Outside(Row row, Wanted wanted)
    {
        var lead = row.Text(Looks.Filled(row).FirstOrDefault());
        if (wanted.Lexicon.Vocabulary.OpensRemark(lead))
            return Looseness.Remark;
        var label = Folding.Plain(lead).Split(':')[0];
        var isSentence = label.Length > LongestName && label.Any(Folding.IsChinese);
        var isTitle = Looks.Filled(row).Count == 1 && (isSentence || !Looks.IsLabel(label, wanted.Lexicon));
        return new Details(wanted.Lexicon).FillRow(row) && !isTitle ? Looseness.Details : Looseness.Caption;
    }

    private static bool IsLoneText(Row row) => !Looks.HasFigure(row) && Looks.Filled(row).Count == 1;

    private bool IsLoose(Row row) => ByLine.ContainsKey(row.Line);

    private Looseness? Of(int index)
    {
        var row = table.OwnPartOf(table.Body[index]);
        var isPlainData = row[Looks.First(row)] is [>= '0' and <= '9', ..] && Looks.HasFigure(row);
        if (isPlainData || Looks.Filled(row) is not [var first, ..] filled)
            return null;
        var lead = row.Text(first);
        if (IsRemark(row, lead, filled))
            return Looseness.Remark;
        if (Looks.IsUnits(row, Row.Empty, Lexicon.Vocabulary) && (filled.Count > 1 || Width == 1))
            return Looseness.Units;
        if (details.FillRow(row) && !RepeatsKey(index, filled) && !IsLabelledRow(index, lead, Looks.Filled(row.Unspread())))
            return Outside(row, wanted);
        if (IsAfterthought(index, filled) || IsFooter(index, lead, filled))
            return Looseness.Stray;
        return IsLoneText(row) ? OfLoneText(index, lead, first) : null;
    }

    private bool IsRemark(Row row, string lead, List<int> filled)
    {
        var vocabulary = Lexicon.Vocabulary;
        var isBroken = lead is ['#', not ' ', ..] && figures.Contains(filled[0]);
        if (isBroken || !vocabulary.OpensRemark(lead))
            return false;
        bool IsValue(int i) => figures.Contains(i) && !Looks.HasColon(row[i]) && !vocabulary.OpensRemark(row.Text(i));
        var hasValues = filled.Exists(i => i != filled[0] && IsValue(i));
        var isSignature = (vocabulary.Is(lead, WordKind.Remark) || vocabulary.IsSigner(lead)) && !HasMeasure(row, filled);
        return !hasValues || isSignature || Looks.HasColon(lead) || lead.StartsWith("# ", StringComparison.Ordinal);
    }

    // A signature may have its date, written like a number.
    private static bool HasMeasure(Row row, List<int> filled) =>
        filled.Exists(i => Looks.IsFigure(row[i]) && Fields.Moments.DateKey(row[i]) is null);

    // Under a wide table, "Complaints | 1" with its figure in a column of words.
    private bool IsAfterthought(int index, List<int> filled)
    {
        if (filled is not [_, var last] || index == 0 || Width < FewestColumnsOfWide)
            return false;
        var followsText = ByLine.GetValueOrDefault(table.Body[index - 1].Line) is Looseness.Stray or Looseness.Remark;
        if (!followsText || !Looks.IsFigure(table.Body[index][last]))
            return false;
        var above = table.Body[..Math.Min(index, RowsLookedAt)];
        return !above.Exists(row => !IsLoose(row) && Looks.IsFigure(row[last]));
    }

    // Apart from the table and below its last figure, "Engineer | J. Smith" is no point that lacks its level.
    private bool IsFooter(int index, string lead, List<int> filled)
    {
        if (index <= lastFigure || lastFigure < 0 || filled.Count < 2)
            return false;
        var isApart = table.Outline.FollowsGap(table.Body[index]) || IsLoose(table.Body[index - 1]);
        var mayBeData = lead.Any(char.IsDigit) || filled[1..].Exists(figures.Contains) || filled.Exists(i => RepeatsAbove(index, i));
        return isApart && !mayBeData && !Looks.IsLabel(lead, Lexicon);
    }

    private bool RepeatsAbove(int index, int column) => table.Body[..Math.Min(index, RowsLookedAt)]
        .Exists(each => !IsLoose(each) && each[column].SequenceEqual(table.Body[index][column]));

    // In "Background | Day | 40", the period stands where the rows above have theirs.
    private bool RepeatsKey(int index, List<int> filled)
    {
        var row = table.Body[index];
        bool IsKey(int column) => !Looks.IsFigure(row[column]) && RepeatsAbove(index, column);
        return !table.Outline.FollowsGap(row) && figures.Contains(filled[^1]) && filled[1..].Exists(IsKey);
    }

    // "Background | 45" may be a row of the table with one cell filled.
    private bool IsLabelledRow(int index, string lead, List<int> filled)
    {
        var row = table.Body[index];
        var isNameWithColon = Looks.HasColon(lead) && !Looks.EndsInColon(lead);
        if (filled.Count != 2 || table.Outline.FollowsGap(row) || !figures.Contains(filled[1]))
            return filled.Count > 2 && isNameWithColon && FitsColumns(row);
        if (Looks.HasColon(lead))
            return isNameWithColon && Looks.IsFigure(row[filled[1]]);
        if (Lexicon.Vocabulary.Conditions.IsIn(lead, ConditionWord.DriftHeading))
            return IsSideways(index, filled[0]);
        var terms = Lexicon.Parse(lead).Terms;
        var isOfLevels = terms.Exists(term => term.IsSubject && term.Slots.TrueForAll(IsLevel));
        return IsSideways(index, filled[0]) || isOfLevels || !terms.Exists(term => term.IsLabel);
    }

    private bool FitsColumns(Row row) =>
        figures.Count > 0 && figures.TrueForAll(i => Looks.IsFigure(row[i]) || Folding.IsEmpty(row[i])) && Looks.HasFigure(row);

    private bool IsLevel(Slot slot) =>
        wanted.IsMain(slot) || slot.IsSpectrum || Lexicon.Takes(slot, "background") || Lexicon.Takes(slot, "limit");

    private bool IsSideways(int index, int column)
    {
        if (index == 0)
            return figures.Count > 2;
        var top = table.Body[..Math.Min(index, 2)];
        return top.TrueForAll(row => Looks.IsLabel(row.Text(column), Lexicon)) && !IsLoose(table.Body[index - 1]);
    }

    private Looseness? OfLoneText(int index, string text, int column)
    {
        var phrase = Lexicon.Parse(text);
        var isStamp = char.IsAsciiDigit(text[0]) && Fields.Moments.HasClock(text);
        if (isStamp && !phrase.Terms.Exists(term => term.Choice is not null))
            return null;
        if (Width == 1)
            return text.Length > LongestName && !text.Any(char.IsDigit) ? Looseness.Stray : null;
        if (IsKnownCaption(phrase) || hasSections || LeadsToTable(index))
            return Looseness.Caption;
        var row = table.Body[index];
        var standsApart = table.Outline.FollowsGap(row) || row.Count == 1 || text.Length > LongestName;
        return standsApart || (figures.Contains(column) && column == table.Left) ? Looseness.Stray : null;
    }

    private bool IsKnownCaption(Phrase phrase)
    {
        bool IsPeriod(Term term) => phrase.EndsClear(term) && term.Choice?.Slot is { } slot && slot == Lexicon.Period;
        return phrase.Terms.Exists(term => term.IsDate || IsPeriod(term))
            || (phrase.IsWhole && phrase.Terms.Exists(term => term.Choice is not null || term.IsSubject));
    }

    private bool LeadsToTable(int index)
    {
        var hasNextTable = table.End < table.Outline.Rows.Count;
        var below = table.Body.Skip(index + 1).Take(RowsLookedAhead);
        return hasNextTable && below.All(row => IsLoneText(row) || details.FillRow(row));
    }
}
