using Sonorule.Reading;

namespace Sonorule.Reports;

/// <summary>A descriptive item as the user has filled it in.</summary>
/// <param name="Name">The item's name; for one of the user's own, its label.</param>
/// <param name="Text">What it says.</param>
/// <param name="Place">Where it is written.</param>
internal sealed record GivenDetail(string Name, string Text, Place Place)
{
    /// <summary>The pictures that the text names.</summary>
    public IReadOnlyList<Picture> Pictures { get; init; } = [];
}
