using System.Diagnostics;
using System.Text;

namespace Sonorule.Cli.Tests;

/// <summary>The real program, which unlike the test host runs with no ICU and has real streams.</summary>
public sealed class ProcessTests
{
    private static readonly string Plant = Path.Combine("Packs", "plant-2020.yaml");
    private static readonly string Command = Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "sonorule.exe" : "sonorule");

    [Fact]
    public async Task Help_is_wholly_in_Chinese() => Assert.Contains("用法:", (await Run("", ["eval", "--help", "--lang", "zh"])).Output, StringComparison.Ordinal);

    [Fact]
    public async Task Full_width_Chinese_input_goes_from_a_pipe_to_a_pipe()
    {
        var run = await Run("测量值,时段\n５１.２,夜间\n", ["eval", Plant, "assess", "-", "--format", "csv", "--lang", "zh", "--require-pass"]);
        Assert.Equal(1, run.Code);
        Assert.Contains("\r\n５１.２,夜间,夜间 51 dB：超标,", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Only_annotating_needs_the_Open_XML_library()
    {
        using var folder = new TemporaryFolder();
        await File.WriteAllBytesAsync(folder.PathOf("in.xlsx"), LabWorkbook.Of("measured\n50"));
        async Task<bool> Loads(params string[] more)
        {
            // The runtime's own trace of the assemblies that it loads.
            var run = await Run(
                "",
                ["eval", Plant, "assess", folder.PathOf("in.xlsx"), "--out", folder.PathOf("out.xlsx"), .. more],
                ("DOTNET_EnableEventPipe", "1"),
                ("DOTNET_EventPipeConfig", "Microsoft-Windows-DotNETRuntime:0x8:4"),
                ("DOTNET_EventPipeOutputPath", folder.PathOf("trace")));
            Assert.Equal(0, run.Code);
            return (await File.ReadAllBytesAsync(folder.PathOf("trace"))).AsSpan().IndexOf(Encoding.Unicode.GetBytes("DocumentFormat.OpenXml")) >= 0;
        }

        Assert.Equal((false, true), (await Loads(), await Loads("--annotate")));
    }

    [Fact]
    public async Task A_temporary_folder_that_cannot_be_used_is_named_and_the_output_is_not_blamed()
    {
        using var folder = new TemporaryFolder();
        var gone = folder.PathOf("gone");
        var rows = "measured\n" + string.Concat(Enumerable.Repeat("50\n", 30_000));
        var run = await Run(rows, ["eval", Plant, "assess", "-", "--out", folder.PathOf("out.xlsx"), "--lang", "en"], ("TMPDIR", gone), ("TMP", gone));

        run.IsRefused(2, $"The temporary folder '{gone}");
        Assert.DoesNotContain("out.xlsx", run.Error, StringComparison.Ordinal);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Path));
    }

    private static async Task<Outcome> Run(string input, string[] arguments, params (string Name, string Value)[] variables)
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var start = new ProcessStartInfo(Command, arguments)
        {
            WorkingDirectory = AppContext.BaseDirectory,
            Environment = { ["SONORULE_CACHE"] = Path.Combine(AppContext.BaseDirectory, "cache"), ["SONORULE_PACKS"] = null },
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = utf8,
            StandardOutputEncoding = utf8,
            StandardErrorEncoding = utf8,
        };
        foreach (var (name, value) in variables)
            start.Environment[name] = value;
        using var process = Process.Start(start)!;
        await process.StandardInput.WriteAsync(input);
        process.StandardInput.Close();
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return new(process.ExitCode, await output, await error);
    }
}
