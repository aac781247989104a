namespace Sonorule.Reading;

/// <summary>
/// For a small file, most of the time goes on the runtime compiling the reader. Reading made-up tables on a second core
/// gets that done while the first loads the pack. They come with layouts, so that the first core has only the guesser left to compile.
/// </summary>
internal static class ReaderWarmUp
{
    private const string Rows = "{ format: 1, tables: [{ columns: [{ heading: id, is: id }, { heading: level, gives: level }] }] }";

    private const string Bands = """
        format: 1
        tables:
          - gather: true
            columns: [{ heading: Hz, is: labels }, { heading: level, gives: level }]
            labels: [{ label: "{band}", is: value }]
        """;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
            new Thread(() => Read()) { IsBackground = true }.Start();
    }

    /// <summary>Reads one table that runs across and one that runs down, and counts their sound records.</summary>
    public static int Read() =>
        Count("id,level\na,1.5\n", Rows, ValueKind.Number) + Count("Hz,level\n100,1.5\n125,2.5\n160,3.5\n", Bands, ValueKind.Spectrum);

    private static int Count(string table, string layout, ValueKind kind)
    {
        using var source = InputSource.FromText("warm-up", table);
        using var yaml = InputSource.FromText("warm-up", layout);
        return RecordReader.Read(source, [new Field("level", kind) { Unit = "dB" }], new() { Layout = yaml }).Count(record => record.Error is null);
    }
}
