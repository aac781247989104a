using Sonorule.Reading.Cells;
using Sonorule.Reading.Headings;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Tables.Down;

/// <summary>A column that says what each row holds: frequencies, or the names of inputs.</summary>
/// <param name="Column">Its position.</param>
/// <param name="Headings">The rows of headings above it, if any.</param>
/// <param name="FirstLine">The line on which the data begin.</param>
/// <param name="HasBands">Whether it has frequencies.</param>
internal sealed record LabelColumn(int Column, List<Row> Headings, long FirstLine, bool HasBands)
{
    private const int MostColumnsSearched = 64;

    /// <summary>The label column, if the table runs down and not across under <paramref name="across"/>.</summary>
    public static LabelColumn? Find(Layout layout, Header? across)
    {
        var columns = Enumerable.Range(0, Math.Min(layout.Search.Width, MostColumnsSearched)).ToList();
        if (layout.Wanted.Spectra.Count > 0)
        {
            var found = columns.Select(column => Frequencies(layout, column, across)).Where(candidate => candidate.Labels is not null).OrderByDescending(candidate => candidate.Rank).ToList();
            if (found.Count > 0)
                return found[0].Labels;
        }

        return across?.Bands > 0 || layout.Wanted.Slots.Exists(slot => slot.IsItem) ? null : columns.Select(column => Names(layout, column, across)).FirstOrDefault(labels => labels is not null);
    }

    private static (LabelColumn? Labels, int Rank) Frequencies(Layout layout, int column, Header? across)
    {
        var (sample, wanted) = (layout.Sample, layout.Wanted);
        var isChosen = layout.Search.Placed.GetValueOrDefault(column)?.Name == Wanted.Frequencies;
        var first = sample.FindIndex(row => Frequency.Parse(row[column]) is not null && Enumerable.Range(0, row.Width).Any(i => i != column && NumberText.TryParse(row[i], out _)));
        if (first < 0)
            return default;
        var named = sample.FindLastIndex(first, row => wanted.IsMapped(Wanted.Frequencies, row.Text(column)) || (Vocabulary.IsFrequency(row.Text(column)) && row.Width > 1));
        while (named > 0 && Unit.Parse(sample[named][column]) is not null && Vocabulary.IsFrequency(sample[named - 1].Text(column)) && sample[named - 1].Width > 1)
            named--;

        isChosen |= named >= 0 && wanted.IsMapped(Wanted.Frequencies, sample[named].Text(column));
        var cells = sample[first..].ConvertAll(row => row.CellAt(column));
        var (mark, scale) = (Header.FrequencyMark(cells), named >= 0 ? ScaleOf(sample[named..first], column) : 1);
        var numbers = cells.Select(cell => Frequency.Parse(cell.Text, mark, scale)).OfType<double>().ToList();
        var isLines = wanted.MainSpectrum!.Cell.Bands == BandSpacing.Lines;
        var areBands = Header.AreBands(numbers, wanted) || (named >= 0 && (isLines || numbers.Count(number => Frequency.Nominal(number) is not null) * 2 > numbers.Count));
        var isInput = named < 0 && across is { HasNumbers: false } && across.Meanings[column] is { Slots.Count: > 0, Band: null };
        var acrossBands = across?.Meanings.Select(meaning => meaning.Band).OfType<double>().ToList() ?? [];
        if (numbers.Count == 0 || (!isChosen && (!areBands || isInput || (acrossBands.Count >= 3 && Likeness(acrossBands, isLines) >= Likeness(numbers, isLines)))))
            return default;

        var top = named >= 0 ? named : first == 0 ? -1 : sample.FindLastIndex(first - 1, row => wanted.Match(row.Text(column)).Slots.Count == 0 && !Vocabulary.IsTotalLevel(row.Text(column)));
        var isCounter = numbers[0] <= 1 && numbers.Zip(numbers.Skip(1)).All(pair => pair.Second - pair.First == 1);
        return (Around(sample, column, top, first, hasBands: true), isChosen ? 3 : named >= 0 ? 2 : isCounter ? 0 : 1);
    }

    // Levels can look like frequencies, but they do not step from one band to the next.
    private static int Likeness(List<double> numbers, bool isLines)
    {
        if (isLines)
            return numbers.Count;
        var steps = numbers.Zip(numbers.Skip(1), (a, b) => Math.Abs(10 * Math.Log10(b / a))).Count(step => Math.Abs(step - 1) < 0.1 || Math.Abs(step - 3) < 0.1);
        return (2 * Math.Min(steps, numbers.Distinct().Count() - 1)) + numbers.Distinct().Count(NominalBands.IsThirdOctave);
    }

    /// <summary>1000 if the headings say that the frequencies are in kHz.</summary>
    public static double ScaleOf(List<Row> headings, int column) => headings.Exists(row => Heading.Parse(row[column]).Unit is { Base: "Hz", Size: 1000 }) ? 1000 : 1;

    private static LabelColumn? Names(Layout layout, int column, Header? across)
    {
        var (sample, wanted) = (layout.Sample, layout.Wanted);

        // A few rows settle it, and matching every cell of the sample would slow each start.
        var rows = sample.Take(30 + sample.Count(row => row.Line <= across?.LastLine)).ToList();
        var slots = rows.ConvertAll(row => row.Width > 1 && !NumberText.IsNumber(row[column]) && (across is not { HasNumbers: false, Given.Count: > 1 } || row.Line > across.LastLine) ? wanted.Match(row.Text(column)).Slots : []);
        var numbered = slots.Where((named, i) => named.Exists(slot => slot.HoldsNumbers) && HeaderSearch.HasNumber(rows[i])).Select(named => named[0]).Distinct().ToList();
        var isAcrossSound = across is { HasNumbers: false } && wanted.Lacking(across.Given) is null;
        if (!numbered.Exists(wanted.IsRequired) || (isAcrossSound && numbered.Count < 2) || (across is { HasNumbers: false, Given.Count: > 1 } && numbered.Count < 2))
            return null;
        var first = slots.FindIndex(named => named.Count > 0);
        var top = first - 1;
        while (top > 0 && Vocabulary.IdRank(sample[top].Text(column)) < 0 && !sample[top][column].IsWhiteSpace() && sample[top - 1].Line + 1 == sample[top].Line && sample[top - 1].Width > 1 && HeaderSearch.HasNumber(sample[top]))
            top--;
        return Around(sample, column, top, first, hasBands: false);
    }

    // The headings are the row at `top`, with its neighbours that leave the label column blank or give units.
    private static LabelColumn Around(List<Row> sample, int column, int top, int first, bool hasBands)
    {
        if (top < 0 || sample[top].Width <= 1 || (sample[top].Width <= column + 1 && sample[top][0].IsWhiteSpace()))
            return new(column, [], sample[top + 1].Line, hasBands);
        var (start, end, name) = (top, top + 1, sample[top].Text(column));
        bool Belongs(Row row) => row.Width > 1 && (row[column].IsWhiteSpace() || row.Text(column) == name);
        while (end < first && ((Belongs(sample[end]) && !HeaderSearch.HasNumber(sample[end])) || HeaderSearch.IsUnits(sample[end], sample[end - 1])))
            end++;
        while (start > 0 && top - start < 2 && sample[start - 1].Line + 1 == sample[start].Line && sample[start - 1].Width > 1
            && (Belongs(sample[start - 1]) || Vocabulary.IdRank(sample[start - 1].Text(column)) >= 0 || HeaderSearch.IsUnits(sample[start], sample[start - 1])))
        {
            start--;
        }

        return new(column, sample[start..end], sample[end].Line, hasBands);
    }
}
