using Sonorule.Reading;

namespace Sonorule.Writing;

/// <summary>Why a record has no result, whether the reader or the engine refused it.</summary>
/// <param name="Message">The place, the cause and the remedy.</param>
/// <param name="Place">The cell, row or file at fault.</param>
/// <param name="Refusal">The cause without the place, and what is to blame.</param>
internal sealed record RecordError(string Message, Place Place, Refusal Refusal)
{
    /// <summary>The error of a record that could not be read.</summary>
    public static RecordError Of(ReadProblem error, Language language) =>
        new(error.Message.In(language), error.Place, new(error.Cause.In(language)) { Input = error.Input });

    /// <summary>The error of a record that the engine refused.</summary>
    public static RecordError Of(InputRecord record, Refusal refusal, Language language)
    {
        var place = record.PlaceOf(refusal);
        return new(place.Before(new(refusal.Message)).In(language), place, refusal);
    }
}
