using System.Runtime.CompilerServices;

namespace Sonorule;

/// <summary>The time in each class of level, and the stretches of time covered. Packed, it takes a byte or two a class.</summary>
internal sealed class SliceTally
{
    private const int Margin = 64;

    // Apart and in order. The stretch that the latest samples are extending joins them only when it is broken.
    private readonly List<(long From, long To)> stretches = [];
    private (long From, long To) growing;
    private long[] classes = [];
    private int firstClass;

    public long Weight => classes.Sum();

    public long Covered
    {
        get
        {
            Settle();
            return stretches.Sum(stretch => stretch.To - stretch.From);
        }
    }

    public static SliceTally Unpack(ReadOnlySpan<byte> packed)
    {
        var tally = new SliceTally { classes = new long[LevelClasses.Count] };
        packed = AddClasses(packed, tally.classes);
        var (first, last) = (Math.Max(0, tally.classes.AsSpan().IndexOfAnyExcept(0)), tally.classes.AsSpan().LastIndexOfAnyExcept(0));
        (tally.firstClass, tally.classes) = (first, tally.classes[first..(last + 1)]);
        var unit = Read(ref packed);
        for (var end = Read(ref packed); !packed.IsEmpty;)
        {
            var start = end + (Read(ref packed) * unit);
            end = start + (Read(ref packed) * unit);
            tally.stretches.Add((start, end));
        }

        return tally;
    }

    /// <summary>Adds the packed classes to a full set of them, and returns what follows.</summary>
    public static ReadOnlySpan<byte> AddClasses(ReadOnlySpan<byte> packed, Span<long> classes)
    {
        var (first, count, unit) = ((int)Read(ref packed), (int)Read(ref packed), Read(ref packed));
        for (var i = first; i < first + count; i++)
            classes[i] += Read(ref packed) * unit;
        return packed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Count(int levelClass, long length)
    {
        if ((uint)(levelClass - firstClass) >= (uint)classes.Length)
            Widen(levelClass);
        classes[levelClass - firstClass] += length;
    }

    public void Cover(long start, long length)
    {
        if (start == growing.To)
            growing.To += length;
        else
            Break(start, length);
    }

    public byte[] Pack()
    {
        Settle();
        var first = Math.Max(0, classes.AsSpan().IndexOfAnyExcept(0));
        var used = classes.AsSpan(first).TrimEnd(0);
        var unit = 0L;
        foreach (var time in used)
            unit = CommonDivisor(unit, time);
        List<byte> bytes = new((used.Length * 2) + 32);
        Write(bytes, firstClass + first, used.Length, unit);
        foreach (var time in used)
            Write(bytes, time / unit);

        var end = stretches.FirstOrDefault().From;
        unit = stretches.Aggregate(0L, (divisor, stretch) => CommonDivisor(CommonDivisor(divisor, stretch.From - end), stretch.To - end));
        Write(bytes, unit, end);
        foreach (var (from, to) in stretches)
        {
            Write(bytes, (from - end) / unit, (to - from) / unit);
            end = to;
        }

        return [.. bytes];
    }

    public static long CommonDivisor(long a, long b)
    {
        while (a != 0)
            (a, b) = (b % a, a);
        return b;
    }

    // Seven bits a byte, the lowest first.
    private static void Write(List<byte> bytes, params ReadOnlySpan<long> numbers)
    {
        foreach (var number in numbers)
        {
            var rest = number;
            for (; rest >= 0x80; rest >>= 7)
                bytes.Add((byte)(rest | 0x80));
            bytes.Add((byte)rest);
        }
    }

    private static long Read(ref ReadOnlySpan<byte> bytes)
    {
        var (number, count) = (0L, 0);
        do
            number |= (long)(bytes[count] & 0x7F) << (7 * count);
        while (bytes[count++] >= 0x80);
        bytes = bytes[count..];
        return number;
    }

    private void Widen(int levelClass)
    {
        if (classes.Length == 0)
            firstClass = levelClass;
        var first = levelClass < firstClass ? Math.Max(0, levelClass - Margin) : firstClass;
        var wider = new long[Math.Max(firstClass + classes.Length, levelClass < firstClass ? 0 : levelClass + Margin) - first];
        classes.CopyTo(wider, firstClass - first);
        (classes, firstClass) = (wider, first);
    }

    private void Break(long start, long length)
    {
        if (start + length == growing.From)
        {
            growing.From = start;
            return;
        }

        Settle();
        growing = (start, start + length);
    }

    private void Settle()
    {
        var (from, to) = growing;
        growing = default;
        if (from == to)
            return;
        var first = ~stretches.BinarySearch((from, long.MinValue));
        if (first > 0 && stretches[first - 1].To >= from)
            first--;
        var after = first;
        for (; after < stretches.Count && stretches[after].From <= to; after++)
            (from, to) = (Math.Min(from, stretches[after].From), Math.Max(to, stretches[after].To));
        stretches.RemoveRange(first, after - first);
        stretches.Insert(first, (from, to));
    }
}
