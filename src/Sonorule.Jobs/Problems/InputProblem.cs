using Sonorule.Reading;
using Sonorule.Writing;

namespace Sonorule.Jobs;

/// <summary>An error, a warning or a notice about a job's input, in the language of the run. Immutable.</summary>
public sealed class InputProblem
{
    internal InputProblem(WordedProblem worded) => Worded = worded;

    /// <summary>Such as <c>SR2810</c>. A code keeps its meaning in later releases; the wording may change.</summary>
    public string Code => Worded.Code;

    /// <summary>How much it matters.</summary>
    public InputSeverity Severity => Worded.Kind.Severity switch
    {
        ReadSeverity.Notice => InputSeverity.Notice,
        ReadSeverity.Warning => InputSeverity.Warning,
        _ => InputSeverity.Error,
    };

    /// <summary>Where it is.</summary>
    public InputPlace Place => new(Worded.Place);

    /// <summary>The input at fault, if one is.</summary>
    public string? Input => Worded.Input;

    /// <summary>The cause and the remedy.</summary>
    public string Text => Worded.Text;

    /// <summary>The place, then the <see cref="Text"/>.</summary>
    public string Message => Worded.Message;

    /// <summary>The options that the text speaks of, in its order. Several may be alternatives.</summary>
    public IReadOnlyList<InputRemedy> Remedies => [.. Worded.Remedies.Select(each => InputRemedy.Of(each.Remedy))];

    internal WordedProblem Worded { get; }

    /// <summary>The <see cref="Message"/>.</summary>
    public override string ToString() => Message;

    internal static InputProblem Of(RecordError error) => new(error.Problem with { Message = error.Message });
}
