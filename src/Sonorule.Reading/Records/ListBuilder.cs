namespace Sonorule.Reading.Records;

/// <summary>
/// Collects the items of a list, where a line of the file makes one record; or the fields of an input that is a
/// single record.
/// </summary>
internal sealed class ListBuilder(Field input)
{
    private readonly string[] keys = [.. (input.Item ?? input).Fields.Select(part => part.Name)];
    private readonly List<Value> items = [];
    private Value[]? open;
    private long openLine;

    /// <summary>
    /// Adds an item, or with a <paramref name="part"/> a field of this line's item. False if that field already has
    /// another value.
    /// </summary>
    public bool TryAdd(int part, Value value, long line)
    {
        if (part < 0)
        {
            items.Add(value);
            return true;
        }

        if (open is null || (line != openLine && input.Kind == ValueKind.List))
        {
            (open, openLine) = (new Value[keys.Length], line);
            items.Add(new ValueRecord(keys, open));
        }

        var isFree = open[part].IsAbsent || open[part] == value;
        open[part] = value;
        return isFree;
    }

    /// <summary>The value, absent if nothing was added. The builder is then empty.</summary>
    public Value Build()
    {
        var value = items.Count == 0 ? default : input.Kind == ValueKind.List ? Value.List(items) : items[0];
        items.Clear();
        open = null;
        return value;
    }
}
