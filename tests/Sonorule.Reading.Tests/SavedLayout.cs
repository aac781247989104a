using Sonorule.Reading.Content;
using Sonorule.Reading.Layouts;

namespace Sonorule.Reading.Tests;

/// <summary>Holds every file that a test reads to one rule: its saved layout, with no other option about reading, gives the same records.</summary>
internal static class SavedLayout
{
    /// <summary>The YAML of the layout that is guessed; null for a file that has none.</summary>
    public static string? Of(InputSource source, IReadOnlyList<Field> inputs, ReadOptions options)
    {
        using var reading = new FileReading(source, inputs, options with { Notify = null });
        _ = reading.Read().Count();
        return reading is { Saved: { } layout, Content.Kind: not ContentKind.Json } ? LayoutWriter.Write(layout, Language.English) : null;
    }

    public static void ReadsAlike(InputSource source, IReadOnlyList<Field> inputs, ReadOptions options, List<InputRecord> records)
    {
        if (Of(source, inputs, options) is not { } yaml)
            return;
        using var layout = InputSource.FromText("saved.layout.yaml", yaml);
        var plain = new ReadOptions
        {
            Layout = layout,
            Set = options.Set,
            Outputs = options.Outputs,
            LayoutFolders = options.LayoutFolders,
            Log = new() { StartDate = options.Log.StartDate, SkipsBadRows = options.Log.SkipsBadRows },
        };
        List<InputRecord> again = [];
        var refusal = Record.Exception(() => again.AddRange(RecordReader.Read(source, inputs, plain)));
        Assert.True(refusal is null && Show(records) == Show(again), $"{yaml}\n{refusal}\n{Show(records)}\n{Show(again)}");
    }

    private static string Show(List<InputRecord> records) =>
        string.Join('\n', records.Select(record => $"{record.Id}: {record.Error?.Code} {string.Join(' ', record.Values)}"));
}
