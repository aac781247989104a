namespace Sonorule.Reading;

/// <summary>Problems whose wording is not yet in the catalogue.</summary>
internal static class Uncatalogued
{
    public static ReadProblem Notice(Wording text, bool IsWarning) =>
        new ProblemKind("SR2000", IsWarning ? ReadSeverity.Warning : ReadSeverity.Notice, "{0}", "{0}").Of(text);
}

internal sealed record ReadError(Place Place, Wording Cause, string? Input = null)
{
    public Wording Message => Place.Before(Cause);

    [return: System.Diagnostics.CodeAnalysis.NotNullIfNotNull(nameof(error))]
    public static implicit operator ReadProblem?(ReadError? error) => error is null ? null : ((ReadProblem)error.Cause).At(error.Place, error.Input);
}
