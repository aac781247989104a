using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Logs;

/// <summary>
/// Reads the stamps of successive rows, from one cell or from a date and a time. Most differ from the one before only in
/// their seconds, so the rest of the last stamp is remembered and just compared. Times are ticks.
/// </summary>
/// <param name="order">Of day and month; null if any will do.</param>
/// <param name="hasDateColumn">Whether a bare number may be an hour of that date.</param>
/// <param name="firstDate">The date of rows that give none.</param>
internal sealed class StampReader(DateOrder? order, bool hasDateColumn, DateOnly? firstDate)
{
    public const long NoOffset = long.MinValue;

    private readonly char[] lastTime = new char[64];
    private string lastDate = "";
    private int lastLength = -1;
    private int secondsAt;
    private int secondsEnd;
    private long minute;
    private long? day = firstDate?.DayNumber * TimeSpan.TicksPerDay;
    private long lastTimeOfDay;

    /// <summary>The stamp as the clock showed it.</summary>
    public long Local { get; private set; }

    public long Offset { get; private set; } = NoOffset;

    /// <summary>Whether the last failure lay in the date's cell, or in there being no date.</summary>
    public bool FailedOnDate { get; private set; }

    /// <summary>Whether any stamp had a date.</summary>
    public bool SawDate { get; private set; }

    /// <summary>Whether a stamp was 24:00, which only an end can be.</summary>
    public bool SawEndOfDay { get; private set; }

    /// <summary>A stamp that is written as a number: a spreadsheet's serial, 20260309100000, or seconds or milliseconds since 1970.</summary>
    public static Stamp? FromNumber(ReadOnlySpan<char> cell)
    {
        cell = cell.Trim();
        if (cell.Length is 12 or 14 && DateTime.TryParseExact(cell, "yyyyMMddHHmmss".AsSpan(0, cell.Length), CultureInfo.InvariantCulture, DateTimeStyles.None, out var compact) && compact.Year is >= 1900 and < 2200)
            return new(DateOnly.FromDateTime(compact), compact.TimeOfDay);
        if (!NumberText.TryParse(cell, out var number) || number.Suffix.Length > 0)
            return null;
        if (number.Value is not ((>= 1e9 and < 4e9) or (>= 1e12 and < 4e12)))
            return Stamp.FromSerial(number.Value, TimeSpan.FromMilliseconds(cell.Length - cell.IndexOfAny('.', ',') > 9 ? 5 : 1000));
        var utc = DateTime.UnixEpoch.AddTicks((long)Math.Round(number.Value < 1e12 ? number.Value * 1000 : number.Value) * TimeSpan.TicksPerMillisecond);
        return new(DateOnly.FromDateTime(utc), utc.TimeOfDay, TimeSpan.Zero);
    }

    public static Stamp? FromHour(ReadOnlySpan<char> cell) =>
        int.TryParse(cell, NumberStyles.Integer, CultureInfo.InvariantCulture, out var hour) && hour is >= 0 and <= 24 ? new(null, TimeSpan.FromHours(hour)) : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryRead(ReadOnlySpan<char> date, ReadOnlySpan<char> time)
    {
        if (time.Length == lastLength && StartsAsLast(time)
            && (secondsEnd == time.Length || time[secondsEnd..].SequenceEqual(lastTime.AsSpan(secondsEnd, time.Length - secondsEnd)))
            && (!hasDateColumn || date.SequenceEqual(lastDate)) && SecondsIn(time[secondsAt..secondsEnd]) is >= 0 and var seconds)
        {
            Local = minute + seconds;
            return true;
        }

        return TryReadInFull(date, time);
    }

    // Two vectors cover the usual lengths, and a call to compare so few characters would cost more than the rest of the row.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool StartsAsLast(ReadOnlySpan<char> time)
    {
        if (secondsAt is < 16 or > 24)
            return time[..secondsAt].SequenceEqual(lastTime.AsSpan(0, secondsAt));
        ReadOnlySpan<ushort> now = MemoryMarshal.Cast<char, ushort>(time), last = MemoryMarshal.Cast<char, ushort>((ReadOnlySpan<char>)lastTime);
        return Vector256.Create(now) == Vector256.Create(last) && Vector128.Create(now[(secondsAt - 8)..]) == Vector128.Create(last[(secondsAt - 8)..]);
    }

    // Two digits and perhaps a fraction; negative if it is anything else.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long SecondsIn(ReadOnlySpan<char> text)
    {
        var (tens, units) = ((uint)(text[0] - '0'), (uint)(text[1] - '0'));
        if (tens > 5 || units > 9 || (text.Length > 2 && text[2] is not ('.' or ',')))
            return -1;
        var (ticks, worth) = (((tens * 10) + units) * TimeSpan.TicksPerSecond, TimeSpan.TicksPerSecond);
        for (var i = 3; i < text.Length; i++)
        {
            if (!char.IsAsciiDigit(text[i]))
                return -1;
            ticks += (text[i] - '0') * (worth /= 10);
        }

        return ticks;
    }

    private Stamp? Parse(ReadOnlySpan<char> cell)
    {
        var isStamp = order is { } known
            ? StampParser.TryParse(cell, known, out var stamp)
            : Fields.Moments.IsStamp(cell, out stamp);
        return isStamp ? stamp : FromNumber(cell);
    }

    private bool TryReadInFull(ReadOnlySpan<char> date, ReadOnlySpan<char> time)
    {
        (lastLength, FailedOnDate) = (-1, false);
        if (((hasDateColumn ? FromHour(time) : null) ?? Parse(time)) is not { } stamp)
            return false;
        var timeOfDay = stamp.Time?.Ticks ?? 0;
        FailedOnDate = true;

        // A spreadsheet gives a bare time a date of its own in 1900.
        if (stamp.Date is { Year: > 1904 } own)
            day = own.DayNumber * TimeSpan.TicksPerDay;
        else if (date.IsWhiteSpace())
            day += lastTimeOfDay - timeOfDay > TimeSpan.TicksPerDay / 2 ? TimeSpan.TicksPerDay : 0;
        else if (Parse(date)?.Date is { } written)
            day = written.DayNumber * TimeSpan.TicksPerDay;
        else
            return false;
        if (day is null)
            return false;

        (Local, Offset, lastTimeOfDay) = (day.Value + timeOfDay, stamp.Offset?.Ticks ?? NoOffset, timeOfDay);
        SawDate |= stamp.Date is { Year: > 1904 } || !date.IsWhiteSpace();
        SawEndOfDay |= timeOfDay == TimeSpan.TicksPerDay;
        Remember(date, time);
        return true;
    }

    private void Remember(ReadOnlySpan<char> date, ReadOnlySpan<char> time)
    {
        var colon = time.IndexOf(':');
        if (colon < 0 || time.Length > lastTime.Length || time.Length < colon + 6 || time[colon + 3] != ':' || lastTimeOfDay == TimeSpan.TicksPerDay)
            return;
        (secondsAt, secondsEnd) = (colon + 4, colon + 6);
        if (time[secondsEnd..] is ['.' or ',', >= '0' and <= '9', ..])
            secondsEnd = time.Length - time[(secondsEnd + 1)..].TrimStart("0123456789").Length;
        if (SecondsIn(time[secondsAt..secondsEnd]) != Local % TimeSpan.TicksPerMinute)
            return;
        time.CopyTo(lastTime);
        (lastLength, minute) = (time.Length, Local - (Local % TimeSpan.TicksPerMinute));
        if (!date.SequenceEqual(lastDate))
            lastDate = date.ToString();
    }
}
