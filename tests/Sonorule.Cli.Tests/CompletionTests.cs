namespace Sonorule.Cli.Tests;

public sealed class CompletionTests
{
    [Theory]
    [InlineData("sonorule co", "compare completion")]
    [InlineData("sonorule eval hj", "hj-640 hj-706")]
    [InlineData("sonorule eval gb-12523@2", "gb-12523@2011 gb-12523@2025")]
    [InlineData("sonorule eval hj-706 ", "correct correct_bands")]
    [InlineData("sonorule eval hj-706 correct --exp", "--explain")]
    [InlineData("sonorule eval hj-706 correct --format js", "json")]
    [InlineData("sonorule eval hj-706 correct --lang ", "en zh")]
    [InlineData("sonorule eval hj-706 correct --set li", "limit=")]
    [InlineData("sonorule eval hj-706 correct --set background_method=", "background_method=source_off background_method=reference_point")]
    [InlineData("sonorule compare gbj-121@1988 airborne --with gb-t-5", "gb-t-50121")]
    [InlineData("sonorule diff hj-706 gbj", "gbj-121")]
    [InlineData("sonorule eval hj-706 correct ", "")]
    [InlineData("sonorule eval no-such-pack ", "")]
    public void A_line_is_completed(string line, string words)
    {
        var run = new TestTerminal { UsesShippedPacks = true, Variables = { ["SONORULE_LINE"] = line } }.Run("completion bash");

        Assert.Equal((0, words, ""), (run.Code, run.Output.Trim().Replace('\n', ' '), run.Error));
    }

    [Fact]
    public void An_unknown_shell_is_refused() => new TestTerminal().Run("completion fish").IsRefused(2, "fish", "zsh");
}
