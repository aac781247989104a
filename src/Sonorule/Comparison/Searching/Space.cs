namespace Sonorule.Comparison.Searching;

/// <summary>The records that a search may build. Each is an array with a value for every input of either procedure.</summary>
internal sealed class Space
{
    public Space(ProcedureComparison pair, ValueRecord pinned)
    {
        Procedure[] procedures = [pair.First, pair.Second];
        Landmarks = new(pair.First.Pack, pair.Second.Pack);
        List<ValueRecord> given = [.. procedures.SelectMany(Pairing.ExamplesOf).Distinct()];
        Sampler = new(Landmarks);

        var usualDate = procedures.Max(procedure => procedure.Pack.Header.InForceFrom);
        var periods = procedures.SelectMany(procedure => procedure.Pack.Items).Where(item => item.Kind == PackItemKind.Periods).ToList();
        Variable VariableOf(IGrouping<string, Field> inputs, int index)
        {
            var field = Joined([.. inputs]);
            var used = given.Select(record => record[field.Name]).Where(value => value.Kind == field.Kind).ToList();
            var moments = field.Kind switch
            {
                ValueKind.Time => Moments.OfDay(Landmarks.OfKind(ValueKind.Time)),
                ValueKind.Date => Moments.OfCalendar(Landmarks.OfKind(ValueKind.Date), usualDate),
                _ => null,
            };
            var log = field.Kind == ValueKind.Log ? new SteadyLog([.. inputs], Moments.OfCalendar([], usualDate).Likely[0].AsDate()) : null;
            return new(index, field)
            {
                Samples = moments?.Likely ?? (log is null ? Sampler.SamplesOf(field, used) : [log.Flat(Sampler.Usual(field))]),
                IsPinned = pinned.Keys.Contains(field.Name),
                Pin = pinned[field.Name],
                Moments = moments,
                Log = log,
                IsPeriod = field.Choices.Count > 0 && periods.Exists(item => field.Choices.All(choice => item.Keys[0].FindChoice(choice.Key) is not null)),
            };
        }

        Variables = [.. procedures.SelectMany(procedure => procedure.Inputs).GroupBy(input => input.Name).Select(VariableOf)];
        Free = [.. Variables.Where(variable => !variable.IsPinned && variable.Samples.Count > 0)];
        Seeds = [.. given.Append(new()).Select(RecordOf)];
    }

    public Landmarks Landmarks { get; }

    public Sampler Sampler { get; }

    public IReadOnlyList<Variable> Variables { get; }

    /// <summary>Those that the search may change.</summary>
    public IReadOnlyList<Variable> Free { get; }

    /// <summary>The packs' examples, and a record of nothing but what is needed.</summary>
    public IReadOnlyList<Value[]> Seeds { get; }

    public static Value[] With(Value[] record, Variable variable, Value value)
    {
        var copy = (Value[])record.Clone();
        copy[variable.Index] = value;
        return copy;
    }

    public IEnumerable<Variable> GivenIn(Value[] record) => Free.Where(variable => !record[variable.Index].IsAbsent);

    /// <summary>Which inputs a record gives.</summary>
    public string ShapeOf(Value[] record, Func<Variable, bool>? among = null) =>
        string.Join(' ', GivenIn(record).Where(among ?? (_ => true)).Select(variable => variable.Index));

    /// <summary>How many bands its spectra have, which tells octaves from thirds.</summary>
    public static string BandsOf(Value[] record) => string.Concat(record.Select(value => value.Reference is Spectrum spectrum ? $" /{spectrum.Count}" : ""));

    /// <summary>Which inputs it gives, and which choices it makes.</summary>
    public string CaseOf(Value[] record) =>
        string.Join(' ', GivenIn(record).Select(variable => variable.IsContinuous ? $"{variable.Index}" : $"{variable.Index}={record[variable.Index]}"));

    /// <summary>A record by name, as a procedure takes it.</summary>
    public ValueRecord Named(Value[] record) => Named(record, (log, levels) => log.Built(levels));

    /// <summary>A record by name, as JSON writes it.</summary>
    public ValueRecord Written(Value[] record) => Named(record, (log, levels) => log.Written(levels));

    // A value that only one pack knows is no boundary between them; the comparison lists those already.
    private static Field Joined(List<Field> inputs)
    {
        var isNeeded = inputs.Exists(input => !input.IsOptional && input.Default.IsAbsent);
        var shared = inputs[0].Choices.Where(choice => inputs[^1].FindChoice(choice.Key) is not null).ToList();
        return inputs[0] with
        {
            IsOptional = !isNeeded,
            Default = isNeeded || inputs[0].Default != inputs[^1].Default ? default : inputs[0].Default,
            Choices = shared.Count > 0 ? shared : inputs[0].Choices,
            OneOf = [.. inputs.SelectMany(input => input.OneOf).Distinct()],
            Range = inputs[0].Range is { } one && inputs[^1].Range is { } other ? Hull(one, other) : inputs[0].Range ?? inputs[^1].Range,
        };
    }

    private static Interval Hull(Interval one, Interval other)
    {
        var (low, high) = (other.Low < one.Low ? other : one, other.High > one.High ? other : one);
        return new(low.Low, low.IncludesLow, high.High, high.IncludesHigh);
    }

    private ValueRecord Named(Value[] record, Func<SteadyLog, Value, Value> ofLog) => new(
        from variable in Variables
        let value = record[variable.Index]
        where !value.IsAbsent
        select (variable.Field.Name, variable.Log is { } log ? ofLog(log, value) : value));

    private Value[] RecordOf(ValueRecord given) => [.. Variables.Select(variable => ValueOf(variable, given[variable.Field.Name]))];

    private static Value ValueOf(Variable variable, Value given)
    {
        if (variable.IsPinned)
            return variable.Pin;
        if (given.IsAbsent && variable.CanBeLeftOut)
            return default;

        // An example's log is cut for its own pack alone.
        var fits = given.Kind == variable.Field.Kind && !variable.Field.HoldsLog && (!variable.IsDiscrete || variable.Samples.Contains(given));
        return fits ? given : variable.Samples is [var usual, ..] ? usual : default;
    }
}
