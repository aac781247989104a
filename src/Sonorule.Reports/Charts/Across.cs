using System.Globalization;
using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>The axis across a chart of spectra or lists: where each value stands on it, and its ticks.</summary>
/// <param name="Title">What it shows.</param>
/// <param name="From">Its left end.</param>
/// <param name="To">Its right end.</param>
/// <param name="Slot">The room that one band, day or item has.</param>
/// <param name="Ticks">The labelled places.</param>
internal sealed record Across(string? Title, double From, double To, double Slot, IReadOnlyList<(double At, string Label)> Ticks)
{
    private const int MostLabels = 12;
    private const int LongestLabel = 60;

    public IReadOnlyList<double> MinorTicks { get; private init; } = [];

    /// <summary>Whether it runs over nominal bands, evenly spaced.</summary>
    public bool IsBands { get; private init; }

    /// <summary>Bands if the frequencies are all nominal ones, else a plain scale.</summary>
    public static Across OfFrequencies(IReadOnlyList<double> hertz, bool areLines, Language language)
    {
        var title = language.Say("Frequency (Hz)", "频率（Hz）");
        if (areLines || !hertz.All(NominalBands.IsThirdOctave))
            return OfNumbers(title, hertz);

        var slot = hertz.All(NominalBands.IsOctave) ? 3 : 1;
        var all = NominalBands.ThirdOctaves.Where(centre => centre >= hertz[0] && centre <= hertz[^1] && (slot == 1 || NominalBands.IsOctave(centre))).ToList();
        var labelled = all.Where(centre => all.Count <= 8 || NominalBands.IsOctave(centre)).ToList();
        string Label(double centre) => centre >= 1000 && labelled.Count > 8 ? $"{Exact.Format(centre / 1000)}k" : Exact.Format(centre);
        return new(title, BandNumber(hertz[0]) - (slot * 0.6), BandNumber(hertz[^1]) + (slot * 0.6), slot, [.. labelled.Select(centre => (BandNumber(centre), Label(centre)))])
        {
            IsBands = true,
            MinorTicks = all.ConvertAll(BandNumber),
        };
    }

    /// <summary>A plain scale over numbers in rising order.</summary>
    public static Across OfNumbers(string title, IReadOnlyList<double> numbers)
    {
        var slot = numbers.Count == 1 ? Math.Max(Math.Abs(numbers[0]) / 10, 1) : numbers.Zip(numbers.Skip(1), (one, next) => next - one).Min();
        var (from, to) = (numbers[0] - (slot * 0.6), numbers[^1] + (slot * 0.6));
        var step = Plot.RoundStep((to - from) / 10);
        var first = Math.Ceiling(from / step);
        return new(title, from, to, slot, [.. Enumerable.Range(0, MostLabels).Select(i => (first + i) * step).Where(at => at <= to).Select(at => (at, Exact.Format(at)))]);
    }

    public static Across OfDays(IReadOnlyList<double> days, Language language)
    {
        var (first, last) = (DateOnly.FromDayNumber((int)days[0]).ToDateTime(default), DateOnly.FromDayNumber((int)days[^1]).ToDateTime(default));
        var ticks = TimeTicks.Between(first, last, TimeSpan.FromDays(1)).Select(tick => ((double)DateOnly.FromDateTime(tick.At).DayNumber, tick.Label));
        return new(language.Say("Date", "日期"), days[0] - 0.6, days[^1] + 0.6, 1, [.. ticks]);
    }

    /// <summary>The items of a list in their order, from 1.</summary>
    public static Across OfItems(string title, IReadOnlyList<string> names)
    {
        var every = (names.Count + MostLabels - 1) / MostLabels;
        var room = LongestLabel * every / Math.Max(names.Count, 2);
        string Label(string name, int index) => name.Length == 0 ? (index + 1).ToString(CultureInfo.InvariantCulture)
            : TextWidth.Of(name) <= room * 3 / 2 ? name
            : string.Concat(name.EnumerateRunes().Take(room * (TextWidth.Of(name) > name.Length ? 2 : 4) / 3)) + "…";
        return new(title, 0.4, names.Count + 0.6, 1, [.. names.Index().Where(name => name.Index % every == 0).Select(name => (name.Index + 1.0, Label(TextWidth.OneLine(name.Item), name.Index)))]);
    }

    /// <summary>Where a frequency, a day number, a number or an item's place stands.</summary>
    public double PositionOf(double value) => !IsBands ? value : NominalBands.IsThirdOctave(value) ? BandNumber(value) : 10 * Math.Log10(Math.Max(value, 0.1));

    private static double BandNumber(double hertz) => Math.Round(10 * Math.Log10(hertz));
}
