using Sonorule.Reading.Cells;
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
}

/// <summary>Finds the details in a row: "Zone: 2", a label beside its value, or 风速2.1m/s within a sentence.</summary>
internal sealed class Details(Lexicon lexicon)
{
    private static readonly char[] Breaks = [',', ';', ' ', '、'];

    /// <summary>Whether a row surely holds details, and is neither headings nor data.</summary>
    public bool FillRow(Row row)
    {
        row = row.Unspread();
        var (first, isOpen) = (Looks.First(row), row[Looks.First(row)].TrimEnd() is [.., ':' or '：']);
        var isNameWithColon = Looks.HasColon(row[first]) && (Looks.IsFigure(row[first + 1]) || HasUnlabelledFigure(row));
        if (!isOpen && (Looks.HasAdjacentFigures(row) || isNameWithColon))
            return false;
        var cells = Looks.Filled(row).Where(i => !IsUnitOfFigure(row, i)).Select(row.Text).ToList();
        if (cells.Count > 1 && PeriodNamed(cells[0]) is not null && Looks.IsLabel(cells[1], lexicon) && cells.Count > 3)
            cells.RemoveAt(0);
        if (cells.Count == 0 || Looks.IsFigure(cells[0]) || cells.Exists(IsInputWithColon))
            return false;
        if (Looks.HasColon(cells[0]) || (cells.Count(cell => Looks.HasColon(cell)) * 2 >= cells.Count))
            return !cells.Skip(1).Any(cell => Looks.IsLabel(cell, lexicon)) || cells[0] is [.., ':' or '：'] || cells.Count(cell => Looks.HasColon(cell)) > 1;

        var details = In(row);
        if (details.Exists(IsHeadings) || (cells.Count > 2 && cells[1..].TrueForAll(cell => Moments.DateKey(cell) is not null)))
            return false;
        var labels = details.DistinctBy(detail => detail.Label).Count();
        var covers = labels > 0 && (details.Count * 2 >= cells.Count - (cells.Count > 3 ? 2 : 0) || details.Exists(detail => detail.Period is not null));
        var isAlternate = !cells.Zip(cells.Skip(1)).Any(pair => Looks.IsFigure(pair.First) && Looks.IsFigure(pair.Second));
        var hasLabelsInARow = cells.Zip(cells.Skip(1)).Count(pair => Looks.IsLabel(pair.First, lexicon) && Looks.IsLabel(pair.Second, lexicon)) > (Looks.HasFigure(row) ? 1 : 0);
        var startsWell = Looks.IsLabel(cells[0], lexicon) || labels > 1 || cells.Count == 1 || (cells.Count % 2 == 0 && details.Exists(IsDescriptive));
        return covers && isAlternate && startsWell && (details.Exists(IsSure) || labels > 1) && (!hasLabelsInARow || details.Count * 2 == cells.Count);
    }

    public List<SheetDetail> In(Row row)
    {
        row = row.Unspread();
        var (details, filled) = (new List<SheetDetail>(), Looks.Filled(row));
        var period = filled.Count > 2 ? PeriodNamed(row.Text(filled[0])) : null;
        for (var i = 0; i < filled.Count; i++)
        {
            var text = row.Text(filled[i]);
            if (Within(text, row.Line, filled[i], details, period) is not { } label || i + 1 == filled.Count)
                continue;

            // 风速 | 昼间 | 2.1 | 夜间 | 1.8
            var count = details.Count;
            for (; i + 2 < filled.Count && PeriodNamed(row.Text(filled[i + 1])) is { } own && Looks.IsFigure(row[filled[i + 2]]); i += 2)
                details.Add(new(label, row.CellAt(filled[i + 2]), row.Line, filled[i + 2]) { Period = own });
            var next = i + 1 < filled.Count ? row.Text(filled[i + 1]) : "";
            if (details.Count > count || next is [.., ':' or '：'] || (Looks.IsLabel(next, lexicon) && !Looks.IsValueOf(next, label, lexicon)))
                continue;
            var value = IsUnitOfFigure(row, filled[i + 1] + 1) ? new($"{next} {row.Text(filled[i + 1] + 1)}") : row.CellAt(filled[i + 1]);
            Add(details, new(label, value, row.Line, filled[i + 1]) { Period = period });
            i += Looks.HasColon(next) || lexicon.Parse(next).Terms.Exists(term => term.Slots.Exists(slot => slot.HoldsNumbers)) ? 0 : 1;
        }

        return details;
    }

    private bool IsInputWithColon(string text) => Looks.HasColon(text.AsSpan().TrimEnd(":：")) && lexicon.Parse(text).Terms is [{ IsOwnName: true, Start: 0 } term]
        && term.End == Folding.Plain(text).Length;

    private bool HasUnlabelledFigure(Row row) => Enumerable.Range(1, row.Width - 1).Any(i => Looks.IsFigure(row[i])
        && (row[i - 1] is [>= '0' and <= '9', ..] || lexicon.Parse(row.Text(i - 1)) is { IsWhole: true, Terms: [.., { Choice: not null, IsLabel: false }] }));

    private static bool IsUnitOfFigure(Row row, int column) => Looks.IsFigure(row[column - 1]) && Unit.Parse(row[column]) is not null;

    // A level's word beside another's, or a unit beside the word for names, heads a column.
    private bool IsHeadings(SheetDetail detail)
    {
        var label = lexicon.Parse(detail.Label).Terms;
        if (Unit.Parse(detail.Value.Text) is { Base: "dB" })
            return !label.Exists(term => term.Is(WordKind.Unit | WordKind.Weighting));
        return label.Exists(term => term.IsQuantity && term.IsSubject) && lexicon.Parse(detail.Value.Text).Terms.Exists(term => term.IsSubject);
    }

    private bool IsDescriptive(SheetDetail detail) => lexicon.Parse(detail.Label).Terms.Exists(term => term.Is(WordKind.Detail | WordKind.Date));

    private bool IsSure(SheetDetail detail)
    {
        var (terms, text) = (lexicon.Parse(detail.Label).Terms, detail.Value.Text);
        if (terms.Exists(term => term.Is(WordKinds.Summaries)))
            return false;
        if (Looks.IsFigure(text))
            return !terms.Exists(term => term.Is(WordKinds.Names | WordKind.Serial)) || terms.Exists(term => term.Is(WordKind.Detail));
        if (Moments.IsStamp(text, out _) || Moments.IsTime(text))
            return terms.Exists(term => term.Is(WordKinds.Moments | WordKind.Duration | WordKind.Detail));
        return terms.Exists(term => term.Is(WordKind.Detail) || term.Slots.Exists(IsMentioned));

        bool IsMentioned(Slot slot) => slot.IsChoice && (lexicon.Parse(text).Terms.Exists(term => term.Choice?.Slot == slot) || !new ChoiceReader(slot.Cell).Find(text.Split(' ')[^1]).IsAbsent);
    }

    private Chosen? PeriodNamed(string text) =>
        lexicon.Parse(text) is { IsWhole: true, Terms: [{ Choice: { } chosen, IsLabel: false }] } && chosen.Slot == lexicon.Period ? chosen : null;

    // Adds the details inside one cell, and returns the label at its end that waits for the next cell.
    private string? Within(string written, long line, int column, List<SheetDetail> details, Chosen? period)
    {
        var isSpectrum = written.Split(':') is [var band, _, ..] && Frequency.Parse(band) is not null && !Moments.HasClock(written);
        if (isSpectrum || Looks.IsFigure(written))
            return null;
        var phrase = lexicon.Parse(written);
        if (Looks.IsLabel(written, lexicon))
            return phrase.Text.TrimEnd(':', ' ');
        var (text, labels) = (phrase.Text, LabelsIn(phrase));
        for (var i = 0; i < labels.Count; i++)
        {
            var (label, end) = (text[labels[i].Start..labels[i].End].Trim(), i + 1 < labels.Count ? labels[i + 1].Start : text.Length);
            var value = text[labels[i].End..Math.Max(end, labels[i].End)].TrimStart(':', '=', ' ').Split([";", "  "], StringSplitOptions.None)[0].TrimEnd([.. Breaks, '.']);
            if (value.Length > 0)
                Add(details, new(label, new(WithoutRest(value)), line, column) { Period = period });
            else if (i + 1 == labels.Count)
                return label;
        }

        return null;
    }

    // In "2.1m/s,无雨雪" the sentence goes on after the value.
    private string WithoutRest(string value) => value.Split(',') is [var first, [not (>= '0' and <= '9'), ..] second, ..]
        && Looks.IsFigure(first) && !second.Any(char.IsAsciiDigit) && lexicon.Parse(second).Terms.TrueForAll(term => term.Choice is null) ? first : value;

    private static List<(int Start, int End)> LabelsIn(Phrase phrase)
    {
        var (text, labels) = (phrase.Text, new List<(int Start, int End)>());
        for (var at = 1; at < text.Length; at++)
        {
            var isColon = text[at] is '=' || (text[at] == ':' && !(char.IsDigit(text[at - 1]) && at + 1 < text.Length && char.IsDigit(text[at + 1])));
            var isFigure = text[at] is (>= '0' and <= '9') or '<' or '>' or '≤' or '≥' && !phrase.Terms.Exists(term => term.Start < at && term.End > at)
                && IsMeasure(text[at..]);
            if (!isColon && !isFigure)
                continue;
            var floor = labels.Count > 0 ? labels[^1].End + 1 : 0;
            var (start, run) = RunBefore(phrase, at, floor);
            if (isColon && (start == at || !run.Exists(term => term.IsLabel) || !phrase.StartsClear(run[^1])))
                start = Math.Max(floor, text.LastIndexOfAny(floor == 0 ? [',', ';'] : Breaks, Math.Max(0, text[..at].TrimEnd().Length - 1)) + 1);
            if (start < at && (isColon || run.Exists(term => term.Slots.Exists(slot => slot.HoldsNumbers))))
                labels.Add((start, at));
        }

        return labels;
    }

    // In "measured_63" and "Mic 1" the number is part of a heading.
    private static bool IsMeasure(string text) => text[0] is not (>= '0' and <= '9')
        || (NumberText.TryParse(text, out var number) && !number.Suffix.StartsWith("Hz", StringComparison.OrdinalIgnoreCase)
            && (number.Suffix.StartsWith("dB", StringComparison.Ordinal) || number.Suffix.StartsWith("m/s", StringComparison.Ordinal) || (number.Mark == '.' && number.Value is not (31.5 or 12.5))));

    // The known words that lead up to a position, without the unit or the choice that ends the value before them.
    private static (int Start, List<Term> Run) RunBefore(Phrase phrase, int at, int floor)
    {
        var (start, run) = (at, new List<Term>());
        foreach (var term in Enumerable.Reverse(phrase.Terms).Where(term => term.End <= at && term.Start >= floor))
        {
            var between = phrase.Text[term.End..start];
            var isApart = between.Any(c => char.IsLetterOrDigit(c) || c is ',' or ';' or ':') || (between.Length > 0 && run.Exists(each => each.IsLabel) && floor > 0);
            if (isApart || (run.Exists(each => each.IsLabel) && (term.Unit is not null || term.IsDate)))
                break;
            run.Add(term);
            start = term.Start;
        }

        return (start, run);
    }

    // "昼间 2.1, 夜间 1.8" is a value for each period.
    private void Add(List<SheetDetail> details, SheetDetail detail)
    {
        var phrase = lexicon.Parse(detail.Value.Text);
        var periods = phrase.Terms.FindAll(term => term.Choice is { } chosen && chosen.Slot == lexicon.Period);
        var values = periods.Select((term, i) => phrase.Text[term.End..(i + 1 < periods.Count ? periods[i + 1].Start : phrase.Text.Length)])
            .Select(value => value.Trim([.. Breaks, ':', '/'])).ToList();
        if (periods is [{ Start: 0 }, ..] && values.TrueForAll(value => Looks.IsFigure(value)))
            details.AddRange(periods.Zip(values, (term, value) => detail with { Value = new(value), Period = term.Choice }));
        else if (PeriodNamed(detail.Label) is { } period && details.Count > 0 && Looks.IsFigure(detail.Value.Text))
            details.Add(detail with { Label = details[^1].Label, Period = period });
        else
            details.Add(detail);
    }
}
