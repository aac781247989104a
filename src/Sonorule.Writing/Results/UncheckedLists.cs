namespace Sonorule.Writing;

/// <summary>The different lists of unchecked items in one run.</summary>
internal sealed class UncheckedLists : IEqualityComparer<IReadOnlyList<Note>>
{
    // Past this many, a repeat is listed again rather than remembered.
    private const int MostRemembered = 10_000;

    private readonly Dictionary<IReadOnlyList<Note>, UncheckedList> known;
    private UncheckedList? last;
    private long count;

    public UncheckedLists() => known = new(this);

    /// <summary>The list with these items, which need not outlast the call; null if there are none.</summary>
    public UncheckedList? Of(IReadOnlyList<Note> items)
    {
        if (items.Count == 0)
            return null;
        if (Equals(last?.Items, items) || known.TryGetValue(items, out last))
            return last;
        last = new(++count, [.. items]);
        if (known.Count < MostRemembered)
            known[last.Items] = last;
        return last;
    }

    public bool Equals(IReadOnlyList<Note>? x, IReadOnlyList<Note>? y)
    {
        if (x is null || y is null || x.Count != y.Count)
            return false;
        for (var i = 0; i < x.Count; i++)
        {
            if (x[i] != y[i])
                return false;
        }

        return true;
    }

    public int GetHashCode(IReadOnlyList<Note> obj)
    {
        var hash = default(HashCode);
        for (var i = 0; i < obj.Count; i++)
            hash.Add(obj[i].Name.Length);
        return hash.ToHashCode();
    }
}
