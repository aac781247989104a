using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Logs;

/// <summary>How one make of meter's export departs from a plain table. To add a meter, add an entry to <see cref="Known"/>.</summary>
/// <param name="Name">As notices show it.</param>
internal sealed record Meter(string Name)
{
    public static Meter Plain { get; } = new("");

    public static IReadOnlyList<Meter> Known { get; } =
    [
        new("NTi XL2")
        {
            Signs = [["LAeq_dt"], ["Timer", "Band [Hz]"], ["Date", "Time", "Timer"]],
            StampsAtEnd = true,
            IntervalSuffix = "_dt",
            IntervalSetting = "Log-Interval",
            SummaryTitle = "whole log period",
            ExcludingColumn = "Pause",
        },
        new("Brüel & Kjær 2250") { Signs = [["Project Name", "Start Time", "Elapsed Time"]], StampsAtEnd = false, MarkerColumn = "exclude" },
        new("Larson Davis") { Signs = [["Record Type", "Date/Time"], ["Record Type", "Date", "Time"]], StampsAtEnd = false, EventColumn = "Record Type", ExcludingColumn = "Invalid" },
        new("Cirrus") { Signs = [["Date", "Time", "LAeqI", "LAPeak"]] },
        new("Noise Sentry") { Signs = [["Time (Date hh:mm:ss.ms)"]] },
    ];

    /// <summary>Sets of headings, any one of which tells the meter.</summary>
    public string[][] Signs { get; init; } = [];

    /// <summary>Whether its stamps mark a sample's end; null if that is not known.</summary>
    public bool? StampsAtEnd { get; init; }

    /// <summary>What ends the heading of a sample's own level, where the bare heading is a running total.</summary>
    public string? IntervalSuffix { get; init; }

    /// <summary>The label above the table beside which a sample's length stands.</summary>
    public string? IntervalSetting { get; init; }

    /// <summary>Part of the title below which rows sum up the log.</summary>
    public string? SummaryTitle { get; init; }

    /// <summary>A column that names events such as a stop. An event's row is no sample unless it has a level.</summary>
    public string? EventColumn { get; init; }

    /// <summary>A column that flags rows which are not to be used.</summary>
    public string? ExcludingColumn { get; init; }

    /// <summary>A column of the operator's own marks. Marked rows are used, and the user is told how to leave them out.</summary>
    public string? MarkerColumn { get; init; }

    public static Meter Of(IEnumerable<string> headings)
    {
        var keys = headings.Select(heading => Folding.Key(heading)).ToHashSet();
        return Known.FirstOrDefault(meter => meter.Signs.Any(sign => sign.All(heading => keys.Contains(Folding.Key(heading))))) ?? Plain;
    }
}
