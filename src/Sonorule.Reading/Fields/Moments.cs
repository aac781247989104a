using System.Globalization;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Fields;

/// <summary>Reads times of day, dates and durations.</summary>
internal static class Moments
{
    public static Wording? ReadTime(ReadOnlySpan<char> text, Field field, Conventions conventions, out Value value)
    {
        value = default;
        var stamp = AnyOrder(text) ?? Serial(text);
        if (stamp is null && StartOfRange(text) is { } start)
        {
            stamp = start;
            conventions.WarnOnce($"range {field.Name}", new(
                $"Where {field.Name} is a range, such as '{Folding.Quoted(text)}', its start is taken.",
                $"{field.Label.Chinese}为时间段（如“{Folding.Quoted(text)}”）时，取其开始时刻。"));
        }

        if (stamp?.Time is not { } time)
        {
            return new(
                $"{field.Name} must be a time of day, and '{Folding.Quoted(text)}' gives none. Write it like 22:30.",
                $"{field.Label.Chinese}应为时刻，而“{Folding.Quoted(text)}”不是。请写成 22:30 的形式。");
        }

        if (stamp.Value.Offset == TimeSpan.Zero)
        {
            conventions.WarnOnce($"utc {field.Name}", new(
                $"'{Folding.Quoted(text)}' is in UTC, and its clock time is taken as written. If the site's clock differs, give local times.",
                $"“{Folding.Quoted(text)}”是 UTC 时间，将按所写时刻计算。如与当地时间不同，请改用当地时间。"));
        }

        value = new TimeOnly(time.Ticks % TimeSpan.TicksPerDay);
        return null;
    }

    public static Wording? ReadDate(ReadOnlySpan<char> text, Conventions conventions, out Value value)
    {
        value = default;
        var stamp = AnyOrder(text);
        if (stamp is not null && !DateOrderSurvey.ShowsItsOrder(text))
        {
            if ((conventions.Options.DateOrder ?? conventions.DatesLike(text).Order) is not { } order)
                return conventions.DatesLike(text).Question;
            if (!StampParser.TryParse(text, order, out var ordered))
            {
                return new(
                    $"'{Folding.Quoted(text)}' does not have day, month and year in the order of the other dates or of --date-order. Write it like 2026-03-09.",
                    $"“{Folding.Quoted(text)}”的年月日顺序与其他日期或 --date-order 不一致。请写成 2026-03-09 的形式。");
            }

            stamp = ordered;
        }

        if ((stamp ?? Serial(text))?.Date is not { } date)
            return new($"'{Folding.Quoted(text)}' is not a date. Write it like 2026-03-09.", $"“{Folding.Quoted(text)}”不是日期。请写成 2026-03-09 的形式。");
        value = date;
        return null;
    }

    /// <summary>Whether a text is a clock time or a range of them.</summary>
    public static bool IsTime(ReadOnlySpan<char> text) => (AnyOrder(text) ?? StartOfRange(text))?.Time is not null;

    /// <summary>A duration written as h:mm:ss, or NaN. Two parts are not enough, because 10:00 may be hours or minutes.</summary>
    public static double Seconds(ReadOnlySpan<char> text) =>
        Folding.Plain(text).Split(':') is [var h, { Length: 2 } m, { Length: >= 2 } s]
        && uint.TryParse(h, CultureInfo.InvariantCulture, out var hours) && uint.TryParse(m, CultureInfo.InvariantCulture, out var minutes)
        && double.TryParse(s.Replace(',', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var seconds) && minutes < 60 && seconds < 60
            ? (hours * 3600.0) + (minutes * 60) + seconds
            : double.NaN;

    private static Stamp? AnyOrder(ReadOnlySpan<char> text) =>
        StampParser.TryParse(text, DateOrder.DayFirst, out var stamp) || StampParser.TryParse(text, DateOrder.MonthFirst, out stamp) || StampParser.TryParse(text, DateOrder.YearFirst, out stamp)
            ? stamp
            : null;

    // 0.30 may be someone's half past midnight, and a whole number is a date with no time.
    private static Stamp? Serial(ReadOnlySpan<char> text)
    {
        if (!NumberText.TryParse(text, out var number) || number.Suffix.Length > 0 || (number.Value < 0.6 && text.Trim().Length <= 4))
            return null;
        var stamp = Stamp.FromSerial(number.Value, TimeSpan.FromSeconds(1));
        return stamp is { } whole && double.IsInteger(number.Value) ? whole with { Time = null } : stamp;
    }

    private static Stamp? StartOfRange(ReadOnlySpan<char> written)
    {
        var text = written.Length <= 80 ? Folding.Plain(written).Replace(" to ", "~", StringComparison.Ordinal) : "";
        for (var i = 1; i < text.Length - 1; i++)
        {
            if (text[i] is '-' or '~' or '〜' or '至' && AnyOrder(text.AsSpan(0, i)) is { Time: not null } start && AnyOrder(text.AsSpan(i + 1).TrimStart('-')) is { Time: not null } end)
            {
                // In "10:00-10:20 PM" the start does not say its half of the day.
                return text[^1] is 'M' or 'm' && end.Time - start.Time >= TimeSpan.FromHours(12) ? null : start;
            }
        }

        return null;
    }
}
