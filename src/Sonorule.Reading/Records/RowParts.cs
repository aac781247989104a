using Sonorule.Reading.Cells;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>Gives each cell of a table's rows its meaning, from the headings above it and the labels beside it.</summary>
internal sealed class RowParts
{
    private readonly FittedTable table;
    private readonly Wanted wanted;
    private readonly ShownColumns shown;
    private readonly Dictionary<(Slot, Unit?, double?), ColumnUse> uses = [];
    private readonly Dictionary<int, int> twins = [];
    private readonly List<int> keyColumns;
    private readonly int dateColumn;
    private readonly int unitColumn;
    private readonly bool showsBands;

    public RowParts(FittedTable table, Wanted wanted, ShownColumns shown)
    {
        this.table = table;
        this.wanted = wanted;
        this.shown = shown;
        (Labels, Strands) = (new(table, wanted), Strand.Of(table, wanted));
        var block = table.Block;
        foreach (var same in block.Columns.GroupBy(block.HeadingOf))
            same.Index().ToList().ForEach(column => twins[column.Item] = table[column.Item].HasKeys || block.IsBeside ? 0 : column.Index);
        HasItems = block.Columns.Any(i => table[i].Slot?.IsItem == true);
        keyColumns = HasItems ? [] : [.. block.Columns.Where(i => table[i] is { Role: Role.Value, Slot: { IsChoice: true } slot } && IsKey(slot))];
        dateColumn = block.Columns.FirstOrDefault(i => table[i].Role == Role.Date || table[i].Slot?.Cell.Kind == ValueKind.Date, -1);
        unitColumn = table.ColumnWith(Role.Unit);
        showsBands = wanted.MainSpectrum?.Cell.Bands != BandSpacing.Lines || Math.Max(block.Body.Count, block.Paths.Length) <= ShownColumns.MostBands;
    }

    public RowLabels Labels { get; }

    public List<Strand> Strands { get; }

    public bool HasItems { get; }

    /// <summary>The parts that a row gives: one for each strand that it fills in.</summary>
    /// <param name="row">The row, with its empty cells filled from above.</param>
    /// <param name="stretch">Where it stands.</param>
    /// <param name="label">What it holds, where a word stands in place of its name.</param>
    /// <param name="isEveryStrand">Whether strands that it leaves empty give a part too.</param>
    public List<Part> Of(FilledRow row, Stretch stretch, (Coordinates Says, string Text)? label = null, bool isEveryStrand = false)
    {
        var unknown = -1;
        var says = label?.Says ?? Labels.Read(row.Text, out unknown);
        var text = label?.Text ?? string.Join(' ', Labels.Columns.Select(row.Text));
        if (says is { Role: Role.Value } && (says.Slot is null || wanted.IsMain(says.Slot)) && stretch.Subject is { } subject)
            says = says with { Role = subject.Role, Slot = subject.Slot, Output = subject.Output };
        var isLost = says is null && Strands.Exists(strand => IsFilled(strand, row));

        // Among rows for the day and for the night, one for neither serves both. A result of the sheet's own cannot be both's.
        var isShared = label is null && says is { With: [], Band: null } && (says.Role == Role.Own || (says.Slot is not null && !wanted.IsMain(says.Slot)));
        List<Chosen[]> sharers = isShared && table.Layout.Gathers ? Labels.MainChoices : [];
        if (says is { Role: Role.Skipped or Role.Summary } || (says is null && !isLost) || (says?.Role == Role.Own && sharers.Count > 1))
        {
            var kind = says?.Role == Role.Summary ? ReadProblems.SummaryRow : ReadProblems.RowLeftOut;
            wanted.Once(text, kind.At(table.Block.Outline.Place with { Row = row.Line }, Folding.Quoted(text.Length > 0 ? text : row.Text(table.Block.Left))));
            return [];
        }

        var strands = table.Layout.Gathers || isEveryStrand || label is not null ? Strands : Strands.FindAll(strand => IsFilled(strand, row)) is { Count: > 0 } filled ? filled : Strands[..1];
        var sayings = sharers.Count == 0 ? [says ?? Coordinates.Unused] : sharers.ConvertAll(with => says! with { With = with });
        var parts = sayings.SelectMany(each => strands.Select(strand => PartOf(strand, row, stretch, each, text, isNamed: label is null))).ToList();
        foreach (var part in parts.Where(part => isLost))
            part.Error = UnknownLabel(row, unknown);
        return parts;
    }

    public bool IsFilled(Strand strand, FilledRow row) =>
        strand.Own.Exists(i => table[i] is { Role: Role.Value, Slot: { } slot } && (slot.HoldsNumbers || wanted.Main is null) && !LooseCells.IsBlank(row[i], slot));

    private bool IsKey(Slot slot) => Labels.HasBands || slot == wanted.Lexicon.Period || slot == wanted.Lexicon.Symbol;

    private ReadProblem UnknownLabel(FilledRow row, int column)
    {
        var (place, text) = (table.Block.PlaceOf(column, row.Line), Folding.Quoted(row.Text(column)));
        var known = table.Layout.Labels.Where(rule => rule.Meaning.Role == Role.Value && !RuleSet.HasPlaceholder(rule)).Select(rule => rule.Texts[0]);
        return Labels.HasBands && column == Labels.Columns[^1] || table[column].Unit?.Base == "Hz"
            ? ReadProblems.NotAFrequency.At(place with { Heading = null }, text)
            : ReadProblems.UnknownLabel.At(place, text, known.ToList());
    }

    private Part PartOf(Strand strand, FilledRow row, Stretch stretch, Coordinates says, string label, bool isNamed)
    {
        var (keys, idColumn) = (strand.Keys, Labels.IdColumn);
        var ownId = !isNamed ? null : says.Name is not null && Labels.Columns.Count == 0 ? says.Name : $"{row.Text(idColumn)} {says.Name}".Trim();
        var part = new Part(stretch, row.Line)
        {
            Id = ownId is { Length: > 0 } ? ownId : isNamed ? stretch.Name : null,
            Name = keys.Name,
            Date = keys.Date ?? says.Date ?? (isNamed && row.Text(dateColumn) is { Length: > 0 } date ? date : stretch.Date),
            With = says.With.Length == 0 ? keys.With : [.. keys.With.Union(says.With)],
            Subject = says.Slot,
            IsBand = says.Band is not null,
            IsVoid = Strands.Count > 1 && !((says.Slot?.HoldsNumbers ?? says.Role == Role.Value) && IsFilled(strand, row)),
            Column = Strands.Count > 1 || Labels.HasBands ? strand.Own[0] : -1,
        };
        if (idColumn < 0 && part.FullName.Length > 0)
            part.Entries.Add(Entry.Of(new(part.FullName), row.Line, 0, null, shown.Id("")));

        // Where nothing is spread across, the user's columns keep their order.
        bool IsLate(int column) => table[column].HasKeys || (IsMain(column) && (Labels.Columns.Count > 0 || !isNamed));
        foreach (var column in strand.Columns.Where(i => isNamed && !IsLate(i)))
            Add(part, strand, row, column, says, label);
        if ((keys.Date ?? says.Date) is { } stated)
            part.Entries.Add(DateEntry(stated, row.Line, strand.Own[0]));
        foreach (var chosen in isNamed ? part.With : [])
            part.Entries.Add(shown.Choice(chosen, keys.With.Contains(chosen) ? table.Block.Place.Row : row.Line, strand.Own[0]));
        foreach (var column in strand.Columns.Where(i => IsLate(i) && (isNamed || IsMain(i))))
            Add(part, strand, row, column, says, label);
        part.Key = table.Layout.Gathers ? KeyOf(part, row) : null;
        return part;
    }

    private bool IsMain(int column) => table[column].Role == Role.Value && wanted.IsMain(table[column].Slot);

    private Entry DateEntry(string date, long line, int column) => wanted.DateInput is { } slot
        ? Entry.Of(new(date), line, column, new(slot), shown.Input(new(slot)))
        : Entry.Of(new(date), line, column, null, shown.Date());

    private string KeyOf(Part part, FilledRow row)
    {
        var choices = keyColumns.Select(i => wanted.Lexicon.Mentioned(row.Text(i), table[i].Slot!) ?? Folding.Key(row[i]));
        var stated = part.With.Concat(part.Stretch.With.Select(caption => caption.Choice)).Select(chosen => chosen.Key);
        var date = HasItems || part.Date is null ? "" : Moments.DateKey(part.Date) ?? part.Date;
        return string.Join('\n', [part.Stretch.Sheet, Folding.Id(part.FullName), date, .. choices.Concat(stated).Distinct().Order()]);
    }

    private void Add(Part part, Strand strand, FilledRow row, int column, Coordinates says, string label)
    {
        var (heading, source) = (table[column], row.SourceOf(column));
        if ((heading.Mentions ?? (IsMain(column) ? says.Mentions : null)) is { } slot && wanted.Lexicon.Mentioned(row.Text(column), slot) is var key)
        {
            var entry = shown.Choice(new(slot, key ?? "false"), source.Line, column) with { Yields = true, IsAnnounced = key == "true" };
            part.Entries.AddRange(key is null ? [] : [entry]);
        }

        if (heading.Role is Role.Labels or Role.Unit || (heading.Role == Role.Id && !part.Stretch.IsMain))
            return;
        if (heading.Role == Role.Id)
        {
            var at = shown.Id(table.Block.Paths[column - table.Block.Left].LastOrDefault() ?? "");
            part.Entries.Add(part.FullName == row.Text(column) ? new(source, column, null, at) : Entry.Of(new(part.FullName), row.Line, column, null, at));
            return;
        }

        var use = UseOf(heading, says, row, column);
        if (use is not null && IsMain(column) && (use.Slot.IsItem || !HasItems))
            part.Facts.Add((use.Slot, use.Band));
        var beyond = strand.Beyond(heading);
        var conditions = Array.FindAll(beyond, chosen => chosen.Slot == wanted.Lexicon.Period);
        part.Entries.Add(new(source, column, use, ShownAt(part.Stretch, column, use, says, label)) { When = conditions });
        foreach (var chosen in beyond.Except(conditions).Where(_ => use is not null && !Folding.IsEmpty(source[column])))
            part.Entries.Add(shown.Choice(chosen, table.Block.Place.Row, column));
    }

    // The main input yields to any other that a heading or a label names. Two others, such as the background's Lmax, are no input.
    private ColumnUse? UseOf(Coordinates heading, Coordinates says, FilledRow row, int column)
    {
        if (heading is not { Role: Role.Value, Slot: { } slot } || (says.Role != Role.Value && !slot.IsChoice))
            return null;
        var unit = heading.Unit;
        if (says.Slot is { } named && !wanted.IsMain(named) && !slot.IsChoice && !slot.IsOrTwins(named))
        {
            if (!wanted.IsMain(slot) && !(named.IsChoice && slot.HoldsNumbers))
                return null;
            (slot, unit) = (named, ColumnUse.Fits(named, unit is null ? null : unit with { Weighting = null }) ? unit : null);
        }

        var band = heading.Band ?? says.Band;
        slot = slot.For(isBand: band is not null || (slot.IsSpectrum && Labels.Columns.Count == 0));
        if (slot.IsSpectrum && band is null && Labels.Columns.Count > 0)
            return null;
        var isTotal = Labels.HasBands && band is null;
        if (IsMain(column) || slot.IsSpectrum || slot.Twin is not null)
            unit = (unitColumn < 0 ? null : Unit.Parse(row[unitColumn])) ?? Stronger(says.Unit, isTotal ? null : unit);
        var key = (slot, unit, slot.IsSpectrum ? band : null);
        if (!uses.TryGetValue(key, out var use))
            uses[key] = use = ColumnUse.Checked(slot, unit, band, table.Block.PlaceOf(column, says.Unit is null ? table.Block.Place.Row : row.Line), wanted);
        return use;
    }

    private static Unit? Stronger(Unit? label, Unit? heading) => label is null || (label.Weighting is null && heading?.Weighting is not null) ? heading : label;

    private int ShownAt(Stretch stretch, int column, ColumnUse? use, Coordinates says, string label)
    {
        var (heading, path) = (table[column], table.Block.Paths[column - table.Block.Left]);
        var isMain = IsMain(column);
        if (!stretch.IsMain && says.Role != Role.Own && heading.Role != Role.Own)
            return use is null || use.Slot.Cell.Kind is ValueKind.Time or ValueKind.Date ? -1 : shown.Input(use);
        if (!showsBands && (use?.Band is not null || (Labels.HasBands && use is null)))
            return -1;
        if (isMain && says is { Role: Role.Own, Output: >= 0, Band: null } && heading.Band is null)
            return shown.Result(says.Output, wanted.Options.Outputs[says.Output].Label.In(wanted.Options.Language), isShared: true);
        if (isMain && use is null)
            return heading.Band is null ? shown.Own(label, -1, null) : -1;
        var text = heading.HasKeys ? path.LastOrDefault(cell => !new Sense([cell], wanted).IsKey(heading.Name)) ?? path.LastOrDefault() ?? "" : string.Join(' ', path);
        if (heading is { Role: Role.Own, Output: >= 0, Band: null } && !Labels.HasBands)
            return shown.Result(heading.Output, text, isShared: Strands.Count(strand => strand.Columns.Contains(column)) > 1);
        var isSpread = heading.HasKeys || ((isMain || use?.Slot.Twin is not null || use?.Band is not null) && table.Layout.Labels.Count > 0) || use?.Slot != heading.Slot;
        return use is not null && isSpread ? shown.Input(use) : shown.Own(text, twins[column], use);
    }
}
