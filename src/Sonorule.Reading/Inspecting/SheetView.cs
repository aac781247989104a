using Sonorule.Reading.Blocks;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Inspecting;

/// <summary>One sheet as the reader sees it: its rows, and the meaning of each part.</summary>
internal sealed class SheetView
{
    private const int MostAlike = 6;
    private const int MostRows = 200;

    private readonly Page page;
    private readonly Wanted wanted;
    private readonly SheetBody? body;

    private SheetView(Page page, FittedSheet? fitted, Layout? layout, Wanted wanted)
    {
        (this.page, this.wanted) = (page, wanted);
        body = fitted is null ? null : new(fitted, wanted, new(wanted, wanted.File));
        AddRows();
        if (body is null)
            return;
        AddDetails(layout!);
        foreach (var table in fitted!.Tables.DistinctBy(table => (table.Block.Key, table.Block.Left)))
            AddTable(table);
    }

    public string? Name => page.Outline.Place.Sheet;

    /// <summary>Of a long run of rows of one kind, only the first.</summary>
    public List<RowView> Rows { get; } = [];

    /// <summary>Whether rows after the last of <see cref="Rows"/> are not shown.</summary>
    public bool HasMore { get; private set; }

    public List<PartView> Parts { get; } = [];

    /// <summary>The sheets that were read; or, where it did not come to that, those that were looked at.</summary>
    public static List<SheetView> AllOf(FileReading reading)
    {
        var fitted = reading.Sheets.Concat(reading.Serving).ToList();
        try
        {
            if (fitted.Count > 0)
                return fitted.ConvertAll(sheet => new SheetView(sheet.Page, sheet, reading.Layout, reading.Wanted));
        }
        catch (InputException)
        {
            // The reading has met the same fault, and says so.
        }

        var pages = reading.Pages.Where(page => page.Outline.Rows.Count > 0);
        return [.. pages.Select(page => new SheetView(page, null, null, reading.Wanted))];
    }

    public bool Gives(string input) => Parts.Exists(part => part.Meaning.Input?.Split('.')[0] == input);

    private static RowRole RoleOf(Looseness kind) => kind switch
    {
        Looseness.Caption => RowRole.Caption,
        Looseness.Details => RowRole.Details,
        Looseness.Units => RowRole.Units,
        Looseness.Remark => RowRole.Remark,
        _ => RowRole.LeftOut,
    };

    private void AddRows()
    {
        var roles = body is null ? RolesByLooks() : RolesByLayout(body);
        var (alike, last) = (0, (RowRole?)null);
        foreach (var row in page.Outline.Rows)
        {
            var role = roles(row);
            (alike, last) = (role == last ? alike + 1 : 1, role);
            var isShown = (alike <= MostAlike || role is not (RowRole.Data or RowRole.LeftOut)) && Rows.Count < MostRows;
            if (isShown)
                Rows.Add(new(row, role, HasMore));
            HasMore = !isShown;
        }

        HasMore |= page.Outline.IsCutShort;
    }

    private Func<Row, RowRole> RolesByLooks()
    {
        var headings = page.Tables.SelectMany(table => table.Headings).Select(row => row.Line).ToHashSet();
        var loose = page.Tables.SelectMany(table => new LooseRows(table, wanted).ByLine).DistinctBy(pair => pair.Key).ToDictionary();
        foreach (var row in page.Top)
            loose[row.Line] = LooseRows.Outside(row, wanted);
        return row => headings.Contains(row.Line) ? RowRole.Headings
            : loose.TryGetValue(row.Line, out var kind) ? RoleOf(kind)
            : RowRole.Data;
    }

    private static Func<Row, RowRole> RolesByLayout(SheetBody body)
    {
        var headings = body.Sheet.Tables.SelectMany(table => table.Block.Headings).Select(row => row.Line).ToHashSet();
        var shared = body.SharedRows.Where(each => each.Says.Role == Role.Value).Select(each => each.Row.Line).ToHashSet();
        var others = body.Sheet.Others.SelectMany(table => table.Body).Select(row => row.Line).ToHashSet();
        return row =>
        {
            if (headings.Contains(row.Line))
                return RowRole.Headings;
            if (body.Stretches.Find(stretch => stretch.FirstLine <= row.Line && row.Line <= stretch.LastLine) is { } stretch)
                return stretch.IsMain ? RowRole.Data : RowRole.Shared;
            var isNote = body.Notes.TryGetValue(row.Line, out var note) && !(others.Contains(row.Line) && note.Kind == Looseness.Caption);
            return isNote ? RoleOf(note!.Kind) : shared.Contains(row.Line) ? RowRole.Shared : RowRole.LeftOut;
        };
    }

    private void AddDetails(Layout layout)
    {
        var rules = new RuleSet(layout.Details.FindAll(rule => (rule.Sheet ?? Name) == Name), wanted);
        foreach (var detail in body!.Notes.Values.Take(MostRows).SelectMany(note => new Details(wanted.Lexicon).In(note.Row)))
        {
            if (rules.Find([detail.Label])?.Rule is not { } rule)
                continue;
            var meaning = detail.Period is { } period ? rule.Meaning with { With = [(period.Slot.Name, period.Key)] } : rule.Meaning;
            Add(Roles.Cell(detail.Column, detail.Line), $"{detail.Label}: {detail.Value.Text}", meaning, rule);
        }
    }

    private void AddTable(FittedTable table)
    {
        AddCaptions(table);
        var block = table.Block;
        for (var first = block.Left; first < block.Right; first++)
        {
            // A run of bands or hours is one part.
            var (says, last) = (table[first], first);
            while (last + 1 < block.Right && (says.Band is not null || says.Hour is not null) && ReferenceEquals(table[last + 1].Rule, says.Rule))
                last++;
            var text = last == first ? block.HeadingOf(first) : $"{block.HeadingOf(first)} … {block.HeadingOf(last)}";
            if (says.Rule is { } rule)
                Add(Roles.Columns(first, last), text, rule.Meaning with { Name = says.Name }, rule);
            first = last;
        }

        foreach (var rule in table.Layout.Labels)
            Add(Roles.Label, string.Join(' ', rule.Texts), rule.Meaning, rule);
        foreach (var shared in body!.SharedRows.Where(each => each.Table.Block.Key == block.Key).Take(MostRows))
        {
            var reason = shared.Says.Role == Role.Own ? Reasons.Own : Reasons.Named;
            Parts.Add(new(Roles.Row(shared.Row.Line), shared.Label, shared.Says.Rule!.Meaning, reason));
        }
    }

    private void AddCaptions(FittedTable table)
    {
        var stretches = body!.Stretches.FindAll(stretch => stretch.Table.Layout == table.Layout);
        foreach (var (choice, line) in stretches.SelectMany(stretch => stretch.With).Distinct())
        {
            var text = body.Notes.TryGetValue(line, out var note) ? string.Join(' ', Looks.Filled(note.Row).Select(note.Row.Text)) : Name ?? "";
            Parts.Add(new(line == 0 ? Roles.SheetName : Roles.Row(line), text, Meaning.Of([choice]) with { Role = Role.Value }, Reasons.Caption));
        }

        foreach (var rule in table.Layout.Captions.Where(rule => rule.Texts.Length > 0 || rule.Meaning.Role != Role.Value))
            Add(Roles.Captions, string.Join(' ', rule.Texts), rule.Meaning, rule);
    }

    private void Add(Wording where, string text, Meaning meaning, Rule rule) => Parts.Add(new(where, text, meaning, rule.Reason ?? Reasons.Layout));
}
