namespace Sonorule.Reading;

/// <summary>
/// For a small file, most of the time goes on the runtime compiling the reader. Reading a made-up table on a second core
/// gets that done while the first loads the pack.
/// </summary>
internal static class ReaderWarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
            new Thread(() => Read()) { IsBackground = true }.Start();
    }

    /// <summary>Reads one table that runs down and one that runs across, and counts their sound records.</summary>
    public static int Read() => Count("Hz,level\n100,1.5\n125,2.5\n160,3.5\n", ValueKind.Spectrum) + Count("id,level\na,1.5\n", ValueKind.Number);

    private static int Count(string table, ValueKind kind)
    {
        using var source = InputSource.FromText("warm-up", table);
        return RecordReader.Read(source, [new Field("level", kind) { Unit = "dB" }], new()).Count(record => record.Error is null);
    }
}
