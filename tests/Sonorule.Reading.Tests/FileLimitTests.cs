using System.Buffers.Binary;
using Sonorule.Reading;

namespace Sonorule.Reading.Tests;

public class FileLimitTests
{
    [Theory]
    [InlineData("measured\n", "x", FileLimits.LineLength + 1, "characters in one line")]
    [InlineData("measured\n", "x", 20 * FileLimits.LineLength, "characters in one line")]
    [InlineData("measured,a\n", ",", FileLimits.Columns, "65,536 columns")]
    [InlineData("measured\n\"", "x\n", FileLimits.LineLength, "quotation mark")]
    [InlineData("{\"a\":\"", "x", FileLimits.JsonRecordLength, "characters in one JSON record")]
    public void Past_a_limit_comes_a_refusal(string start, string piece, int times, string expected) =>
        Assert.Contains(expected, Outcome.Refusal(start + string.Concat(Enumerable.Repeat(piece, times)), Inputs.Correct), StringComparison.Ordinal);

    [Fact]
    public void Deep_JSON_is_an_error_and_no_overflow() =>
        Assert.Contains("32 deep", Outcome.Of($"{{\"a\":{new string('[', 100_000)}{new string(']', 100_000)}}}", Inputs.Correct).Errors, StringComparison.Ordinal);

    [Fact]
    public void A_workbook_that_would_unpack_too_large_is_not_unpacked()
    {
        var bytes = Workbooks.Xlsx(("Data", "measured\n58", ""));
        var entry = bytes.AsSpan().LastIndexOf("PK\u0001\u0002"u8);
        BinaryPrimitives.WriteUInt32LittleEndian(bytes.AsSpan(entry + 24), 2_000_000_000);
        Assert.Contains("bytes in the unpacked workbook", Assert.Throws<InputException>(() => new Outcome(bytes, Inputs.Correct)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_manual_states_the_limits_in_force()
    {
        var manual = File.ReadAllText(Repository.PathOf("docs/input-files.md"));
        long[] counts = [FileLimits.LineLength, FileLimits.Columns, FileLimits.WebPageDepth, FileLimits.HeldCells, FileLimits.JsonRecordLength, FileLimits.JsonDepth, FileLimits.JsonKeys, FileLimits.SheetCells];
        Assert.All(counts, limit => Assert.Contains(FormattableString.Invariant($"| {limit:N0} |"), manual, StringComparison.Ordinal));
        Assert.All([FileLimits.UnpackedWorkbookBytes, FileLimits.HeldWorkbookBytes, FileLimits.WebPageBytes], limit => Assert.Contains(FormattableString.Invariant($"| {limit >> 20:N0} MiB |"), manual, StringComparison.Ordinal));
    }

    [Fact]
    public void A_row_allocates_little_more_than_its_record()
    {
        const int Rows = 50_000;
        using var source = InputSource.FromText("f", "id,measured,background,limit\n" + string.Concat(Enumerable.Repeat("point-1,58.2,55.1,55\n", Rows)));
        using var records = RecordReader.Read(source, Inputs.Correct, ReadOptions.Default).GetEnumerator();
        records.MoveNext();
        var (before, count) = (GC.GetAllocatedBytesForCurrentThread(), 1);
        while (records.MoveNext())
            count++;
        Assert.Equal(Rows, count);
        Assert.InRange((GC.GetAllocatedBytesForCurrentThread() - before) / Rows, 0, 300);
    }
}
