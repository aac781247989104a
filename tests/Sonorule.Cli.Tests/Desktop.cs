using System.Diagnostics;
using System.Runtime.Versioning;

namespace Sonorule.Cli.Tests;

/// <summary>A user's desktop, on which the real program runs <c>serve --open</c> and the browser only notes what it is to show.</summary>
[UnsupportedOSPlatform("windows")]
internal sealed class Desktop : IDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly TemporaryFolder folder = new();
    private readonly List<Process> started = [];

    public Desktop(bool hasBrowser = true)
    {
        Cache = folder.PathOf("cache");
        var script = hasBrowser ? $"echo \"$1\" >> '{folder.Write("opened", "")}'" : "exit 3";
        foreach (var opener in (string[])["xdg-open", "open"])
            File.SetUnixFileMode(folder.Write(opener, $"#!/bin/sh\n{script}\n"), UnixFileMode.UserRead | UnixFileMode.UserExecute);
    }

    public string Cache { get; init; }

    public Process Start(params string[] more)
    {
        started.Add(Process.Start(new ProcessStartInfo(Path.Combine(AppContext.BaseDirectory, "sonorule"), ["serve", "--open", .. more])
        {
            Environment = { ["PATH"] = folder.Path, ["LC_ALL"] = "C", ["SONORULE_CACHE"] = Cache, ["SONORULE_PACKS"] = null },
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Session.Utf8,
        })!);
        return started[^1];
    }

    /// <summary>Waits until the browser has been sent to this many pages.</summary>
    public async Task<Uri[]> OpenedAsync(int count)
    {
        using var patience = new CancellationTokenSource(Patience);
        while (File.ReadAllLines(folder.PathOf("opened")).Length < count)
            await Task.Delay(50, patience.Token);
        return [.. File.ReadAllLines(folder.PathOf("opened")).Select(line => new Uri(line))];
    }

    public void Dispose()
    {
        foreach (var process in started)
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }

        folder.Dispose();
    }
}

/// <summary>Windows finds the browser in its registry, where a test cannot stand in for it; release/checks/wine does.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "It would open the real browser." : null;
}
