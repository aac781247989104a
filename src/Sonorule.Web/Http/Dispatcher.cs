using System.Threading.RateLimiting;
using Sonorule.Jobs;
using Sonorule.Web.Api;

namespace Sonorule.Web.Http;

/// <summary>Gives each request its turn and its time, and turns whatever goes wrong into problem details.</summary>
internal sealed class Dispatcher(ServerOptions options, PackShelf shelf) : IDisposable
{
    private readonly ConcurrencyLimiter turns = new(new() { PermitLimit = options.Limits.Requests, QueueLimit = options.Limits.WaitingRequests });

    public async Task RunAsync(HttpContext context, Func<Call, Task<Reply>> answer)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted);
        deadline.CancelAfter(options.Limits.Time);
        try
        {
            // The turn lasts until the answer is sent, which bounds the answers held in memory.
            using var turn = await turns.AcquireAsync(1, deadline.Token);
            using var call = turn.IsAcquired ? new Call(context.Request, shelf, options, deadline.Token) : throw Problem.Busy();
            await (await answer(call)).SendAsync(context);
        }
        catch (Exception exception)
        {
            if (!context.RequestAborted.IsCancellationRequested && !context.Response.HasStarted)
                await ProblemOf(exception).SendAsync(context);
        }
    }

    public void Dispose() => turns.Dispose();

    private Problem ProblemOf(Exception exception)
    {
        var expected = exception switch
        {
            Problem problem => problem,
            PackException broken => Problem.BadPack(broken.Diagnostics),
            PackNotFoundException missing => Problem.NotFound(missing.Wording),
            JobException refused => Problem.BadInput([refused.Problem]),
            OperationCanceledException => Problem.TooSlow(options.Limits.Time),
            BadHttpRequestException { StatusCode: 413 } => Problem.TooLarge(options.Limits.UploadBytes, new("bytes in a request", "一次请求的字节数")),
            BadHttpRequestException => Problem.BadRequest("The request's body did not arrive whole. Send it again.", "请求内容不完整，请重新发送。"),
            _ => null,
        };
        if (expected is null)
            options.OnFault?.Invoke(exception);
        return expected ?? Problem.Fault();
    }
}
