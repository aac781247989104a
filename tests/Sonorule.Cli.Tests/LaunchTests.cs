using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Runtime.Versioning;

namespace Sonorule.Cli.Tests;

/// <summary><c>serve --open</c>, which a double click runs.</summary>
[UnsupportedOSPlatform("windows")]
public sealed class LaunchTests
{
    private const int UsualPort = 8717;

    [UnixFact]
    public async Task It_opens_a_page_that_answers_and_says_how_to_stop()
    {
        using var desktop = new Desktop();
        var window = desktop.Start("--port", "0", "--lang", "zh");
        var page = Assert.Single(await desktop.OpenedAsync(1));

        Assert.Equal("127.0.0.1", page.Host);
        await AssertAnswers(page);
        Assert.Contains(page.AbsoluteUri, await ReadUntil(window, "关闭本窗口"), StringComparison.Ordinal);
    }

    [UnixFact]
    public async Task Three_starts_at_once_share_one_workbench_although_the_usual_port_is_taken()
    {
        using var other = Occupy(UsualPort);
        using var desktop = new Desktop();
        Process[] windows = [desktop.Start(), desktop.Start(), desktop.Start()];

        var page = Assert.Single((await desktop.OpenedAsync(3)).Distinct());
        Assert.NotEqual(UsualPort, page.Port);
        await AssertAnswers(page);
        Assert.True(SpinWait.SpinUntil(() => windows.Count(window => window is { HasExited: true, ExitCode: 0 }) == 2, Desktop.Patience));
    }

    [UnixFact]
    public async Task After_a_kill_it_returns_to_its_last_port_unless_another_program_has_that()
    {
        using var other = Occupy(UsualPort);
        using var desktop = new Desktop();
        async Task<int> RunAndKill(int nth)
        {
            var window = desktop.Start();
            var page = (await desktop.OpenedAsync(nth))[^1];
            Assert.Contains("is running", await ReadUntil(window, "stops Sonorule"), StringComparison.Ordinal);
            window.Kill();
            await window.WaitForExitAsync();
            return page.Port;
        }

        var first = await RunAndKill(1);
        Assert.Equal(first, await RunAndKill(2));
        using var successor = Occupy(first);
        Assert.NotEqual(first, await RunAndKill(3));
    }

    [UnixFact]
    public async Task A_workbench_with_other_packs_does_not_stand_in()
    {
        using var desktop = new Desktop();
        desktop.Start("--port", "0");
        desktop.Start("--port", "0", "--packs", Path.Combine(AppContext.BaseDirectory, "Packs"));

        Assert.Equal(2, (await desktop.OpenedAsync(2)).Distinct().Count());
    }

    [UnixFact]
    public async Task A_chosen_port_is_never_exchanged()
    {
        using var other = Occupy(0);
        using var desktop = new Desktop();
        var port = ((IPEndPoint)other.LocalEndPoint!).Port;

        (await Ended(desktop.Start("--port", $"{port}"))).IsRefused(2, $"Port {port} is in use");
    }

    [UnixFact]
    public async Task With_no_browser_the_address_stays_to_be_read()
    {
        using var desktop = new Desktop(hasBrowser: false);
        var page = (await ReadUntil(desktop.Start("--port", "0"), "No browser")).Split(' ')[^1];
        var second = await Ended(desktop.Start("--port", "0"));

        await AssertAnswers(new(page));
        Assert.Equal(2, second.Code);
        Assert.Contains($"go to {page}", second.Output, StringComparison.Ordinal);
    }

    [UnixFact]
    public async Task It_starts_where_it_can_write_nothing()
    {
        using var folder = new TemporaryFolder();
        using var desktop = new Desktop { Cache = folder.Write("not a folder", "") };
        desktop.Start("--port", "0");

        await AssertAnswers(Assert.Single(await desktop.OpenedAsync(1)));
    }

    private static Socket Occupy(int port)
    {
        var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        try
        {
            socket.Bind(new IPEndPoint(IPAddress.Loopback, port));
            socket.Listen();
        }
        catch (SocketException refused) when (refused.SocketErrorCode == SocketError.AddressAlreadyInUse)
        {
            // A developer's own workbench occupies it just as well.
        }

        return socket;
    }

    private static async Task AssertAnswers(Uri page)
    {
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        Assert.Contains("Sonorule", await client.GetStringAsync(page), StringComparison.Ordinal);
    }

    private static async Task<string> ReadUntil(Process window, string words)
    {
        var text = "";
        while (!text.Contains(words, StringComparison.Ordinal))
            text += "\n" + (await window.StandardOutput.ReadLineAsync().WaitAsync(Desktop.Patience) ?? throw new EndOfStreamException(text));
        return text;
    }

    private static async Task<Outcome> Ended(Process window)
    {
        await window.WaitForExitAsync().WaitAsync(Desktop.Patience);
        return new(window.ExitCode, await window.StandardOutput.ReadToEndAsync(), await window.StandardError.ReadToEndAsync());
    }
}
