using Sonorule.Reading.Cells;
using Sonorule.Reading.Conditions;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>
/// Makes a record of each row as it stands. Nearly every large file comes this way, so it allocates only the record
/// and its values.
/// </summary>
internal sealed class RowRecords
{
    private readonly Wanted wanted;
    private readonly RecordBuilder builder;
    private readonly ConditionReader conditions;
    private readonly (int Column, Telling Tells)[] telling;
    private readonly Action<Told, int> report;
    private readonly Predicate<Slot> hasOwn;
    private readonly RecordOrigin origin;
    private readonly RecordOrigin shownOrigin;
    private readonly (int Column, ColumnUse Use)[] used;

    // The columns that are given back, if not all are.
    private readonly int[]? shown;
    private Row current = Row.Empty;

    public RowRecords(
        List<(InputColumn Column, ColumnUse? Use)> columns,
        Wanted wanted,
        Conventions conventions,
        Place place,
        bool hasKeys = false,
        Func<long, Footprint>? locate = null)
    {
        this.wanted = wanted;
        builder = new(wanted, conventions, isLenient: !hasKeys);
        used = [.. columns.Index()
            .Where(each => each.Item.Use is not null)
            .Select(each => (each.Index, each.Item.Use!))];
        var all = columns.ConvertAll(each => each.Column);
        conditions = new(wanted, conventions, builder);
        telling = [.. all.Index().Where(each => each.Item.Tells is not null).Select(each => (each.Index, each.Item.Tells!))];
        report = Report;
        hasOwn = HasOwn;
        shownOrigin = origin = new(place, all) { HasKeys = hasKeys, SetInputs = wanted.SetInputs, Wanted = wanted, Locate = locate };
        if (used.Count(column => column.Use.Band is not null) > ShownColumns.MostBands)
        {
            shown = [.. Enumerable.Range(0, columns.Count).Where(i => columns[i].Use?.Band is null)];
            var kept = Array.ConvertAll(shown, i => all[i]);
            shownOrigin = new(place, kept) { HasKeys = true, SetInputs = wanted.SetInputs, Locate = locate };
        }
    }

    /// <summary>A choice that the headings make for records that do not make it themselves.</summary>
    public Chosen? Implied { get; init; }

    /// <summary>What a caption tells of the rows that come next, if they do not tell it themselves.</summary>
    public Entry? Caption { get; set; }

    public InputRecord Make(Row row, ReadProblem? error)
    {
        ReadProblem? doubt = null;
        foreach (var (column, use) in used)
        {
            if (builder.Put(use, row, column) is not { } problem || Placed(problem, row, column) is not { } refusal)
                continue;
            if (RecordBuilder.IsDoubt(refusal) && doubt is null)
                doubt = refusal;
            else
                error ??= refusal;
        }

        if (Implied is { } choice && !builder.Has(choice.Slot))
            builder.Put(choice.Slot, choice.Key);
        if ((telling.Length > 0 || Caption is not null) && AddConditions(row) is var (conflict, source))
            error ??= Placed(conflict, row, source);
        if (doubt is not null && !builder.Answers(doubt))
            error ??= doubt;
        var values = builder.Finish(out var fault);
        error ??= fault?.In(origin, row);
        if (shown is null)
            return new(origin, row, values, error) { Doubts = builder.TakeDoubts() };
        return new(shownOrigin, Row.Of(row.Line, Array.ConvertAll(shown, row.CellAt)), values, error) { Doubts = builder.TakeDoubts() };
    }

    private (ReadProblem, int)? AddConditions(Row row)
    {
        current = row;
        if (Caption is { } caption && !builder.Has(wanted.Conditions.Date!))
        {
            conditions.Hear(caption.Tells!, caption.Text, -1);
            conditions.Settle(isOwn: false, hasOwn, report);
        }

        foreach (var (column, tells) in telling)
            conditions.Hear(tells, row[column], column);
        var refusal = conditions.Settle(isOwn: true, hasOwn, report);
        conditions.MoveDate(report);
        return refusal;
    }

    // Only a date can have come from the caption.
    private bool HasOwn(Slot slot) => Caption is null || slot != wanted.Conditions.Date || !wanted.Conditions.IsQuiet(slot);

    private void Report(Told told, int column)
    {
        var place = column < 0 ? origin.PlaceOf(Caption!.Row) : origin.PlaceOfCell(current, column);
        conditions.Report(told, place, isAnnounced: column < 0);
    }

    // The problem if it refuses the record; a warning is only passed on.
    private ReadProblem? Placed(ReadProblem problem, Row row, int column)
    {
        problem = problem.At(origin.PlaceOfCell(row, column), origin.Columns[column].Input);
        if (problem.Severity == ReadSeverity.Error)
            return problem;
        builder.Warn(problem);
        return null;
    }
}
