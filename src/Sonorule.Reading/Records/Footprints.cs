using Sonorule.Reading.Blocks;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>Finds where the records of a sheet stand. Only annotating asks, so nothing is worked out before.</summary>
internal sealed class Footprints(SheetBody body, Wanted wanted)
{
    private readonly Dictionary<FittedTable, TableArea> areas = [];

    public static Footprint OfLog(TableBlock block)
    {
        var area = AreaOf(block, block.FirstLine);
        return new(area, Area.Cell(block.FirstLine - 1, area.Cells.Right)) { IsWhole = true };
    }

    /// <summary>Of the record that a sheet of nothing but details makes.</summary>
    public Footprint OfDetails()
    {
        var outline = body.Sheet.Outline;
        var first = outline.Rows.Find(row => Looks.HasFigure(row)) ?? outline.Rows[0];
        var cells = new Area(first.Line - 1, Looks.First(first), first.Line - 1, first.Width - 1);
        return new(new(outline.Place.Sheet, cells, 0), Area.Cell(cells.Top, cells.Right)) { IsWhole = true };
    }

    /// <summary>Of the record that is one whole row.</summary>
    public Footprint OfRow(long line)
    {
        var table = body.Sheet.Tables.FindLast(each => each.IsMain && each.Block.FirstLine <= line)!;
        return new(AreaOf(table), CellsOf(table, [.. table.Block.Columns], line, line));
    }

    public Footprint Of(List<Part> parts)
    {
        // A row of backgrounds or of wind may come first, and may serve other records too.
        var lead = parts.Find(part => part.Subject is null || wanted.IsMain(part.Subject)) ?? parts[0];
        var table = lead.Stretch.Table;
        var strands = body.Parts[table].Strands;
        var strand = strands.Find(each => each.Own[0] == lead.Column) ?? strands[0];
        var lines = parts.Where(part => part.Stretch.Table == table).Select(part => part.Line).ToHashSet();
        var last = lead.Line;
        while (lines.Contains(last + 1))
            last++;

        var keys = strand.Keys;
        var captions = lead.Stretch.OfRecord.Select(caption => caption.Choice).Where(chosen => IsPeriod(chosen.Slot));
        var choices = keys.With.Where(chosen => strands.Count > 1 || IsPeriod(chosen.Slot));
        IEnumerable<string?> across = [keys.Name, keys.Date, .. choices.Select(LabelOf)];
        IEnumerable<string?> down = [lead.Id, keys.Date is null ? lead.Date : null, .. captions.Select(LabelOf), PeriodInRow(lead)];
        return new(AreaOf(table), CellsOf(table, strand.Own, lead.Line, last))
        {
            Across = Joined(across),
            Down = Joined(down),
            IsColumn = keys.Name is not null || parts.Exists(part => part.IsBand),
        };
    }

    private static string Joined(IEnumerable<string?> texts) =>
        string.Join(' ', texts.Where(text => !string.IsNullOrEmpty(text)).Distinct());

    private static TableArea AreaOf(TableBlock block, long lastLine)
    {
        var firstLine = block.Headings.FirstOrDefault()?.Line ?? block.FirstLine;
        var filled = block.Headings.Concat(block.Body.Take(1)).SelectMany(row => Looks.Filled(row, block.Left, block.Right)).ToList();
        var cells = new Area(firstLine - 1, filled.DefaultIfEmpty(block.Left).Min(), lastLine - 1, filled.DefaultIfEmpty(block.Left).Max());
        return new(block.Outline.Place.Sheet, cells, (int)(block.FirstLine - firstLine)) { IsBeside = block.IsBeside };
    }

    private TableArea AreaOf(FittedTable table)
    {
        var block = table.Block;
        if (areas.TryGetValue(table, out var known))
            return known;
        var last = block.Body.FindLast(row => !body.Notes.ContainsKey(row.Line) && !block.OwnPartOf(row).IsBlank);
        return areas[table] = AreaOf(block, last?.Line ?? block.FirstLine);
    }

    private Area CellsOf(FittedTable table, List<int> own, long firstLine, long lastLine)
    {
        var values = own.FindAll(column => table[column].Role == Role.Value);
        var left = values.FirstOrDefault(column => wanted.IsMain(table[column].Slot), values.FirstOrDefault(own[0]));
        var right = left;
        while (values.Contains(right + 1))
            right++;
        return new(firstLine - 1, left, lastLine - 1, right);
    }

    private bool IsPeriod(Slot? slot) => slot is not null && slot == wanted.Lexicon.Period;

    private string LabelOf(Chosen chosen) => chosen.Slot.Cell.Display(chosen.Key, wanted.Options.Language);

    private string? PeriodInRow(Part part)
    {
        var inHeading = part.Stretch.Table.Block.Place.Row;
        if (part.Entries.Find(entry => IsPeriod(entry.Use?.Slot) && entry.Row.Line != inHeading) is not { } stated)
            return null;
        return stated.Given.IsAbsent ? stated.Text.Trim().ToString() : LabelOf(new(stated.Use!.Slot, stated.Given.AsText()));
    }
}
