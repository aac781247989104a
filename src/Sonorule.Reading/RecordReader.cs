using Sonorule.Reading.Cells;
using Sonorule.Reading.Conditions;
using Sonorule.Reading.Words;

namespace Sonorule.Reading;

/// <summary>Turns users' files into records of a procedure's inputs.</summary>
internal static class RecordReader
{
    /// <summary>
    /// Streams the records of a source, of which there is at least one. A bad row is a record with an error.
    /// </summary>
    /// <exception cref="InputException">While enumerating: the file or the options cannot be used at all.</exception>
    public static IEnumerable<InputRecord> Read(InputSource source, IReadOnlyList<Field> inputs, ReadOptions options) =>
        source.Parts is not null || options.Log.Exclusions.Count > 0
            ? Logs.LogRecords.Read(source, inputs, options)
            : ReadAlone(source, inputs, options);

    private static IEnumerable<InputRecord> ReadAlone(InputSource source, IReadOnlyList<Field> inputs, ReadOptions options)
    {
        using var reading = new FileReading(source, inputs, options);
        foreach (var record in reading.Read())
            yield return record;
    }

    /// <summary>The one record that <c>--set</c> gives with no file.</summary>
    /// <exception cref="InputException">A name is unknown or repeated, or a value cannot be read.</exception>
    public static InputRecord FromSet(IReadOnlyList<Field> inputs, ReadOptions options)
    {
        var wanted = new Wanted(inputs, options);
        var given = Enumerable.Range(0, inputs.Count).Where(i => wanted.SetTexts[i] is not null).ToList();
        var columns = given.ConvertAll(i => new InputColumn(inputs[i].Name) { Input = inputs[i].Name });
        var origin = new RecordOrigin(new("--set"), columns) { HasKeys = true };
        var record = new InputRecord(origin, Row.Of(0, given.ConvertAll(i => new Cell(wanted.SetTexts[i]!))), wanted.Preset);
        if (options.Statements.Count == 0)
            return record;
        record = new StatedInputs(wanted).Complete(record);
        return new DoubtCheck(wanted).Check(record) is { } refusal ? record.Refused(refusal) : record;
    }

    /// <summary>Whether the inputs have a log, or a list of levels that a log can fill.</summary>
    public static bool TakesSamples(IReadOnlyList<Field> inputs) => new Wanted(inputs, ReadOptions.Default).Samples is not null;

    /// <summary>Whether <c>--set</c> or <c>--column</c> may name this among the inputs.</summary>
    public static bool Takes(IReadOnlyList<Field> inputs, string name) =>
        new Wanted(inputs, ReadOptions.Default).Find(name) is not null;
}
