using Sonorule.Jobs;
using Sonorule.Jobs.Hosting;

namespace Sonorule.Cli;

/// <summary>Reports refused records on standard error: the first ones in full, the rest as a count.</summary>
/// <param name="session">The run.</param>
/// <param name="target">The results, which carry every error too.</param>
internal sealed class ErrorLog(Session session, OutputTarget target)
{
    private const int MostShown = 20;

    private readonly List<string> held = [];
    private long count;

    // Text on the same screen shows the errors in their places, and once is enough.
    private bool IsOnScreenAnyway => target.Format == OutputFormat.Text && target.Stream == session.Output && session.Terminal is { OutputIsScreen: true, ErrorIsScreen: true };

    public void Add(InputProblem error)
    {
        if (++count > MostShown)
            return;

        if (IsOnScreenAnyway)
            held.Add(error.Message);
        else
            session.Fail(error.Message);
    }

    /// <param name="written">Whether there are results.</param>
    public void Finish(bool written)
    {
        if (written && IsOnScreenAnyway)
            return;

        held.ForEach(session.Fail);
        if (count > MostShown)
        {
            var more = Words.Number(count - MostShown);
            session.Fail(session.Say($"… and {more} more{(written ? ", each in its place in the results" : "")}.", $"……另有 {more} 处{(written ? "，均已在结果中相应位置注明" : "")}。"));
        }
    }
}
