using System.Runtime.CompilerServices;
using NodaTime;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Logs;

/// <summary>The clock of a time zone. Times are the ticks of <see cref="DateTime"/>; the stretch between two changes of the clock is remembered.</summary>
internal sealed class LocalClock(DateTimeZone zone)
{
    private long from;
    private long to;
    private long offset;

    /// <summary>Whether a time has been looked up that the clock skipped.</summary>
    public bool WasSkipped { get; private set; }

    /// <exception cref="InputException">There is no such zone.</exception>
    public static LocalClock Named(string name)
    {
        var rest = name.AsSpan().Trim();
        if (ClockParser.ReadOffset(ref rest) is { } fixedOffset && rest.IsEmpty)
            return new(DateTimeZone.ForOffset(Offset.FromTimeSpan(fixedOffset)));
        var zones = DateTimeZoneProviders.Tzdb;
        if (zones.Ids.FirstOrDefault(id => id.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase)) is { } known)
            return new(zones[known]);
        var like = Spelling.Nearest(name, zones.Ids) ?? "Asia/Shanghai";
        throw new InputException(ReadProblems.NoSuchZone.At(new($"--time-zone {name}"), like));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long OffsetAt(long instant)
    {
        if (instant < from || instant >= to)
            MoveTo(instant);
        return offset;
    }

    /// <summary>The instant at which the clock showed a time. One that it showed twice is the one that carries on from the row before.</summary>
    /// <param name="local">The time.</param>
    /// <param name="previous">The instant of the row before; zero if there is none.</param>
    /// <param name="step">How far on the next row is expected, negative in a log that runs backwards.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long InstantOf(long local, long previous, long step) =>
        local - offset >= from + TimeSpan.TicksPerDay && local - offset < to - TimeSpan.TicksPerDay ? local - offset : Map(local, previous, step);

    /// <summary>The second instant at which the clock showed a time; null unless it showed it twice.</summary>
    public long? LaterInstantOf(long local) => Map(local, 0, -1) is var later && later != Map(local, 0, 1) ? later : null;

    /// <summary>Whether the clock keeps its offset for this long before and after an instant.</summary>
    public bool HoldsAround(long instant, long length)
    {
        OffsetAt(instant);
        return instant - length >= from && instant + length < to;
    }

    /// <summary>Each offset that holds between two instants, with the instant from which it does.</summary>
    public IEnumerable<(long From, long Offset)> Changes(long start, long end)
    {
        for (var at = start; at < end; at = to)
            yield return (at, OffsetAt(at));
    }

    private static long Ticks(Instant instant) => instant.ToDateTimeUtc().Ticks;

    private void MoveTo(long instant)
    {
        var stretch = zone.GetZoneInterval(Instant.FromDateTimeUtc(new(instant, DateTimeKind.Utc)));
        (from, to, offset) = (stretch.HasStart ? Ticks(stretch.Start) : 0, stretch.HasEnd ? Ticks(stretch.End) : long.MaxValue, stretch.WallOffset.Ticks);
    }

    private long Map(long local, long previous, long step)
    {
        var (early, late) = (local - OffsetAt(local - TimeSpan.TicksPerDay), local - OffsetAt(local + TimeSpan.TicksPerDay));
        var (isEarly, isLate) = (early + OffsetAt(early) == local, late + OffsetAt(late) == local);
        WasSkipped |= !isEarly && !isLate;
        if (!isEarly || !isLate)
            return isLate ? late : early;
        if (previous == 0)
            return step < 0 ? late : early;
        var (earlyGoesOn, lateGoesOn) = (Math.Sign(early - previous) != -Math.Sign(step), Math.Sign(late - previous) != -Math.Sign(step));
        return (earlyGoesOn == lateGoesOn ? Math.Abs(early - previous - step) <= Math.Abs(late - previous - step) : earlyGoesOn) ? early : late;
    }
}
