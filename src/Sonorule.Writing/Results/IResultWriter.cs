namespace Sonorule.Writing;

/// <summary>Writes the results of one procedure, record by record, to a stream that it leaves open.</summary>
internal interface IResultWriter : IDisposable
{
    /// <summary>Takes one record's result, whose outputs and notes are good only until this returns.</summary>
    void Write(in RecordResult result);

    /// <summary>Completes the output, with what was said on reading. Without it, the stream holds no whole document.</summary>
    void Finish(Tally tally, IReadOnlyList<WordedProblem> reading);
}
