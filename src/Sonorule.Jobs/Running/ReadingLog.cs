using Sonorule.Reading;
using Sonorule.Writing;

namespace Sonorule.Jobs.Running;

/// <summary>
/// What is said on reading in one run: each message once, and only so many of a code. Every code has its own room,
/// so that no flood can crowd out a warning of another kind.
/// </summary>
/// <param name="word">Words a problem for the run.</param>
/// <param name="tell">Hears of each problem that is kept.</param>
internal sealed class ReadingLog(Func<ReadProblem, WordedProblem> word, Action<WordedProblem> tell)
{
    public const int MostOfACode = 100;

    // Compared packs read in step, so a repeat comes soon, and of those left out only the latest need remembering.
    private const int MostRemembered = 10_000;

    private readonly List<WordedProblem> kept = [];
    private readonly List<Count> counts = [];
    private readonly HashSet<string> said = [];
    private Queue<string>? leftOut;

    /// <summary>How many warnings there were, kept or not.</summary>
    public long Warnings { get; private set; }

    public void Add(ReadProblem problem)
    {
        var worded = word(problem);
        if (!said.Add(worded.Message))
            return;

        Warnings += worded.IsWarning ? 1 : 0;
        if (++CountOf(worded).Heard <= MostOfACode)
            Keep(worded);
        else
            LeaveOut(worded);
    }

    /// <summary>What was kept, then how much was not.</summary>
    public IReadOnlyList<WordedProblem> Finish()
    {
        foreach (var count in counts.Where(count => count.Heard > MostOfACode))
        {
            var kind = count.IsWarning ? ReadProblems.MoreWarningsLeftOut : ReadProblems.MoreNoticesLeftOut;
            Keep(word(kind.Of(Terms.Number(count.Heard - MostOfACode), count.Code, MostOfACode)));
        }

        return kept;
    }

    private void Keep(WordedProblem problem)
    {
        kept.Add(problem);
        tell(problem);
    }

    private void LeaveOut(WordedProblem problem)
    {
        leftOut ??= [];
        leftOut.Enqueue(problem.Message);
        if (leftOut.Count > MostRemembered)
            said.Remove(leftOut.Dequeue());
    }

    private Count CountOf(WordedProblem problem)
    {
        if (counts.Find(count => count.Code == problem.Code && count.IsWarning == problem.IsWarning) is { } known)
            return known;
        counts.Add(new(problem.Code, problem.IsWarning));
        return counts[^1];
    }

    private sealed class Count(string code, bool isWarning)
    {
        public string Code => code;

        public bool IsWarning => isWarning;

        public long Heard { get; set; }
    }
}
