namespace Sonorule.Writing;

/// <summary>Writes a comparison, record by record, to a stream that it leaves open.</summary>
internal interface IComparisonWriter : IDisposable
{
    void Write(ComparedRecord record);

    /// <summary>Completes the output, with a tally for each pack after the first, and what was said on reading.</summary>
    void Finish(IReadOnlyList<ComparisonTally> tallies, IReadOnlyList<WordedProblem> reading);
}
