using System.Text.RegularExpressions;
using Sonorule.Acoustics;
using Sonorule.Reading.Headings;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Logs;

/// <summary>Picks the column of levels from among a meter's many, or asks.</summary>
/// <param name="table">The log.</param>
/// <param name="meter">What wrote it.</param>
/// <param name="log">The input, whose label and aliases say which weighting is wanted.</param>
/// <param name="free">The columns that have no other use.</param>
/// <param name="options">Takes the warnings.</param>
internal sealed partial class LevelChoice(LogTable table, Meter meter, Field log, List<int> free, ReadOptions options)
{
    private const int MostListed = 12;

    private readonly char? weighting = Unit.WeightingOf(log);

    private enum Fit
    {
        Exact,
        Equivalent,
        Level,
        Unknown,
        OtherQuantity,
    }

    public List<int> Numeric() => free.FindAll(column => table.Rows.Exists(row => NumberText.IsNumber(row[column])));

    /// <exception cref="InputException">No column, or more than one, may be it.</exception>
    public LevelSource Find()
    {
        var numeric = Numeric();
        var best = free.Where(column => FitOf(column) < Fit.Unknown || numeric.Contains(column)).GroupBy(FitOf).MinBy(group => group.Key);
        if (best is { Key: < Fit.Unknown })
            return best.ToList() is [var only] ? Source(only) : throw Question([.. best]);
        if (SumOfBands() is { } bands)
            return bands;
        if (best?.Key != Fit.Unknown || best.ToList() is not [var unknown] || meter.IntervalSuffix is not null)
            throw Question();
        options.Warn(table.PlaceOf(0, unknown), new("The heading does not say what these numbers are. They are taken as the log's levels.", "表头未说明此列是什么量，已将其作为监测记录的声级。"));
        return Source(unknown);
    }

    /// <summary>A column that the user named.</summary>
    public LevelSource Chosen(int column)
    {
        if (FitOf(column) == Fit.OtherQuantity)
        {
            options.Warn(table.PlaceOf(0, column), new(
                $"This does not look like each sample's own L{weighting}eq, but the results will treat it as that.", $"此列似乎不是各样本自身的 L{weighting}eq，但结果将按 L{weighting}eq 计算和标示。"));
        }

        return Source(column);
    }

    public InputException Question(List<int>? candidates = null)
    {
        candidates ??= [.. Numeric().OrderBy(FitOf)];
        if (candidates.Count == 0)
            return new(table.Sheet.Place, new("No column of levels was found beside the times. Check the file, or give --separator.", "时间列之外未找到声级列。请核对文件，或用 --separator 指定分隔符。"));
        var names = candidates.Take(MostListed).Select(NameOf).Concat(candidates.Count > MostListed ? ["…"] : []).ToList();
        return new(table.Sheet.Place, new(
            $"The headings do not settle which column holds each sample's L{weighting}eq: {string.Join(", ", names)}. Choose with --column level=HEADING; repeat it for a result from each of several.",
            $"无法由表头判断哪一列是各样本的 L{weighting}eq：{string.Join("、", names)}。请用 --column level=表头 指定；重复使用可对多列分别给出结果。"));
    }

    // LAeq, Leq,T, LeqA, LAeq_dt, LAeq_1h and Leq(15 min), as keys.
    [GeneratedRegex("^l(?<weighting>[abcz])?eq(?<weighting>[abcz])?(t|dt|(?<length>[0-9]+(ms|s|sec|m|min|h)))?$")]
    private static partial Regex Equivalent();

    [GeneratedRegex("^(l[abcz]?[fsi]?(max|min|pk|peak|eq.+|ieq|[0-9]+|den|dn|day|evening|night).*|l[abcz]?[edn]|sel|l[bcz][fs]?|.*(max|min|peak|最大|最小|峰值).*)$")]
    private static partial Regex OtherQuantity();

    [GeneratedRegex(@"^(1/[13]\s*)?L(?<weighting>[AZ])eq(_dt)?[\s_]*(?<hertz>[0-9].*)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Band();

    private string NameOf(int column) => table.Headings[column] is { Length: > 0 } heading ? heading : Place.Letters(column + 1);

    private Match MatchEquivalent(int column) =>
        Equivalent().Match(Folding.Key(table.Headings[column])) is { Success: true } whole ? whole : Equivalent().Match(Folding.Key(Heading.Parse(table.Headings[column]).Name));

    private LevelSource Source(int column) => new(column, NameOf(column))
    {
        Interval = MatchEquivalent(column).Groups["length"].Value is { Length: > 0 } length && !table.Headings[column].Contains('.', StringComparison.Ordinal)
            && Lengths.Parse(length.EndsWith('m') ? length + "in" : length) is > 0 and var ticks ? ticks : null,
        Description = new($"column {Place.Letters(column + 1)} ({NameOf(column)})", $"{Place.Letters(column + 1)} 列（{NameOf(column)}）"),
    };

    private Fit FitOf(int column)
    {
        var text = table.Headings[column];
        var heading = Heading.Parse(text);
        var (key, match) = (Folding.Key(heading.Name), MatchEquivalent(column));
        var stated = match.Groups["weighting"].Value is [var letter] ? char.ToUpperInvariant(letter) : heading.Unit?.Weighting;
        if ((stated ?? weighting) != (weighting ?? stated) || (meter.IntervalSuffix is { } suffix && !heading.Name.EndsWith(suffix, StringComparison.OrdinalIgnoreCase)))
            return Fit.OtherQuantity;
        if (match.Success)
            return stated is null ? Fit.Equivalent : Fit.Exact;
        if (log.Aliases.Append(log.Name).Append(log.Label.English).Append(log.Label.Chinese).Any(name => Folding.Key(name) == key))
            return Fit.Exact;
        if (heading.Unit is { Base: not "dB" } || OtherQuantity().IsMatch(key))
            return Fit.OtherQuantity;
        if (key == Folding.Key($"等效连续{weighting}声级") || LogWords.Find([heading.Name], LogWords.EquivalentLevel) == 0)
            return Fit.Equivalent;
        return LogWords.Find([heading.Name], LogWords.Level) == 0 || (key.Length == 0 && heading.Unit is not null) ? Fit.Level : Fit.Unknown;
    }

    // Only a run of bands that takes in the whole range of hearing that matters under the weighting can stand for the broadband level.
    private LevelSource? SumOfBands()
    {
        var bands = (from column in free
                     let match = Band().Match(Heading.Parse(table.Headings[column]) is { Unit.Base: "dB" } heading ? heading.Name : table.Headings[column])
                     let hertz = Frequency.Parse(match.Groups["hertz"].Value) is { } written ? Frequency.Nominal(written) : null
                     where hertz is not null
                     select (Column: column, Hertz: hertz.Value, IsWeighted: match.Groups["weighting"].Value is "A" or "a")).OrderBy(band => band.Hertz).ToList();
        static int Number(double hertz) => (int)Math.Round(10 * Math.Log10(hertz));
        var steps = bands.Zip(bands.Skip(1), (low, high) => Number(high.Hertz) - Number(low.Hertz)).Distinct().ToList();
        if (weighting != 'A' || steps is not [1 or 3] || bands[0].Hertz > 63 || bands[^1].Hertz < 8000 || bands.DistinctBy(band => band.IsWeighted).Count() > 1)
            return null;
        var (low, high) = (Exact.Format(bands[0].Hertz), Exact.Format(bands[^1].Hertz));
        return new(bands[0].Column, $"{low}–{high} Hz")
        {
            Bands = [.. bands.Select(band => (band.Column, band.IsWeighted ? 0 : Weighting.A(Math.Pow(10, Number(band.Hertz) / 10.0))))],
            Description = new(
                $"the A-weighted energy sum of {bands.Count} bands from {low} to {high} Hz, which may differ from the meter's own LAeq by some tenths of a decibel",
                $"{low} Hz 至 {high} Hz 共 {bands.Count} 个频带经 A 计权后的能量和（与仪器直接测得的 LAeq 可能相差零点几分贝）"),
        };
    }
}
