using System.Text;
using Sonorule.Comparison;
using Sonorule.Reading;
using Sonorule.Writing;

namespace Sonorule.Jobs.Running;

/// <summary>
/// Gives a job the records of a search in place of a file's. They are written as JSON and read back like a user's,
/// so each writer shows them as it shows any other, and what it shows can be evaluated again.
/// </summary>
internal static class FoundRecords
{
    /// <summary>The inputs that the job's values pin. One that is set to nothing is pinned as left out.</summary>
    /// <exception cref="InputException">A value cannot be read for some pack, or is a log.</exception>
    public static ValueRecord Pinned(Job job, IReadOnlyList<Procedure> procedures, (InputRecord Record, ReadProblem? Error)[] preset)
    {
        if (Array.Find(preset, own => own.Error is not null).Error is { } unread)
            throw new InputException(unread);

        var given = procedures.Zip(preset)
            .SelectMany(each => each.First.Inputs.Zip(each.Second.Record.Values, (input, value) => (Input: input, Value: value)))
            .Where(each => !each.Value.IsAbsent || job.Set.Any(set => RecordReader.Takes([each.Input], set.Name)))
            .DistinctBy(each => each.Input.Name).ToList();
        return given.Find(each => each.Input.HoldsLog && !each.Value.IsAbsent).Input is { } log
            ? throw new InputException(ReadProblems.SearchingPinnedLog.Of(log.Name))
            : new(given.Select(each => (each.Input.Name, each.Value)));
    }

    public static SearchResult Search(ProcedureComparison pair, ValueRecord pinned, CancellationToken cancellation) => pair.Search(
        new(pinned.Fields.Where(pin => (pair.First.Inputs.Named(pin.Name) ?? pair.Second.Inputs.Named(pin.Name)) is not null)),
        cancellation);

    /// <summary>A finding's record, as each of the procedures reads it.</summary>
    public static InputRecord[] Read(Finding finding, int number, IReadOnlyList<Procedure> procedures, Language language) =>
    [
        .. procedures.Select((procedure, pack) =>
        {
            // The first reading gives a sheet its columns, so it keeps the inputs that only other packs take.
            var inputs = finding.Written.Fields.Where(input => input.Name != "id" && (pack == 0 || procedure.Inputs.Named(input.Name) is not null));
            var id = finding.Written["id"] is { IsAbsent: false } own ? own : (Value)Exact.Format(number);
            using var json = new MemoryStream();
            JsonOutput.Write(json, writer => writer.WriteValue(new ValueRecord(inputs.Prepend(("id", id)))));
            using var source = InputSource.FromText("--search", Encoding.UTF8.GetString(json.ToArray()));
            return RecordReader.Read(source, procedure.Inputs, new() { Language = language }).Single();
        }),
    ];
}
