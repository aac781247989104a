using System.Net;
using System.Net.Sockets;
using Sonorule.Web;

namespace Sonorule.Cli.Launching;

/// <summary>Starts the server, and says in a user's words why it could not.</summary>
internal static class Listener
{
    public const int UsualPort = 8717;
    public const int AnyPort = 0;

    /// <exception cref="UsageException">The port or the address cannot be had.</exception>
    public static async Task<Server> StartAsync(ServerOptions options)
    {
        try
        {
            return await Server.StartAsync(options);
        }
        catch (IOException)
        {
            throw new UsageException(
                $"Port {options.Port} is in use, perhaps by another 'sonorule serve'. Give --port another number, or 0 for any free one.",
                $"端口 {options.Port} 已被占用（可能已有一个“sonorule serve”在运行）。请用 --port 另选端口，或用 --port 0 任选空闲端口。");
        }
        catch (SocketException refused)
        {
            throw new UsageException(
                $"Cannot listen on {options.Address}, port {options.Port}: {refused.Message}. Check --address and --port.",
                $"无法在 {options.Address} 的 {options.Port} 端口上监听：{refused.Message}。请检查 --address 和 --port。");
        }
    }

    /// <summary>Takes the first of the ports that can be had, or else any free one.</summary>
    public static async Task<Server> StartPreferringAsync(ServerOptions options, IEnumerable<int> ports)
    {
        foreach (var port in ports)
        {
            try
            {
                return await Server.StartAsync(options with { Port = port });
            }
            catch (Exception refused) when (refused is IOException or SocketException)
            {
                // Taken, or in one of the ranges that Windows reserves.
            }
        }

        return await StartAsync(options with { Port = AnyPort });
    }

    /// <summary>Where a browser on this machine finds the workbench.</summary>
    public static Uri PageAt(IPAddress address, int port)
    {
        var isEveryAddress = address.Equals(IPAddress.Any) || address.Equals(IPAddress.IPv6Any);
        return new($"http://{new IPEndPoint(isEveryAddress ? IPAddress.Loopback : address, port)}/");
    }
}
