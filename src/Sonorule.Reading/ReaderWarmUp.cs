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

    private const string Log = "{ format: 1, log: {}, tables: [{ columns: [{ heading: time, is: time }, { heading: level, gives: level }] }] }";
    private const int FewestColonsInLog = 20;

    /// <param name="path">The file that is about to be read.</param>
    public static void Start(string path)
    {
        if (Environment.ProcessorCount > 1)
            new Thread(() => _ = MayBeLog(path) ? ReadLog() : ReadTables()) { IsBackground = true }.Start();
    }

    /// <summary>Reads one table that runs across and one that runs down, and counts their sound records.</summary>
    public static int ReadTables() =>
        Count("id,level\na,1.5\n", Rows, ValueKind.Number) + Count("Hz,level\n100,1.5\n125,2.5\n160,3.5\n", Bands, ValueKind.Spectrum);

    public static int ReadLog()
    {
        _ = Layouts.LayoutLibrary.With([]).Layouts;
        return Count("time,level\n2000-01-01 00:00:00,50.5\n2000-01-01 00:00:01,50.5\n", Log, ValueKind.Log);
    }

    /// <summary>Whether a file begins with many clock times. A pipe has no length, and so is left alone.</summary>
    public static bool MayBeLog(string path)
    {
        try
        {
            Span<byte> head = stackalloc byte[4096];
            using var file = new FileInfo(path).Length > 0 ? File.OpenHandle(path, share: FileShare.ReadWrite) : null;
            return file is not null && head[..RandomAccess.Read(file, head, 0)].Count((byte)':') >= FewestColonsInLog;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            return false;
        }
    }

    private static int Count(string table, string layout, ValueKind kind)
    {
        using var source = InputSource.FromText("warm-up", table);
        using var yaml = InputSource.FromText("warm-up", layout);
        return RecordReader.Read(source, [new Field("level", kind) { Unit = "dB" }], new() { Layout = yaml }).Count(record => record.Error is null);
    }
}
