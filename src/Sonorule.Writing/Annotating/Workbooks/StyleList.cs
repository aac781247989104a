using DocumentFormat.OpenXml;

namespace Sonorule.Writing.Annotating.Workbooks;

/// <summary>One of a workbook's lists of fonts, fills, borders or formats. It grows only by what it lacks.</summary>
internal sealed class StyleList<T>
    where T : OpenXmlElement, new()
{
    private readonly OpenXmlCompositeElement list;

    // Some programs wrap an entry in alternatives, and it still counts as one.
    private readonly List<OpenXmlElement> items;
    private readonly Dictionary<string, uint> positions = [];

    /// <param name="list">The list.</param>
    /// <param name="reserved">The entries with which every such list begins.</param>
    public StyleList(OpenXmlCompositeElement list, params T[] reserved)
    {
        this.list = list;
        list.Append(reserved.Skip(list.ChildElements.Count));
        items = [.. list.ChildElements];
        foreach (var (position, item) in items.Index())
            positions.TryAdd(KeyOf(item), (uint)position);
    }

    public uint Count => (uint)items.Count;

    public T this[UInt32Value? position] => items.ElementAtOrDefault((int)(position?.Value ?? 0)) switch
    {
        T item => item,
        var other => other?.Descendants<T>().LastOrDefault() ?? new(),
    };

    public uint IndexOf(T item)
    {
        if (positions.TryAdd(KeyOf(item), Count))
            items.Add(list.AppendChild(item));
        return positions[KeyOf(item)];
    }

    private static string KeyOf(OpenXmlElement element)
    {
        var attributes = element.GetAttributes().Select(each => $"{each.LocalName}={each.Value}").Order(StringComparer.Ordinal);
        return $"{element.LocalName}({string.Join(' ', attributes.Concat(element.ChildElements.Select(KeyOf)))})";
    }
}
