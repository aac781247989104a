using Sonorule.Reading;

namespace Sonorule.Writing;

/// <summary>A problem with input in one language, with its remedies in one shell's terms.</summary>
/// <param name="Kind">Its entry in the catalogue.</param>
/// <param name="Place">Where it is.</param>
/// <param name="Text">The cause and the remedy.</param>
/// <param name="Message">The place, then the text.</param>
internal sealed record WordedProblem(ProblemKind Kind, Place Place, string Text, string Message)
{
    /// <summary>The input at fault, if one is.</summary>
    public string? Input { get; init; }

    public IReadOnlyList<WordedRemedy> Remedies { get; init; } = [];

    public string Code => Kind.Code;

    public bool IsWarning => Kind.Severity != ReadSeverity.Notice;

    public static WordedProblem Of(ReadProblem problem, Language language, Func<Remedy, Language, string> word)
    {
        List<WordedRemedy> remedies = [];
        var cause = problem.CauseWith((remedy, spoken) =>
        {
            var text = word(remedy, spoken);
            if (spoken == language)
                remedies.Add(new(remedy, text));
            return text;
        });
        return new(problem.Kind, problem.Place, cause.In(language), problem.Place.Before(cause).In(language))
        {
            Input = problem.Input,
            Remedies = remedies,
        };
    }

    /// <summary>What a list of them is called.</summary>
    public static string Heading(Language language) => language.Say("How the data was read", "数据读取说明");

    public static IEnumerable<WordedProblem> WarningsFirst(IEnumerable<WordedProblem> problems) =>
        problems.OrderBy(problem => !problem.IsWarning);

    public string KindIn(Language language) => IsWarning ? language.Say("Warning", "警告") : language.Say("Notice", "提示");
}

/// <summary>A remedy, and the words that stand for it in its problem's text.</summary>
internal sealed record WordedRemedy(Remedy Remedy, string Text);
