namespace Sonorule.Reading.Parsing;

/// <summary>Takes a time of day, or an offset from UTC, from the front of a text.</summary>
internal static class ClockParser
{
    private enum Half
    {
        Unstated,
        Morning,
        Noon,
        Afternoon,
        Night,
    }

    public static TimeSpan? Read(ref ReadOnlySpan<char> text, bool isAfterDate)
    {
        var half = ReadHalf(ref text);
        var hour = StampParser.ReadDigits(ref text, out var digits);
        var (minute, second, ticks, isMarked) = (0, 0, 0L, false);
        if (isAfterDate && digits is 4 or 6)
        {
            var compact = digits == 4 ? hour * 100 : hour;
            (hour, minute, second, isMarked) = (compact / 10000, compact / 100 % 100, compact % 100, true);
        }
        else if (digits is not (1 or 2))
        {
            return null;
        }
        else if (text is [':' or '时' or '点', ..] or ['h', >= '0' and <= '9', ..] || (isAfterDate && text is ['.', _, _, '.', ..]))
        {
            var isWord = text[0] is '时' or '点';
            text = text[1..];
            minute = StampParser.ReadDigits(ref text, out _, 2);
            if (minute < 0 && !isWord)
                return null;
            (minute, isMarked) = (minute >= 0 ? minute : Skip(ref text, "半") ? 30 : 0, true);
            if (text is [':' or '分' or 'm', >= '0' and <= '9', ..] || (isAfterDate && text is ['.', >= '0' and <= '9', >= '0' and <= '9']))
            {
                text = text[1..];
                second = StampParser.ReadDigits(ref text, out _, 2);
                ticks = ReadFraction(ref text);
            }

            text = text.TrimStart("分秒s");
        }

        half = half == Half.Unstated ? ReadHalf(ref text) : half;
        hour = isMarked || half != Half.Unstated ? OnFullClock(hour, half) : -1;
        var time = new TimeSpan(hour, minute, second) + new TimeSpan(ticks);
        return hour >= 0 && minute < 60 && second < 60 && time <= TimeSpan.FromDays(1) ? time : null;
    }

    public static TimeSpan? ReadOffset(ref ReadOnlySpan<char> text)
    {
        var rest = text.TrimStart();
        var isUtc = Skip(ref rest, "Z") || Skip(ref rest, "UTC") || Skip(ref rest, "GMT");
        var minutes = 0;
        if (rest is [('+' or '-') and var sign, .. var figures])
        {
            var hours = StampParser.ReadDigits(ref figures, out _, 2);
            rest = figures.TrimStart(':');
            minutes = Math.Max(0, StampParser.ReadDigits(ref rest, out _, 2));
            if (hours is < 0 or > 14 || minutes is not (0 or 30 or 45))
                return null;
            minutes = ((hours * 60) + minutes) * (sign == '-' ? -1 : 1);
        }
        else if (!isUtc)
        {
            return null;
        }

        text = rest;
        return TimeSpan.FromMinutes(minutes);
    }

    private static long ReadFraction(ref ReadOnlySpan<char> text)
    {
        if (text is not ['.' or ',', >= '0' and <= '9', ..])
            return 0;
        text = text[1..];
        long ticks = StampParser.ReadDigits(ref text, out var digits, 7);
        for (; digits < 7; digits++)
            ticks *= 10;
        text = text.TrimStart("0123456789");
        return ticks;
    }

    private static int OnFullClock(int hour, Half half) => (half, hour) switch
    {
        (Half.Unstated, _) => hour,
        (Half.Morning, <= 12) => hour % 12,
        (Half.Noon, >= 11 and <= 14) => hour,
        (Half.Noon, 1 or 2) => hour + 12,
        (Half.Afternoon, >= 1 and <= 11) or (Half.Night, >= 5 and <= 11) => hour + 12,
        (Half.Afternoon, >= 12 and < 24) or (Half.Night, < 5 or (> 16 and < 24)) => hour,
        (Half.Night, 12) => 24,
        _ => -1,
    };

    private static Half ReadHalf(ref ReadOnlySpan<char> text)
    {
        text = text.TrimStart();
        if (text.IsEmpty || !char.IsLetter(text[0]))
            return Half.Unstated;
        var half = Skip(ref text, "AM") || Skip(ref text, "a.m.") || Skip(ref text, "上午") || Skip(ref text, "凌晨") || Skip(ref text, "早上") ? Half.Morning
            : Skip(ref text, "PM") || Skip(ref text, "p.m.") || Skip(ref text, "下午") || Skip(ref text, "傍晚") ? Half.Afternoon
            : Skip(ref text, "晚上") || Skip(ref text, "夜间") ? Half.Night
            : Skip(ref text, "中午") ? Half.Noon
            : Half.Unstated;
        text = text.TrimStart();
        return half;
    }

    private static bool Skip(ref ReadOnlySpan<char> text, string word)
    {
        var isThere = text.StartsWith(word, StringComparison.OrdinalIgnoreCase);
        text = isThere ? text[word.Length..] : text;
        return isThere;
    }
}
