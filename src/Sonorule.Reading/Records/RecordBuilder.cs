using System.Runtime.CompilerServices;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Headings;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Records;

/// <summary>Puts cells together into the values of one record after another: <see cref="Put"/> each, then <see cref="Finish"/>.</summary>
internal sealed class RecordBuilder
{
    private readonly Wanted wanted;
    private readonly Conventions conventions;
    private readonly FieldReader[] readers;
    private readonly SpectrumBuilder?[] spectra;
    private readonly ListBuilder?[] lists;
    private readonly int[] setInputs;

    // The mark that --decimal rules out, if any.
    private readonly char? refusedMark;
    private Value[] values;
    private Implied? implied;
    private bool hasParts;

    public RecordBuilder(Wanted wanted, Conventions conventions)
    {
        this.wanted = wanted;
        this.conventions = conventions;
        readers = [.. wanted.Slots.Select(slot => new FieldReader(slot.Cell, conventions))];
        spectra = new SpectrumBuilder?[wanted.Inputs.Count];
        lists = new ListBuilder?[wanted.Inputs.Count];
        values = new Value[wanted.Inputs.Count];
        setInputs = [.. Enumerable.Range(0, values.Length).Where(i => !wanted.Preset[i].IsAbsent)];
        refusedMark = wanted.Options.DecimalMark switch { '.' => ',', ',' => '.', _ => null };
    }

    /// <summary>Returns why the cell cannot be used, or null.</summary>
    public Wording? Put(ColumnUse use, in Row row, int column)
    {
        var text = row[column];
        if (text.IsEmpty)
            return null;
        var slot = use.Slot;
        if (slot.IsItem || slot.Part >= 0)
            return PutItem(use, text, row.KindOf(column), row.Line);
        var isPlain = (use.Band is not null || slot.Cell.Kind == ValueKind.Number) && use.Factor == 1;
        return isPlain && NumberText.TryParsePlain(text, out var number, out var mark, out var isAmbiguous) && !isAmbiguous && mark != refusedMark
            ? Take(use, number)
            : PutInFull(use, text, row.KindOf(column));
    }

    /// <summary>The record's values, with those of <c>--set</c>; and what is wrong with them as a whole, if anything.</summary>
    public Value[] Finish(out Fault? fault)
    {
        fault = hasParts ? AssignParts() : null;
        var finished = values;
        foreach (var i in setInputs)
            finished[i] = wanted.Preset[i];
        if (implied is not null && finished[implied.Slot.Input].IsAbsent)
            finished[implied.Slot.Input] = Imply(implied);
        (values, implied, hasParts) = (new Value[finished.Length], null, false);
        return finished;
    }

    private Wording? PutInFull(ColumnUse use, ReadOnlySpan<char> text, CellKind kind)
    {
        var reader = readers[use.Slot.Index];
        var cause = use.Band is null ? reader.Read(text, kind, use.Factor, out var value) : reader.ReadNumber(text, kind, use.Factor, out value);
        return cause ?? (value.IsAbsent ? null : Take(use, value));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Wording? Take(ColumnUse use, in Value value)
    {
        var slot = use.Slot;
        if (use.Implies is not null)
            implied = use.Implies;
        if (use.Band is not { } band)
            return Assign(slot.Input, value);
        (spectra[slot.Input] ??= new()).Add(band, value.Scalar);
        hasParts = true;
        return null;
    }

    private Fault? AssignParts()
    {
        Fault? fault = null;
        for (var i = 0; i < values.Length; i++)
        {
            double? repeated = null;
            var whole = spectra[i]?.Build(out repeated) ?? lists[i]?.Build() ?? default(Value);
            if ((repeated is { } band ? SpectrumBuilder.Repeated(band) : whole.IsAbsent ? null : Assign(i, whole)) is { } cause)
                fault ??= new(cause, wanted.Inputs[i].Name, repeated);
        }

        return fault;
    }

    private Value Imply(Implied choice)
    {
        if (choice.Slot.Owner.Default != choice.Key)
        {
            conventions.TellOnce(choice.Key, new(
                $"Took {choice.Slot.Name} = {choice.Key} from the heading '{choice.Text}'.", $"已按表头“{choice.Text}”取{choice.Slot.Cell.Label.Chinese}为 {choice.Key}。"));
        }

        return choice.Key;
    }

    private Wording? PutItem(ColumnUse use, ReadOnlySpan<char> text, CellKind kind, long line)
    {
        var slot = use.Slot;
        var cause = readers[slot.Index].Read(text, kind == CellKind.Json && slot.Part < 0 ? CellKind.Text : kind, use.Factor, out var value);
        var list = lists[slot.Input] ??= new(slot.Owner);
        hasParts = true;
        if (cause is null || slot.Part >= 0)
            return cause ?? (value.IsAbsent || list.TryAdd(slot.Part, value, line) ? null : Differs(slot.Cell, value, null));

        // A cell that is no single item may hold the whole list.
        if (InlineValues.Read(text.ToString(), slot.Owner, conventions, out var items) is { } listCause)
            return kind == CellKind.Json || text.Contains(';') ? listCause : cause;
        foreach (var item in items.IsAbsent ? [] : items.AsList())
            list.TryAdd(-1, item.Kind == ValueKind.Number ? Exact.Snap(item.Scalar * use.Factor) : item, line);
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Wording? Assign(int input, in Value value)
    {
        if ((!values[input].IsAbsent || !wanted.Preset[input].IsAbsent) && Conflict(input, value) is { } conflict)
            return conflict;
        values[input] = value;
        return null;
    }

    private Wording? Conflict(int input, Value value)
    {
        if (!values[input].IsAbsent)
            return values[input] == value ? null : Differs(wanted.Inputs[input], value, values[input]);
        if (wanted.Preset[input] == value)
            return null;
        var (name, here, set) = (wanted.Inputs[input].Name, Folding.Quoted(value.ToString()), Folding.Quoted(wanted.SetTexts[input]));
        return new(
            $"The file gives {name} as {here}, but --set gives {set}. Leave out --set, or empty the cell.",
            $"文件给出的{wanted.Inputs[input].Label.Chinese}为 {here}，而 --set 给出的是 {set}。请去掉 --set，或清空该单元格。");
    }

    private static Wording Differs(Field field, Value value, Value? earlier)
    {
        var both = earlier is { } known ? $" ({Folding.Quoted(known.ToString())}; {Folding.Quoted(value.ToString())})" : "";
        return new(
            $"One record has two values of {field.Name}{both}. If its rows are separate records, give each its own id (--column id=HEADING).",
            $"同一条记录的{field.Label.Chinese}有两个不同的值{both}。如各行属于不同记录，请分别给出编号（--column id=表头）。");
    }

    /// <summary>What is wrong with an input as a whole, and with which band.</summary>
    internal sealed record Fault(Wording Cause, string Input, double? Band)
    {
        public ReadError In(RecordOrigin origin, Row cells) => new(origin.PlaceOf(cells, Input, Band, null), Cause, Input);
    }
}
