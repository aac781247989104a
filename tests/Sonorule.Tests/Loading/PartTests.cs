namespace Sonorule.Tests.Loading;

public sealed class PartTests : IDisposable
{
    private const string Shared = """
        part: A limit.
        parameters:
          limit: { clause: $limit, unit: dB }
        pieces:
          judged:
            inputs: { level: { type: number, unit: dB } }
            rules:
              excess: { clause: "$limit, $sum", value: level - limit }
            outputs: [excess]
        """;

    private readonly TemporaryFolder folder = new();

    public PartTests() => folder.Write("packs/parts/limits.yaml", Shared);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Packs_share_a_procedure_with_their_own_figures_and_clauses()
    {
        Write("a", "50", "4.1");
        Write("b", "60", "7");

        Assert.Equal([(20, "4.1"), (10, "7, 4.1")], ((string[])["a", "b"]).Select(Excess));
    }

    [Fact]
    public void An_edited_part_is_compiled_again_and_changes_the_hash()
    {
        Write("a", "50", "4.1");
        var before = Open().Load("a").Hash;
        folder.Write("packs/parts/limits.yaml", Shared.Replace("level - limit", "level - limit - 1", StringComparison.Ordinal));

        Assert.Equal(19, Excess("a").Value);
        Assert.NotEqual(before, Open().Load("a").Hash);
    }

    [Fact]
    public void A_folder_is_one_pack_and_its_parts_are_its_own()
    {
        Write("a", "50", "4.1", ", examples");
        Write("b", "60", "7", ", examples");
        folder.Write("packs/a/examples.yaml", "part: Examples.\nexamples: [{ name: n, procedure: assess, given: { level: 51 }, expect: { excess: 1 } }]");
        var catalog = Open();

        Assert.Equal((true, false), catalog.Load(folder.PathOf("packs/a")).RunExamples().Select(outcome => (outcome.Passed, outcome.IsInherited)).Single());
        Assert.Equal("SR0405", catalog.Check("b").Single().Code);
        Assert.Equal(2, Catalog.FindFiles(folder.PathOf("packs")).Count);
        Assert.Contains("Name the pack that includes it",
            catalog.Check(folder.PathOf("packs/a/examples.yaml")).Single().Message.English, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("part: More.\nparameters: { limit: { value: 1 } }", "SR0111")]
    [InlineData("part: More.\nid: other", "SR0106")]
    [InlineData("part: More.\nprocedures: { second: { include: jugded } }", "SR0302")]
    [InlineData("part: More.\nparameters: [", "SR0102")]
    public void A_mistake_in_a_part_is_shown_in_that_part(string text, string code)
    {
        Write("a", "50", "4.1", ", more");
        var path = folder.Write("packs/a/more.yaml", text);
        var found = Open().Check("a").Single();

        Assert.Equal((code, path), (found.Code, found.Location.File));
    }

    [Fact]
    public void A_rule_finds_its_parent_in_a_folder_beside_it_and_a_part_left_out_is_named()
    {
        Write("a", "50", "4.1");
        folder.Write("packs/a/limits.yaml", Shared);
        folder.Write("packs/a/examples.yaml", "part: Examples.");
        var rule = folder.Write("packs/town.yaml", "id: town\nedition: '1'\nextends: a@1");

        Assert.Empty(TestPacks.Empty.Check(rule));
        Assert.Equal("SR0117", TestPacks.Empty.Check(folder.PathOf("packs/a")).Single().Code);
    }

    [Fact]
    public void Parts_that_include_each_other_are_taken_once()
    {
        Write("a", "50", "4.1", ", more");
        folder.Write("packs/a/more.yaml", "part: More.\ninclude: [more, limits]");

        Assert.Equal(20, Excess("a").Value);
    }

    [Fact]
    public void The_sample_in_the_manual_works()
    {
        var blocks = File.ReadAllText(Repository.PathOf("docs/sharing.md")).ReplaceLineEndings("\n")
            .Split("```yaml\n# ").Skip(1).Select(block => block.Split("```")[0].Split('\n', 2));
        var paths = blocks.Select(block => folder.Write(block[0], block[1])).ToList();

        Assert.True(Open().Load(paths[^1]).RunExamples().Single().Passed);
    }

    private Catalog Open() => Catalog.Open(new() { IncludeShipped = false, Folders = [folder.PathOf("packs")], CacheFolder = folder.PathOf("cache") });

    private (double Value, string? Clause) Excess(string id)
    {
        var step = Open().Load(id).Procedures[0].Evaluate(new(("level", 70)), new() { Explain = true }).Working[^1];
        return (step.Value.AsNumber(), step.Clause);
    }

    private void Write(string id, string limit, string clause, string more = "") => folder.Write($"packs/{id}/pack.yaml", $$"""
        format: 1
        id: {{id}}
        edition: "1"
        title: Sample
        provenance: text
        include: [limits{{more}}]
        clauses: { limit: "{{clause}}", sum: "4.1" }
        parameters: { limit: { value: {{limit}} } }
        procedures: { assess: { include: judged } }
        """);
}
