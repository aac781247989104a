using System.Text.RegularExpressions;

namespace Sonorule.Cli.Tests;

/// <summary>Follows each how-to page as its reader would: saves its files, runs its commands, and looks for the output that it shows.</summary>
public sealed partial class HowToTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    [Theory, InlineData("new-edition"), InlineData("compare-editions"), InlineData("local-rules")]
    public void The_page_can_be_followed(string page)
    {
        var blocks = Block().Matches(File.ReadAllText(Repository.PathOf($"docs/how-to/{page}.md")).ReplaceLineEndings("\n"));
        var printed = "";
        Assert.NotEmpty(blocks);
        foreach (var (kind, text) in blocks.Select(block => (block.Groups[1].Value, block.Groups[2].Value)))
        {
            var lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries);
            if (kind == "yaml")
                Assert.All(Catalog.Open().Check(folder.Write(lines[0].TrimStart('#', ' '), text)), found => Assert.Equal("SR0516", found.Code));
            else if (kind == "sh")
                printed = string.Concat(lines.Select(Run));
            else
                Assert.All(lines.Select(line => line.TrimEnd('…', ' ')), line => Assert.Contains(line, printed, StringComparison.Ordinal));
        }
    }

    public void Dispose() => folder.Dispose();

    [GeneratedRegex(@"^```(\w+)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    // The reader's current folder is the temporary one.
    private string Run(string line)
    {
        List<string> words = [.. line.Split(' ').Skip(1)];
        if (words[0] == "new")
            words.AddRange(["--out", $"{words[1].Replace('@', '-')}.yaml"]);
        var run = new TestTerminal { UsesShippedPacks = true }.Run("", [.. words.Select(word => word.StartsWith("examples/", StringComparison.Ordinal) ? Repository.PathOf(word)
            : word == "." ? folder.Path
            : Path.GetExtension(word) is ".yaml" or ".xlsx" ? folder.PathOf(word)
            : word)]);
        Assert.True(run.Code == 0, $"{line}\n{run.Output}{run.Error}");
        return run.Output;
    }
}
