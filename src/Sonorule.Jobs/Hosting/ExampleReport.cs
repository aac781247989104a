using System.Diagnostics.CodeAnalysis;
using Sonorule.Writing;

namespace Sonorule.Jobs.Hosting;

/// <summary>How packs' examples came out, as text, a pack at a time.</summary>
[Experimental(Shell.Unpromised)]
public sealed class ExampleReport(TextWriter writer, Language language, int width)
{
    private readonly ExampleText text = new(new(writer, language, width));

    /// <summary>How many of the packs' own examples have failed.</summary>
    public int Failed => text.Failed;

    /// <summary>Writes one pack's part.</summary>
    public void Add(Pack pack, IReadOnlyList<ExampleOutcome> outcomes) => text.Add(pack, outcomes);

    /// <summary>Writes the totals, with the number of files that had errors.</summary>
    public void Finish(int unusable) => text.Finish(unusable);
}
