using System.Text.Json;

namespace Sonorule.Cli.Tests;

public sealed class MonitorTests
{
    private const string Log = "time,LAeq\n2026-03-09 21:00,56\n2026-03-09 22:00,56\n2026-03-09 23:00,56\n2026-03-10 00:00,45\n";

    [Theory]
    [InlineData("", 56, 54.4)]
    [InlineData("--stamps end", 56, 53.3)]
    [InlineData("--interval 30min --time-zone +08:00 --skip-bad-rows", 56, 54.4)]
    public void Options_settle_how_a_log_is_read(string options, double day, double night)
    {
        var (code, output, error) = new TestTerminal { UsesShippedPacks = true, Input = Log }.Run($"eval gb-3096@2008 monitor - --set zone=2 --format json {options}");
        var first = JsonElement.Parse(output).GetProperty("results")[0].GetProperty("outputs").GetProperty("days")[0];
        Assert.Equal((0, day, night), (code, first.GetProperty("day").GetDouble(), first.GetProperty("night").GetDouble()));
        Assert.Contains("column B (LAeq)", error);
    }

    [Theory]
    [InlineData("--stamps middle", "start|end")]
    [InlineData("--interval 10", "with its unit")]
    [InlineData("--start-date 9/3", "2026-03-09")]
    [InlineData("--time-zone Beijing", "no such time zone")]
    public void A_wrong_option_is_named(string option, string message)
    {
        var (code, _, error) = new TestTerminal { UsesShippedPacks = true, Input = Log }.Run($"eval gb-3096@2008 monitor - --set zone=2 {option}");
        Assert.Equal(2, code);
        Assert.Contains(message, error);
    }

    [Fact]
    public void A_local_rule_moves_the_night()
    {
        using var folder = new TemporaryFolder();
        var rule = folder.Write("late.yaml", """
            format: 1
            id: late-city
            edition: "2026"
            title: An invented city
            provenance: text
            extends: gb-3096@2008
            replace:
              day_and_night: { starts: { day: "07:30", night: "23:30" }, clause: "1" }
            """);
        var (code, output, error) = new TestTerminal { UsesShippedPacks = true, Input = Log }.Run("compare gb-3096@2008 monitor - --set zone=2 --format json --with", rule);

        // From 22:00 the night has two hours of 56 dB and one of 45 dB; from 23:30 it has half an hour and one.
        Assert.True(code == 0, error);
        Assert.Contains("54.4", output);
        Assert.Contains("51.9", output);
    }

    [Theory]
    [InlineData("en", "log.csv")]
    [InlineData("zh", "log.xlsx")]
    public void The_template_of_a_log_can_be_evaluated(string language, string name)
    {
        using var folder = new TemporaryFolder();
        Assert.Equal(0, new TestTerminal { UsesShippedPacks = true }.Run($"template gb-3096@2008 monitor --lang {language} --out", folder.PathOf(name)).Code);
        var (code, _, error) = new TestTerminal { UsesShippedPacks = true }.Run("eval gb-3096@2008 monitor", folder.PathOf(name));
        Assert.True(code == 0, error);
        var warning = Assert.Single(error.Split('\n'), line => line.Contains("warning", StringComparison.Ordinal));
        Assert.Contains("the template's sample", warning, StringComparison.Ordinal);
    }
}
