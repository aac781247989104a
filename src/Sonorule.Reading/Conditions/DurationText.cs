using System.Text.RegularExpressions;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Conditions;

/// <summary>Reads how long a measurement lasted, in minutes.</summary>
internal static partial class DurationText
{
    /// <summary>Of "20min", "1分30秒" or "1 h 30 min": a text that cannot be a time of day.</summary>
    public static double? WithUnits(string written)
    {
        if (Parts().Match(Spelt(written)) is not { Success: true } match)
            return null;
        var parts = match.Groups["part"].Captures.Select(part => Lengths.Parse(part.Value)).ToList();
        return parts.Contains(null) ? null : MinutesOf(new(parts.Sum()!.Value));
    }

    /// <summary>Of "21:55-22:15", with or without words or a date before it.</summary>
    public static double? OfRange(string written)
    {
        var text = Folding.Plain(written);
        if ((Moments.RangeIn(text) ?? Moments.RangeIn(text.AsSpan(Math.Max(0, Moments.ClockAt(text))).TrimEnd(')'))) is not { } range)
            return null;
        Moments.IsStamp(range.Start, out var start);
        Moments.IsStamp(range.End, out var end);
        var spansDays = end.Date is not null && start.Date is not null
            && end.Date.Value.DayNumber - start.Date.Value.DayNumber != (end.Time < start.Time ? 1 : 0);
        return spansDays || range.Length <= TimeSpan.Zero ? null : MinutesOf(range.Length);
    }

    /// <summary>Of a cell under a heading that says it is a duration, in which a bare number has the heading's unit.</summary>
    public static double? Of(string written, Unit? unit)
    {
        // 10:00 may be hours or minutes.
        var bareUnit = written.AsSpan().ContainsAny(':', '：') ? 0 : unit?.Size ?? TimeSpan.SecondsPerMinute;
        var plain = Lengths.Parse(Folding.Plain(written), bareUnit) is { } ticks ? MinutesOf(new(ticks)) : (double?)null;
        return plain ?? WithUnits(written) ?? OfRange(written);
    }

    /// <summary>Whether two lengths are one, given that times are written to the minute.</summary>
    public static bool Agree(double minutes, double other) => Exact.Snap(Math.Abs(minutes - other)) <= 1;

    /// <summary>Whether a text that lacks its unit, such as 20:00, can be this many minutes.</summary>
    public static bool MayBe(string written, double minutes) => ((double[])[1, TimeSpan.SecondsPerMinute]).Any(unit =>
        Lengths.Parse(Folding.Plain(written), unit) is { } ticks && Agree(MinutesOf(new(ticks)), minutes));

    public static bool HasFigure(string written) => Spelt(written).Any(char.IsDigit);

    public static double MinutesOf(TimeSpan length) => Exact.Snap(length.TotalMinutes);

    private static string Spelt(string written) =>
        Numerals.InDigits(Folding.Plain(written)) is var text && text is [.. var minutes, '\'' or '′'] ? $"{minutes}min" : text;

    [GeneratedRegex(@"^((?<part>[0-9]{1,6}(\.[0-9]+)? ?\p{L}+) ?){1,3}$")]
    private static partial Regex Parts();
}
