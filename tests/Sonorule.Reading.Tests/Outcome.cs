using System.Text;
using Sonorule.Reading;

namespace Sonorule.Reading.Tests;

/// <summary>What came of reading a file, in a form that a test can state in one line.</summary>
internal sealed class Outcome
{
    private readonly Field[] inputs;

    public Outcome(byte[] bytes, Field[] inputs, ReadOptions? options = null)
    {
        this.inputs = inputs;
        using var source = InputSource.FromBytes("f", bytes);
        Records = [.. RecordReader.Read(source, inputs, (options ?? ReadOptions.Default) with { Notify = notice => (notice.IsWarning ? Warnings : Notices).Add(notice.Message.English) })];
        SavedLayout.ReadsAlike(source, inputs, options ?? ReadOptions.Default, Records);
    }

    public List<InputRecord> Records { get; }

    public List<string> Warnings { get; } = [];

    public List<string> Notices { get; } = [];

    /// <summary>Such as <c>east: 58.2 55.1 | error</c>: each record's id and the values that are present.</summary>
    public string Summary => string.Join(" | ", Records.Select(record => (record.Id is { } id ? $"{id}: " : "") + (record.Error is null ? Values(record) : "error")));

    public string Errors => string.Join("\n", Records.Select(record => record.Error?.Message.English).OfType<string>());

    public static Outcome Of(string text, Field[] inputs, ReadOptions? options = null) => new(Encoding.UTF8.GetBytes(text), inputs, options);

    /// <summary>The summary of a file that must be read without a warning.</summary>
    public static string Clean(string text, Field[] inputs, ReadOptions? options = null)
    {
        var outcome = Of(text, inputs, options);
        Assert.Equal("", string.Join('\n', outcome.Warnings) + outcome.Errors);
        return outcome.Summary;
    }

    public static string Refusal(string text, Field[] inputs, ReadOptions? options = null) => Assert.Throws<InputException>(() => Of(text, inputs, options)).Message;

    private static string Show(Value value) => value.Kind switch
    {
        ValueKind.Spectrum => $"{{{string.Join(' ', value.AsSpectrum().Bands.Select(band => $"{(Value)band.Frequency}={(Value)band.Level}"))}}}",
        ValueKind.List => $"[{string.Join(' ', value.AsList().Select(Show))}]",
        ValueKind.Record => string.Join('x', value.AsRecord().Fields.Where(part => !part.Value.IsAbsent).Select(part => Show(part.Value))),
        _ => value.ToString(),
    };

    // Values stand by position, so a gap before a later one is shown.
    private string Values(InputRecord record)
    {
        Assert.Equal(inputs.Length, record.Values.Length);
        return string.Join(' ', record.Values.Select(value => value.IsAbsent ? "_" : Show(value))).TrimEnd('_', ' ');
    }
}
