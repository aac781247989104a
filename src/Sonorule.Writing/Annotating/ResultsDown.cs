using Sonorule.Reading.Cells;

namespace Sonorule.Writing.Annotating;

/// <summary>Sets results out with a row for each output, in their records' columns, and the reasons in lines beneath.</summary>
/// <param name="lanes">The records, seated by their columns in the block. Those before the first are for the labels.</param>
/// <param name="headingModel">The user's heading whose style the labels follow.</param>
/// <param name="language">Of the labels.</param>
internal sealed class ResultsDown(List<Lane> lanes, Area? headingModel, Language language)
{
    private const int Lines = 2;
    private const int NarrowestWithReasons = 48;

    private readonly Block block = new();
    private readonly int labelRight = (int)lanes.Min(lane => lane.Seats[0].First) - 1;
    private readonly int right = (int)lanes.Max(lane => lane.Seats[^1].Last);
    private long row;

    /// <param name="standsAlone">Whether it has columns of its own, which then need names and widths.</param>
    public Block ToBlock(bool standsAlone)
    {
        if (standsAlone)
            AddRow(language.Say("Record", "记录"), lanes[0], finding => new(finding.Name), role: CellRole.Heading);
        foreach (var lane in lanes)
        {
            foreach (var output in lane.Outputs)
                AddRow(LabelOf(lane, output.Column.Heading), lane, finding => finding[output], output.Column);
            if (lane.Seats.Exists(seat => seat.Finding.Marks is not null))
                AddRow(LabelOf(lane, ResultColumns.NotesHeading(language)), lane, finding => new(finding.Marks));
        }

        if (standsAlone)
            AddWidths();
        var seats = lanes.SelectMany(lane => lane.Seats).ToList();
        foreach (var same in seats.Where(seat => seat.Finding.Reason is not null).GroupBy(seat => seat.Finding.Reason!))
        {
            var names = language.Join(same.Select(seat => seat.Finding.Name));
            var text = seats.Count == 1 ? same.Key : $"{names}{language.Say(": ", "：")}{same.Key}";
            block.Head(new(row, 0, row++, right), text, CellRole.Prose, same.First().Model);
        }

        return block;
    }

    private string LabelOf(Lane lane, string heading) => lanes.Count > 1 ? $"{lane.Label} {heading}".Trim() : heading;

    private void AddRow(
        string label, Lane lane, Func<Finding, SheetCell> cellOf, SheetColumn? shared = null, CellRole role = CellRole.Value)
    {
        block.Head(new(row, 0, row, labelRight), label, CellRole.Heading, headingModel, new(row, 0, row, right));
        var next = labelRight + 1;
        foreach (var seat in lane.Seats)
        {
            AddBlanks(next, (int)seat.First - 1, seat.Model);
            var model = role == CellRole.Heading ? headingModel : seat.Model;
            block.Cells.Add(new(new(row, (int)seat.First, row, (int)seat.Last), cellOf(seat.Finding), role, model) { Column = shared });
            next = (int)seat.Last + 1;
        }

        AddBlanks(next, right, lane.Seats[^1].Model);
        row++;
    }

    private void AddBlanks(int first, int last, Area? model)
    {
        for (var column = first; column <= last; column++)
            block.Cells.Add(new(Area.Cell(row, column), default, CellRole.Value, model));
    }

    private void AddWidths()
    {
        foreach (var cells in block.Cells.GroupBy(cell => cell.Area.Left).OrderBy(same => same.Key))
        {
            var column = new SheetColumn(0, 0, 0) { Heading = "" };
            foreach (var cell in cells)
                column.Measure(cell.Content);
            block.Widths.Add(SheetLook.WidthOf(column, Lines));
        }

        // The lines beneath need some room.
        block.Widths[0] += Math.Max(0, NarrowestWithReasons - block.Widths.Sum()) / 2;
        block.Widths[^1] += Math.Max(0, NarrowestWithReasons - block.Widths.Sum());
    }
}
