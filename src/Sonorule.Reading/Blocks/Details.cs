using Sonorule.Reading.Cells;
using Sonorule.Reading.Conditions;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Blocks;

/// <summary>A label and its value, outside the rows of a table.</summary>
/// <param name="Label">The label, without its colon.</param>
/// <param name="Value">The value.</param>
/// <param name="Line">Where it stands.</param>
/// <param name="Column">The column of the value.</param>
internal sealed record SheetDetail(string Label, Cell Value, long Line, int Column)
{
    /// <summary>The period for which it holds, if the row says.</summary>
    public Chosen? Period { get; init; }

    /// <summary>The day for which it holds, if its cell says, as <see cref="Moments.DateKey"/> gives it.</summary>
    public string? Day { get; init; }

    /// <summary>All that is said of the weather or the calibration, where that runs on over further clauses or cells.</summary>
    public string? Whole { get; init; }
}

/// <summary>Finds the details in a row: "Zone: 2", a label beside its value, or 风速2.1m/s within a sentence.</summary>
internal sealed class Details(Lexicon lexicon)
{
    /// <summary>Whether a row surely holds details, and is neither headings nor data.</summary>
    public bool FillRow(Row row)
    {
        row = row.Unspread();
        var first = Looks.First(row);
        if (InputRecord.IsSampleName(row[first]))
            return false;
        var isOpen = Looks.EndsInColon(row[first].TrimEnd());
        var isNameWithColon = Looks.HasColon(row[first]) && (Looks.IsFigure(row[first + 1]) || HasUnlabelledFigure(row));
        if (!isOpen && (Looks.HasAdjacentFigures(row) || isNameWithColon))
            return false;
        var cells = Looks.Filled(row).Where(i => !IsUnitOfFigure(row, i)).Select(row.Text).ToList();
        var startsWithPeriod = cells.Count > 3 && PeriodNamed(cells[0]) is not null && IsLabel(cells[1]);
        if (startsWithPeriod)
            cells.RemoveAt(0);
        if (cells.Count == 0 || Looks.IsFigure(cells[0]) || cells.Exists(IsInputWithColon))
            return false;
        var colons = cells.Count(cell => Looks.HasColon(cell));
        if (Looks.HasColon(cells[0]) || colons * 2 >= cells.Count)
            return !cells.Skip(1).Any(IsLabel) || Looks.EndsInColon(cells[0]) || colons > 1;
        return ArePairs(row, cells);
    }

    public List<SheetDetail> In(Row row)
    {
        row = row.Unspread();
        var details = new List<SheetDetail>();
        var filled = Looks.Filled(row);
        var period = filled.Count > 2 ? PeriodNamed(row.Text(filled[0])) : null;
        for (var i = 0; i < filled.Count; i++)
        {
            var text = row.Text(filled[i]);
            var byDay = ByDay(text, row.Line, filled[i], period);
            details.AddRange(byDay ?? []);
            var found = byDay is null ? Within(text, row.Line, filled[i], details, period) : null;

            // Among other details, a choice's value shows that the unknown words before it are its label.
            var followsDetail = details.Count > 0 && details[^1].Column < filled[i];
            var leadsChoice = followsDetail && i + 1 < filled.Count && IsChoice(row.Text(filled[i + 1]));
            if (found is null && leadsChoice && !text.Any(char.IsAsciiDigit) && !IsChoice(text))
                found = text;
            if (found is not { } label || i + 1 == filled.Count)
                continue;

            // 风速 | 昼间 | 2.1 | 夜间 | 1.8
            var count = details.Count;
            while (i + 2 < filled.Count && PeriodOfFigure(row, filled[i + 1], filled[i + 2]) is { } own)
            {
                i += 2;
                details.Add(new(label, row.CellAt(filled[i]), row.Line, filled[i]) { Period = own });
            }

            if (details.Count > count)
                continue;
            var column = filled[i + 1];
            var next = row.Text(column);
            if (Looks.EndsInColon(next) || (IsLabel(next) && !Looks.IsValueOf(next, label, lexicon)))
                continue;
            var value = IsUnitOfFigure(row, column + 1) ? new($"{next} {row.Text(column + 1)}") : row.CellAt(column);
            var isByPeriod = IsOfWeather(label) && PeriodNamed(next) is not null;
            var whole = isByPeriod ? string.Join(' ', filled.Skip(i + 1).Select(row.Text).TakeWhile(cell => !IsLabel(cell))) : null;
            if (ByDay($"{label}:{next}", row.Line, column, period, fewest: 2) is { } days)
            {
                details.AddRange(days);
                i++;
                continue;
            }

            Add(details, new(label, value, row.Line, column) { Period = period, Whole = whole });
            var mayHoldMore = Looks.HasColon(next) || lexicon.Parse(next).Terms.Exists(InlineLabels.NamesNumber);
            if (!mayHoldMore)
                i++;
        }

        return details;
    }

    private static int CountPairs(List<string> cells, Predicate<string> test)
    {
        var count = 0;
        for (var i = 1; i < cells.Count; i++)
        {
            if (test(cells[i - 1]) && test(cells[i]))
                count++;
        }

        return count;
    }

    // Without colons, labels and values must take turns along most of the row.
    private bool ArePairs(Row row, List<string> cells)
    {
        var details = In(row);
        var hasDatesAcross = CountPairs(cells, cell => Moments.DateKey(cell) is not null) > 0;
        if (details.Count == 0 || details.Exists(IsHeadings) || hasDatesAcross)
            return false;

        // "Room | bedroom | bedroom | other" has a value for each column, and so heads them.
        if (details.Count == 1 && cells.Count > 2 && cells.Skip(1).All(cell => IsWordFor(cells[0], cell)))
            return false;

        // Beside figures of its own, a row whose details are all in one cell is a record with a remark.
        var column = details[0].Column;
        if (Looks.HasFigure(row) && !Looks.IsFigure(row[column]) && details.TrueForAll(detail => detail.Column == column && !IsLabel(row.Text(column - 1))))
            return false;

        var spareCells = cells.Count > 3 ? 2 : 0;
        var covers = details.Count * 2 >= cells.Count - spareCells || details.Exists(detail => detail.Period is not null);
        var hasFiguresInARow = CountPairs(cells, cell => Looks.IsFigure(cell)) > 0;
        if (!covers || hasFiguresInARow)
            return false;
        var hasLabelsInARow = CountPairs(cells, IsLabel) > (Looks.HasFigure(row) ? 1 : 0);
        if (hasLabelsInARow && details.Count * 2 != cells.Count)
            return false;
        if (details.Exists(detail => detail.Label != details[0].Label))
            return true;
        var startsWell = IsLabel(cells[0]) || cells.Count == 1 || (cells.Count % 2 == 0 && details.Exists(IsDescriptive));
        return startsWell && details.Exists(IsSure);
    }

    private bool IsChoice(string text) =>
        !IsLabel(text) && PeriodNamed(text) is null && lexicon.Parse(text) is { IsWhole: true } phrase && phrase.Terms.Exists(term => term.Choice is not null);

    private bool IsWordFor(string label, string text) => lexicon.Parse(label).Terms.Exists(
        term => term.Slots.Exists(slot => slot.IsChoice && lexicon.Parse(text).IsWhole && lexicon.Mentioned(text, slot) is not null));

    private bool IsLabel(string text) => Looks.IsLabel(text, lexicon);

    private bool IsInputWithColon(string text) =>
        Looks.HasColon(text.AsSpan().TrimEnd(":："))
        && lexicon.Parse(text).Terms is [{ IsOwnName: true, Start: 0 } term]
        && term.End == Folding.Plain(text).Length;

    private bool HasUnlabelledFigure(Row row)
    {
        bool IsValue(int i) =>
            row[i] is [>= '0' and <= '9', ..]
            || lexicon.Parse(row.Text(i)) is { IsWhole: true, Terms: [.., { Choice: not null, IsLabel: false }] };
        return Enumerable.Range(1, row.Width - 1).Any(i => Looks.IsFigure(row[i]) && IsValue(i - 1));
    }

    private static bool IsUnitOfFigure(Row row, int column) =>
        Looks.IsFigure(row[column - 1]) && Unit.Parse(row[column]) is not null;

    // The measurement's word beside other words, or a unit beside the word for names, heads a column.
    private bool IsHeadings(SheetDetail detail)
    {
        var label = lexicon.Parse(detail.Label).Terms;
        if (Unit.Parse(detail.Value.Text) is { Base: "dB" })
            return !label.Exists(term => term.Is(WordKind.Unit | WordKind.Weighting));
        if (lexicon.Vocabulary.Is(detail.Value.Text, WordKind.Group | WordKind.AboveGroup))
            return true;
        if (label.Exists(term => lexicon.NamesMain(term) || term is { IsQuantity: true, IsSubject: true, Slots: [] }) && !detail.Value.Text.Any(char.IsDigit))
            return true;
        return label.Exists(term => term.IsQuantity && term.IsSubject)
            && lexicon.Parse(detail.Value.Text).Terms.Exists(term => term.IsSubject);
    }

    private bool IsDescriptive(SheetDetail detail) =>
        lexicon.Parse(detail.Label).Has(WordKind.Detail | WordKind.Date);

    private bool IsSure(SheetDetail detail)
    {
        var terms = lexicon.Parse(detail.Label).Terms;
        var text = detail.Value.Text;
        bool Says(WordKind kinds) => terms.Exists(term => term.Is(kinds));
        if (Says(WordKinds.Summaries))
            return false;
        if (Looks.IsFigure(text))
            return !Says(WordKinds.Names | WordKind.Serial) || Says(WordKind.Detail);
        if (Moments.IsStamp(text, out _) || Moments.IsTime(text))
            return Says(WordKinds.Moments | WordKind.Duration | WordKind.Detail);
        var citesStandard = lexicon.Parse(text).Has(WordKind.Standard);
        return citesStandard || Says(WordKind.Detail) || terms.Exists(term => term.Slots.Exists(slot => IsChoiceOf(text, slot)));
    }

    private bool IsChoiceOf(string text, Slot slot)
    {
        if (!slot.IsChoice)
            return false;
        var isMentioned = lexicon.Parse(text).Terms.Exists(term => term.Choice?.Slot == slot);
        return isMentioned || !new ChoiceReader(slot.Cell).Find(text.Split(' ')[^1]).IsAbsent;
    }

    private Chosen? PeriodOfFigure(Row row, int column, int figure) =>
        PeriodNamed(row.Text(column)) is { } period && Looks.IsFigure(row[figure]) ? period : null;

    private Chosen? PeriodNamed(string text)
    {
        if (lexicon.Parse(text) is not { IsWhole: true, Terms: [{ Choice: { } chosen, IsLabel: false }] })
            return null;
        return chosen.Slot == lexicon.Period ? chosen : null;
    }

    // The details of a cell that goes day by day; null if it does not. A label before the first date serves every day.
    private List<SheetDetail>? ByDay(string written, long line, int column, Chosen? period, int fewest = 1)
    {
        if (DayParts.Of(written, lexicon) is not var (lead, parts) || parts.Count < fewest)
            return null;
        var details = new List<SheetDetail>();
        var label = Within(lead, line, column, details, period) ?? "";
        var terms = lexicon.Parse(label).Terms;
        var isShared = IsOfWeather(label) || terms.Exists(InlineLabels.NamesNumber);
        var dateIsValue = !isShared && terms.Exists(term => term.IsLabel);
        if (dateIsValue || details.Count > 0)
            return null;
        foreach (var (day, text) in parts)
        {
            var own = new List<SheetDetail>();
            var waiting = Within(isShared ? $"{label}:{text}" : text, line, column, own, period);
            if (own.Count == 0 || waiting is not null)
                return null;
            details.AddRange(own.Select(detail => detail with { Day = day }));
        }

        return details;
    }

    // Adds the details inside one cell, and returns the label at its end that waits for the next cell.
    private string? Within(string written, long line, int column, List<SheetDetail> details, Chosen? period)
    {
        var isSpectrum = written.Split(':') is [var band, _, ..]
            && Frequency.Parse(band) is not null
            && !Moments.HasClock(written);
        if (isSpectrum || Looks.IsFigure(written))
            return null;
        var phrase = lexicon.Parse(written);
        var text = phrase.Text;
        if (IsLabel(written))
            return text.TrimEnd(':', ' ');
        var labels = InlineLabels.In(phrase, lexicon.Vocabulary.Conditions);
        for (var i = 0; i < labels.Count; i++)
        {
            var (start, end) = labels[i];
            var isLast = i + 1 == labels.Count;
            var label = text[start..end].Trim();
            var next = isLast ? text.Length : labels[i + 1].Start;
            var value = FirstClauseOf(text[end..Math.Max(next, end)]);
            var whole = IsOfWeather(label) ? WeatherAfter(text, labels[i..]) : null;
            if (value.Length == 0 && !isLast)
                value = whole ?? "";
            if (CalibrationText.TopicOf(label, lexicon.Vocabulary.Conditions) != Topic.None)
                whole = text[start..Math.Max(next, end)];
            if (value.Length > 0)
                Add(details, new(label, new(WithoutRest(value)), line, column) { Period = period, Whole = whole });
            else if (isLast)
                return label;
        }

        return null;
    }

    private bool IsOfWeather(string label) => lexicon.Vocabulary.Conditions.IsIn(label, ConditionWord.WeatherHeading);

    // In "天气：晴；风速：2.1m/s；夜间：小雨" the later labels are about the weather too.
    private string WeatherAfter(string text, List<InlineLabel> labels)
    {
        bool IsOfOther(InlineLabel label) =>
            new WeatherText(WeatherText.PartFor(text[label.Start..label.End], default, lexicon), lexicon.Vocabulary.Conditions).HasUnknownWords;
        var end = labels.Skip(1).FirstOrDefault(IsOfOther)?.Start ?? text.Length;
        return text[labels[0].End..Math.Max(end, labels[0].End)].Trim(':', '=', ' ');
    }

    private static string FirstClauseOf(string text)
    {
        var clauses = text.TrimStart(':', '=', ' ').Split([";", "  "], StringSplitOptions.None);
        return clauses[0].TrimEnd([.. InlineLabels.Breaks, '.']);
    }

    // In "2.1m/s,无雨雪" the sentence goes on after the value.
    private string WithoutRest(string value)
    {
        if (value.Split(',') is not [var first, { Length: > 0 } second, ..] || !Looks.IsFigure(first))
            return value;
        var isProse = !second.Any(char.IsAsciiDigit) && lexicon.Parse(second).Terms.TrueForAll(term => term.Choice is null);
        return isProse ? first : value;
    }

    // "昼间 2.1, 夜间 1.8" is a value for each period.
    private void Add(List<SheetDetail> details, SheetDetail detail)
    {
        var phrase = lexicon.Parse(detail.Value.Text);
        var periods = phrase.Terms.FindAll(term => term.Choice is { } chosen && chosen.Slot == lexicon.Period);
        int EndOfValue(int i) => i + 1 < periods.Count ? periods[i + 1].Start : phrase.Text.Length;
        var values = periods.Select((term, i) => phrase.Text[term.End..EndOfValue(i)])
            .Select(value => value.Trim([.. InlineLabels.Breaks, ':', '/']))
            .ToList();
        if (periods is [{ Start: 0 }, ..] && values.TrueForAll(value => Looks.IsFigure(value)))
            details.AddRange(periods.Zip(values, (term, value) => detail with { Value = new(value), Period = term.Choice }));
        else if (PeriodNamed(detail.Label) is { } period && details.Count > 0 && Looks.IsFigure(detail.Value.Text))
            details.Add(detail with { Label = details[^1].Label, Period = period });
        else
            details.Add(detail);
    }
}
