using Sonorule.Reading.Cells;

namespace Sonorule.Writing.Annotating;

/// <summary>Sets results out with a column for each output, in their records' rows, and one column of remarks.</summary>
/// <param name="lanes">The records, seated by their rows in the block.</param>
/// <param name="headingRows">How many rows the headings take.</param>
/// <param name="headingModel">The user's heading whose style they follow.</param>
/// <param name="language">Of the headings.</param>
internal sealed class ResultsAcross(List<Lane> lanes, int headingRows, Area? headingModel, Language language)
{
    private const int Lines = 3;
    private const int LongText = 20;
    private const int Widest = 38;

    private readonly long bottom = lanes.Max(lane => lane.Seats[^1].Last);

    /// <param name="names">The heading of a first column with the records' names, if it does not touch their rows.</param>
    /// <param name="followsRows">Whether its rows are the records' own.</param>
    public Block ToBlock(string? names, bool followsRows)
    {
        var block = new Block { FollowsRows = followsRows };
        if (names is not null)
            AddTexts(block, names, CellRole.Value, NamesIn);
        var hasRowOfLanes = lanes.Count > 1 && headingRows > 1;
        foreach (var lane in lanes)
        {
            var left = block.Widths.Count;
            var isHeaded = hasRowOfLanes && lane.Label.Length > 0;
            if (isHeaded)
                block.Head(new(0, left, headingRows - 2, left + lane.Outputs.Count - 1), lane.Label, CellRole.Heading, headingModel);
            foreach (var output in lane.Outputs)
            {
                var label = lanes.Count > 1 && !isHeaded ? lane.Label : null;
                var unit = language.Bracket("", output.Field.Unit).Trim();
                string?[] lines = [label, output.Field.Label.In(language), unit];
                var heading = string.Join('\n', lines.Where(line => !string.IsNullOrEmpty(line)));
                var cells = lane.Seats.Select(seat => (seat, seat.Finding[output]));
                AddColumn(block, heading, isHeaded ? headingRows - 1 : 0, cells, CellRole.Value, output.Column);
            }

            // Its label may take two lines.
            var lack = isHeaded ? (TextWidth.Of(lane.Label) / 2) + 4 - block.Widths.Skip(left).Sum() : 0;
            block.Widths[^1] += Math.Max(0, lack);
        }

        if (lanes.Exists(lane => lane.Seats.Exists(seat => seat.Finding.Remark.Length > 0)))
            AddTexts(block, ResultColumns.NotesHeading(language), CellRole.Prose, RemarksIn);
        return block;
    }

    private static string NamesIn(List<(Lane Lane, Seat Seat)> row) =>
        row is [var (_, first), _, ..] && first.Finding.Footprint?.Down is { Length: > 0 } shared ? shared : row[0].Seat.Finding.Name;

    private string RemarksIn(List<(Lane Lane, Seat Seat)> row)
    {
        string Line(IGrouping<string, string> same) => same.Count() == row.Count
            ? same.Key
            : $"{language.Join(same)}{language.Say(": ", "：")}{same.Key}";
        var remarks = row.GroupBy(each => each.Seat.Finding.Remark, each => each.Lane.Label).Where(same => same.Key.Length > 0);
        return string.Join('\n', remarks.Select(Line));
    }

    // A column that all the lanes share.
    private void AddTexts(Block block, string heading, CellRole role, Func<List<(Lane Lane, Seat Seat)>, string> textOf)
    {
        var rows = lanes.SelectMany(lane => lane.Seats.Select(seat => (Lane: lane, Seat: seat))).ToLookup(each => each.Seat.First);
        var seats = Lane.Parted(rows.Select(row => row.First().Seat));
        var cells = seats.ConvertAll(seat => (seat, new SheetCell(textOf([.. rows[seat.First]]))));
        AddColumn(block, heading, 0, cells, role, null);
    }

    private void AddColumn(Block block, string heading, int top, IEnumerable<(Seat, SheetCell)> cells, CellRole role, SheetColumn? shared)
    {
        var at = block.Widths.Count;
        var own = new SheetColumn(at, 0, 0) { Heading = heading.Split('\n').MaxBy(line => TextWidth.Of(line))! };
        block.Head(new(top, at, headingRows - 1, at), heading, CellRole.Heading, headingModel, new(top, at, bottom, at));
        var taken = new HashSet<long>();
        foreach (var (seat, cell) in cells)
        {
            block.Cells.Add(new(new(seat.First, at, seat.Last, at), cell, role, seat.Model) { Column = shared });
            own.Measure(cell);
            for (var row = seat.First; row <= seat.Last; row++)
                taken.Add(row);
        }

        // A point that was not measured at night still has its borders.
        foreach (var seat in lanes.Count > 1 ? lanes.SelectMany(lane => lane.Seats) : [])
        {
            if (taken.Add(seat.First))
                block.Cells.Add(new(Area.Cell(seat.First, at), default, role, seat.Model));
        }

        var width = SheetLook.WidthOf(own, own.Width > LongText ? 1 : Lines);
        block.Widths.Add(Math.Min(width, Widest));
    }
}
