using System.Diagnostics.CodeAnalysis;
using Sonorule.Writing;

namespace Sonorule.Jobs.Hosting;

/// <summary>Phrases that a shell's messages share with the results.</summary>
[Experimental(Shell.Unpromised)]
public static class Words
{
    /// <summary>A count with its thousands apart.</summary>
    public static string Number(long count) => Terms.Number(count);

    /// <summary>"Did you mean …?", or else the candidates when they are few.</summary>
    public static Wording Suggest(string written, IEnumerable<string> candidates) => Spelling.Suggest(written, candidates);

    /// <summary>A text with no line breaks or control characters.</summary>
    public static string OneLine(string text) => TextWidth.OneLine(text);

    /// <summary>The columns that a text takes on a terminal.</summary>
    public static int Width(string text) => TextWidth.Of(text);

    /// <summary>A pack's path, as short as it can be.</summary>
    public static string ShortPath(string path) => Terms.ShortPath(path);

    /// <summary>The dates between which a pack is in force.</summary>
    public static string InForce(PackHeader header, Language language) => PackHeaderText.InForce(header, language);
}
