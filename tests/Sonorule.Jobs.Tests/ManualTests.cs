namespace Sonorule.Jobs.Tests;

/// <summary>Runs what docs/library.md shows of jobs.</summary>
public sealed class ManualTests
{
    [Fact]
    public void A_comparison_is_written_as_a_workbook()
    {
        var catalog = Samples.Catalog;
        using var stream = new MemoryStream();

        var job = new Job(catalog.Load("gb-12523@1990").FindProcedure("boundary")!)
        {
            ComparedWith = [catalog.Load("gb-12523@2011").FindProcedure("boundary")!],
            Files = [InputFile.FromText("site", "point;on;off\ngate;73,0;50,0\n")],
            Set = [("period", "day"), ("stage", "earthworks")],
            Columns = [("measured", "on"), ("background", "off")],
            Options = [("decimal", "comma")],
        };
        var summary = job.Write(new(stream, OutputFormat.Xlsx, Language.Chinese));

        Assert.Equal((1, 1), (summary.Failed, summary.Comparisons[0].Changed));
        Assert.Equal("PK"u8, stream.ToArray().AsSpan(0, 2));
    }
}
