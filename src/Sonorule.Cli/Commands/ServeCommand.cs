using System.CommandLine;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using Sonorule.Cli.Launching;
using Sonorule.Web;

namespace Sonorule.Cli.Commands;

/// <summary>Every run builds this command for its help, so only the methods that serve may name a type of the web host.</summary>
internal sealed class ServeCommand(Session session)
{
    private readonly PackOptions packs = new(session);
    private readonly LayoutFolders layouts = new(session);

    private readonly Option<string> port = new("--port", "-p")
    {
        HelpName = "N",
        Description = session.Say($"The port; 0 takes any free one. Default: {Listener.UsualPort}.", $"端口号；0 表示任选空闲端口。默认为 {Listener.UsualPort}。"),
    };

    private readonly Option<bool> open = new("--open")
    {
        Description = session.Say(
            "Open the workbench in the browser. If it is running, only open it; if the default port is taken, use another.",
            "在浏览器中打开工作台。若已在运行则直接打开；若默认端口被占用则另选端口。"),
    };

    private readonly Option<string> address = new("--address")
    {
        HelpName = "IP",
        Description = session.Say("Listen on this address instead of 127.0.0.1. There is no sign-in.", "改为在此地址上监听，而非 127.0.0.1。本服务没有登录验证。"),
    };

    private readonly Option<string[]> hosts = new("--host")
    {
        HelpName = "NAME",
        Description = session.Say("Also answer to this host name, such as a proxy's. Repeatable.", "另外接受此主机名（如代理服务器的名称）。可重复。"),
    };

    public static Command Create(Session session) => new ServeCommand(session).Build();

    public DescribedCommand Build()
    {
        var command = new DescribedCommand(
            "serve",
            session.Say("Start the workbench for the browser, and the HTTP API.", "启动浏览器工作台和 HTTP 接口。"),
            "serve --open",
            "serve --port 9000 --packs my-rules")
        {
            open, port, packs.Folders, layouts.Option, address, hosts,
        };
        command.SetAction(parsed =>
        {
            WebRuntime.Attach();
            return RunAsync(parsed).GetAwaiter().GetResult();
        });
        return command;
    }

    /// <summary>What the command line asks for, with a warning if other machines could then connect.</summary>
    public ServerOptions OptionsOf(ParseResult parsed)
    {
        var options = new ServerOptions
        {
            Port = parsed.GetValue(port) is not { } number ? Listener.UsualPort
                : ushort.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out var chosen) ? chosen
                : throw new UsageException($"--port takes a number from 0 to 65535, not '{number}'.", $"--port 应为 0 至 65535 的整数，而不是“{number}”。"),

            // The parser would also read a port typed here, such as 8080, as an address.
            Address = parsed.GetValue(address) is not { } text ? IPAddress.Loopback
                : IPAddress.TryParse(text, out var ip) && (ip.AddressFamily == AddressFamily.InterNetworkV6 || ip.ToString() == text) ? ip
                : throw new UsageException($"--address takes an IP address of this machine, or 0.0.0.0 for all of them, not '{text}'.", $"--address 应为本机的 IP 地址（0.0.0.0 表示全部地址），而不是“{text}”。"),
            Hosts = Array.ConvertAll(parsed.GetValue(hosts) ?? [], name => Uri.CheckHostName(name) == UriHostNameType.Dns ? name
                : throw new UsageException($"--host takes a name with no port, such as noise.example.org, not '{name}'.", $"--host 应为不带端口的主机名（如 noise.example.org），而不是“{name}”。")),
            Catalog = packs.CatalogOptionsOf(parsed),
            LayoutFolders = layouts.Of(parsed),
            OnFault = Report,
        };
        if (!IPAddress.IsLoopback(options.Address))
        {
            session.Warn(session.Say(
                $"There is no sign-in and no encryption: anyone who can reach {options.Address} can use this server and read its packs. Use it only on a network that you trust.",
                $"本服务没有登录验证，也不加密：凡能访问 {options.Address} 的人都可以使用本服务并读取其中的规则包。请仅在可信网络中使用。"));
        }

        return options;
    }

    private async Task<int> RunAsync(ParseResult parsed)
    {
        var options = OptionsOf(parsed);
        if (parsed.GetValue(open))
            return await new Launch(session, options, portIsChosen: parsed.GetValue(port) is not null).RunAsync();

        await using var server = await Listener.StartAsync(options);
        var page = Listener.PageAt(options.Address, server.Address.Port);
        session.Text.WriteLine(session.Say($"Open {page} in your browser.", $"请在浏览器中打开 {page}"));
        session.Text.WriteLine(session.Say($"The API is described at {page}api/openapi.json. Press Ctrl+C to stop.", $"接口说明见 {page}api/openapi.json 。按 Ctrl+C 停止。"));
        session.Flush();
        await server.WaitForShutdownAsync();
        return ExitCode.Done;
    }

    private void Report(Exception fault)
    {
        lock (packs)
            session.Fail(session.Terminal.Variable("SONORULE_DEBUG") == "1" ? fault.ToString() : $"{fault.GetType().Name}: {fault.Message}");
    }
}
