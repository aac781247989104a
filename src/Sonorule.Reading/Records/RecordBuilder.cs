using System.Runtime.CompilerServices;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Conditions;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>
/// Puts cells together into the values of one record after another: <c>Put</c> each, then <see cref="Finish"/>.
/// </summary>
internal sealed class RecordBuilder
{
    private const int MostRemembered = 1000;

    private readonly Wanted wanted;
    private readonly Conventions conventions;
    private readonly bool isLenient;
    private readonly FieldReader[] readers;
    private readonly SpectrumBuilder?[] spectra;
    private readonly ListBuilder?[] lists;
    private readonly int[] setInputs;
    private readonly Slot? duration;
    private readonly Slot? time;
    private readonly Dictionary<string, string>?[] heldToStandard;

    // The mark that --decimal rules out, if any.
    private readonly char? refusedMark;
    private readonly List<ReadProblem> doubts = [];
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
        duration = isLenient && wanted.Conditions.Duration is { Owner.IsLocal: false } minutes ? minutes : null;
        time = wanted.TimeInput;
        heldToStandard = new Dictionary<string, string>?[wanted.Slots.Count];
        refusedMark = wanted.Options.DecimalMark switch { '.' => ',', ',' => '.', _ => null };
    }

    /// <summary>The single value that the record has so far.</summary>
    public Value ValueOf(Slot slot) => values[slot.Input].IsAbsent ? wanted.Preset[slot.Input] : values[slot.Input];

    /// <summary>The period that the record states, or else that in which its time falls; absent if neither is known.</summary>
    public Value Period
    {
        get
        {
            var stated = wanted.Lexicon.Period is { } period ? ValueOf(period) : default;
            return stated.IsAbsent && time is not null && ValueOf(time) is { IsAbsent: false } start ? wanted.Hours.PeriodAt(start.AsTime()) : stated;
        }
    }

    /// <summary>Whether an error may yet be answered by the record's other cells.</summary>
    public static bool IsDoubt(ReadProblem problem) => problem.Kind == ReadProblems.UnreadDuration || problem.Kind == ReadProblems.StrongWind;

    /// <summary>Whether the record's values answer a doubt: a measured speed beside 大风, or times that show what 20:00 means.</summary>
    public bool Answers(ReadProblem doubt)
    {
        if (doubt.Kind == ReadProblems.StrongWind)
            return wanted.Conditions.Wind is { } wind && Has(wind);
        if (doubt.Kind != ReadProblems.UnreadDuration || wanted.Conditions.Duration is not { } length || !Has(length))
            return false;
        return DurationText.MayBe((string)doubt.Arguments[0]!, ValueOf(length).Scalar);
    }

    /// <summary>Passes a placed warning on, or keeps it for the record if it has a doubt.</summary>
    public void Warn(ReadProblem warning)
    {
        if (warning.Doubt is null)
            wanted.Once(warning.Cause.English, warning);
        else
            doubts.Add(warning);
    }

    /// <summary>The warnings that were kept since the last call.</summary>
    public ReadProblem[] TakeDoubts()
    {
        var taken = doubts.ToArray();
        doubts.Clear();
        return taken;
    }

    /// <summary>The cells of each item of the lists in the record that was last finished.</summary>
    public Dictionary<string, List<List<ItemCell>>> ItemSources() => lists.Index()
        .Where(each => each.Item is not null)
        .ToDictionary(each => wanted.Inputs[each.Index].Name, each => each.Item!.Sources);

    public bool Has(Slot slot) => !ValueOf(slot).IsAbsent || spectra[slot.Input] is { IsEmpty: false };

    /// <summary>Returns why the cell cannot be used, or a warning of how it was, or null.</summary>
    public ReadProblem? Put(ColumnUse use, Row row, int column, long? itemLine = null)
    {
        var text = row[column];
        if (text.IsEmpty && (use.Band is null || !use.Slot.IsNested))
            return null;
        if (use.Also is { } also && Put(also, row, column) is { Severity: ReadSeverity.Error } ofAdded)
            return ofAdded;
        var slot = use.Slot;
        if (slot.IsNested)
            return PutItem(new(use, default, itemLine ?? row.Line, column), text, row.KindOf(column));
        var isPlain = (use.Band is not null || slot.Cell.Kind == ValueKind.Number) && use.Factor == 1;
        if (isPlain && slot != duration && TryReadPlain(text, out var number))
            return Take(use, number);
        var problem = Read(use, text, row.KindOf(column), out var value);
        return value.IsAbsent ? problem : Take(use, value) ?? problem;
    }

    public ReadProblem? Put(Slot slot, in Value value) => Assign(slot.Input, value);

    public void Replace(Slot slot, in Value value) => values[slot.Input] = value;

    /// <summary>Whether a cell holds a value of a slot.</summary>
    public static bool CanRead(Cell cell, Slot slot, Wanted wanted)
    {
        var builder = new RecordBuilder(wanted, new(ReadOptions.Default, wanted.File), isLenient: true);
        return !builder.Peek(new(slot), Row.Of(0, [cell]), 0).IsAbsent;
    }

    /// <summary>What a cell holds; absent if it cannot be read.</summary>
    public Value Peek(ColumnUse use, Row row, int column)
    {
        Read(use, row[column], row.KindOf(column), out var value);
        return use.Band is null ? value : default;
    }

    /// <summary>
    /// The record's values, with those of <c>--set</c>; and what is wrong with them as a whole, if anything.
    /// </summary>
    public Value[] Finish(out Fault? fault)
    {
        fault = hasParts ? AssignParts() : null;
        var finished = values;
        foreach (var i in setInputs)
            finished[i] = wanted.Preset[i];
        values = new Value[finished.Length];
        hasParts = false;
        return finished;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryReadPlain(ReadOnlySpan<char> text, out double number) =>
        NumberText.TryParsePlain(text, out number, out var mark, out var isAmbiguous)
        && !isAmbiguous
        && mark != refusedMark
        && number != 0;

    private ReadProblem? Read(ColumnUse use, ReadOnlySpan<char> text, CellKind kind, out Value value)
    {
        if (use.Slot == duration)
            return ReadDuration(use, text, kind, out value);
        var reader = readers[use.Slot.Index];
        var problem = use.Band is null
            ? reader.Read(text, kind, use.Factor, out value)
            : reader.ReadNumber(text, kind, use.Factor, out value);
        if (isLenient && problem is { Severity: ReadSeverity.Error })
            return LooseCells.Read(text.ToString(), use, reader, wanted, problem, out value);
        if (use.Slot.InStandard is { Choices.Count: > 0 } && !value.IsAbsent)
            value = HeldToStandard(use.Slot, text, value.AsText());
        return problem;
    }

    // A local rule's alias may be a text in which the standard finds another value, as "Class 1".
    private string HeldToStandard(Slot slot, ReadOnlySpan<char> text, string key)
    {
        var known = heldToStandard[slot.Index] ??= [];
        if (known.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var settled))
            return settled;
        var (written, standard) = (Folding.Plain(text), wanted.Lexicon.Standard!);
        settled = standard.Settle(written, slot, key, LooseCells.ChoiceInStandard(written, slot, standard))!;
        if (known.Count < MostRemembered)
            known[text.ToString()] = settled;
        return settled;
    }

    private ReadProblem? ReadDuration(ColumnUse use, ReadOnlySpan<char> text, CellKind kind, out Value value)
    {
        var (reader, range) = (readers[use.Slot.Index], use.Slot.Cell.Range);
        var problem = reader.Read(text, kind, use.Factor, out value);
        if (problem is null && (value.IsAbsent || range?.Contains(value.Scalar) != false))
            return null;
        var written = text.ToString();
        var minutes = DurationText.WithUnits(written) ?? DurationText.OfRange(written);
        if (minutes is null && problem is not null)
        {
            problem = LooseCells.Read(written, use, reader, wanted, problem, out value);
            if (!value.IsAbsent && range?.Contains(value.Scalar) != false)
                return problem;
        }

        (_, value, problem) = ConditionCells.CheckedDuration(use.Slot, minutes, written);
        return problem;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadProblem? Take(ColumnUse use, in Value value)
    {
        if (use.Band is not { } band)
            return Assign(use.Slot.Input, value);
        var spectrum = spectra[use.Slot.Input] ??= new(use.Slot.Cell, conventions);

        // What goes with a list may be repeated beside each of its items.
        if (wanted.ItemSpectrum is null || !spectrum.Has(band, value.Scalar))
            spectrum.Add(band, value.Scalar);
        hasParts = true;
        return null;
    }

    private Fault? AssignParts()
    {
        Fault? fault = null;
        for (var i = 0; i < values.Length; i++)
        {
            double? repeated = null;
            ReadProblem? problem = null;
            var whole = spectra[i]?.Build(out repeated) ?? lists[i]?.Build(out problem) ?? default(Value);
            if (repeated is { } band)
                problem = wanted.ItemSpectrum is null ? ReadProblems.RepeatedBand.Of(band) : ReadProblems.SeveralSpectra.Of(FieldReader.Shown(wanted.Inputs[i]), band);
            else if (problem is null && !whole.IsAbsent)
                problem = Assign(i, whole);
            if (problem is not null)
                fault ??= new(problem, wanted.Inputs[i].Name, repeated);
        }

        return fault;
    }

    private static bool IsListOfLists(ReadOnlySpan<char> text) => text.Trim() is ['[', .. var rest] && rest.TrimStart() is ['[', ..];

    private ReadProblem? PutItem(ItemCell cell, ReadOnlySpan<char> text, CellKind kind)
    {
        var (use, slot) = (cell.Use, cell.Use.Slot);
        var mayBeList = use.Band is null && (slot.Part < 0 || slot.InnerList is not null);
        var problem = Read(use, text, kind == CellKind.Json && mayBeList ? CellKind.Text : kind, out var value);
        var list = lists[slot.Input] ??= new(slot.Owner, conventions);
        hasParts = true;
        if (problem?.Severity != ReadSeverity.Error || !mayBeList)
        {
            if (!value.IsAbsent || use.Band is not null)
                list.Add(cell with { Value = value });
            return problem;
        }

        // A cell that is no single item may hold the whole list.
        var isOuter = slot is { Part: < 0, InnerList: not null } && IsListOfLists(text);
        if (InlineValues.Read(text.ToString(), isOuter ? slot.Owner : slot.InnerList ?? slot.Owner, conventions, out var items) is { } ofList)
            return kind == CellKind.Json || text.Contains(';') ? ofList : problem;
        if (isOuter)
            return Assign(slot.Input, items);
        foreach (var item in items.IsAbsent ? [] : items.AsList())
            list.Add(cell with { Value = item.Kind == ValueKind.Number ? Exact.Snap(item.Scalar * use.Factor) : item });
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
        var field = wanted.Inputs[input];
        var earlier = values[input].IsAbsent ? wanted.Preset[input] : values[input];
        if (earlier == value)
            return null;
        var name = FieldReader.Shown(field);
        var here = Folding.Quoted(value.ToString());
        return values[input].IsAbsent
            ? ReadProblems.CellAgainstSet.Of(name, here, Folding.Quoted(wanted.SetTexts[input]))
            : ReadProblems.TwoValues.Of(name, field.Name, Folding.Quoted(earlier.ToString()), here);
    }

    /// <summary>What is wrong with an input as a whole, and with which band.</summary>
    internal sealed record Fault(ReadProblem Problem, string Input, double? Band)
    {
        public ReadProblem In(RecordOrigin origin, Row cells) =>
            Problem.At(origin.PlaceOf(cells, Input, Band, null), Input);
    }
}
