using System.Diagnostics.CodeAnalysis;
using Sonorule.Loading;
using Sonorule.Packs;
using Sonorule.Writing;

namespace Sonorule.Jobs.Hosting;

/// <summary>The names and files of packs.</summary>
[Experimental(Shell.Unpromised)]
public static class PackFiles
{
    /// <summary>Whether a catalogue would take this for a pack's file.</summary>
    public static bool IsPackFile(string path) => PackIndex.IsPackFile(path);

    /// <summary>Whether this can be a pack's id or edition.</summary>
    public static bool IsId(string text) => Names.IsId(text);

    /// <summary>A commented pack to start from.</summary>
    public static string StartingText(string id, string edition, Pack? parent, Language language) =>
        new StartingFile(id, edition, language).Write(parent);
}
