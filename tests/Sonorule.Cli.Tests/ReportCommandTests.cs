using System.Diagnostics;

namespace Sonorule.Cli.Tests;

public sealed class ReportCommandTests : IDisposable
{
    private const string Eval = "eval plant@2020 assess --set measured=50";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_readings_of_a_field_test_are_a_table_of_bands()
    {
        var run = new TestTerminal { UsesShippedPacks = true }
            .Run("eval iso-16283-1 field_airborne --format html --full", Repository.PathOf("examples/field-test.csv"));

        Assert.Contains("<td>1. source side, Source position 1 (dB)</td>", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void The_blank_sheet_of_details_is_filled_in_and_reaches_the_report()
    {
        var blank = new TestTerminal().Run("template plant@2020 assess --details").Output;
        var details = folder.Write("details.csv", blank.Replace("Client,,", "Client,,Example Works", StringComparison.Ordinal));
        var run = new TestTerminal().Run($"{Eval} --details", details, "--out", folder.PathOf("report.html"));

        Assert.Equal(0, run.Code);
        Assert.Contains(">Client</th><td>Example Works</td>", File.ReadAllText(folder.PathOf("report.html")), StringComparison.Ordinal);
    }

    [Fact]
    public void Standard_input_is_named_with_its_hash()
    {
        var run = new TestTerminal { Input = "measured\n50\n" }.Run("eval plant@2020 assess - --format html");

        Assert.Contains("&lt;stdin&gt;, SHA-256 2e7d3f9588e4fc94fa84b6dc11c4bc17eb6b00f19bb3c18a21d05b75731ae8be", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Compare_writes_a_report_too() =>
        Assert.Contains("<h1>Comparison report</h1>", new TestTerminal().Run("compare plant@2020 assess --with plant@2020 --set measured=50 --format html").Output, StringComparison.Ordinal);

    [Fact]
    public void Details_are_judged_in_every_format()
    {
        var details = folder.Write("details.csv", "calibration,93.8 and 94.6 dB\n");
        var line = "eval gb-12348 boundary --set zone=2 --set period=day --set measured=50 --format json --require-pass";

        Assert.Equal(0, new TestTerminal { UsesShippedPacks = true }.Run(line).Code);
        Assert.Equal(1, new TestTerminal { UsesShippedPacks = true }.Run($"{line} --details", details).Code);
    }

    [Fact]
    public void A_profile_is_saved_once_with_its_pictures_and_reused()
    {
        TestTerminal Terminal() => new() { Variables = { ["SONORULE_PROFILE"] = folder.PathOf("settings/profile.json") } };
        Terminal().Run("profile").IsRefused(2, "No profile is saved");
        var logo = folder.PathOf("logo.png");
        File.WriteAllBytes(logo, Convert.FromBase64String("iVBORw0KGgoAAAANSUhEUgAAAAIAAAABCAAAAADRSSBWAAAAC0lEQVR4nGNg+A8AAQIBAEK+vGgAAAAASUVORK5CYII="));

        Assert.Equal(0, Terminal().Run("profile", folder.Write("details.csv", "检测单位,Example Lab\nlogo,logo.png\nclient,One Job\n")).Code);
        File.Delete(logo);

        Assert.Matches("<img (.|\n)*Example Lab", Terminal().Run($"{Eval} --format html").Output);
        Assert.DoesNotContain("One Job", Terminal().Run($"{Eval} --format html").Output, StringComparison.Ordinal);
        Assert.DoesNotContain("Example Lab", Terminal().Run($"{Eval} --format html --profile none").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_profile_of_the_first_format_opens_whole()
    {
        var html = new TestTerminal().Run($"{Eval} --format html --profile", Repository.PathOf("tests/Sonorule.Cli.Tests/Format1/profile.json")).Output;

        Assert.Equal(3, html.AsSpan().Count("<img "));
        Assert.All(["Example Laboratory", "1 Example Road", "First statement.", "Second statement.", "XY1 (class 1)", "XY2"], text => Assert.Contains(text, html, StringComparison.Ordinal));
    }

    [Fact]
    public void The_starting_template_is_filled_and_never_replaced()
    {
        var start = folder.PathOf("start.docx");
        Assert.Equal(0, new TestTerminal().Run("template plant@2020 assess --out", start).Code);

        Assert.Equal(0, new TestTerminal().Run($"{Eval} --template", start, "--out", folder.PathOf("report.docx")).Code);
        new TestTerminal().Run($"{Eval} --template", start, "--out", start).IsRefused(2, "would be lost");
        using var report = DocumentFormat.OpenXml.Packaging.WordprocessingDocument.Open(folder.PathOf("report.docx"), isEditable: false);
        Assert.Contains(": pass", report.MainDocumentPart!.Document!.InnerText.Replace("1 pass", "pass", StringComparison.Ordinal), StringComparison.Ordinal);
    }

    [Fact]
    public void A_bad_file_of_details_leaves_no_report()
    {
        new TestTerminal().Run($"{Eval} --details", folder.PathOf("missing.csv"), "--out", folder.PathOf("report.html")).IsRefused(2, "missing.csv", "no such file");
        Assert.Empty(Directory.GetFiles(folder.Path));
    }

    [Theory]
    [InlineData(Eval + " --format json", true)]
    [InlineData("compare plant@2020 assess --with plant@2020 --set measured=50", true)]
    [InlineData("template plant@2020 assess", true)]
    [InlineData(Eval + " --format html", false)]
    public async Task Only_a_report_needs_the_assemblies_of_reports(string line, bool runsWithout)
    {
        string[] left = ["Sonorule.Reports.dll", "OxyPlot.dll", "DocumentFormat.OpenXml.dll"];
        var files = Directory.GetFiles(AppContext.BaseDirectory, "*.dll").Where(file => !left.Contains(Path.GetFileName(file)));
        foreach (var file in files.Append(Path.Combine(AppContext.BaseDirectory, "Sonorule.Cli.runtimeconfig.json")))
            File.Copy(file, folder.PathOf(Path.GetFileName(file)));

        var start = new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", [folder.PathOf("Sonorule.Cli.dll"), .. line.Split(' ')])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["SONORULE_PACKS"] = Path.Combine(AppContext.BaseDirectory, "Packs"), ["SONORULE_CACHE"] = Path.Combine(AppContext.BaseDirectory, "cache") },
        };
        using var process = Process.Start(start)!;
        var printed = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();

        Assert.Equal((runsWithout, !runsWithout), (process.ExitCode == 0, printed[1].Contains("Sonorule.Reports", StringComparison.Ordinal)));
    }
}
