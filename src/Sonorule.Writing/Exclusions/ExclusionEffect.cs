using Sonorule.Reading.Logs;

namespace Sonorule.Writing;

/// <summary>One record's outputs before and after its exclusions, and which of them those bear on.</summary>
/// <param name="procedure">What gave the outputs.</param>
/// <param name="excluded">The stretches.</param>
/// <param name="before">The outputs with nothing excluded; null if there is then no result.</param>
/// <param name="after">The outputs.</param>
internal sealed class ExclusionEffect(Procedure procedure, Excluded excluded, Value[]? before, Value[] after)
{
    public Excluded Excluded => excluded;

    public ValueRecord? BeforeByName => before is null ? null : new(procedure.Outputs.Select(output => output.Name).Zip(before));

    /// <summary>Whether any exclusion holds a sample.</summary>
    public bool IsFelt => excluded.Touching.Count > 0;

    public LogPeriods? Periods { get; } = LogPeriods.Of(procedure);

    /// <summary>The verdict, and the single outputs that change.</summary>
    public List<BeforeAndAfter> Singles => field ??=
    [
        .. Outputs
            .Where(output => !IsTable(output.Field) && !output.Field.IsWording)
            .Where(output => output.IsChanged || (output.IsVerdict && !output.After.IsAbsent))
            .OrderBy(output => !output.IsVerdict),
    ];

    /// <summary>
    /// Of each list of records, the items that change or whose date an exclusion touches, field by field.
    /// Lists by the time of day are left out: their hours would bury the days.
    /// </summary>
    public List<(Field List, List<BeforeAndAfter[]> Items)> Lists => field ??=
    [
        .. Outputs
            .Where(output => IsTable(output.Field) && output.Field.Item!.Fields.All(part => part.Kind != ValueKind.Time))
            .Select(output => (output.Field, Items: ItemsOf(output).Where(IsTouched).ToList()))
            .Where(list => list.Items.Count > 0),
    ];

    /// <summary>The verdicts that are a pass only with the exclusions, each with the first field of its item if it is in a list.</summary>
    public List<(BeforeAndAfter Verdict, BeforeAndAfter? Item)> Passes => field ??=
    [
        .. Singles.Where(output => output.BecomesPass).Select(output => (output, (BeforeAndAfter?)null)),
        .. Lists.SelectMany(list => list.Items).SelectMany(item => item.Where(part => part.BecomesPass).Select(part => (part, (BeforeAndAfter?)item[0]))),
    ];

    private IEnumerable<BeforeAndAfter> Outputs =>
        procedure.Outputs.Select((output, i) => new BeforeAndAfter(output, before?[i] ?? default, after[i]));

    private static bool IsTable(Field output) => output.Item is { Fields.Count: > 0 };

    // Items are paired by their first field, and in order where that repeats.
    private static IEnumerable<BeforeAndAfter[]> ItemsOf(BeforeAndAfter list)
    {
        var fields = list.Field.Item!.Fields;
        IEnumerable<((Value, int) Key, ValueRecord Item)> Keyed(Value items) => (items.Reference as Value[] ?? [])
            .Select(item => item.Reference)
            .OfType<ValueRecord>()
            .GroupBy(item => item[fields[0].Name])
            .SelectMany(same => same.Select((item, i) => ((same.Key, i), item)));
        var (earlier, later) = (Keyed(list.Before).ToDictionary(), Keyed(list.After).ToDictionary());
        return later.Keys.Union(earlier.Keys).Select(key => fields
            .Select(part => new BeforeAndAfter(part, earlier.GetValueOrDefault(key)?[part.Name] ?? default, later.GetValueOrDefault(key)?[part.Name] ?? default))
            .ToArray());
    }

    private bool IsTouched(BeforeAndAfter[] item)
    {
        DateOnly DateOf(DateTime time) => Periods?.DateOf(time) ?? DateOnly.FromDateTime(time);
        var isOfTouchedDate = item[0].After is { Kind: ValueKind.Date } date
            && excluded.Touching.Exists(stretch => DateOf(stretch.From) <= date.AsDate() && date.AsDate() <= DateOf(stretch.To.AddTicks(-1)));
        return isOfTouchedDate || Array.Exists(item, part => part.IsChanged);
    }
}

/// <summary>An output, or a field of one of its items, without the exclusions and with them.</summary>
internal sealed record BeforeAndAfter(Field Field, Value Before, Value After)
{
    public bool IsChanged => Before != After;

    public bool IsVerdict => Field.FindChoice(Verdicts.Undetermined) is not null;

    public bool BecomesPass => IsVerdict && IsChanged && After == Verdicts.Pass;

    /// <summary>The value that names its item.</summary>
    public Value Either => After.IsAbsent ? Before : After;
}
