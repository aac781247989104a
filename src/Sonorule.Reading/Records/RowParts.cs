using Sonorule.Reading.Cells;
using Sonorule.Reading.Conditions;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>Gives each cell of a table's rows its meaning, from the headings above it and the labels beside it.</summary>
internal sealed class RowParts
{
    private static readonly Telling OfDate = new(Topic.Date);

    private readonly FittedTable table;
    private readonly Wanted wanted;
    private readonly ShownColumns shown;
    private readonly Dictionary<(Slot, Unit?, double?), ColumnUse> uses = [];
    private readonly List<int> keyColumns;
    private readonly int dateColumn;
    private readonly int unitColumn;
    private readonly ShownCells shownCells;

    public RowParts(FittedTable table, Wanted wanted, ShownColumns shown)
    {
        this.table = table;
        this.wanted = wanted;
        this.shown = shown;
        Labels = new(table, wanted);
        Strands = Strand.Of(table, wanted);
        var block = table.Block;
        HasItems = block.Columns.Any(i => table[i].Slot?.IsItem == true);
        keyColumns = [.. block.Columns.Where(IsKey)];
        dateColumn = block.Columns.FirstOrDefault(HoldsDates, -1);
        unitColumn = table.ColumnWith(Role.Unit);
        shownCells = new(table, Strands, Labels.HasBands, wanted, shown);
    }

    public RowLabels Labels { get; }

    public List<Strand> Strands { get; }

    public bool HasItems { get; }

    /// <summary>The parts that a row gives: one for each strand that it fills in.</summary>
    /// <param name="row">The row, with its empty cells filled from above.</param>
    /// <param name="stretch">Where it stands.</param>
    /// <param name="label">What it holds, where a word stands in place of its name.</param>
    /// <param name="isEveryStrand">Whether strands that it leaves empty give a part too.</param>
    public List<Part> Of(
        FilledRow row, Stretch stretch, (Coordinates Says, string Text)? label = null, bool isEveryStrand = false)
    {
        var unknown = -1;
        var says = label?.Says ?? Labels.Read(row.Text, out unknown);
        var text = label?.Text ?? string.Join(' ', Labels.Columns.Select(row.Text));
        if (says is { Role: Role.Value } && !NamesOtherInput(says) && stretch.Subject is { } subject)
            says = says with { Role = subject.Role, Slot = subject.Slot, Output = subject.Output };
        var isLost = says is null && Strands.Exists(strand => IsFilled(strand, row));

        // Among rows for the day and for the night, one for neither serves both. A result of the sheet's own cannot
        // be both's.
        var isShared = label is null
            && says is { With: [], Band: null }
            && (says.Role == Role.Own || says.Mentions is not null || says.Tells is not null || NamesOtherInput(says));
        List<Chosen[]> sharers = isShared && table.Layout.Gathers ? Labels.MainChoices : [];
        var isLeftOut = says?.Role switch
        {
            null => !isLost,
            Role.Skipped or Role.Summary => true,
            Role.Own => sharers.Count > 1,
            _ => false,
        };
        if (isLeftOut)
        {
            ReportLeftOut(row, text, isSummary: says?.Role == Role.Summary);
            return [];
        }

        var strands = table.Layout.Gathers || isEveryStrand || label is not null ? Strands : FilledStrands(row);
        var sayings = sharers.Count == 0
            ? [says ?? Coordinates.Unused]
            : sharers.ConvertAll(with => says! with { With = with });
        var parts = new List<Part>();
        foreach (var saying in sayings)
        {
            foreach (var strand in strands)
                parts.Add(PartOf(strand, row, stretch, saying, text, isNamed: label is null));
        }

        if (isLost)
            parts.ForEach(part => part.Error = UnknownLabel(row, unknown));
        return parts;
    }

    private bool IsFilled(Strand strand, FilledRow row) => strand.Own.Exists(i =>
        table[i] is { Role: Role.Value, Slot: { } slot }
        && (slot.HoldsNumbers || wanted.Main is null)
        && !LooseCells.IsBlank(row[i], slot));

    private List<Strand> FilledStrands(FilledRow row)
    {
        var filled = Strands.FindAll(strand => IsFilled(strand, row));
        return filled.Count > 0 ? filled : Strands[..1];
    }

    private bool NamesOtherInput(Coordinates says) => says.Slot is not null && !wanted.IsMain(says.Slot);

    private bool HoldsDates(int column) =>
        table[column].Role == Role.Date || table[column].Slot?.Cell.Kind == ValueKind.Date;

    private bool IsKey(int column)
    {
        if (table[column] is not { Role: Role.Value, Slot: { IsChoice: true, IsSingle: true } slot })
            return table[column].Role == Role.Key || NamesList(column);
        return slot == wanted.Lexicon.Period || (HasItems ? wanted.IsRequired(slot) : Labels.HasBands || slot == wanted.Lexicon.Symbol);
    }

    // A list's text, such as its city, says which list a row belongs to.
    private bool NamesList(int column) => HasItems && table[column] is { Role: Role.Value, Slot.IsFreeText: true };

    private void ReportLeftOut(FilledRow row, string label, bool isSummary)
    {
        var kind = isSummary ? ReadProblems.SummaryRow : ReadProblems.RowLeftOut;
        var quoted = Folding.Quoted(label.Length > 0 ? label : row.Text(table.Block.Left));
        wanted.Once(label, kind.At(table.Block.Outline.Place with { Row = row.Line }, quoted));
    }

    private ReadProblem UnknownLabel(FilledRow row, int column)
    {
        var place = table.Block.PlaceOf(column, row.Line);
        var text = Folding.Quoted(row.Text(column));
        var holdsBands = (Labels.HasBands && column == Labels.Columns[^1]) || table[column].Unit?.Base == "Hz";
        if (holdsBands)
            return ReadProblems.NotAFrequency.At(place with { Heading = null }, text);
        var known = table.Layout.Labels
            .Where(rule => rule.Meaning.Role == Role.Value && !RuleSet.HasPlaceholder(rule))
            .Select(rule => rule.Texts[0]);
        return ReadProblems.UnknownLabel.At(place, text, known.ToList());
    }

    private string? IdOf(FilledRow row, Coordinates says, Stretch stretch)
    {
        var isWholeName = says.Name is not null && Labels.Columns.Count == 0;
        var own = isWholeName ? says.Name : $"{row.Text(Labels.IdColumn)} {says.Name}".Trim();
        return own is { Length: > 0 } ? own : keyColumns.Where(NamesList).Select(row.Text).FirstOrDefault() ?? stretch.Name;
    }

    private Part PartOf(Strand strand, FilledRow row, Stretch stretch, Coordinates says, string label, bool isNamed)
    {
        var keys = strand.Keys;
        var holdsNumbers = says.Slot?.HoldsNumbers ?? says.Role == Role.Value;
        var part = new Part(stretch, row.Line)
        {
            Id = isNamed ? IdOf(row, says, stretch) : null,
            Name = keys.Name,
            Date = keys.Date
                ?? says.Date
                ?? (isNamed && row.Text(dateColumn) is { Length: > 0 } date ? date : stretch.Date),
            With = says.With.Length == 0 ? keys.With : [.. keys.With.Union(says.With)],
            Subject = says.Slot,
            IsBand = says.Band is not null,
            IsVoid = Strands.Count > 1 && !(holdsNumbers && IsFilled(strand, row)),
            Column = Strands.Count > 1 || Labels.HasBands ? strand.Own[0] : -1,
        };
        if (Labels.IdColumn < 0 && part.FullName.Length > 0)
            part.Entries.Add(Entry.Of(new(part.FullName), row.Line, 0, null, shown.Id("")));

        // Where nothing is spread across, the user's columns keep their order.
        bool IsLate(int column) => table[column].HasKeys || (IsMain(column) && (Labels.Columns.Count > 0 || !isNamed));
        foreach (var column in strand.Columns.Where(i => isNamed && !IsLate(i)))
            Add(part, strand, row, column, says, label);
        if ((keys.Date ?? says.Date) is { } stated)
            part.Entries.Add(DateEntry(stated, row.Line, strand.Own[0]));
        foreach (var chosen in isNamed ? part.With : [])
        {
            var line = keys.With.Contains(chosen) ? table.Block.Place.Row : row.Line;
            part.Entries.Add(shown.Choice(chosen, line, strand.Own[0]));
        }

        foreach (var column in strand.Columns.Where(i => IsLate(i) && (isNamed || IsMain(i))))
            Add(part, strand, row, column, says, label);
        part.Key = table.Layout.Gathers ? KeyOf(part, row) : null;
        return part;
    }

    private bool IsMain(int column) => table[column].Role == Role.Value && wanted.IsMain(table[column].Slot);

    private Entry DateEntry(string date, long line, int column) => wanted.DateInput is { } slot
        ? Entry.Of(new(date), line, column, new(slot), shown.Input(new(slot)))
        : Entry.Of(new(date), line, column, null, shown.Date()) with { Tells = wanted.Conditions.Date is null ? null : OfDate };

    private string KeyOf(Part part, FilledRow row)
    {
        var choices = keyColumns.Select(
            i => table[i].Slot is { IsChoice: true } slot ? LooseCells.ChoiceIn(row.Text(i), slot, wanted) ?? Folding.Key(row[i]) : $"{i}={Folding.Id(row[i])}");
        var stated = part.With.Concat(part.Stretch.OfRecord.Select(caption => caption.Choice)).Select(chosen => chosen.Key);
        var keys = choices.Concat(stated).Distinct().Order();
        var date = HasItems || part.Date is null ? "" : Moments.DateKey(part.Date) ?? part.Date;
        return string.Join('\n', [part.Stretch.Sheet, Folding.Id(part.FullName), date, .. keys]);
    }

    private void Add(Part part, Strand strand, FilledRow row, int column, Coordinates says, string label)
    {
        var heading = table[column];
        var source = row.SourceOf(column);
        if ((heading.Mentions ?? (IsMain(column) ? says.Mentions : null)) is { } slot)
        {
            // The choice has its column among those given back even where this row does not mention it.
            var isInHeading = heading.Mentions is not null && IsMain(column);
            var key = wanted.Lexicon.Mentioned(isInHeading ? heading.Name ?? "" : row.Text(column), slot);
            var entry = shown.Choice(new(slot, key ?? "false"), source.Line, column);
            if (key is not null)
                part.Entries.Add(entry with { Yields = true, IsAnnounced = key == "true" });
        }

        if (heading.Role is Role.Labels or Role.Unit || (heading.Role == Role.Id && !part.Stretch.IsMain))
            return;
        if (heading.Role == Role.Id)
        {
            var at = shown.Id(table.Block.Paths[column - table.Block.Left].LastOrDefault() ?? "");
            var isAsWritten = part.FullName == row.Text(column);
            part.Entries.Add(
                isAsWritten ? new(source, column, null, at) : Entry.Of(new(part.FullName), row.Line, column, null, at));
            return;
        }

        var use = UseOf(heading, says, row, column);
        if (use is not null && (use.Slot == heading.Slot ? heading.Also : says.Also) is { } also)
            use = use with { Also = also };
        if (use is { Slot: { Part: >= 0 } or { InnerList: not null } } && (IsMain(column) || heading.Fields.Length > 0))
            use = WithFields(use, heading, says, part.Stretch);

        // A point that was not measured at night is no item of the night's list.
        if (use is { Slot.IsNested: true } && (part.IsVoid || (use.Band is null && IsMain(column) && heading.Fields.Length > 0 && LooseCells.IsBlank(row[column], use.Slot))))
            return;
        if (use is not null && IsMain(column) && (use.Slot.IsItem || !HasItems))
            part.Facts.Add((use.Slot, use.Band));
        var beyond = strand.Beyond(heading);
        var conditions = Array.FindAll(beyond, chosen => chosen.Slot == wanted.Lexicon.Period);
        var shownAt = shownCells.ColumnOf(part.Stretch, column, use, says, label);
        var tells = IsMain(column) ? says.Tells : heading.Tells;

        // A background has its own time and duration.
        var isOfOtherRow = !IsMain(column) && (says.Role != Role.Value || NamesOtherInput(says));
        part.Entries.Add(new(source, column, use, shownAt)
        {
            When = conditions,
            ItemLine = row.Line,
            Tells = isOfOtherRow && tells?.Topic != Topic.Weather ? null : tells,
            IsAlsoOfNight = Strands.Count > 1 && use is not null && IsMaximumOfNightToo(use.Slot, column, strand, row),
        });
        if (use is null || Folding.IsEmpty(source[column]))
            return;
        foreach (var chosen in beyond.Except(conditions))
            part.Entries.Add(shown.Choice(chosen, table.Block.Place.Row, column));
    }

    private ColumnUse WithFields(ColumnUse use, Coordinates heading, Coordinates says, Stretch stretch)
    {
        var own = wanted.Lexicon.Prevailing([.. heading.Fields.Union(says.Fields)]);
        var captions = stretch.With.Select(caption => caption.Choice).Where(chosen => chosen.Slot.IsNested && !own.Exists(each => each.Slot == chosen.Slot));
        return use with { Fields = [.. own.Concat(captions).Where(chosen => chosen.Slot.Input == use.Slot.Input)] };
    }

    private bool IsMaximumOfNightToo(Slot slot, int column, Strand strand, FilledRow row)
    {
        bool IsNight(Strand each) => Array.Exists(each.Keys.With, chosen => chosen.Slot == wanted.Lexicon.Period && chosen.Key == "night");
        return wanted.Lexicon.Takes(slot, "maximum_level")
            && !IsNight(strand)
            && Strands.Exists(other => IsNight(other) && other.Columns.Contains(column) && IsFilled(other, row));
    }

    // The main input yields to any other that a heading or a label names. Two others, such as the background's Lmax,
    // are no input.
    private ColumnUse? UseOf(Coordinates heading, Coordinates says, FilledRow row, int column)
    {
        if (heading is not { Role: Role.Value, Slot: { } slot } || (says.Role != Role.Value && !slot.IsChoice))
            return null;
        var unit = heading.Unit;

        if (Labels.HasBands && slot is { IsNested: true, IsSpectrum: true } && says.Slot is { IsNested: true, IsSpectrum: false } below)
            return UseBelow(wanted.Namesake(below, slot.Input), slot, says, table.Block.PlaceOf(column, row.Line));

        // Beside a list of spectra, all else may stand in any row. Lists whose items have the same field share its column.
        var isBesideSpectra = !slot.IsSpectrum && (HasItems || wanted.NestedSpectrum is not null) && says.Slot is { IsSpectrum: true };
        if (isBesideSpectra)
        {
            slot = wanted.Namesake(slot, says.Slot!.Input);
        }
        else if (says.Slot is { } named && !wanted.IsMain(named) && !slot.IsChoice && !slot.IsOrTwins(named))
        {
            if (!wanted.IsMain(slot) && !(named.IsChoice && slot.HoldsNumbers))
                return null;
            slot = named;
            if (!ColumnUse.Fits(named, unit is null ? null : unit with { Weighting = null }))
                unit = null;
        }

        var band = heading.Band ?? says.Band;
        slot = slot.For(isBand: band is not null || (slot.IsSpectrum && Labels.Columns.Count == 0));
        if (slot.IsSpectrum && band is null && Labels.Columns.Count > 0)
            return null;
        var isTotal = Labels.HasBands && band is null;
        if (IsMain(column) || slot.IsSpectrum || slot.Twin is not null)
            unit = (unitColumn < 0 ? null : Unit.Stated(row[unitColumn])) ?? Stronger(says.Unit, isTotal ? null : unit);
        var key = (slot, unit, slot.IsSpectrum ? band : null);
        if (uses.TryGetValue(key, out var use))
            return use;
        var line = says.Unit is null && unitColumn < 0 ? table.Block.Place.Row : row.Line;
        return uses[key] = ColumnUse.Checked(slot, unit, band, table.Block.PlaceOf(column, line), wanted) with { Lane = table.Block.Left };
    }

    // In a row under or over the bands, such as "Distance", each cell goes with its column's spectrum.
    private ColumnUse UseBelow(Slot slot, Slot spectrum, Coordinates says, Place place) =>
        ColumnUse.Checked(slot, says.Unit, null, place, wanted) with { IsOfColumn = slot.Input == spectrum.Input };

    private static Unit? Stronger(Unit? label, Unit? heading)
    {
        var onlyHeadingIsWeighted = label?.Weighting is null && heading?.Weighting is not null;
        return label is null || onlyHeadingIsWeighted ? heading : label;
    }
}
