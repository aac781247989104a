namespace Sonorule.Cli.Tests;

public sealed class EditionByDateTests
{
    private const string Site = "id,date,period,stage,measured,background\na,2010-05-05,day,earthworks,73,50\nb,2020-05-05,day,earthworks,73,50\n";

    // Earthworks by day might reach 75 dB under the edition of 1990, and 70 dB under that of 2011.
    [Theory]
    [InlineData("gb-12523", "1990 pass; 2011 fail")]
    [InlineData("gb-12523 --on 2020-01-01", "2011 fail; 2011 fail")]
    [InlineData("gb-12523@1990", "1990 pass; 1990 pass")]
    public void Only_a_bare_id_leaves_the_edition_to_the_dates(string pack, string expected)
    {
        var run = new TestTerminal { Input = Site, UsesShippedPacks = true }.Run($"eval {pack} boundary - --format json");

        Assert.Equal(expected, string.Join("; ", run.Results.Select(result =>
            $"{result.GetProperty("edition")} {result.GetProperty("outputs").GetProperty("verdict")}")));
    }

    [Fact]
    public void What_is_unchecked_does_not_fail_a_required_pass()
    {
        var run = new TestTerminal { UsesShippedPacks = true }.Run("eval gb-12523@2011 boundary -s measured=60 -s period=day --require-pass");

        Assert.Equal(0, run.Code);
        Assert.Contains("Not stated, so unchecked", run.Output, StringComparison.Ordinal);
    }
}
