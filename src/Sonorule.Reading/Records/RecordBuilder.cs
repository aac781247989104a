using System.Runtime.CompilerServices;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>Puts cells together into the values of one record after another: <c>Put</c> each, then <see cref="Finish"/>.</summary>
internal sealed class RecordBuilder
{
    private readonly Wanted wanted;
    private readonly Conventions conventions;
    private readonly bool isLenient;
    private readonly FieldReader[] readers;
    private readonly SpectrumBuilder?[] spectra;
    private readonly ListBuilder?[] lists;
    private readonly int[] setInputs;

    // The mark that --decimal rules out, if any.
    private readonly char? refusedMark;
    private Value[] values;
    private bool hasParts;

    /// <param name="wanted">The inputs.</param>
    /// <param name="conventions">How the file writes numbers and dates.</param>
    /// <param name="isLenient">Whether people filled the cells in, so that <see cref="LooseCells"/> applies.</param>
    public RecordBuilder(Wanted wanted, Conventions conventions, bool isLenient)
    {
        this.wanted = wanted;
        this.conventions = conventions;
        this.isLenient = isLenient;
        readers = [.. wanted.Slots.Select(slot => new FieldReader(slot.Cell, conventions))];
        spectra = new SpectrumBuilder?[wanted.Inputs.Count];
        lists = new ListBuilder?[wanted.Inputs.Count];
        values = new Value[wanted.Inputs.Count];
        setInputs = [.. Enumerable.Range(0, values.Length).Where(i => !wanted.Preset[i].IsAbsent)];
        refusedMark = wanted.Options.DecimalMark switch { '.' => ',', ',' => '.', _ => null };
    }

    /// <summary>The single value that the record has so far.</summary>
    public Value ValueOf(Slot slot) => values[slot.Input].IsAbsent ? wanted.Preset[slot.Input] : values[slot.Input];

    public bool Has(Slot slot) => !ValueOf(slot).IsAbsent || spectra[slot.Input] is { IsEmpty: false };

    /// <summary>Returns why the cell cannot be used, or a warning of how it was, or null.</summary>
    public ReadProblem? Put(ColumnUse use, Row row, int column)
    {
        var text = row[column];
        if (text.IsEmpty)
            return null;
        var slot = use.Slot;
        if (slot.IsItem || slot.Part >= 0)
            return PutItem(use, text, row.KindOf(column), row.Line);
        var isPlain = (use.Band is not null || slot.Cell.Kind == ValueKind.Number) && use.Factor == 1;
        if (isPlain && NumberText.TryParsePlain(text, out var number, out var mark, out var isAmbiguous) && !isAmbiguous && mark != refusedMark && number != 0)
            return Take(use, number);
        var problem = Read(use, text, row.KindOf(column), out var value);
        return value.IsAbsent ? problem : Take(use, value) ?? problem;
    }

    public ReadProblem? Put(Slot slot, in Value value) => Assign(slot.Input, value);

    /// <summary>Whether a cell holds a value of a slot.</summary>
    public static bool CanRead(Cell cell, Slot slot, Wanted wanted) =>
        !new RecordBuilder(wanted, new(ReadOptions.Default, wanted.File), isLenient: true).Peek(new(slot), Row.Of(0, [cell]), 0).IsAbsent;

    /// <summary>What a cell holds; absent if it cannot be read.</summary>
    public Value Peek(ColumnUse use, Row row, int column)
    {
        Read(use, row[column], row.KindOf(column), out var value);
        return use.Band is null ? value : default;
    }

    /// <summary>The record's values, with those of <c>--set</c>; and what is wrong with them as a whole, if anything.</summary>
    public Value[] Finish(out Fault? fault)
    {
        fault = hasParts ? AssignParts() : null;
        var finished = values;
        foreach (var i in setInputs)
            finished[i] = wanted.Preset[i];
        (values, hasParts) = (new Value[finished.Length], false);
        return finished;
    }

    private ReadProblem? Read(ColumnUse use, ReadOnlySpan<char> text, CellKind kind, out Value value)
    {
        var reader = readers[use.Slot.Index];
        var problem = use.Band is null ? reader.Read(text, kind, use.Factor, out value) : reader.ReadNumber(text, kind, use.Factor, out value);
        return isLenient && problem is { Severity: ReadSeverity.Error } ? LooseCells.Read(text.ToString(), use, reader, wanted, problem, out value) : problem;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadProblem? Take(ColumnUse use, in Value value)
    {
        if (use.Band is not { } band)
            return Assign(use.Slot.Input, value);
        (spectra[use.Slot.Input] ??= new(use.Slot.Cell, conventions)).Add(band, value.Scalar);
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
            if ((repeated is { } band ? ReadProblems.RepeatedBand.Of(band) : whole.IsAbsent ? null : Assign(i, whole)) is { } problem)
                fault ??= new(problem, wanted.Inputs[i].Name, repeated);
        }

        return fault;
    }

    private ReadProblem? PutItem(ColumnUse use, ReadOnlySpan<char> text, CellKind kind, long line)
    {
        var slot = use.Slot;
        var problem = Read(use, text, kind == CellKind.Json && slot.Part < 0 ? CellKind.Text : kind, out var value);
        var list = lists[slot.Input] ??= new(slot.Owner);
        hasParts = true;
        if (problem?.Severity != ReadSeverity.Error || slot.Part >= 0)
            return value.IsAbsent || list.TryAdd(slot.Part, value, line) ? problem : ReadProblems.TwoValues.Of(slot.Shown, slot.Name, value.ToString(), "…");

        // A cell that is no single item may hold the whole list.
        if (InlineValues.Read(text.ToString(), slot.Owner, conventions, out var items) is { } ofList)
            return kind == CellKind.Json || text.Contains(';') ? ofList : problem;
        foreach (var item in items.IsAbsent ? [] : items.AsList())
            list.TryAdd(-1, item.Kind == ValueKind.Number ? Exact.Snap(item.Scalar * use.Factor) : item, line);
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadProblem? Assign(int input, in Value value)
    {
        if ((!values[input].IsAbsent || !wanted.Preset[input].IsAbsent) && Conflict(input, value) is { } conflict)
            return conflict;
        values[input] = value;
        return null;
    }

    private ReadProblem? Conflict(int input, Value value)
    {
        var (field, here) = (wanted.Inputs[input], Folding.Quoted(value.ToString()));
        if (!values[input].IsAbsent)
            return values[input] == value ? null : ReadProblems.TwoValues.Of(FieldReader.Shown(field), field.Name, Folding.Quoted(values[input].ToString()), here);
        return wanted.Preset[input] == value ? null : ReadProblems.CellAgainstSet.Of(FieldReader.Shown(field), here, Folding.Quoted(wanted.SetTexts[input]));
    }

    /// <summary>What is wrong with an input as a whole, and with which band.</summary>
    internal sealed record Fault(ReadProblem Problem, string Input, double? Band)
    {
        public ReadProblem In(RecordOrigin origin, Row cells) => Problem.At(origin.PlaceOf(cells, Input, Band, null), Input);
    }
}
