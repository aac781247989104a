using Sonorule.Syntax;

namespace Sonorule.Binding;

/// <summary>What to tell someone who calls a built-in wrongly, or by the name that a spreadsheet or another language gives it.</summary>
internal static class BuiltinAdvice
{
    /// <summary>How each is written. A test holds these to the built-ins and to the reference.</summary>
    public static readonly string[] Forms =
    [
        "round(x, step)", "floor(x)", "ceiling(x)", "abs(x)", "sqrt(x)", "lg(x)", "ln(x)", "exp(x)", "plain(x)", "sin(x)", "cos(x)",
        "min(a, b, …)", "min(numbers)", "max(a, b, …)", "max(numbers)", "sum(numbers)", "mean(numbers)", "mean(numbers, weights)", "sd(numbers)",
        "energy_sum(numbers)", "energy_mean(numbers)", "energy_mean(numbers, weights)", "exceeded(numbers, percent)", "normal_quantile(p)",
        "regression(xs, ys)", "present(x)", "required(x)", "given(input)", "possible(choice)", "unmet()",
        "count(items)", "any(conditions)", "all(conditions)", "known(items)", "distinct(items)", "concat(a, b)", "reverse(items)", "flatten(lists)",
        "sequence(first, last)", "sort(items, keys)", "slice(items, first, last)", "group(items, keys)", "mode(items)",
        "worst(verdicts)", "agreed(verdicts)", "fixed(x, step)", "join(items, separator)",
        "pick(spectrum, bands)", "covers(spectrum, bands)", "between(spectrum, low, high)", "frequencies(spectrum)", "levels(spectrum)",
        "bands_where(condition)", "spectrum(frequencies, levels)", "interpolate(spectrum, frequency)", "is_octave(spectrum)",
        "merge_lines(spectrum, count)", "scan_peaks(spectrum, step, depth)", "unrivalled(lows, highs)",
        "noise_floors(spectrum, frequencies, lows, highs, margin, tolerance, least)",
        "hours(periods, period)", "minutes_left(periods, time)", "hour(time)", "minutes_between(start, end)",
        "date(year, month, day)", "year(date)", "month(date)", "day_of_month(date)",
        "day_of_year(date)", "weekday(date)", "add_months(date, months)", "date_range(first, last)", "earliest(dates)", "latest(dates)",
        "leq(log)", "percentile_level(log, percent)", "greatest_lmax(log)", "coverage(log)", "about(log)",
        "during(log, periods, period)", "dates(log, periods)", "on_date(log, periods, date)",
        "intervals(log, seconds)", "column(log, name)", "samples(log)",
    ];

    public static Wording Usage(string name)
    {
        var forms = Array.FindAll(Forms, form => form.StartsWith($"{name}(", StringComparison.Ordinal));
        return new(string.Join(" or ", forms), string.Join(" 或 ", forms));
    }

    /// <summary>What a call was meant to be, where its one argument shows that; else null.</summary>
    public static string? Meant(Builtin builtin, BoundNode argument, Expression written) => (builtin.Name, argument) switch
    {
        // It would count the items that are false too.
        ("count", BoundBuiltin { Builtin.IsBandwise: true, Type: { IsSeveral: true, Element.Kind: TypeKind.Boolean } }) =>
            $"sum(if {written} then 1 else 0)",
        ("max", { Type.Item.Kind: TypeKind.Date or TypeKind.Time }) => $"latest({written})",
        ("min", { Type.Item.Kind: TypeKind.Date or TypeKind.Time }) => $"earliest({written})",
        ("year" or "month" or "day_of_month" or "day_of_year" or "weekday" or "hour" or "leq", { Type.Kind: TypeKind.List }) =>
            $"for each in {written} give {builtin.Name}(each)",
        _ => null,
    };

    public static Wording? InPlaceOf(string written) => written.ToUpperInvariant() switch
    {
        "LOG" => new("Write lg(x) for base 10, or ln(x) for base e.", "以 10 为底请写 lg(x)，以 e 为底请写 ln(x)。"),
        var other => Ours(other) is { } ours ? new($"Write {ours}.", $"请写 {ours}。") : null,
    };

    private static string? Ours(string written) => written switch
    {
        "LOG10" => "lg(x)",
        "AVG" or "AVERAGE" => "mean(numbers)",
        "STDEV" or "STD" or "STDDEV" => "sd(numbers)",
        "LEN" or "LENGTH" or "SIZE" => "count(items)",
        "POW" or "POWER" => "a ^ b",
        "CEIL" or "ROUNDUP" => "ceiling(x)",
        "INT" or "ROUNDDOWN" => "floor(x)",
        "UNIQUE" => "distinct(items)",
        "DAY" => "day_of_month(date)",
        "RANGE" => "sequence(first, last)",
        "GROUP_BY" or "GROUPBY" => "group(items, keys)",
        "FILTER" or "MAP" => "for x in items where … give …",
        _ => null,
    };
}
