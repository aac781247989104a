using Sonorule.Reading.Cells;

namespace Sonorule.Writing.Annotating;

/// <summary>A record, and the rows or the columns of a block that are its own.</summary>
internal sealed record Seat(Finding Finding, long First, long Last)
{
    /// <summary>The user's cell whose style its results follow.</summary>
    public Area? Model => Finding.Footprint is { Cells: var cells } ? Area.Cell(cells.Top, cells.Left) : null;
}

/// <summary>Records whose results stand under the same headings, such as those of the night.</summary>
/// <param name="Label">What tells them from the other lanes of their table.</param>
/// <param name="Seats">In order, and none overlapping.</param>
/// <param name="Outputs">What is shown of them.</param>
internal sealed record Lane(string Label, List<Seat> Seats, List<ShownOutput> Outputs)
{
    /// <summary>Records with the same key share a lane, unless they begin in the same place.</summary>
    public static List<Lane> Of(IEnumerable<Seat> seats, Func<Finding, (long Order, string Label)> keyOf, ShownOutputs outputs) =>
    [
        .. seats.GroupBy(seat => keyOf(seat.Finding))
            .OrderBy(same => same.Key.Order)
            .SelectMany(same => same.GroupBy(seat => seat.First)
                .SelectMany(twins => twins.Index())
                .GroupBy(twin => twin.Index, twin => twin.Item)
                .Select(lane => new Lane(same.Key.Label, Parted(lane), outputs.Of(lane.Select(seat => seat.Finding))))),
    ];

    /// <summary>The seats in order, each ending before the next begins.</summary>
    public static List<Seat> Parted(IEnumerable<Seat> seats)
    {
        var ordered = seats.OrderBy(seat => seat.First).ToList();
        for (var i = 1; i < ordered.Count; i++)
            ordered[i - 1] = ordered[i - 1] with { Last = Math.Min(ordered[i - 1].Last, ordered[i].First - 1) };
        return ordered;
    }
}
