namespace Sonorule.Comparison;

/// <summary>Finds the values that differ between two results, down to the fields of their records.</summary>
internal static class OutputChanges
{
    public static IReadOnlyList<OutputChange> Between(ProcedureComparison pair, ValueRecord first, ValueRecord second)
    {
        List<OutputChange>? changes = null;
        for (var i = 0; i < pair.Outputs.Count; i++)
        {
            var output = pair.Outputs[i];
            if (!AreSame(first[output.Name], second[output.Name]))
                (changes ??= []).AddRange(Within(output, output, first[output.Name], second[output.Name], default));
        }

        return changes is null ? [] : [.. changes.OrderBy(change => !change.IsFlip || change.Field != change.Output).ThenBy(change => !change.IsFlip)];
    }

    /// <summary>Whether two values agree. Each pack has its own summary of a log, so logs agree if they span the same samples.</summary>
    public static bool AreSame(Value first, Value second) => (first.Reference, second.Reference) switch
    {
        (LevelLog one, LevelLog other) => (one.Start, one.End, one.Samples) == (other.Start, other.End, other.Samples),
        (Value[] items, Value[] others) => AreAllSame(items, others),
        (ValueRecord record, ValueRecord other) when record.Keys.AsSpan().SequenceEqual(other.Keys) => AreAllSame(record.Slots, other.Slots),
        (ValueRecord record, ValueRecord other) => record.Keys.Union(other.Keys).All(key => AreSame(record[key], other[key])),
        _ => first == second,
    };

    private static bool AreAllSame(Value[] items, Value[] others)
    {
        for (var i = 0; i < items.Length && items.Length == others.Length; i++)
        {
            if (!AreSame(items[i], others[i]))
                return false;
        }

        return items.Length == others.Length;
    }

    private static IEnumerable<OutputChange> Within(Field output, Field field, Value first, Value second, Value item)
    {
        if (AreSame(first, second))
            return [];
        static Value Part(Value record, string name) => record.IsAbsent ? default : record.AsRecord()[name];
        if (field.Kind == ValueKind.Record)
            return field.Fields.Where(part => !part.IsWording).SelectMany(part => Within(output, part, Part(first, part.Name), Part(second, part.Name), item));
        if (field.Item is { Fields: [var key, _, ..] } record && ByKey(first, key.Name) is { } before && ByKey(second, key.Name) is { } after)
        {
            var rest = record with { Fields = [.. record.Fields.Skip(1)] };
            return before.Keys.Union(after.Keys).SelectMany(name => Within(output, rest, before.GetValueOrDefault(name), after.GetValueOrDefault(name), name));
        }

        return [new(output, field, first, second) { Item = item }];
    }

    // Records are paired by their first field, such as a date or a band, as long as that names each once.
    private static OrderedDictionary<Value, Value>? ByKey(Value list, string key)
    {
        OrderedDictionary<Value, Value> items = [];
        return list.IsAbsent || list.AsList().All(item => !item.IsAbsent && !item.AsRecord()[key].IsAbsent && items.TryAdd(item.AsRecord()[key], item)) ? items : null;
    }
}
