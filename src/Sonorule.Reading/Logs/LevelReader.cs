using System.Runtime.CompilerServices;
using Sonorule.Acoustics;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Logs;

/// <summary>Reads the level of each row.</summary>
internal sealed class LevelReader(LevelSource source, Field log, ReadOptions options)
{
    private readonly int column = source.Column;
    private readonly bool isPlain = source.Bands is null && options.DecimalMark is null;

    // Strictly between these a level is allowed, whichever ends the range includes.
    private readonly double lowest = Math.Max(LevelClasses.Lowest, log.Range?.Low ?? double.MinValue);
    private readonly double highest = Math.Min(LevelClasses.Highest, log.Range?.High ?? double.MaxValue);

    public LevelSource Source => source;

    /// <summary>How many levels were 0 dB, which stands for a blank.</summary>
    public long Zeros { get; private set; }

    /// <summary>The cell at fault and why, after a failure.</summary>
    public (int Column, ReadProblem? Problem) Fault { get; private set; }

    /// <summary>Reads the level, which is NaN if the row has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryRead(RowReader rows, out double level)
    {
        // Nearly every level is written as 55.3 or 55.31.
        if (isPlain && rows[column] is [>= '0' and <= '9' and var tens, >= '0' and <= '9' and var units, '.' or ',', >= '0' and <= '9' and var tenths, .. var rest] && rest is [] or [>= '0' and <= '9'])
        {
            level = (((tens - '0') * 1000) + ((units - '0') * 100) + ((tenths - '0') * 10) + (rest.IsEmpty ? 0 : rest[0] - '0')) / 100.0;
            if (level > lowest && level < highest)
                return true;
        }

        return TryReadInFull(rows, out level);
    }

    private bool TryReadInFull(RowReader rows, out double level)
    {
        if (!(source.Bands is { } bands ? TrySum(rows, bands, out level) : TryParse(rows, column, out level)))
            return false;
        if (level == 0)
            (level, Zeros) = (double.NaN, Zeros + 1);
        if (double.IsNaN(level) || (level is >= LevelClasses.Lowest and <= LevelClasses.Highest && log.Range?.Contains(level) != false))
            return true;
        return Fail(column, ReadProblems.ImplausibleLevel.Of(level));
    }

    private bool TrySum(RowReader rows, (int Column, double Weight)[] bands, out double level)
    {
        var (energy, empty, missing) = (0.0, 0, 0);
        foreach (var (band, weight) in bands)
        {
            if (!TryParse(rows, band, out level))
                return false;
            (energy, empty, missing) = double.IsNaN(level) ? (energy, empty + 1, band) : (energy + Energy.Of(level + weight), empty, missing);
        }

        level = empty > 0 ? double.NaN : 10 * Math.Log10(energy);
        return empty == 0 || empty == bands.Length || Fail(missing, ReadProblems.EmptyBand.Of());
    }

    // No level runs to thousands, so a lone mark is always the decimal one.
    private bool TryParse(RowReader rows, int at, out double level)
    {
        var cell = rows[at];
        var isNumber = NumberText.TryParse(cell, out var number);
        level = isNumber ? number.Value : double.NaN;
        if (!isNumber)
            return Folding.IsEmpty(cell) || cell.Trim().Equals("nan", StringComparison.OrdinalIgnoreCase) || NotALevel(at, cell);
        if (options.DecimalMark is { } mark && HasOtherMark(number.Mark, mark, rows, at))
            return Fail(at, new DecimalMark(mark).WhyNot(number with { IsAmbiguous = false }, Folding.Quoted(cell)));
        return number.Suffix.Length == 0 || (Unit.Parse(number.Suffix) is { } unit ? unit.FactorTo(log) == 1 || Fail(at, unit.Mismatch(log)) : NotALevel(at, cell));
    }

    private static bool HasOtherMark(char written, char expected, RowReader rows, int at) =>
        written != '\0' && written != expected && rows.KindOf(at) is not (CellKind.Number or CellKind.Spread);

    private bool NotALevel(int at, ReadOnlySpan<char> cell) => Fail(at, ReadProblems.NotALevel.Of(Folding.Quoted(cell)));

    private bool Fail(int at, ReadProblem problem)
    {
        Fault = (at, problem);
        return false;
    }
}
