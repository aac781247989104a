namespace Sonorule.Reading.Parsing;

/// <summary>A date, a time of day or both, as a cell gives them.</summary>
/// <param name="Date">The date, if one is written.</param>
/// <param name="Time">The time since that day's midnight, if one is written; 24:00 is a whole day.</param>
/// <param name="Offset">The offset from UTC, if one is written.</param>
internal readonly record struct Stamp(DateOnly? Date, TimeSpan? Time, TimeSpan? Offset = null)
{
    private static readonly int SerialZero = new DateOnly(1899, 12, 30).DayNumber;

    /// <summary>A spreadsheet's serial number: a fraction of a day alone, or days from 1950 to 2100. The time is rounded to <paramref name="step"/>.</summary>
    public static Stamp? FromSerial(double serial, TimeSpan step)
    {
        if (serial is not ((>= 0 and < 1) or (>= 18264 and < 73051)))
            return null;
        var ticks = (long)Math.Round(serial * (TimeSpan.TicksPerDay / step.Ticks)) * step.Ticks;
        return serial < 1 ? new Stamp(null, new(ticks)) : new(DateOnly.FromDayNumber(SerialZero + (int)(ticks / TimeSpan.TicksPerDay)), new(ticks % TimeSpan.TicksPerDay));
    }
}
