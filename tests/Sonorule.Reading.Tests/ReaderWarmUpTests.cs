using Sonorule.Reading;

namespace Sonorule.Reading.Tests;

public class ReaderWarmUpTests
{
    // Nothing catches a failure on its thread.
    [Fact]
    public void The_made_up_tables_are_read() => Assert.Equal((2, 1), (ReaderWarmUp.ReadTables(), ReaderWarmUp.ReadLog()));

    [Fact]
    public void Only_a_file_of_clock_times_is_taken_for_a_log()
    {
        using var folder = new TemporaryFolder();
        string[] paths = [folder.Write("log", Logs.Monitored.At(Enumerable.Range(0, 20).Select(i => (double)i))), folder.Write("table", "a,b"), folder.Path, ""];

        Assert.Equal([true, false, false, false], paths.Select(ReaderWarmUp.MayBeLog));
    }
}
