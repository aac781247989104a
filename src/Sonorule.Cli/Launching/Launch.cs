using System.Security.Cryptography;
using Sonorule.Jobs.Hosting;
using Sonorule.Web;

namespace Sonorule.Cli.Launching;

/// <summary><c>serve --open</c>, which is what a double click runs: shows the workbench, and starts it if it is not running.</summary>
/// <param name="session">The run.</param>
/// <param name="options">What to serve.</param>
/// <param name="portIsChosen">Whether the user asked for the port in the options, so that no other will do.</param>
internal sealed class Launch(Session session, ServerOptions options, bool portIsChosen)
{
    private readonly LaunchWording say = new(session);

    public async Task<int> RunAsync()
    {
        using var seat = SeatsFolder() is { } folder ? Seat.Claim(folder, SeatName()) : new();
        if (seat.RunningPort is { } running)
            return ShowRunning(Listener.PageAt(options.Address, running));

        // A browser keeps bookmarks and a page's settings by port, so the last one is better than a new one.
        await using var server = portIsChosen
            ? await Listener.StartAsync(options)
            : await Listener.StartPreferringAsync(options, seat.LastPort is { } last ? [options.Port, last] : [options.Port]);
        seat.Announce(server.Address.Port);

        var page = Listener.PageAt(options.Address, server.Address.Port);
        say.Started(page);
        if (!Browser.Open(page))
            say.NoBrowser(page);
        await server.WaitForShutdownAsync();
        return ExitCode.Done;
    }

    // With no browser this is an error, so that the window stays and the address can be read.
    private int ShowRunning(Uri page)
    {
        say.AlreadyRunning(page);
        if (Browser.Open(page))
            return ExitCode.Done;

        say.NoBrowser(page);
        return ExitCode.BadInput;
    }

    // Never the program's own folder, which may be read-only, or shared with other users.
    private string? SeatsFolder()
    {
        if (session.Terminal.Variable("SONORULE_CACHE") is { Length: > 0 } cache)
            return Path.Combine(cache, "running");

        var data = Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        return Path.IsPathRooted(data) ? Path.Combine(data, "sonorule", "running") : null;
    }

    // Another release, or this one with other packs, may judge differently, and must not stand in for what was asked for.
    private string SeatName()
    {
        string[] identity =
        [
            AppContext.BaseDirectory,
            Shell.Version,
            $"{options.Address} {(portIsChosen ? options.Port : null)}",
            string.Join('\n', options.Hosts),
            string.Join('\n', options.Catalog.Folders.Select(Path.GetFullPath)),
            string.Join('\n', options.LayoutFolders.Select(Path.GetFullPath)),
        ];
        var hash = SHA256.HashData(Session.Utf8.GetBytes(string.Join('\0', identity)));
        return Convert.ToHexStringLower(hash)[..16];
    }
}
