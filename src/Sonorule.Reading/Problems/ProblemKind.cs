namespace Sonorule.Reading;

/// <summary>
/// An entry of the catalogue. Its messages are format strings, whose arguments may be <see cref="Wording"/>s, lists or other
/// problems. An option stands in double brackets: <c>[[decimal point]]</c> is a <see cref="RemedyAction.Give"/>,
/// <c>[[?sheet NAME]]</c> a <see cref="RemedyAction.Fill"/> and <c>[[!set]]</c> a <see cref="RemedyAction.Review"/>.
/// </summary>
internal sealed record ProblemKind(string Code, ReadSeverity Severity, string English, string Chinese)
{
    /// <summary>The problem, not yet placed.</summary>
    public ReadProblem Of(params object?[] arguments) => new(this, arguments);

    public ReadProblem At(Place place, params object?[] arguments) => new(this, arguments) { Place = place };
}

internal enum ReadSeverity
{
    /// <summary>How a file was understood.</summary>
    Notice,

    /// <summary>Something that the user should check.</summary>
    Warning,

    /// <summary>Why a record or a file is refused.</summary>
    Error,
}
