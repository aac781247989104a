using Sonorule.Reading;

namespace Sonorule.Jobs.Running;

/// <summary>
/// Reads the same data for several packs, each in its own terms: its own inputs, choices and headings, and its own hours for a log.
/// The readings go in step, so memory stays flat.
/// </summary>
internal sealed class SharedReader
{
    private readonly IReadOnlyList<Procedure> procedures;
    private readonly IReadOnlyList<string> names;
    private readonly ReadOptions[] options;

    /// <param name="procedures">Each pack's procedure.</param>
    /// <param name="names">What to call each pack.</param>
    /// <param name="shared">The user's options. A pack is spared those that name an input which only another has.</param>
    public SharedReader(IReadOnlyList<Procedure> procedures, IReadOnlyList<string> names, ReadOptions shared)
    {
        this.procedures = procedures;
        this.names = names;
        bool IsFor(Procedure own, string name) =>
            RecordReader.Takes(own.Inputs, name) || !procedures.Any(other => RecordReader.Takes(other.Inputs, name));
        options = [.. procedures.Select(own => shared with
        {
            Set = [.. shared.Set.Where(pair => IsFor(own, pair.Name))],
            Columns = [.. shared.Columns.Where(pair => IsFor(own, pair.Input))],
            Outputs = own.Outputs,
            Procedure = own,
        })];
    }

    /// <summary>The one record that <c>--set</c> gives. A value that only some packs cannot read is their refusal of it.</summary>
    /// <exception cref="InputException">No pack can read the values.</exception>
    public (InputRecord Record, ReadProblem? Error)[] FromSet()
    {
        var records = new (InputRecord Record, ReadProblem? Error)[procedures.Count];
        for (var pack = 0; pack < records.Length; pack++)
        {
            var inputs = procedures[pack].Inputs;
            try
            {
                records[pack] = (RecordReader.FromSet(inputs, options[pack]), null);
            }
            catch (InputException fault)
            {
                records[pack] = (RecordReader.FromSet(inputs, ReadOptions.Default), fault.Problem);
            }
        }

        return Array.Exists(records, record => record.Error is null) ? records : throw new InputException(records[0].Error!);
    }

    /// <summary>Streams each record as read for each pack.</summary>
    /// <exception cref="InputException">While enumerating: some pack cannot use the file at all.</exception>
    public IEnumerable<InputRecord[]> Read(InputSource source)
    {
        var readers = procedures.Select((own, pack) => RecordReader.Read(source, own.Inputs, options[pack]).GetEnumerator()).ToList();
        try
        {
            while (Next(readers, source) is { } records)
                yield return records;
        }
        finally
        {
            readers.ForEach(reader => reader.Dispose());
        }
    }

    private static bool AreOneRow(InputRecord? first, InputRecord? other) =>
        first is not null && other is not null && (first.Place.Sheet, first.Place.Row) == (other.Place.Sheet, other.Place.Row);

    private InputRecord[]? Next(List<IEnumerator<InputRecord>> readers, InputSource source)
    {
        var records = new InputRecord?[readers.Count];
        List<(string Pack, ReadProblem Problem)> faults = [];
        for (var pack = 0; pack < readers.Count; pack++)
        {
            try
            {
                records[pack] = readers[pack].MoveNext() ? readers[pack].Current : null;
            }
            catch (InputException fault)
            {
                faults.Add((names[pack], fault.Problem));
            }
        }

        if (faults is [var (name, problem), ..])
        {
            var isCommon = faults.Count(other => other.Problem.Message == problem.Message) == readers.Count;
            throw new InputException(isCommon ? problem : ReadProblems.OnlyUnder(name, problem));
        }

        if (Array.TrueForAll(records, record => record is null))
            return null;
        return Array.TrueForAll(records, record => AreOneRow(records[0], record))
            ? [.. records.OfType<InputRecord>()]
            : throw new InputException(ReadProblems.PacksDivideFileDifferently.At(new(source.Name)));
    }
}
