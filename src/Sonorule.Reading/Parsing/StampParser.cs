using System.Globalization;

namespace Sonorule.Reading.Parsing;

/// <summary>Reads dates and times in ISO, Chinese, day-first, month-first and 12-hour forms. ASCII text allocates nothing.</summary>
internal static class StampParser
{
    private static readonly string[] Months = ["january", "february", "march", "april", "may", "june", "july", "august", "september", "october", "november", "december"];

    /// <summary>
    /// Reads a date, a time, or a date and then a time. <paramref name="order"/> applies only to a date that does not
    /// show its own by a leading four-digit year or a month's name; <see cref="DateOrderSurvey"/> finds it.
    /// </summary>
    public static bool TryParse(ReadOnlySpan<char> text, DateOrder order, out Stamp stamp)
    {
        // The form of nearly every long log.
        if (text is [_, _, _, _, '-' or '/', _, _, '-' or '/', _, _, ' ' or 'T', _, _, ':', _, _, ':', _, _]
            && (Two(text, 0), Two(text, 2), Two(text, 11), Two(text, 14), Two(text, 17)) is ( >= 0 and var century, >= 0 and var year, >= 0 and < 24 and var hour, >= 0 and < 60 and var minute, >= 0 and < 60 and var second)
            && DateOf((century * 100) + year, Two(text, 5), Two(text, 8)) is { } day)
        {
            stamp = new(day, new TimeSpan(((hour * 3600) + (minute * 60) + second) * TimeSpan.TicksPerSecond));
            return true;
        }

        stamp = default;
        if (text.Length > 64)
            return false;
        text = System.Text.Ascii.IsValid(text) ? text.Trim() : Folding.Plain(text);
        var rest = text;
        var date = ReadDate(ref rest, order);
        rest = date is null ? text : rest.TrimStart(" ,T_");
        if (rest.IsEmpty)
        {
            stamp = new(date, null);
            return date is not null;
        }

        if (ClockParser.Read(ref rest, isAfterDate: date is not null) is not { } time)
            return false;
        var offset = date is null ? null : ClockParser.ReadOffset(ref rest);
        stamp = new(date, time, offset);
        return rest.IsWhiteSpace();
    }

    /// <summary>Takes up to nine digits from the front; -1 if there are none.</summary>
    public static int ReadDigits(ref ReadOnlySpan<char> text, out int count, int most = 9)
    {
        var value = 0;
        for (count = 0; count < text.Length && count < most && char.IsAsciiDigit(text[count]); count++)
            value = (value * 10) + (text[count] - '0');
        text = text[count..];
        return count == 0 ? -1 : value;
    }

    private static int Two(ReadOnlySpan<char> text, int at) =>
        char.IsAsciiDigit(text[at]) && char.IsAsciiDigit(text[at + 1]) ? ((text[at] - '0') * 10) + (text[at + 1] - '0') : -1;

    private static DateOnly? DateOf(int year, int month, int day) =>
        year is >= 1900 and < 2200 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month) ? new(year, month, day) : null;

    private static DateOnly? ReadDate(ref ReadOnlySpan<char> text, DateOrder order)
    {
        Span<int> parts = stackalloc int[3];
        Span<int> lengths = stackalloc int[3];
        var (named, isChinese) = (-1, false);
        for (var i = 0; i < 3; i++)
        {
            parts[i] = ReadDigits(ref text, out lengths[i]);
            if (i == 0 && lengths[0] == 8)
                return DateOf(parts[0] / 10000, parts[0] / 100 % 100, parts[0] % 100);
            if (parts[i] < 0 && named < 0 && i < 2)
                (parts[i], named) = (ReadMonth(ref text), i);
            if (parts[i] < 0)
                return null;
            isChinese |= text.TrimStart().StartsWith('年');
            text = text.TrimStart(i < 2 ? "-/., 年月" : "日号");
        }

        if (text is [':', ..])
            return null;
        order = lengths[0] == 4 || isChinese ? DateOrder.YearFirst : named == 0 ? DateOrder.MonthFirst : named == 1 ? DateOrder.DayFirst : order;
        var (year, month, day) = order switch { DateOrder.YearFirst => (0, 1, 2), DateOrder.MonthFirst => (2, 0, 1), _ => (2, 1, 0) };
        if (lengths[year] is not (2 or 4) || lengths[month] > 2 || lengths[day] > 2)
            return null;
        return DateOf(lengths[year] == 2 ? CultureInfo.InvariantCulture.Calendar.ToFourDigitYear(parts[year]) : parts[year], parts[month], parts[day]);
    }

    private static int ReadMonth(ref ReadOnlySpan<char> text)
    {
        var length = 0;
        while (length < text.Length && char.IsAsciiLetter(text[length]))
            length++;
        for (var month = 0; length >= 3 && month < Months.Length; month++)
        {
            if (Months[month].AsSpan().StartsWith(text[..length], StringComparison.OrdinalIgnoreCase))
            {
                text = text[length..];
                return month + 1;
            }
        }

        return -1;
    }
}
