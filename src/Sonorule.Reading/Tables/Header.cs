using Sonorule.Reading.Cells;
using Sonorule.Reading.Headings;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Tables;

/// <summary>One to three rows taken as a table's headings.</summary>
internal sealed class Header
{
    private const int FewestBands = 3;

    public Header(List<Row> rows, int width, MeaningReader reader, IReadOnlyDictionary<int, Meaning> placed)
    {
        Rows = rows;
        var wanted = reader.Wanted;
        var mark = wanted.Spectra.Count == 0 ? null : wanted.Options.DecimalMark ?? FrequencyMark(rows.SelectMany(row => row.ToCells(row.Count)));
        Meanings = new Meaning[width];
        for (var i = 0; i < width; i++)
        {
            var meaning = reader.Read(CellsOver(rows, i), mark);
            Meanings[i] = placed.TryGetValue(i, out var given) ? given with { Text = meaning.Text, Unit = meaning.Unit } : meaning;
        }

        // Levels such as 40 and 50 are frequencies too, so bare numbers count only where most of them are bands.
        var bare = Meanings.Where(meaning => meaning.Band is not null && meaning.Prefix is null).Select(meaning => meaning.Band!.Value).ToList();
        var areBands = AreBands(bare, wanted) || Array.Exists(Meanings, meaning => meaning.Band is not null && meaning.Text.Contains("Hz", StringComparison.OrdinalIgnoreCase));
        if (!areBands)
            Meanings = Array.ConvertAll(Meanings, meaning => meaning is { Band: not null, Prefix: null } && NumberText.IsNumber(meaning.Text) ? new(meaning.Text) : meaning);
        Bands = Meanings.Where(meaning => meaning.Band is not null).GroupBy(meaning => meaning.Prefix).Where(group => group.Key is null || group.Count() >= FewestBands)
            .SelectMany(group => group).DistinctBy(meaning => meaning.Band).Count();
        Given = [.. Meanings.Where(meaning => meaning.Text.Length > 0).SelectMany(meaning => meaning.Slots), .. Meanings.Where(meaning => meaning.Side is not null).Select(meaning => meaning.Side!.Slot)];
        if (Bands >= FewestBands || (areBands && Bands > 0))
            Given.Add(wanted.MainSpectrum!);
        HasNumbers = rows.Exists(row => Enumerable.Range(0, width).Any(i => Meanings[i].Band is null && NumberText.IsNumber(row[i])));

        var named = Meanings.Where(meaning => meaning.Slots.Count > 0).Select(meaning => (meaning.Slots[0], meaning.Band, meaning.Side?.Key)).Distinct().Count();
        Score = Given.Count == 0 ? 0 : (20 * Given.Count(wanted.IsRequired)) + (4 * (Given.Count + Bands)) + named + (Array.Exists(Meanings, meaning => meaning.IdRank >= 0) ? 1 : 0) - (HasNumbers ? 3 : 0);
    }

    public List<Row> Rows { get; }

    public Meaning[] Meanings { get; }

    public HashSet<Slot> Given { get; }

    /// <summary>How many different frequencies it has.</summary>
    public int Bands { get; }

    /// <summary>Whether it has numbers other than frequencies, as a row of data has.</summary>
    public bool HasNumbers { get; }

    /// <summary>How well it serves as the headings; 0 if it names no input.</summary>
    public int Score { get; }

    /// <summary>The line that the data follow.</summary>
    public long LastLine => Rows.Count == 0 ? 0 : Rows[^1].Line;

    /// <summary>The mark that frequencies use for decimals, if they show it. A workbook's numbers are always written with a point.</summary>
    public static char? FrequencyMark(IEnumerable<Cell> cells) =>
        Frequency.DecimalMarkOf(cells.Select(cell => cell.Kind == CellKind.Number && cell.Text.Contains('.', StringComparison.Ordinal) ? "0.5" : cell.Text));

    /// <summary>Whether numbers are, on the whole, the frequencies of a spectrum.</summary>
    public static bool AreBands(List<double> numbers, Wanted wanted)
    {
        if (wanted.MainSpectrum?.Cell.Bands == BandSpacing.Lines)
            return numbers.Count >= 8 && Math.Abs(numbers.Zip(numbers.Skip(1), (a, b) => Math.Sign(b - a)).Sum()) >= 0.9 * (numbers.Count - 1);
        var bands = numbers.Select(Frequency.Nominal).Where(band => band >= 10).ToList();
        return bands.Distinct().Count() >= FewestBands && bands.Count >= 0.7 * numbers.Count && bands.Max() >= 125;
    }

    /// <summary>
    /// The texts over a column, top to bottom. A merged heading is saved in its first column only, so an upper cell
    /// reaches to the right over columns that have a lower heading.
    /// </summary>
    public static List<string> CellsOver(List<Row> rows, int column, int leftmost = 0)
    {
        var texts = new List<string>();
        for (var i = 0; i < rows.Count; i++)
        {
            var from = column;
            while (i < rows.Count - 1 && from > leftmost && column - from < 64 && rows[i][from].IsWhiteSpace() && IsName(rows[i + 1][from]) && IsName(rows[i + 1][from - 1]))
                from--;
            var text = rows[i].Text(from);
            if (text.Length > 0 && !texts.Contains(text) && (from == column || !rows[i + 1][from].Trim().SequenceEqual(text)))
                texts.Add(text);
        }

        return texts;
    }

    private static bool IsName(ReadOnlySpan<char> text) => !Folding.IsEmpty(text) && Unit.Parse(text) is null;
}
