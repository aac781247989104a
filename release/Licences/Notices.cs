namespace Sonorule.Release.Licences;

/// <summary>THIRD-PARTY-NOTICES.txt: each component with its credits, then each text that any of them calls for, once.</summary>
internal static class Notices
{
    // Those that ask no more of us than these notices.
    private static readonly string[] Accepted = ["MIT", "Apache-2.0", "BSD-2-Clause", "BSD-3-Clause", "ISC", "0BSD"];

    private static readonly string Rule = new('=', 79);

    /// <exception cref="ReleaseException">A component has a licence that nobody has looked at.</exception>
    public static string Of(IEnumerable<Component> components)
    {
        List<string> lines = ["Sonorule includes the software below, each under its own licence. The texts follow the list.", ""];
        List<string> texts = [];
        foreach (var component in components.OrderBy(each => each.Name, StringComparer.OrdinalIgnoreCase))
        {
            var own = TextsOf(component);
            texts = [.. texts.Union(own)];
            var numbers = own.Select(text => $"text {texts.IndexOf(text) + 1}");
            var documents = component.Documents.Select(path => NameOf(component, path));

            lines.Add($"{component.Name} {component.Version}");
            lines.AddRange(component.Credits.OfType<string>().Select(credit => $"  {credit}"));
            lines.Add($"  Licence: {component.Licence}. See {string.Join(", ", numbers.Concat(documents))}.");
            lines.Add("");
        }

        foreach (var (index, text) in texts.Index())
            lines.AddRange([Rule, $"Text {index + 1}", Rule, "", text, ""]);
        return string.Join('\n', lines);
    }

    /// <summary>The name under which a component's document lies beside the notices.</summary>
    public static string NameOf(Component component, string document) => $"{component.Name.Replace('/', '-')}.{Path.GetFileName(document)}";

    private static List<string> TextsOf(Component component)
    {
        if (component.Licence is not { } licence || !Accepted.Contains(licence))
        {
            throw new ReleaseException(
                $"{component.Name} has the licence '{component.Licence ?? "none"}'. Read what it asks of a copy, and provide for that in release/Licences.");
        }

        var held = component.Texts.Select(File.ReadAllText);
        var all = component.HoldsItsLicence ? held : held.Prepend(StandardText(licence));
        return [.. all.Select(text => text.ReplaceLineEndings("\n").Trim())];
    }

    private static string StandardText(string licence) =>
        NpmPackages.LicenceText(licence).Replace("<year> <copyright holders>", "the holders named in the list above");
}
