using Sonorule.Writing;

namespace Sonorule.Jobs;

/// <summary>One record and what became of it; or, as an error, a file that could not be read any further. Immutable.</summary>
public sealed class JobRecord
{
    private readonly RecordResult first;

    internal JobRecord(Procedure procedure, RecordResult first, IReadOnlyList<Result> results)
    {
        Procedure = procedure;
        this.first = first;
        Results = results;
    }

    /// <summary>What judged it: <see cref="Job.Procedure"/>, or that of the edition in force on its date.</summary>
    public Procedure Procedure { get; }

    /// <summary>The user's name for it, if it has one.</summary>
    public string? Id => first.Record?.Id;

    /// <summary>Where it was read.</summary>
    public InputPlace Place => new(first.Place);

    /// <summary>The inputs of <see cref="Procedure"/> as they were read. Those that were not given are absent.</summary>
    public ValueRecord Inputs => first.Record is { } record
        ? new(Procedure.Inputs.Zip(record.Values, (input, value) => (input.Name, value)))
        : new();

    /// <summary>What <see cref="Procedure"/> made of it: the outputs, verdict, notes and working, or a refusal.</summary>
    public Result Result => Results[0];

    /// <summary>The <see cref="Result"/>, then that of each of <see cref="Job.ComparedWith"/>.</summary>
    public IReadOnlyList<Result> Results { get; }

    /// <summary>
    /// The outputs of <see cref="Procedure"/> with nothing excluded. Null if the job has no <see cref="Job.Exclusions"/>,
    /// or if the record has no result with them or without.
    /// </summary>
    public ValueRecord? BeforeExclusions => first.Exclusions?.BeforeByName;

    /// <summary>What changes under each of <see cref="Job.ComparedWith"/>, and why.</summary>
    public IReadOnlyList<RecordComparison> Comparisons { get; internal init; } = [];

    /// <summary>Why it has no outputs, or none under some compared procedure; null if it has.</summary>
    public InputProblem? Error { get; internal init; }
}
