using Sonorule.Reading.Cells;
using Sonorule.Reading.Conditions;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Logs;

/// <summary>
/// Makes one record of what two files say of a station besides its samples. What either states counts. Of circumstances
/// that differ the worse stands for the whole log, and any other difference is an error.
/// </summary>
/// <param name="wanted">The inputs.</param>
/// <param name="place">The files together.</param>
internal sealed class JoinedInputs(Wanted wanted, Place place)
{
    private ConditionSlots Slots => wanted.Conditions;

    /// <summary>A file's record as one of the joined log, without the samples that it may have.</summary>
    public InputRecord Begin(InputRecord record)
    {
        Value[] values = [.. record.Values];
        if (wanted.Log is { IsNested: false } log)
            values[log.Input] = default;
        var cells = CellsOf(record).Where(each => each.Column.Input is null || each.Column.Input != wanted.Log?.Name);
        return Make([.. cells], values, record.Error, record.Doubts);
    }

    /// <param name="first">What the files so far say.</param>
    /// <param name="next">What another says.</param>
    /// <param name="files">The first file, and that other.</param>
    public InputRecord Merge(InputRecord first, InputRecord next, (string First, string Next) files)
    {
        var (values, others) = (first.Values.ToArray(), next.Values.ToArray());
        var error = first.Error ?? next.Error;
        TakeGreaterDrift(values, others);
        for (var i = 0; i < values.Length; i++)
        {
            var input = wanted.Inputs[i];
            if ((Combined(values[i], others[i]) ?? Worse(i, values[i], others[i])) is { } value)
                values[i] = value;
            else
                error ??= ReadProblems.PartsDisagree.At(new(files.Next), input.Label, Shown(input, others[i]), files.First, Shown(input, values[i]));
        }

        var (own, added) = (CellsOf(first), CellsOf(next));
        var cells = own.Concat(added).DistinctBy(each => KeyOf(each.Column)).Select(each =>
        {
            var (column, cell) = each;
            var input = wanted.Inputs.ToList().FindIndex(field => field.Name == column.Input);
            var differs = added.Exists(other => KeyOf(other.Column) == KeyOf(column) && other.Cell.Text != cell.Text);
            if (!differs || column.IsId || wanted.Inputs.ElementAtOrDefault(input)?.Kind == ValueKind.List)
                return each;
            return (column, input < 0 ? Cell.Empty : new(wanted.Inputs[input].Display(values[input], wanted.Options.Language)));
        });
        return Make([.. cells], values, error, [.. first.Doubts, .. next.Doubts]);
    }

    private static string KeyOf(InputColumn column) => column.IsId ? "" : column.Input ?? $" {column.Heading}";

    private static List<(InputColumn Column, Cell Cell)> CellsOf(InputRecord record) =>
        [.. record.Columns.Select((column, i) => (column, record.Cells.CellAt(i))).Where(each => each.column.Output < 0)];

    private static Wording Shown(Field input, Value value) => input.Kind is ValueKind.List or ValueKind.Record
        ? new(value.ToString())
        : new(input.Display(value, Language.English), input.Display(value, Language.Chinese));

    // Null if they contradict each other. A station that is an item of a list has its fields in a list of one.
    private static Value? Combined(Value one, Value other)
    {
        if (one.IsAbsent || other.IsAbsent || one == other)
            return one.IsAbsent ? other : one;
        if ((one.Reference, other.Reference) is (Value[] and [var item], Value[] and [var otherItem]))
            return Combined(item, otherItem) is { } both ? Value.List([both]) : default(Value?);
        if ((one.Reference, other.Reference) is not (ValueRecord record, ValueRecord otherRecord))
            return null;
        var fields = record.Keys.Union(otherRecord.Keys).Select(key => (key, Value: Combined(record[key], otherRecord[key]))).ToList();
        return fields.Exists(field => field.Value is null)
            ? default(Value?)
            : (Value)new ValueRecord(fields.Select(field => (field.key, field.Value!.Value)));
    }

    private InputRecord Make(List<(InputColumn Column, Cell Cell)> cells, Value[] values, ReadProblem? error, ReadProblem[] doubts)
    {
        var origin = new RecordOrigin(place, cells.ConvertAll(each => each.Column)) { HasKeys = true, SetInputs = wanted.SetInputs };
        return new(origin, Row.Of(0, cells.ConvertAll(each => each.Cell)), values, error) { Doubts = doubts };
    }

    private Value? Worse(int input, Value one, Value other)
    {
        if (input == Slots.Wind?.Input || input == Slots.Weather?.Input)
            return one.Scalar > other.Scalar ? one : other;
        if (input == Slots.Date?.Input)
            return one.Scalar < other.Scalar ? one : other;
        if (input == Slots.MeterClass?.Input)
            return (Value)Slots.MeterClass.Cell.Choices.Last(choice => one == choice.Key || other == choice.Key).Key;
        return null;
    }

    private void TakeGreaterDrift(Value[] values, Value[] others)
    {
        if ((Slots.Before?.Input, Slots.After?.Input) is not ({ } before, { } after))
            return;
        double Drift(Value[] own) => own[before].IsAbsent || own[after].IsAbsent ? double.NaN : Math.Abs(own[after].Scalar - own[before].Scalar);
        if (double.IsNaN(Drift(values) + Drift(others)))
            return;
        var (from, to) = Drift(others) > Drift(values) ? (others, values) : (values, others);
        (to[before], to[after]) = (from[before], from[after]);
    }
}
