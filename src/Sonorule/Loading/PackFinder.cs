using Sonorule.Diagnostics;

namespace Sonorule.Loading;

/// <summary>One file's naming of another, by their positions among the files of a pack.</summary>
internal sealed record Link(int Asker, string Name, bool IsPart, int Found);

/// <summary>Finds the packs and parts that a file names.</summary>
/// <param name="index">Where they are looked for first.</param>
/// <param name="neighbours">The files beside one that was named by its path.</param>
internal sealed class PackFinder(PackIndex index, Lazy<PackIndex>? neighbours)
{
    /// <summary>The file that a link means now; null if that is not clear.</summary>
    public PackFile? Follow(Link link, PackFile asker) =>
        link.IsPart ? Parts(link.Name, asker) is [var only] ? only : null
        : Pack(link.Name, asker) is ({ } found, null) ? found : null;

    /// <summary>The pack, if there is one, and the error if another file claims its name too.</summary>
    public (PackFile? File, Diagnostic? Rivalry) Pack(string reference, PackFile asker)
    {
        // Shipped packs keep to each other, whatever has displaced one of them.
        if (index.All.FirstOrDefault(file => file.Reference == reference && file.Shelf == asker.Shelf && file.GivesWay) is { } fellow)
            return (fellow, null);
        var home = index.Find(reference) is { GivesWay: false } || neighbours?.Value.Find(reference) is null ? index : neighbours.Value;
        return home.Find(reference) is { } found ? (found, home.RivalryOf(found)) : default;
    }

    /// <summary>The nearest parts of this name: beside the file, else shared under the same folder of packs, else under any.</summary>
    public List<PackFile> Parts(string name, PackFile asker)
    {
        bool IsNamed(PackFile file) => file.IsPart && (file.Reference == name || Path.GetFileName(file.Path) == name);

        // The neighbours come first, since they are read afresh each time.
        if ((neighbours?.Value.All ?? []).Concat(index.All).FirstOrDefault(file => IsNamed(file) && file.Folder == asker.Folder) is { } beside)
            return [beside];
        var shared = index.All.Where(file => IsNamed(file) && IsShared(file)).ToList();
        var near = shared.FindAll(file => file.Shelf == asker.Shelf);
        return [.. (near.Count > 0 ? near : shared).DistinctBy(file => file.Source!.Text)];
    }

    /// <summary>The parts in the folder of a pack that is a folder.</summary>
    public IEnumerable<PackFile> OwnParts(PackFile pack) => pack.Folder is null || Path.GetFileName(pack.Path) != PackFile.MainName
        ? []
        : (neighbours?.Value ?? index).All.Where(file => file.IsPart && file.Folder == pack.Folder);

    public Wording SuggestPack(string reference) => new PackIndex([.. index.Files, .. neighbours?.Value.Files ?? []]).Suggest(reference);

    public Wording SuggestPart(string name, PackFile asker) => Spelling.Suggest(name, index.All.Concat(neighbours?.Value.All ?? [])
        .Where(file => file.IsPart && (file.Folder == asker.Folder || IsShared(file))).Select(file => file.Reference).Distinct());

    // The parts in a pack's own folder belong to it alone.
    private bool IsShared(PackFile part) =>
        !index.All.Concat(neighbours?.Value.All ?? []).Any(file => file.Folder == part.Folder && Path.GetFileName(file.Path) == PackFile.MainName);
}
