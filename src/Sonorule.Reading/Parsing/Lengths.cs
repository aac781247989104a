using System.Globalization;

namespace Sonorule.Reading.Parsing;

/// <summary>Reads and shows lengths of time, in ticks.</summary>
internal static class Lengths
{
    /// <summary>Reads <c>00:10:00</c>, <c>10 min</c> or <c>250ms</c>; null if the text is none of these.</summary>
    /// <param name="text">The cell.</param>
    /// <param name="unit">The seconds in a bare number, or in the last part of <c>10:00</c>. With zero, those forms are not read.</param>
    public static long? Parse(ReadOnlySpan<char> text, double unit = 0)
    {
        // 00d 00:10:00.0
        if (text.IndexOf("d ") is > 0 and var mark && int.TryParse(text[..mark], CultureInfo.InvariantCulture, out var days) && days is >= 0 and < 1000)
            return (days * TimeSpan.TicksPerDay) + Parse(text[(mark + 2)..], unit);
        var (whole, parts) = (0.0, 1);
        for (; text.IndexOf(':') is >= 0 and var colon; text = text[(colon + 1)..], parts++)
        {
            if (!int.TryParse(text[..colon], NumberStyles.AllowLeadingWhite, CultureInfo.InvariantCulture, out var part))
                return null;
            whole = (whole + part) * 60;
        }

        if (parts > 3 || !NumberText.TryParse(text, out var last) || last.Value < 0)
            return null;
        unit = last.Suffix.Length > 0 ? (parts == 1 && Unit.Parse(last.Suffix) is { Base: "s" } written ? written.Size : 0) : parts == 3 ? 1 : unit;
        var ticks = Math.Round((whole + last.Value) * unit * TimeSpan.TicksPerSecond);
        return unit > 0 && ticks <= Limits.LogSpan ? (long)ticks : null;
    }

    public static string Show(long ticks) => ticks switch
    {
        _ when ticks % TimeSpan.TicksPerHour == 0 => $"{ticks / TimeSpan.TicksPerHour} h",
        _ when ticks % TimeSpan.TicksPerMinute == 0 => $"{ticks / TimeSpan.TicksPerMinute} min",
        _ => $"{Exact.Format((double)ticks / TimeSpan.TicksPerSecond)} s",
    };
}
