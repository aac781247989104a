using Sonorule.Reading.Blocks;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Logs;

/// <summary>
/// Beyond a long log's outline, tells the rows that are no samples (headings again, remarks, totals) from samples
/// with a bad stamp.
/// </summary>
internal sealed class OtherRows(LogTable table, Layout layout, Wanted wanted)
{
    private HashSet<string>? above;
    private string lastLabel = "";
    private bool isLastLabelSummary;
    private (long Count, long FirstLine) passed;

    /// <summary>Whether the rows now are a meter's summary, which lasts until its headings come again.</summary>
    public bool IsInSummary { get; private set; }

    /// <summary>Whether a row with no readable stamp can be passed over.</summary>
    /// <exception cref="InputException">It begins a table with other columns, or changes a detail.</exception>
    public bool Passes(RowReader rows)
    {
        var row = rows.Keep();
        if (row.IsBlank || Looks.IsRule(row))
            return true;
        var texts = Looks.Filled(row).ConvertAll(row.Text);
        above ??= [.. table.Outline.Rows.TakeWhile(each => each.Line < table.Runs[0].FirstLine).Select(KeyOf)];
        if (above.Contains(KeyOf(row)))
        {
            IsInSummary &= table.Block?.Headings.Exists(heading => KeyOf(heading) == KeyOf(row)) != true;
            return true;
        }

        if (layout.Log!.Summary is { } title)
            IsInSummary |= texts.Exists(text => text.Contains(title, StringComparison.OrdinalIgnoreCase));
        if (AreHeadingsOfLog(texts))
            throw new InputException(ReadProblems.AnotherLog.At(table.PlaceOf(row.Line)));
        if (IsInSummary)
            return true;
        if (UsedDetailIn(row) is { } detail && !wanted.Lexicon.Vocabulary.OpensRemark(texts[0]))
            throw new InputException(ReadProblems.DetailInLongLog.At(table.PlaceOf(row.Line), detail.Label));

        // A row that starts with a figure and has no level may be a sample whose cells have run together.
        var hasLevel = table.Columns.Levels.Exists(level => NumberText.IsNumber(row[level.Column]));
        var startsWithFigure = row[table.Columns.Time].TrimStart() is [>= '0' and <= '9', ..];
        var isOther = hasLevel ? texts.Exists(IsSummary) : !startsWithFigure;
        return isOther && Count(row.Line);
    }

    /// <summary>Whether a row with a stamp calls itself a total.</summary>
    public bool IsTotal(ReadOnlySpan<char> label, long line)
    {
        if (label.IsEmpty || char.IsAsciiDigit(label[0]))
            return false;
        if (!label.SequenceEqual(lastLabel))
            isLastLabelSummary = wanted.Lexicon.Vocabulary.Is(lastLabel = label.ToString(), WordKinds.Summaries | WordKind.Total);
        return isLastLabelSummary && Count(line);
    }

    public void Report()
    {
        if (passed.Count > 0)
            wanted.Options.Report(ReadProblems.NoSampleRows.At(table.PlaceOf(passed.FirstLine), passed.Count));
    }

    private static string KeyOf(Row row) =>
        string.Join('\t', Enumerable.Range(0, row.Width).Select(column => Folding.Plain(row[column])));

    private bool AreHeadingsOfLog(List<string> texts)
    {
        const WordKind Times = WordKind.Start | WordKind.Time | WordKind.Date;
        bool NamesTime(string text) => new Sense([text], wanted) is { Name: null } sense && sense.Is(Times);
        bool IsValue(string text) => text.Any(char.IsAsciiDigit) && !Looks.IsLabel(text, wanted.Lexicon);
        return texts.Count > 1 && texts.Exists(NamesTime) && !texts.Exists(IsValue) && !Looks.HasColon(texts[0]);
    }

    private SheetDetail? UsedDetailIn(Row row)
    {
        var rules = new RuleSet(layout.Details, wanted);
        var details = new Details(wanted.Lexicon).In(row);
        return details.Find(detail => rules.Find([detail.Label]) is { Role: Role.Value or Role.Id or Role.Date });
    }

    private bool IsSummary(string text) =>
        wanted.Lexicon.Parse(text) is { IsWhole: true } phrase
        && phrase.Terms.Exists(term => term.IsQuantity || term.Is(WordKinds.Summaries | WordKind.Total));

    private bool Count(long line)
    {
        passed = (passed.Count + 1, passed.Count == 0 ? line : passed.FirstLine);
        return true;
    }
}
