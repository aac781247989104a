using Sonorule.Reading.Blocks;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Conditions;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>
/// Reads the records of one sheet: facts with the same keys make a record, and what stands round them is added.
/// </summary>
internal sealed class SheetRecords
{
    private const int MostLinesSurveyed = 10_000;

    private readonly SheetBody body;
    private readonly Wanted wanted;
    private readonly ShownColumns shown;
    private readonly List<Stretch> stretches;
    private readonly Surroundings surroundings;
    private readonly Gathering gathering = new();

    /// <param name="body">The sheet.</param>
    /// <param name="layout">Its layout.</param>
    /// <param name="others">The sheets that hold no records, but may hold details.</param>
    /// <param name="wanted">What is looked for.</param>
    /// <param name="shown">The columns in which the file's records are given back.</param>
    public SheetRecords(SheetBody body, Layout layout, List<SheetBody> others, Wanted wanted, ShownColumns shown)
    {
        this.body = body;
        this.wanted = wanted;
        this.shown = shown;
        stretches = body.Stretches.FindAll(stretch => stretch.IsMain);
        List<long> starts = [.. stretches.Select(stretch => stretch.FirstLine).Distinct().Order()];
        surroundings = new(starts.Count == 0 ? [long.MaxValue] : starts, wanted, shown);
        var isCommaSeparated = Outline.Sheet.Separator is ',' or '，';
        Conventions = new(wanted.Options, Place, isCommaSeparated ? '.' : null) { Survey = Survey };

        // The records' own columns come first among those given back.
        surroundings.AddDetails(body, layout.Details.FindAll(rule => !IsValue(rule)), isElsewhere: false);
        foreach (var stretch in stretches)
        {
            stretch.Name = surroundings.DetailFor(Role.Id, stretch.FirstLine)?.Value.Text.Trim() ?? stretch.Name;
            stretch.Date ??= surroundings.DateFor(stretch.FirstLine);
        }

        foreach (var part in Parts(stretches, isFirstPass: true))
        {
            gathering.Note(part);
            var entries = part.Entries.Concat(CaptionsOf(part.Stretch));
            Given.UnionWith(entries.SelectMany(entry => new[] { entry.Use?.Slot, entry.Use?.Also?.Slot }).OfType<Slot>());
            Given.UnionWith(entries.SelectMany(entry => entry.Use?.Fields ?? []).Where(field => !field.IsItemNumber).Select(field => field.Slot));
        }

        foreach (var sheet in others.Prepend(body))
        {
            surroundings.AddDetails(sheet, layout.Details.FindAll(IsValue), isElsewhere: sheet != body);
            AddOtherRows(sheet);
        }

        Given.UnionWith(surroundings.Given);
    }

    /// <summary>The inputs that the sheet gives.</summary>
    public HashSet<Slot> Given { get; } = [];

    public Conventions Conventions { get; }

    /// <summary>The table, if the sheet is nothing but one kind of table whose rows are records as they stand.</summary>
    public FittedTable? PlainTable =>
        stretches.Count > 0 && surroundings.IsEmpty && stretches.TrueForAll(IsPlain) ? stretches[0].Table : null;

    private Outline Outline => body.Sheet.Outline;

    private Place Place => Outline.Place;

    public IEnumerable<InputRecord> Read(IReadOnlyList<InputColumn> columns, bool namesSheet)
    {
        var records = new GatheredRecords(columns, wanted, Conventions, Place);
        var footprints = new Footprints(body, wanted);

        // A sheet of nothing but details is one record.
        if (stretches.Count == 0 && surroundings.Given.Any(wanted.IsMain))
        {
            var id = surroundings.DetailFor(Role.Id, long.MaxValue);
            Entry[] name = id is null ? [] : [Entry.Of(id.Value, id.Line, id.Column, null, shown.Id(id.Label))];
            var details = surroundings.For(long.MaxValue, null);
            var unannounced = details.Select(entry => entry with { IsAnnounced = false });
            yield return records.Make([.. name, .. unannounced], Place, null, _ => footprints.OfDetails());
        }

        foreach (var parts in gathering.Read(Parts(stretches)))
        {
            var first = parts[0];
            var stretch = first.Stretch;
            List<Entry> entries = [.. parts.SelectMany(part => part.Entries), .. CaptionsOf(stretch)];
            entries.AddRange(surroundings.For(first));
            if (stretch.Dated is { } caption)
                entries.Add(caption);
            if (namesSheet)
                entries.Add(Entry.Of(new(Place.Sheet!), 0, 0, null, shown.Sheet()));
            var start = first.Column < 0
                ? Place with { Row = first.Line }
                : stretch.Table.Block.PlaceOf(first.Column, first.Line);
            yield return records.Make(entries, start, parts.Find(part => part.Error is not null)?.Error, _ => footprints.Of(parts));
        }

        foreach (var entry in surroundings.Unmatched)
        {
            var place = Place with { Sheet = entry.Sheet ?? Place.Sheet, Row = entry.Row.Line };
            wanted.Options.Report(ReadProblems.RowWithoutRecord.At(place, entry.Use!.Slot.Shown));
        }
    }

    /// <summary>The same as <see cref="Read"/> for a <see cref="PlainTable"/>, at a fraction of the cost.</summary>
    public IEnumerable<InputRecord> ReadPlain()
    {
        var table = stretches[0].Table;
        var columns = table.Block.Columns.Select(column => PlainColumn(table, column)).ToList();
        var records = new RowRecords(columns, wanted, Conventions, Place, locate: new Footprints(body, wanted).OfRow);
        var shape = ShapeOf(table);
        var vocabulary = wanted.Lexicon.Vocabulary;
        var above = Row.Empty;
        foreach (var stretch in stretches)
        {
            records.Caption = stretch.Dated;
            foreach (var row in Outline.Between(stretch.FirstLine, stretch.LastLine))
            {
                above = FilledRow.WithoutDittos(row, above, vocabulary);
                yield return records.Make(above, shape.Check(row));
            }
        }
    }

    /// <summary>Makes room for the name that details give to a sheet with no table.</summary>
    public void ShowLoneId()
    {
        if (stretches.Count == 0 && surroundings.DetailFor(Role.Id, long.MaxValue) is { } id)
            shown.Id(id.Label);
    }

    private static bool IsValue(Rule rule) => rule.Meaning.Role is Role.Value or Role.Own or Role.Unused;

    private (InputColumn, ColumnUse?) PlainColumn(FittedTable table, int column)
    {
        var says = table[column];
        var heading = table.Block.HeadingOf(column);
        if (says is not { Role: Role.Value, Slot: { } slot })
            return (new(heading) { IsId = says.Role == Role.Id, Output = says.Band is null ? says.Output : -1, Tells = says.Tells }, null);
        if (says.Band is not null)
            slot = slot.For(isBand: true);
        var use = ColumnUse.Checked(slot, says.Unit, says.Band, table.Block.PlaceOf(column), wanted) with { Also = says.Also };
        return (use.Describe(heading) with { Tells = says.Tells }, use);
    }

    private bool IsPlain(Stretch stretch)
    {
        var table = stretch.Table;
        var block = table.Block;
        var first = stretches[0].Table.Block;
        var standsAlone = stretch is { With: [], Name: null } && !block.IsBeside;
        var hasRecordPerRow = table.Layout is { Gathers: false, Labels: [] };
        if (!standsAlone || !hasRecordPerRow)
            return false;
        var isLikeFirst = block.Key == first.Key && block.Right <= first.Right;
        return isLikeFirst && block.Columns.All(i => IsPlainColumn(table[i]));
    }

    private static bool IsPlainColumn(Coordinates column) =>
        column is { HasKeys: false, Fields: [], FillsDown: false, Mentions: null, Role: not (Role.Unit or Role.Labels) };

    private RowShape ShapeOf(FittedTable table)
    {
        var hasFrequencies = table[table.Block.Left].Role == Role.Labels && table.Layout.Labels.Exists(rule => rule.Texts is [Placeholder.Band]);
        return new(table.Block, table.Block.Columns.LastOrDefault(i => table[i].Role == Role.Value), hasFrequencies, wanted);
    }

    private IEnumerable<Entry> CaptionsOf(Stretch stretch) => stretch.OfRecord.Select(
        caption => shown.Choice(caption.Choice, caption.Line, 0) with { Yields = true, IsAnnounced = true });

    private static IEnumerable<Row> SampleOf(Stretch stretch, Outline outline) => outline.Rows
        .Skip(outline.IndexOf(stretch.FirstLine))
        .TakeWhile(row => row.Line <= stretch.LastLine)
        .Take(stretch.Table.Layout.Labels.Count > 0 ? int.MaxValue : 1);

    // The first pass needs all the rows only to learn where gathered records end.
    private IEnumerable<Part> Parts(List<Stretch> chosen, bool isFirstPass = false, SheetBody? sheet = null)
    {
        sheet ??= body;
        var outline = sheet.Sheet.Outline;
        foreach (var same in chosen.GroupBy(stretch => stretch.Table))
        {
            var table = same.Key;
            var parts = sheet.Parts[table];
            var filled = new FilledRow(table, wanted);
            var shape = ShapeOf(table);
            foreach (var stretch in same)
            {
                var isSampleEnough = isFirstPass && !table.Layout.Gathers;
                var rows = isSampleEnough
                    ? SampleOf(stretch, outline)
                    : outline.Between(stretch.FirstLine, stretch.LastLine);
                foreach (var row in rows)
                {
                    var error = isFirstPass ? null : shape.Check(row);
                    foreach (var part in parts.Of(filled.MoveTo(row), stretch, isEveryStrand: isFirstPass))
                    {
                        part.Error = error ?? part.Error;
                        yield return part;
                    }
                }
            }
        }
    }

    private void AddOtherRows(SheetBody sheet)
    {
        var stated = surroundings.Given.ToHashSet();
        bool IsLacking(Slot slot) => wanted.IsRequired(slot) && !Given.Contains(slot) && !stated.Contains(slot);
        foreach (var shared in sheet == body ? body.SharedRows : [])
        {
            var (table, row, says) = (shared.Table, shared.Row, shared.Says);
            var filled = new FilledRow(table, wanted).MoveTo(row);
            foreach (var part in body.Parts[table].Of(filled, new(table, row.Line), (says, shared.Label)))
            {
                part.Keys = shared.Keys;
                AddServing(part, table, false);
            }

            // "Limits for zone 2" also says the zone, if nothing else does.
            foreach (var chosen in says.With.Where(chosen => IsLacking(chosen.Slot)))
                surroundings.Add(shown.Choice(chosen, row.Line, table.Block.Left), row.Line, "", null, table);
        }

        bool Serves(Stretch stretch) => sheet == body || stretch.Table.Layout.Sheet == stretch.Sheet;
        var serving = sheet.Stretches.FindAll(stretch => !stretch.IsMain && Serves(stretch));
        foreach (var part in Parts(serving, sheet: sheet))
            AddServing(part, null, sheet != body);
    }

    // A choice that the records make themselves is a condition here, and not a value.
    private void AddServing(Part part, FittedTable? only, bool isElsewhere)
    {
        if (part.Error is { } error)
            throw new InputException(error);
        var when = part.With.Concat(part.Stretch.OfRecord.Select(caption => caption.Choice)).ToList();
        foreach (var entry in part.Entries)
        {
            if (entry.Use?.Slot is not { Cell.Choices.Count: > 0 } slot)
                continue;
            var isKey = slot == wanted.Lexicon.Period || Given.Contains(slot);
            if (isKey && LooseCells.ChoiceIn(entry.Text.ToString(), slot, wanted) is { } key)
                when.Add(new(slot, key));
        }

        static bool TellsOfSite(Entry entry) =>
            entry.Tells?.Topic is Topic.Weather or Topic.Wind or Topic.MeterClass or Topic.Meter or Topic.Calibration or Topic.Drift;
        part.Entries.RemoveAll(entry => entry.Use is null
            ? !shown.IsResult(entry.Shown) && !TellsOfSite(entry)
            : entry.Use.Slot.Cell.Kind is ValueKind.Time or ValueKind.Date);
        surroundings.Add(part, [.. when.Distinct()], only, isElsewhere);
    }

    // Where points are usual, only a decimal comma is news, and the first rows would show it.
    private IEnumerable<string> Survey(ValueKind kind)
    {
        using var reader = Outline.Sheet.Open();
        var most = kind == ValueKind.Number && Outline.Sheet.Separator == ',' ? MostLinesSurveyed : long.MaxValue;
        foreach (var stretch in body.Stretches.OrderBy(stretch => stretch.FirstLine))
        {
            var table = stretch.Table;
            bool Holds(Slot? slot) => kind == ValueKind.Number
                ? slot?.HoldsNumbers == true
                : slot?.Cell.Kind == kind || table.Layout.Labels.Count > 0;
            bool TellsDates(int i) => kind == ValueKind.Date && table[i].Tells?.Topic is Topic.Date or Topic.Time;
            var columns = table.Block.Columns.Where(i => (table[i].Role == Role.Value && Holds(table[i].Slot)) || TellsDates(i)).ToList();
            while (reader.Line < Math.Min(most, stretch.LastLine) && reader.MoveNext())
            {
                if (reader.Line < stretch.FirstLine)
                    continue;
                foreach (var column in columns.FindAll(i => reader.KindOf(i) == CellKind.Text))
                    yield return reader[column].Trim().ToString();
            }
        }
    }
}
