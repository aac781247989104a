using Sonorule.Reading;

namespace Sonorule.Writing;

/// <summary>Why a record has no result, whether the reader or the engine refused it.</summary>
/// <param name="Message">The place, the cause and the remedy.</param>
/// <param name="Place">The cell, row or file at fault.</param>
/// <param name="Refusal">The cause without the place, and what is to blame.</param>
/// <param name="Problem">Its code and remedies.</param>
internal sealed record RecordError(string Message, Place Place, Refusal Refusal, WordedProblem Problem)
{
    /// <summary>The error of a record that could not be read.</summary>
    public static RecordError Of(WordedProblem problem) =>
        new(problem.Message, problem.Place, new(problem.Text) { Input = problem.Input }, problem);

    /// <summary>The error that stands for the rest of a file. Its cause says where in the file.</summary>
    public static RecordError OfFile(string name, WordedProblem problem) =>
        new(problem.Message, new(name), new(problem.Message), problem);

    /// <summary>The error of a record that the engine refused.</summary>
    public static RecordError Of(InputRecord record, Refusal refusal, Language language)
    {
        var place = record.PlaceOf(refusal);
        var message = place.Before(new(refusal.Message)).In(language);
        var problem = new WordedProblem(ReadProblems.RefusedByProcedure, place, refusal.Message, message);
        return new(message, place, refusal, problem with { Input = refusal.Input });
    }
}
