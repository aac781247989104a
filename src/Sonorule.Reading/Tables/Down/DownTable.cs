using Sonorule.Reading.Cells;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Headings;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Records;

namespace Sonorule.Reading.Tables.Down;

/// <summary>
/// A table with frequencies, or the names of inputs, down a column. Each specimen's columns make a record, and again for
/// each id if there is a column of ids.
/// </summary>
internal sealed class DownTable
{
    private readonly Layout layout;
    private readonly LabelColumn labels;
    private readonly List<DownRow> rows;
    private readonly DownColumns columns;
    private readonly Conventions conventions;
    private readonly RowShape shape;
    private readonly bool showsBands;
    private readonly List<InputColumn> shown = [];
    private readonly Dictionary<(object What, double? Band), int> shownAt = [];
    private readonly Dictionary<(Slot, Unit?), ColumnUse> uses = [];

    public DownTable(Layout layout, LabelColumn labels)
    {
        this.layout = layout;
        this.labels = labels;
        rows = DownRow.ReadAll(layout, labels);
        var figures = rows.FindAll(row => row.HoldsNumbers).ConvertAll(row => row.Cells);
        if (figures.Count == 0)
            throw layout.Lacks(Wanted.MainSpectrum ?? Wanted.Slots[0]);
        columns = new(layout, labels, figures, [.. rows.Select(row => row.Slot).OfType<Slot>()]);
        shape = new(layout.Sheet, labels.Headings, labels.Headings.Count == 0 ? figures.CountBy(row => row.Width).MaxBy(count => count.Value).Key : columns.Width, Wanted.Options);
        showsBands = rows.Select(row => row.Band).Distinct().Count() <= GatheredRecords.MostBandsShown;
        conventions = layout.NewConventions();
        conventions.Survey = kind => rows.Where(row => kind == ValueKind.Number ? row.HoldsNumbers : row.Slot?.Cell.Kind == kind)
            .SelectMany(row => columns.Specimens.SelectMany(specimen => specimen).Where(value => row.Cells.KindOf(value.Column) == CellKind.Text).Select(value => row.Cells.Text(value.Column)));
        if (labels.Headings.Count == 0 && figures.TrueForAll(row => shape.FindSplitNumber(row, labels.Column + 1) >= 0 || row.Width == labels.Column + 2)
            && figures.Find(row => row.Width > labels.Column + 2) is { Count: > 0 } split)
        {
            throw new InputException(Place with { Row = split.Line }, RowShape.SplitNumber(split, shape.FindSplitNumber(split, labels.Column + 1)));
        }
    }

    private Wanted Wanted => layout.Wanted;

    private Place Place => layout.Sheet.Place;

    public List<InputRecord> Read()
    {
        var drafts = new List<(List<Entry> Entries, Place Start, ReadError? Error)>();
        var hasIds = columns.IdColumn >= 0 || columns.Specimens.Count > 1 || (labels.HasBands && columns.Specimens[0][0].Id.Length > 0);
        if (hasIds)
            Shown(Wanted.Id, null, () => new(columns.IdColumn >= 0 ? columns.Texts[columns.IdColumn] : Wanted.Id) { IsId = true });
        foreach (var (id, group) in Groups())
        {
            foreach (var specimen in columns.Specimens)
            {
                var (first, line) = (specimen[0], group[0].Row.Cells.Line);
                var own = columns.Specimens.Count == 1 && (id.Length > 0 || !labels.HasBands) ? "" : first.Id.Length > 0 ? first.Id : first.Text.Length > 0 ? first.Text : Place.Letters(first.Column + 1);
                List<Entry> entries = hasIds ? [Entry.Of($"{id} {own}".Trim(), line, 0, null, 0)] : [];
                ReadError? error = null;
                foreach (var (row, role) in group)
                    error = Add(entries, row, role, specimen) is { } fault ? error ?? fault : error;
                if (entries.Exists(entry => entry.Use?.Slot.HoldsNumbers == true && !Folding.IsEmpty(entry.Row[entry.Column])) || columns.Specimens.Count == 1 || error is not null)
                    drafts.Add((entries, Place with { Row = columns.IdColumn < 0 ? 0 : line, Column = first.Column + 1, Heading = first.Text }, error));
            }
        }

        HashSet<Slot> given = [.. drafts.SelectMany(draft => draft.Entries).Select(entry => entry.Use?.Slot).OfType<Slot>()];
        layout.WarnOfTitles(labels.Headings.Count > 0 ? labels.Headings[0].Line : labels.FirstLine, given);
        ReportUnknownRows(given);
        var records = new GatheredRecords(shown, Wanted, conventions, Place);
        return drafts.ConvertAll(draft => records.Make(draft.Entries, draft.Start, draft.Error));
    }

    // An empty id, choice or role is that of the row above, as under a merged cell.
    private List<(string Id, List<(DownRow Row, string Role)> Rows)> Groups()
    {
        var groups = new OrderedDictionary<string, (string Id, List<(DownRow, string)> Rows)>();
        var choices = columns.Inputs.FindAll(input => input.Use.Slot.IsChoice).ConvertAll(input => input.Column);
        var (id, role, keys) = ("", "", new string[choices.Count]);
        foreach (var row in rows.Where(row => row.HoldsNumbers || row.Slot is not null || HasValues(row)))
        {
            if (Folding.Plain(row.Cells[columns.IdColumn]) is { Length: > 0 } next && Folding.Id(next) != Folding.Id(id) && (row.Label.Length > 0 || id.Length == 0))
                (id, keys) = (next, new string[choices.Count]);
            role = row.Cells.Text(columns.RoleColumn) is { Length: > 0 } text ? text : role;
            for (var i = 0; i < keys.Length; i++)
                keys[i] = row.Cells[choices[i]].IsWhiteSpace() ? keys[i] : Folding.Key(row.Cells[choices[i]]);
            var key = string.Join('\n', [Folding.Id(id), .. keys]);
            if (!groups.TryGetValue(key, out var group))
                groups[key] = group = (id, []);
            group.Rows.Add((row, role));
        }

        return [.. groups.Values];
    }

    private bool HasValues(DownRow row) => columns.Specimens.Exists(specimen => specimen.Exists(value => !Folding.IsEmpty(row.Cells[value.Column])));

    private ReadError? Add(List<Entry> entries, DownRow row, string role, List<ValueColumn> specimen)
    {
        var (cells, language) = (row.Cells, Wanted.Options.Language);
        var named = columns.RoleColumn < 0 ? null : Wanted.SpectrumNamed(role);
        foreach (var value in specimen)
        {
            var spectrum = named ?? value.Spectrum ?? Wanted.MainSpectrum;
            var slot = row.Band is not null ? spectrum : row.IsTotal ? spectrum!.Total : row.Slot;
            if (slot is null)
            {
                entries.Add(new(cells, value.Column, null, Shown(row.Label, null, () => new(row.Label))));
                continue;
            }

            var unit = Unit.Parse(cells[columns.UnitColumn]) ?? (row.Band is not null ? value.Unit : row.Unit ?? (row.IsTotal || !ColumnUse.Fits(slot, value.Unit is null ? null : value.Unit with { Weighting = null }) ? null : value.Unit));
            if (!uses.TryGetValue((slot, unit), out var use))
                uses[(slot, unit)] = use = ColumnUse.Checked(slot, unit, Place with { Row = cells.Line, Column = value.Column + 1, Heading = value.Text }, Wanted);
            use = row.Band is null ? use : use with { Band = row.Band, Implies = value.Implies };
            var at = row.Band is not null && !showsBands ? -1 : Shown(slot, row.Band, () => use.Describe(
                row.Band is { } band ? $"{(Wanted.Spectra.Count > 1 ? (slot.Total ?? slot).Cell.Label.In(language) + " " : "")}{Exact.Format(band)} Hz" : row.IsTotal ? slot.Cell.Label.In(language) : row.Label));
            entries.Add(new(cells, value.Column, use, at));
        }

        foreach (var (column, use) in row.HoldsNumbers || row.Slot is not null ? columns.Inputs : [])
            entries.Add(new(cells, column, use, Shown(column, null, () => use.Describe(columns.Texts[column]))));
        foreach (var column in showsBands ? columns.Carried : [])
            entries.Add(new(cells, column, null, Shown(column, null, () => new(columns.Texts[column]))));
        return Fault(row, role, named, specimen);
    }

    private ReadError? Fault(DownRow row, string role, Slot? named, List<ValueColumn> specimen)
    {
        var place = Place with { Row = row.Cells.Line, Column = labels.Column + 1 };
        if (row.HoldsNumbers && columns.RoleColumn >= 0 && named is null)
        {
            var names = string.Join(", ", Wanted.Spectra.Select(spectrum => spectrum.Name));
            return new(place with { Column = columns.RoleColumn + 1 }, new($"'{Folding.Quoted(role)}' is none of: {names}.", $"“{Folding.Quoted(role)}”不属于：{names}。"));
        }

        if (row.HoldsNumbers || row.Slot is not null)
            return shape.Check(row.Cells);

        // A mistyped frequency must not pass for a remark, or its band would be lost.
        var isMistyped = labels.HasBands && (row.Label.Length == 0 || row.Label.Count(char.IsDigit) * 2 >= row.Label.Length || char.IsDigit(row.Label[0]));
        var isInside = row.Label.Length > 0 || row.Cells.Line < rows.FindLast(other => other.Band is not null)?.Cells.Line;
        return isMistyped && isInside && specimen.Exists(value => NumberText.IsNumber(row.Cells[value.Column])) ? new(place, InlineValues.NotAFrequency(row.Label)) : null;
    }

    private int Shown(object what, double? band, Func<InputColumn> describe)
    {
        if (shownAt.TryAdd((what, band), shown.Count))
            shown.Add(shown.Count < FileLimits.Columns ? describe() : throw FileLimits.TooManyColumns(Place));
        return shownAt[(what, band)];
    }

    private void ReportUnknownRows(HashSet<Slot> given)
    {
        foreach (var row in rows.Where(row => !row.HoldsNumbers && row.Slot is null).DistinctBy(row => row.Label))
        {
            var place = Place with { Row = row.Cells.Line };
            var text = Folding.Quoted(row.Label.Length > 0 ? row.Label : string.Join(' ', row.Cells.ToCells(row.Cells.Width).Select(cell => cell.Text)));
            if (HasValues(row) && ColumnMap.Lookalike(row.Label, place, given, Wanted) is var (_, warning))
                Wanted.Options.Warn(place, warning);
            else if (labels.HasBands || !HasValues(row))
                Wanted.Options.Tell(place, new($"The row '{text}' is neither a band nor an input, and is not used.", $"“{text}”行既不是频带也不是输入，未被使用。"));
        }

        foreach (var column in columns.Carried)
        {
            if (ColumnMap.Lookalike(columns.Texts[column], columns.PlaceOf(column), given, Wanted) is var (place, warning))
                Wanted.Options.Warn(place, warning);
        }
    }
}
