using System.Text.RegularExpressions;

namespace Sonorule.Reading.Tests;

public sealed partial class CatalogueTests
{
    private static readonly List<ProblemKind> Kinds =
        [.. typeof(ReadProblems).GetFields().Select(field => field.GetValue(null)).OfType<ProblemKind>().OrderBy(kind => kind.Code, StringComparer.Ordinal)];

    [Fact]
    public void No_code_serves_twice() => Assert.Distinct(Kinds.Select(kind => kind.Code));

    [Fact]
    public void Both_languages_advise_the_same_options() => Assert.All(Kinds, kind =>
        Assert.Equal(OptionsOf(kind, Language.English), OptionsOf(kind, Language.Chinese)));

    [Fact]
    public void The_manual_lists_every_code()
    {
        var listed = File.ReadAllLines(Repository.PathOf("docs/reading-problems.md")).Where(line => line.StartsWith("| SR", StringComparison.Ordinal)).ToList();
        var rows = Kinds.ConvertAll(RowOf);

        Assert.True(rows.SequenceEqual(listed), $"Missing:\n{string.Join('\n', rows.Except(listed))}\nOutdated:\n{string.Join('\n', listed.Except(rows))}");
    }

    private static ReadProblem Blank(ProblemKind kind) => kind.Of([.. Enumerable.Repeat("…", 10)]);

    private static List<string> OptionsOf(ProblemKind kind, Language language) =>
        [.. Blank(kind).RemediesIn(language).Select(remedy => $"{remedy.Action} {remedy.Option}").Order(StringComparer.Ordinal)];

    // The cause is enough to find it by.
    private static string RowOf(ProblemKind kind)
    {
        var cause = SentenceEnd().Split(Blank(kind).Cause.English)[0].Replace("|", "\\|", StringComparison.Ordinal);
        return $"| {kind.Code} | {kind.Severity.ToString().ToLowerInvariant()} | {cause} |";
    }

    [GeneratedRegex(@"(?<=\.) ")]
    private static partial Regex SentenceEnd();
}
