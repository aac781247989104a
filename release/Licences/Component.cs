using System.Text.RegularExpressions;

namespace Sonorule.Release.Licences;

/// <summary>Someone else's package, of which a download holds a copy.</summary>
/// <param name="Name">Its name in its registry.</param>
/// <param name="Version">Its version.</param>
/// <param name="Licence">An SPDX identifier; null if it states none.</param>
/// <param name="Credits">Its authors, copyright and home page, a line each.</param>
/// <param name="Folder">Where it is unpacked.</param>
internal sealed partial record Component(string Name, string Version, string? Licence, IEnumerable<string?> Credits, string Folder)
{
    /// <summary>The licence and notices that it holds as plain text.</summary>
    public IEnumerable<string> Texts => LegalFiles.Except(Documents);

    /// <summary>Those that it holds in another format.</summary>
    public IEnumerable<string> Documents => LegalFiles.Where(path => Path.GetExtension(path).ToUpperInvariant() is ".RTF" or ".PDF");

    public bool HoldsItsLicence => Texts.Any(path => LicenceName().IsMatch(Path.GetFileName(path)));

    private IEnumerable<string> LegalFiles =>
        from path in Directory.GetFiles(Folder).Order(StringComparer.Ordinal)
        let name = Path.GetFileName(path)
        where LicenceName().IsMatch(name) || NoticeName().IsMatch(name)
        select path;

    [GeneratedRegex("^(licen[cs]e|copying)", RegexOptions.IgnoreCase)]
    private static partial Regex LicenceName();

    [GeneratedRegex("^(third-?party-?)?notice", RegexOptions.IgnoreCase)]
    private static partial Regex NoticeName();
}
