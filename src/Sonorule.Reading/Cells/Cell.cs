using System.Globalization;

namespace Sonorule.Reading.Cells;

/// <summary>One cell, apart from its row.</summary>
internal readonly record struct Cell(string Text, CellKind Kind = CellKind.Text)
{
    public static Cell Empty => new("");

    public static Cell Of(bool truth) => new(truth ? "true" : "false", CellKind.Boolean);

    /// <summary>A stored number. One that is shown as 5% is stored as 0.05.</summary>
    public static Cell Of(double number, string? format = null) => format is [.., not ('\\' or '"'), '%']
        ? new($"{Exact.Format(number * 100)}%")
        : new(number.ToString("G15", CultureInfo.InvariantCulture), CellKind.Number);

    public static Cell Of(TimeSpan span)
    {
        var seconds = span.Seconds + (span.Milliseconds / 1000.0);
        var text = FormattableString.Invariant($"{(long)span.TotalHours:00}:{span.Minutes:00}:{seconds:00.###}");
        return new(text, CellKind.DateTime);
    }

    /// <summary>A stored moment, whose number format tells a time of day, or a date alone, from both together.</summary>
    public static Cell Of(DateTime moment, string format)
    {
        // A serial number is a binary fraction of a day, so 22:00 may be stored a hair short of it.
        const long Step = TimeSpan.TicksPerMillisecond;
        moment = new((moment.Ticks + (Step / 2)) / Step * Step);
        var pattern = moment.Year < 1905 && !format.AsSpan().ContainsAny("yYdD") ? "HH:mm:ss.FFF"
            : moment.TimeOfDay == TimeSpan.Zero && !format.AsSpan().ContainsAny("hH") ? "yyyy-MM-dd"
            : "yyyy-MM-dd HH:mm:ss.FFF";
        return new(moment.ToString(pattern, CultureInfo.InvariantCulture), CellKind.DateTime);
    }

    /// <summary>A formula that has no result. Read as empty, it would turn a broken background into no background.</summary>
    public static Cell Uncalculated(string formula = "") => new(formula.TrimStart('=') is [_, ..] text ? $"={text}" : "=…");
}
