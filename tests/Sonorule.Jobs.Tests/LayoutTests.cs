using System.Text.Json;
using System.Text.RegularExpressions;
using NJsonSchema;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Words;

namespace Sonorule.Jobs.Tests;

public sealed partial class LayoutTests
{
    private const string March = "功能区：2类|风速：1.2\n时段|东|南\n昼间|58|59";

    private static readonly string Saved = new Form(Form.Boundary, March).Csv.Inspect().Layout!;

    [Fact]
    public void Next_months_file_may_have_other_points_and_rows() => Assert.Equal(
        "西: 57 3 day; 北: 56 3 day; 西: 47 3 night; 北: 46 3 night",
        Form.Read(Form.ByLayout(new Form(Form.Boundary, "四月\n功能区：3类|风速：\n\n时段|西|北\n昼间|57|56\n夜间|47|46").Csv, Saved)));

    [Theory]
    [InlineData("功能区：2类|风速：1.2\n时段|东|背景值\n昼间|58|50", "lacks this heading")]
    [InlineData("功能区：2类|风速：1.2\n东|南\n58|59", "does not fit")]
    [InlineData("功能区：2类\n时段|东|南\n昼间|58|59", "no detail '风速'")]
    [InlineData("功能区：2类|风速：1.2|测后校准：92.1\n时段|东|南\n昼间|58|59", "lacks the detail '测后校准'")]
    [InlineData("功能区：2类|风速：1.2\n室内\n时段|东|南\n昼间|58|59", "indoors")]
    [InlineData("功能区：2类|风速：1.2\n时段|东|卧室(室内)\n昼间|58|59", "mentions: indoors")]
    public void A_file_that_does_not_fit_is_refused(string rows, string cause) =>
        Assert.Contains(cause, Form.Refusal(Form.ByLayout(new Form(Form.Boundary, rows).Csv, Saved)).Text, StringComparison.Ordinal);

    [Theory]
    [InlineData("format: 2", "format 1, not 2")]
    [InlineData("format: 1\ntabels: []", "line 2")]
    [InlineData("format: 1\ntables: [{ columns: [{ heading: 东, gives: mesured }] }]", "mesured")]
    [InlineData("[", "lab.layout.yaml")]
    public void A_bad_layout_is_named_with_its_fault(string yaml, string cause)
    {
        var job = Form.ByLayout(new Form(Form.Boundary, "东\n58").Csv, yaml);

        Assert.Contains(cause, Form.Refusal(job).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_layout_keeps_what_the_options_said()
    {
        var job = new Form(Form.Correct, "where|a|b|background\ngate|58|50|45").Csv;
        var told = job with { Columns = [("measured", "a"), ("background", "b")] };

        Assert.Equal("gate: 58 50", Form.Read(Form.ByLayout(job, told.Inspect().Layout!)));
    }

    [Fact]
    public void A_layout_keeps_that_nothing_gives_an_input()
    {
        var job = new Form(Form.Site, "测点|昼间\n门卫(室内)|58").Csv;

        Assert.Equal("门卫(室内): 58 day", Form.Read(Form.ByLayout(job, (job with { Columns = [("indoors", "none")] }).Inspect().Layout!)));
    }

    [Fact]
    public void Format_1_still_reads_its_form()
    {
        var job = new Form(Form.Boundary, "功能区：2类\n夜间\n日期|项目|东|南\n2026-03-09|开|48|49\n|关|40|41\n|内控|45|45").Csv;

        Assert.Equal(
            "东: 48 40 2 night 2026-03-09; 南: 49 41 2 night 2026-03-09",
            Form.Read(job with { Layout = InputFile.FromPath(Repository.PathOf("tests/Sonorule.Jobs.Tests/Format1/lab.layout.yaml")) }));
    }

    [Fact]
    public void The_manuals_examples_work()
    {
        var blocks = CodeBlock().Matches(File.ReadAllText(Repository.PathOf("docs/layouts.md"))).Select(match => match.Groups[1].Value).ToList();
        using var folder = new TemporaryFolder();
        folder.Write("acme.yaml", blocks[2]);
        folder.Write("vocabulary.yaml", blocks[3]);
        var form = new Form(Form.Boundary, blocks[0].Replace(',', '|')).Csv;
        var log = new Form(Form.Monitor, "Stamp|Ch1|Ch1 total\n2026-03-09 23:00|60|60\n2026-03-10 00:00|50|57").Csv;
        var german = new Form(Form.Correct, "Leq|Fremdgeräusch|Messpunkt\n58|50|Tor").Csv;

        Assert.Equal("East: 58.4 2 day; East: 51.2 2 night; South: 61 2 day; South: 47.3 2 night", Form.Read(Form.ByLayout(form, blocks[1])));
        Assert.Equal("57.4 50", LogFormTests.Levels(log with { LayoutFolders = [folder.Path] }));
        Assert.Equal("Tor: 58 50", Form.Read(german with { LayoutFolders = [folder.Path] }));
    }

    [Fact]
    public void A_fault_in_a_folder_does_not_give_its_path_away()
    {
        using var folder = new TemporaryFolder();
        folder.Write("vocabulary.yaml", "format: 1\nwrods: {}");
        var message = Form.Refusal(new Form(Form.Correct, "measured\n58").Csv with { LayoutFolders = [folder.Path] }).Message;

        Assert.Contains("vocabulary.yaml, line 2", message, StringComparison.Ordinal);
        Assert.DoesNotContain(folder.Path, message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_schemas_and_the_manual_have_the_readers_keys()
    {
        var schema = await JsonSchema.FromFileAsync(Repository.PathOf("schemas/layout.schema.json"));
        var words = JsonElement.Parse(await File.ReadAllTextAsync(Repository.PathOf("schemas/vocabulary.schema.json")))
            .GetProperty("properties").GetProperty("words").GetProperty("propertyNames").GetProperty("enum");
        var manual = await File.ReadAllTextAsync(Repository.PathOf("docs/layouts.md"));
        var roles = Enum.GetValues<Role>().Select(LayoutWriter.NameOf).ToList();

        Assert.Equal(LayoutReader.Keys, schema.Properties.Keys);
        Assert.Equal(LayoutReader.FileKeys, schema.Properties["file"].Properties.Keys);
        Assert.Equal(LayoutReader.LogKeys, schema.Properties["log"].Properties.Keys);
        Assert.Equal(LayoutReader.TableKeys, schema.Definitions["table"].Properties.Keys);
        Assert.Equal(LayoutReader.RuleKeys, schema.Definitions["rule"].Properties.Keys);
        Assert.Equal(roles, schema.Definitions["rule"].Properties["is"].Enumeration.Cast<string>());
        Assert.Equal(Enum.GetNames<WordKind>()[1..].Select(JsonNamingPolicy.SnakeCaseLower.ConvertName), words.EnumerateArray().Select(kind => kind.GetString()));
        Assert.All(
            [.. LayoutReader.Keys, .. LayoutReader.FileKeys, .. LayoutReader.LogKeys, .. LayoutReader.TableKeys, .. LayoutReader.RuleKeys, .. roles],
            (string key) => Assert.Contains($"`{key}`", manual, StringComparison.Ordinal));
    }

    [GeneratedRegex("```(?:csv|yaml)\r?\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();
}
