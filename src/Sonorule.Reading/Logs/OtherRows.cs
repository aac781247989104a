using Sonorule.Reading.Cells;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Logs;

/// <summary>Tells the rows of a log that are no samples (headings again, remarks, totals) from samples with a bad stamp.</summary>
internal sealed class OtherRows(LogTable table, LogColumns columns)
{
    private readonly HashSet<string> above = [.. table.Above.Select(KeyOf)];
    private string lastLabel = "";
    private bool isLastLabelSummary;
    private (long Count, long FirstLine) passed;

    /// <summary>Whether the rows now are a meter's summary, which lasts until its headings come again.</summary>
    public bool IsInSummary { get; private set; }

    /// <summary>Whether a row with no readable stamp can be passed over.</summary>
    /// <exception cref="InputException">It begins a table with other columns.</exception>
    public bool Passes(RowReader rows)
    {
        var row = rows.Keep();
        if (row.IsBlank)
            return true;
        var texts = Enumerable.Range(0, row.Width).Select(row.Text).ToList();
        if (above.Contains(KeyOf(row)))
        {
            IsInSummary &= LogWords.Find(texts, LogWords.Time) < 0;
            return true;
        }

        IsInSummary |= columns.Meter.SummaryTitle is { } title && texts.Exists(text => text.Contains(title, StringComparison.OrdinalIgnoreCase));
        if (LogWords.Find(texts, [.. LogWords.Start, .. LogWords.Time, .. LogWords.Date]) >= 0 && texts.Count(text => text.Length > 0) > 1 && !texts.Exists(text => text is [>= '0' and <= '9', ..]))
        {
            throw new InputException(table.PlaceOf(row.Line), new(
                "Another table begins here, with other headings. Put it in a file of its own.", "此处开始了另一张表头不同的表，请将其另存为单独的文件。"));
        }

        if (IsInSummary)
            return true;

        // A row that starts with a figure and has no level may be a sample whose cells have run together.
        var hasLevel = columns.Levels.Exists(level => NumberText.IsNumber(row[level.Column]));
        var isOther = hasLevel ? texts.Exists(text => LogWords.IsSummary(text)) : row[columns.Time].TrimStart() is not [>= '0' and <= '9', ..];
        return isOther && Count(row.Line);
    }

    /// <summary>Whether a row with a stamp calls itself a total.</summary>
    public bool IsTotal(ReadOnlySpan<char> label, long line)
    {
        if (label.IsEmpty || char.IsAsciiDigit(label[0]))
            return false;
        if (!label.SequenceEqual(lastLabel))
            (lastLabel, isLastLabelSummary) = (label.ToString(), LogWords.IsSummary(label));
        return isLastLabelSummary && Count(line);
    }

    public void Report(ReadOptions options)
    {
        if (passed.Count > 0)
        {
            options.Tell(table.PlaceOf(passed.FirstLine), passed.Count == 1
                ? new("This row is a remark or a total, not a sample.", "此行为备注或汇总，不作为样本。")
                : new($"This row and {passed.Count - 1} more are remarks or totals, not samples.", $"此行及另外 {passed.Count - 1} 行为备注或汇总，不作为样本。"));
        }
    }

    private static string KeyOf(Row row) => string.Join('\t', Enumerable.Range(0, row.Width).Select(column => Folding.Plain(row[column])));

    private bool Count(long line)
    {
        passed = (passed.Count + 1, passed.Count == 0 ? line : passed.FirstLine);
        return true;
    }
}
