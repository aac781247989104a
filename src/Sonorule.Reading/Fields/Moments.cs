using System.Globalization;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Fields;

/// <summary>Reads times of day, dates and durations.</summary>
internal static class Moments
{
    private const int LongestRange = 80;

    public static ReadProblem? ReadTime(ReadOnlySpan<char> text, Field field, Conventions conventions, out Value value)
    {
        value = default;
        var stamp = AnyOrder(text) ?? Serial(text);
        if (stamp is null && RangeIn(text) is { } range)
        {
            stamp = AnyOrder(range.Start);

            // Where the length is judged too, nothing of the range is lost.
            var takesLength = conventions.Options.Procedure?.Inputs.Any(input => input.Name == "duration_min") == true;
            conventions.Once(field.Name, (takesLength ? ReadProblems.StartOfTimedRange : ReadProblems.StartOfRange).Of(FieldReader.Shown(field), Folding.Quoted(text)));
        }

        if (stamp?.Time is not { } time)
            return ReadProblems.NotATime.Of(FieldReader.Shown(field), Folding.Quoted(text));
        if (stamp.Value.Offset == TimeSpan.Zero)
            conventions.Once(field.Name, ReadProblems.TimeInUtc.Of(Folding.Quoted(text)));
        value = new TimeOnly(time.Ticks % TimeSpan.TicksPerDay);
        return null;
    }

    public static ReadProblem? ReadDate(ReadOnlySpan<char> text, Conventions conventions, out Value value)
    {
        value = default;
        var stamp = AnyOrder(text);
        if (stamp is not null && !DateOrderSurvey.ShowsItsOrder(text))
        {
            if ((conventions.Options.DateOrder ?? conventions.DatesLike(text).Order) is not { } order)
                return conventions.DatesLike(text).Question;
            if (!StampParser.TryParse(text, order, out var ordered))
                return ReadProblems.DateInOtherOrder.Of(Folding.Quoted(text));
            stamp = ordered;
        }

        if ((stamp ?? Serial(text))?.Date is not { } date)
            return ReadProblems.NotADate.Of(Folding.Quoted(text));
        value = date;
        return null;
    }

    /// <summary>Whether a text is a date or a time, in any order of day and month.</summary>
    public static bool IsStamp(ReadOnlySpan<char> text, out Stamp stamp) =>
        StampParser.TryParse(text, DateOrder.DayFirst, out stamp)
        || StampParser.TryParse(text, DateOrder.MonthFirst, out stamp)
        || StampParser.TryParse(text, DateOrder.YearFirst, out stamp);

    /// <summary>Whether a text is a clock time or a range of them.</summary>
    public static bool IsTime(ReadOnlySpan<char> text) => AnyOrder(text)?.Time is not null || RangeIn(text) is not null;

    public static bool HasClock(string text) => ClockAt(Folding.Plain(text)) >= 0;

    /// <summary>Where the first clock time begins in a plain text; -1 if it has none.</summary>
    public static int ClockAt(string text)
    {
        for (var at = 1; at < text.Length; at++)
        {
            var isMark = text[at] is '时' or '点' || (text[at] == ':' && at + 1 < text.Length && char.IsAsciiDigit(text[at + 1]));
            if (isMark && char.IsAsciiDigit(text[at - 1]))
                return at > 1 && char.IsAsciiDigit(text[at - 2]) ? at - 2 : at - 1;
        }

        return -1;
    }

    /// <summary>Whether a text is an hour of no particular date: 6, 6时, 06:00 or a range of them.</summary>
    public static bool IsHour(string text) => StartOf(text) is not null && DateKey(text) is null;

    /// <summary>The time of day at which a time, an hour or a range of them begins.</summary>
    public static TimeSpan? StartOf(string text)
    {
        var clocks = WithClocks(text);
        return AnyOrder(RangeIn(clocks)?.Start ?? clocks)?.Time;
    }

    /// <summary>The text, with a bare hour such as 6, or a range such as 6-7时, written as clock times.</summary>
    public static string WithClocks(string text)
    {
        var hours = text.Length > 8 ? [] : Folding.Plain(text).TrimEnd('时', '点', 'h').Split('-', '~');
        static bool IsBareHour(string hour) => hour.Length is 1 or 2 && hour.All(char.IsAsciiDigit);
        var areHours = hours.Length is 1 or 2 && Array.TrueForAll(hours, IsBareHour);
        return areHours ? string.Join('~', hours.Select(hour => $"{hour}:00")) : text;
    }

    /// <summary>The two ends of a range such as 22:05~22:15, and its length within a day.</summary>
    public static (string Start, string End, TimeSpan Length)? RangeIn(ReadOnlySpan<char> written)
    {
        var text = written.Length <= LongestRange ? Folding.Plain(written).Replace(" to ", "~", StringComparison.Ordinal) : "";
        for (var i = 1; i < text.Length - 1; i++)
        {
            if (text[i] is not ('-' or '~' or '〜' or '至') || AnyOrder(text.AsSpan(0, i))?.Time is not { } start)
                continue;
            var last = text[(i + 1)..].TrimStart('-', ' ').Replace("次日", "", StringComparison.Ordinal);
            if (AnyOrder(last)?.Time is not { } end)
                continue;

            // In "10:00-10:20 PM" the start does not say its half of the day.
            var isHalfUnstated = text[^1] is 'M' or 'm' && end - start >= TimeSpan.FromHours(12);
            return isHalfUnstated ? null : (text[..i], last, end < start ? end - start + TimeSpan.FromDays(1) : end - start);
        }

        return null;
    }

    /// <summary>
    /// The same for two texts of one day of the year, with or without the year; null if the text is no date.
    /// </summary>
    public static string? DateKey(ReadOnlySpan<char> text)
    {
        if (text.Length > 2 && text.Contains('月') && !text.Contains('年') && text.Length < 12)
            text = $"2000年{text}";
        if (AnyOrder(text)?.Date is not { } date)
            return null;
        var isPlain = !StampParser.TryParse(text, DateOrder.MonthFirst, out var other) || other.Date == date;
        return isPlain ? date.ToString("MM-dd", CultureInfo.InvariantCulture) : Folding.Plain(text).Split(' ')[0];
    }

    /// <summary>The one date in a free text; null if it has none or several.</summary>
    public static string? DateIn(string text, Lexicon lexicon)
    {
        var phrase = lexicon.Parse(text);
        return phrase.Terms.FindAll(term => term.IsDate) is [var only] ? phrase.TextOf(only) : null;
    }

    /// <summary>A duration written as h:mm:ss, or NaN. Two parts are not enough, because 10:00 may be hours or minutes.</summary>
    public static double Seconds(ReadOnlySpan<char> text) =>
        Folding.Plain(text).Split(':') is [var h, { Length: 2 } m, { Length: >= 2 } s]
        && uint.TryParse(h, CultureInfo.InvariantCulture, out var hours) && uint.TryParse(m, CultureInfo.InvariantCulture, out var minutes)
        && double.TryParse(s.Replace(',', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var seconds) && minutes < 60 && seconds < 60
            ? (hours * 3600.0) + (minutes * 60) + seconds
            : double.NaN;

    private static Stamp? AnyOrder(ReadOnlySpan<char> text) => IsStamp(text, out var stamp) ? stamp : null;

    // 0.30 may be someone's half past midnight, and a whole number is a date with no time.
    private static Stamp? Serial(ReadOnlySpan<char> text)
    {
        if (!NumberText.TryParse(text, out var number) || number.Suffix.Length > 0 || (number.Value < 0.6 && text.Trim().Length <= 4))
            return null;
        var stamp = Stamp.FromSerial(number.Value, TimeSpan.FromSeconds(1));
        return stamp is { } whole && double.IsInteger(number.Value) ? whole with { Time = null } : stamp;
    }
}
