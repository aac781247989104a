using Sonorule.Reading.Cells;
using Sonorule.Reading.Records;

namespace Sonorule.Writing.Annotating;

/// <summary>
/// Decides where the results of one sheet go: beside the rows of their records, under their columns, or else in a small
/// table to the right. Nothing of the user's is ever moved.
/// </summary>
internal sealed class SheetPlan(SheetSpace space, ShownOutputs outputs, Language language)
{
    // Beyond so many columns beside a row, each record gets its verdict alone.
    private const int MostColumns = 14;
    private const int MostLanesUnder = 2;
    private const int MostRecordsAcrossPanel = 4;

    // A result in the middle of a longer merged cell would be out of sight.
    private const int MostRowsMerged = 12;

    private Area? lastPanel;

    public List<PlacedBlock> Blocks { get; } = [];

    /// <summary>Whether some records have only their verdicts here, or nothing.</summary>
    public bool IsIncomplete { get; private set; }

    public void Add(IEnumerable<Finding> findings)
    {
        var loose = new List<(TableArea Table, List<Finding> Findings)>();
        foreach (var same in findings.GroupBy(finding => finding.Footprint!.Table))
        {
            var (table, own) = (same.Key, same.ToList());
            if (own[0].Footprint!.IsWhole || !TryInLine(table, own))
                loose.Add((table, own));
        }

        foreach (var (table, own) in loose)
            IsIncomplete |= !TryPanel(table, own);
    }

    /// <summary>Adds a line under the lowest results.</summary>
    public void AddFootnote(string text)
    {
        if (Blocks.MaxBy(placed => placed.Area.Bottom) is not { Area: var lowest } placed)
            return;
        var block = new Block();
        block.Head(new(0, 0, 0, lowest.Width - 1), text, CellRole.Footnote, placed.Block.Cells[^1].Model);

        // Right under a list, Excel would take it for a last row, and refuse to sort for its merged cells.
        var gap = placed.Block.FollowsRows ? 1 : 0;
        Place(block, space.FindBelow(block.Extent.Moved(lowest.Bottom + 1 + gap, lowest.Left)));
    }

    private bool TryInLine(TableArea table, List<Finding> findings) =>
        LanesUnder(table, findings) is { } lanes ? TryUnder(table, lanes) : TryBeside(table, findings);

    private List<Lane>? LanesUnder(TableArea table, List<Finding> findings)
    {
        if (!findings.TrueForAll(finding => finding.Footprint!.IsColumn))
            return null;
        Seat SeatOf(Finding finding)
        {
            var cells = finding.Footprint!.Cells.Moved(0, -table.Cells.Left);
            return new(finding, cells.Left, cells.Right);
        }

        var seats = findings.ConvertAll(SeatOf);
        var lanes = Lane.Of(seats, finding => (finding.Footprint!.Cells.Top, finding.Footprint.Down), outputs);
        return lanes.Count <= Math.Min(MostLanesUnder, seats.DistinctBy(seat => seat.First).Count()) ? lanes : null;
    }

    private bool TryUnder(TableArea table, List<Lane> lanes)
    {
        var hasRoomForLabels = lanes.TrueForAll(lane => lane.Seats[0].First > 0);
        if (!hasRoomForLabels)
            return false;
        var block = new ResultsDown(lanes, HeadingOf(table, table.Cells.Left), language).ToBlock(standsAlone: false);
        var bottom = lanes.SelectMany(lane => lane.Seats).Max(seat => seat.Finding.Footprint!.Cells.Bottom);
        var area = block.Extent.Moved(Math.Max(bottom, table.Cells.Bottom) + 1, table.Cells.Left);
        return space.IsFree(area) && Place(block, area);
    }

    private bool TryBeside(TableArea table, List<Finding> findings)
    {
        // A table without headings may still have a row above it.
        var headingRows = Math.Max(1, table.HeadingRows);
        var top = table.Cells.Top + table.HeadingRows - headingRows;
        Seat SeatOf(Finding finding)
        {
            var cells = finding.Footprint!.Cells;
            return new(finding, cells.Top - top, (cells.Height > MostRowsMerged ? cells.Top : cells.Bottom) - top);
        }

        var lanes = Lane.Of(findings.Select(SeatOf), finding => (finding.Footprint!.Cells.Left, finding.Footprint.Across), outputs);
        var isBrief = lanes.Count > 1 && lanes.Sum(lane => lane.Outputs.Count) > MostColumns;
        if (isBrief)
            lanes = lanes.ConvertAll(lane => lane with { Outputs = [outputs.Lead] });

        var first = findings[0].Footprint!.Cells;
        var results = new ResultsAcross(lanes, headingRows, HeadingOf(table, first.Left), language);
        var block = results.ToBlock(names: null, followsRows: true);
        var area = space.FindRightOf(block.Extent.Moved(top, first.Right + 1));
        if (area is { } found && !Touches(found, table, first.Top))
        {
            block = results.ToBlock(NamesHeading(table), followsRows: true);
            area = FindApart(block.Extent.Moved(top, first.Right + 1));
        }

        var isPlaced = Place(block, area);
        IsIncomplete |= isBrief && isPlaced;
        return isPlaced;
    }

    // Cells that touch the user's are plainly of their rows, and are sorted with them.
    private bool Touches(Area area, TableArea table, long firstRow)
    {
        long[] rows = [area.Top, firstRow - 1, firstRow];
        var hasNeighbour = Array.Exists(rows, row => space.IsFilled(row, area.Left - 1));
        return hasNeighbour && !table.IsBeside && !space.Tables.Exists(table.Cells.Meets);
    }

    private bool TryPanel(TableArea table, List<Finding> findings)
    {
        var heading = HeadingOf(table, table.Cells.Left);
        List<Lane> lanes = [new("", [.. findings.Select((finding, i) => new Seat(finding, i + 1, i + 1))], outputs.Of(findings))];
        var block = findings.Count <= MostRecordsAcrossPanel
            ? new ResultsDown(lanes, heading, language).ToBlock(standsAlone: true)
            : new ResultsAcross(lanes, 1, heading, language).ToBlock(NamesHeading(table), followsRows: false);

        // An empty row parts it from the one before.
        var wanted = block.Extent.Moved(Math.Max(table.Cells.Top, lastPanel?.Bottom + 2 ?? 0), table.Cells.Right + 1);
        var area = FindApart(wanted) is { } found ? space.FindBelow(found) : null;
        lastPanel = area ?? lastPanel;
        return Place(block, area);
    }

    // An empty column shows that the results are not those of the cells next to them.
    private Area? FindApart(Area wanted) =>
        space.FindRightOf(wanted with { Right = wanted.Right + 1 }) is { } found ? found with { Left = found.Left + 1 } : null;

    private string NamesHeading(TableArea table)
    {
        var columns = $"{Reading.Place.Letters(table.Cells.Left + 1)}–{Reading.Place.Letters(table.Cells.Right + 1)}";
        return table.IsBeside
            ? language.Say($"Record\n(columns {columns})", $"记录\n（{columns} 列）")
            : language.Say("Record", "记录");
    }

    private static Area HeadingOf(TableArea table, int column) =>
        Area.Cell(table.Cells.Top + Math.Max(0, table.HeadingRows - 1), column);

    private bool Place(Block block, Area? area)
    {
        if (area is not { } found)
            return false;
        Blocks.Add(new(block, found.Top, found.Left));
        space.Bar(found);
        return true;
    }
}
