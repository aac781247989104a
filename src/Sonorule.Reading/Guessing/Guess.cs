using Sonorule.Reading.Blocks;
using Sonorule.Reading.Layouts;

namespace Sonorule.Reading.Guessing;

/// <summary>What the guesser makes of some sheets: a layout, or the question that it cannot settle.</summary>
/// <param name="Pages">The sheets that hold the records.</param>
internal sealed record Guess(List<Page> Pages)
{
    public Layout? Layout { get; init; }

    public ReadProblem? Question { get; init; }

    /// <summary>How much of what the procedure needs was found.</summary>
    public Fit Fit { get; init; }

    public List<ReadProblem> Notices { get; init; } = [];

    /// <summary>The same for sheets whose measurements stand under the same headings.</summary>
    public string Shape { get; init; } = "";
}

internal enum Fit
{
    None,

    /// <summary>Some headings are known.</summary>
    Part,

    /// <summary>The headings of the measurements, with no rows under them.</summary>
    Empty,
    Whole,
}
