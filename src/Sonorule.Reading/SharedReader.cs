using Sonorule.Reading.Cells;
using Sonorule.Reading.Headings;

namespace Sonorule.Reading;

/// <summary>
/// Reads the same data for several packs, each in its own terms: its own inputs, choices and headings, and its own hours for a log.
/// The readings go in step, so memory stays flat.
/// </summary>
internal sealed class SharedReader
{
    private readonly IReadOnlyList<IReadOnlyList<Field>> inputs;
    private readonly IReadOnlyList<string> names;
    private readonly ReadOptions[] options;

    /// <param name="inputs">The inputs of each pack's procedure.</param>
    /// <param name="names">What to call each pack.</param>
    /// <param name="shared">The user's options. A pack is spared those that name an input which only another has.</param>
    public SharedReader(IReadOnlyList<IReadOnlyList<Field>> inputs, IReadOnlyList<string> names, ReadOptions shared)
    {
        this.inputs = inputs;
        this.names = names;
        HashSet<Wording> told = [];
        bool IsFor(IReadOnlyList<Field> own, string name) => Takes(own, name) || !inputs.Any(other => Takes(other, name));
        options = [.. inputs.Select(own => shared with
        {
            Set = [.. shared.Set.Where(pair => IsFor(own, pair.Name))],
            Columns = [.. shared.Columns.Where(pair => IsFor(own, pair.Input))],
            Notify = notice =>
            {
                if (told.Add(notice.Message))
                    shared.Notify?.Invoke(notice);
            },
        })];
    }

    /// <summary>The one record that <c>--set</c> gives. A value that only some packs cannot read is their refusal of it.</summary>
    /// <exception cref="InputException">No pack can read the values.</exception>
    public InputRecord[] FromSet()
    {
        List<InputException> faults = [];
        InputRecord For(int pack)
        {
            try
            {
                return RecordReader.FromSet(inputs[pack], options[pack]);
            }
            catch (InputException fault)
            {
                faults.Add(fault);
                return new(new(new("--set"), []), Row.Of(0, []), [], new ReadError(new(names[pack]), fault.Wording));
            }
        }

        InputRecord[] records = [.. Enumerable.Range(0, inputs.Count).Select(For)];
        return faults.Count < records.Length ? records : throw faults[0];
    }

    /// <summary>Streams each record as read for each pack.</summary>
    /// <exception cref="InputException">While enumerating: some pack cannot use the file at all.</exception>
    public IEnumerable<InputRecord[]> Read(InputSource source)
    {
        var readers = inputs.Select((own, pack) => RecordReader.Read(source, own, options[pack]).GetEnumerator()).ToList();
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

    private static bool Takes(IReadOnlyList<Field> inputs, string name) => new Wanted(inputs, ReadOptions.Default).Knows(name);

    private InputRecord[]? Next(List<IEnumerator<InputRecord>> readers, InputSource source)
    {
        var records = new InputRecord?[readers.Count];
        List<(string Pack, Wording Fault)> faults = [];
        for (var pack = 0; pack < readers.Count; pack++)
        {
            try
            {
                records[pack] = readers[pack].MoveNext() ? readers[pack].Current : null;
            }
            catch (InputException fault)
            {
                faults.Add((names[pack], fault.Wording));
            }
        }

        if (faults is [var (name, cause), ..])
            throw new InputException(faults.Count(other => other.Fault == cause) == readers.Count ? cause : new Place(name).Before(cause));
        if (Array.TrueForAll(records, record => record is null))
            return null;
        return Array.TrueForAll(records, record => record is not null && (record.Place.Sheet, record.Place.Row) == (records[0]!.Place.Sheet, records[0]!.Place.Row))
            ? [.. records.OfType<InputRecord>()]
            : throw new InputException(new(source.Name), new(
                "The packs divide this file into records differently, so they cannot be compared on it. Lay it out a record a row, as 'sonorule template' does.",
                "各规则包对此文件的记录划分不同，无法比较。请参照“sonorule template”，按每行一条记录整理。"));
    }
}
