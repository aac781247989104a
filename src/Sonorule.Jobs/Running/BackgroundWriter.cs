using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Sonorule.Writing;

namespace Sonorule.Jobs.Running;

/// <summary>Hands results to a writer on a second thread, in order, while the first reads and evaluates. It holds a few chunks of them at most.</summary>
internal sealed class BackgroundWriter : IResultWriter
{
    private const int ChunkSize = 1024;
    private const int Chunks = 4;

    private readonly IResultWriter writer;
    private readonly BlockingCollection<Chunk> full = [];
    private readonly BlockingCollection<Chunk> free = [];
    private readonly Thread thread;
    private Chunk filling;
    private volatile ExceptionDispatchInfo? failure;

    /// <param name="writer">The writer, which is used and disposed of through this from now on.</param>
    /// <param name="outputs">How many outputs a result has.</param>
    public BackgroundWriter(IResultWriter writer, int outputs)
    {
        this.writer = writer;
        filling = new(outputs);
        for (var i = 1; i < Chunks; i++)
            free.Add(new(outputs));
        thread = new(WriteChunks) { IsBackground = true };
        thread.Start();
    }

    public void Write(in RecordResult result)
    {
        filling.Add(result);
        if (filling.Count < ChunkSize)
            return;
        full.Add(filling);
        filling = free.Take();
        failure?.Throw();
    }

    public void Finish(Tally tally, IReadOnlyList<WordedProblem> reading)
    {
        full.Add(filling);
        Stop();
        failure?.Throw();
        writer.Finish(tally, reading);
    }

    public void Dispose()
    {
        Stop();
        full.Dispose();
        free.Dispose();
        writer.Dispose();
    }

    private void Stop()
    {
        full.CompleteAdding();
        thread.Join();
    }

    // After a failure, chunks still come back, so that the first thread never waits in vain and can report it.
    private void WriteChunks()
    {
        foreach (var chunk in full.GetConsumingEnumerable())
        {
            try
            {
                for (var i = 0; i < chunk.Count && failure is null; i++)
                    writer.Write(chunk.Results[i]);
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }

            chunk.Count = 0;
            free.Add(chunk);
        }
    }

    private sealed class Chunk(int outputs)
    {
        private readonly Value[][] values = [.. Enumerable.Range(0, ChunkSize).Select(_ => new Value[outputs])];

        public RecordResult[] Results { get; } = new RecordResult[ChunkSize];

        public int Count { get; set; }

        public void Add(in RecordResult result)
        {
            // Another edition may have other outputs.
            if (values[Count].Length != result.Outputs.Length)
                values[Count] = new Value[result.Outputs.Length];
            result.Outputs.AsSpan().CopyTo(values[Count]);
            Results[Count] = result with { Outputs = values[Count], Notes = result.Notes.Count == 0 ? Array.Empty<Note>() : result.Notes.ToArray() };
            Count++;
        }
    }
}
