using System.CommandLine;
using Sonorule.Jobs;

namespace Sonorule.Cli.Tests;

public sealed class LayoutOptionTests : IDisposable
{
    private readonly TemporaryFolder folder = new();
    private readonly TestTerminal terminal = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_layout_is_a_file_if_there_is_one_and_else_a_name()
    {
        var path = folder.Write("lab.layout.yaml", "");
        var (filed, named) = (JobOf("--layout", path), JobOf("--layout", "meter"));

        Assert.Equal((path, 0), (filed.Layout?.Name, filed.Options.Count));
        Assert.Null(named.Layout);
        Assert.Equal([("layout", "meter")], named.Options);
    }

    [Fact]
    public void Folders_come_from_the_option_and_then_the_variable()
    {
        terminal.Variables["SONORULE_LAYOUTS"] = AppContext.BaseDirectory;

        Assert.Equal([folder.Path, AppContext.BaseDirectory], JobOf("--layouts", folder.Path).LayoutFolders);
    }

    [Theory]
    [InlineData("eval plant assess -s measured=50")]
    [InlineData("compare plant assess --with plant@2000 -s measured=50")]
    public void A_folder_that_is_not_there_is_refused(string command) =>
        terminal.Run(command, "--layouts", "nowhere").IsRefused(2, "--layouts names 'nowhere'");

    [Fact]
    public void The_results_never_replace_the_layout()
    {
        var path = folder.Write("layout.json", "kept");
        terminal.Run("eval plant assess -s measured=50", "--layout", path, "--out", path).IsRefused(2, "one of the files being read");

        Assert.Equal("kept", File.ReadAllText(path));
    }

    private Job JobOf(params string[] arguments)
    {
        var (options, command) = (new InputOptions(new(terminal, Language.English)), new Command("eval"));
        options.AddTo(command);
        var pack = Catalog.Open(terminal.Catalog).Load(Path.Combine(AppContext.BaseDirectory, "Packs", "plant-2020.yaml"));
        return options.JobOf(command.Parse(arguments), pack.Procedures[0], []);
    }
}
