using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Sonorule.Web.Api;
using Sonorule.Web.Http;

namespace Sonorule.Web;

/// <summary>The workbench and the HTTP API, listening. It keeps nothing from one request to the next but the compiled packs of its catalogue.</summary>
public sealed class Server : IAsyncDisposable
{
    private readonly WebApplication app;

    private Server(WebApplication app) => this.app = app;

    public Uri Address => new(app.Urls.Single());

    /// <exception cref="IOException">The port is taken.</exception>
    /// <exception cref="System.Net.Sockets.SocketException">The address is not this machine's, or the port is reserved.</exception>
    public static async Task<Server> StartAsync(ServerOptions options)
    {
        var catalog = Catalog.Open(options.Catalog with { HidesPaths = true });

        // The empty builder reads no settings file and no variable, so nothing but the options can move the address.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = options.Limits.UploadBytes;
            kestrel.Listen(options.Address, options.Port);
        });
        builder.Services.AddRoutingCore()
            .Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(3))
            .AddSingleton(_ => new PackShelf(catalog, options.Limits))
            .AddSingleton(services => new Dispatcher(options, services.GetRequiredService<PackShelf>()));

        var app = builder.Build();
        app.Use(new Guard(options).InvokeAsync);
        app.Use(new StaticFiles().InvokeAsync);
        app.UseRouting();
        Routes.Map(app, app.Services.GetRequiredService<Dispatcher>());
        try
        {
            await app.StartAsync();
            return new(app);
        }
        catch
        {
            await app.DisposeAsync();
            throw;
        }
    }

    /// <summary>Completes on Ctrl+C or a request to terminate.</summary>
    public Task WaitForShutdownAsync() => app.WaitForShutdownAsync();

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
    }
}
