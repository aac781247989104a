using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Sonorule.Web.Api;
using Sonorule.Web.Http;
using Sonorule.Web.Workbench;

namespace Sonorule.Web;

/// <summary>What answers where. Routes under /api are a promise; those under /workbench serve its pages alone.</summary>
internal static class Routes
{
    public static readonly IReadOnlyList<(string Method, string Pattern, Func<Call, Task<Reply>> Answer)> All =
    [
        ("GET", "/api/packs", PackEndpoints.List),
        ("GET", "/api/packs/{pack}", PackEndpoints.Describe),
        ("GET", "/api/packs/{pack}/{procedure}", PackEndpoints.Describe),
        ("GET", "/api/packs/{pack}/{procedure}/template", PackEndpoints.Template),
        ("POST", "/api/evaluate", JobEndpoints.Evaluate),
        ("POST", "/api/compare", JobEndpoints.Compare),
        ("POST", "/api/diff", PackEndpoints.Diff),
        ("POST", "/api/check", PackEndpoints.Check),
        ("GET", "/workbench/forms/{pack}", FormHints.Answer),
        ("POST", "/workbench/view", ResultView.Answer),
        ("POST", "/workbench/evaluate", JobEndpoints.Evaluate),
        ("POST", "/workbench/compare", JobEndpoints.Compare),
    ];

    public static void Map(IEndpointRouteBuilder app, Dispatcher dispatcher)
    {
        foreach (var route in All.GroupBy(route => route.Pattern))
        {
            var (method, pattern, answer) = route.Single();
            app.Map(pattern, context => context.Request.Method == method ? dispatcher.RunAsync(context, answer) : Problem.WrongMethod(method).SendAsync(context));
        }

        app.Map("/{**rest}", context => Problem.NoRoute().SendAsync(context));
    }
}
