using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Sonorule.Tests.Architecture;

/// <summary>Holds the projects to docs/architecture.md.</summary>
public partial class ProjectTests
{
    private static readonly string[] Shells = ["Sonorule.Web", "Sonorule.Cli"];

    private static readonly List<string> Listed =
        [.. ProjectRow().Matches(File.ReadAllText(Repository.PathOf("docs/architecture.md"))).Select(row => row.Groups[1].Value)];

    [Fact]
    public void The_page_lists_every_project() =>
        Assert.Equal(Directory.GetDirectories(Repository.PathOf("src")).Select(Path.GetFileName).Order(), Listed.Order());

    [Fact]
    public void A_project_refers_only_to_earlier_ones() => Assert.Empty(
        from project in Listed
        from other in ReferencesOf(project)
        where !Listed.TakeWhile(earlier => earlier != project).Contains(other)
        select $"{project} refers to {other}");

    [Fact]
    public void A_shell_reaches_the_libraries_through_jobs() =>
        Assert.All(Shells, shell => Assert.Equal(["Sonorule.Jobs"], ReferencesOf(shell).Except(Shells)));

    [Fact]
    public void Internals_go_only_to_later_libraries_and_to_tests() => Assert.Empty(
        from project in Listed
        from friend in Items(project, "InternalsVisibleTo")
        where Shells.Contains(friend) || (Listed.Contains(friend) && Listed.IndexOf(friend) < Listed.IndexOf(project))
        select $"{project} shows its internals to {friend}");

    [Fact]
    public void Only_project_files_grant_internals() => Assert.Empty(
        from path in Directory.EnumerateFiles(Repository.PathOf("src"), "*", SearchOption.AllDirectories)
        where Path.GetExtension(path) is ".cs" or ".props" or ".targets"
        where !Path.GetRelativePath(Repository.Root, path).Split(Path.DirectorySeparatorChar).Any(part => part is "obj" or "bin")
        where File.ReadAllText(path).Contains("InternalsVisibleTo", StringComparison.Ordinal)
        select path);

    private static IEnumerable<string> ReferencesOf(string project) =>
        Items(project, "ProjectReference").Select(path => Path.GetFileNameWithoutExtension(path));

    private static IEnumerable<string> Items(string project, string kind) =>
        XDocument.Load(Repository.PathOf($"src/{project}/{project}.csproj"))
            .Descendants(kind)
            .SelectMany(item => item.Attribute("Include")!.Value.Split(';'));

    [GeneratedRegex(@"^\| `(Sonorule[\w.]*)` \|", RegexOptions.Multiline)]
    private static partial Regex ProjectRow();
}
