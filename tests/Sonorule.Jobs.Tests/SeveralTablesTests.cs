using Sonorule.Reading;
using Sonorule.Reports;
using Sonorule.Writing;

namespace Sonorule.Jobs.Tests;

/// <summary>The records of one file may come from tables with different columns, and from different sheets.</summary>
public sealed class SeveralTablesTests
{
    private const string Later = "fan,background,id,measured\nrunning,61,late,66\n";

    [Theory, InlineData("json"), InlineData("csv"), InlineData("xlsx"), InlineData("html")]
    public void Every_table_keeps_its_own_columns(string format)
    {
        var written = Write(Samples.Format(format), Read(First(1)).Concat(Read(Later)));

        Assert.All(["remark", "cloudy", "fan", "running"], text => Assert.Contains(text, written, StringComparison.Ordinal));
    }

    [Fact]
    public void In_CSV_each_cell_stands_under_its_heading()
    {
        var lines = Write(OutputFormat.Csv, Read(First(1)).Concat(Read(Later))).Split("\r\n");

        Assert.StartsWith("id,measured,background,remark,fan,", lines[0], StringComparison.Ordinal);
        Assert.StartsWith("early,58,50,cloudy,,", lines[1], StringComparison.Ordinal);
        Assert.StartsWith("late,66,61,,running,", lines[2], StringComparison.Ordinal);
    }

    [Fact]
    public void A_long_CSV_repeats_its_headings_only_for_a_new_column()
    {
        var records = Read(First(5000)).Concat(Read("background,measured,id\n40,52,next\n")).Concat(Read(Later));
        var lines = Write(OutputFormat.Csv, records).Split("\r\n");

        Assert.Single(lines[1..5001].Distinct());
        Assert.StartsWith("next,52,40,,", lines[5001], StringComparison.Ordinal);
        Assert.Empty(lines[5002]);
        Assert.StartsWith("id,measured,background,remark,fan,", lines[5003], StringComparison.Ordinal);
        Assert.StartsWith("late,66,61,,running,", lines[5004], StringComparison.Ordinal);
    }

    [Fact]
    public void Records_of_several_sheets_name_theirs()
    {
        var records = ReadSheet("March").Concat(ReadSheet("April")).ToList();

        Assert.Equal(["Sheet", "March", "April", ""], Write(OutputFormat.Csv, records).Split("\r\n").Select(line => line.Split(',')[0]));
        Assert.Contains("April: row 2", Write(OutputFormat.Text, records), StringComparison.Ordinal);
        Assert.StartsWith("measured,", Write(OutputFormat.Csv, records[..1]), StringComparison.Ordinal);
    }

    private static string First(int rows) =>
        "id,measured,background,remark\n" + string.Concat(Enumerable.Repeat("early,58,50,cloudy\n", rows));

    private static IEnumerable<InputRecord> Read(string table) =>
        RecordReader.Read(InputSource.FromText("site", table), Samples.Correct.Inputs, new());

    private static IEnumerable<InputRecord> ReadSheet(string name)
    {
        using var sheet = new Sheet(name);
        sheet.Put(sheet.AddColumn("measured"), new(58));
        sheet.EndRow();
        using var book = new MemoryStream();
        WorkbookWriter.Write(book, [sheet]);
        return RecordReader.Read(InputSource.FromBytes("site", book.ToArray()), Samples.Correct.Inputs, new());
    }

    private static string Write(OutputFormat format, IEnumerable<InputRecord> records) => Samples.TextOf(format, Language.English, target =>
    {
        using var writer = new ResultSettings(Samples.Correct) { Files = ["site"], OpenReport = new Report(new([Samples.Correct])).OfResults }.OpenWriter(target);
        var (evaluator, tally) = (Samples.Correct.CreateEvaluator(), new Tally());
        foreach (var record in records)
        {
            var result = evaluator.Evaluate(record.Values);
            writer.Write(new(record, result.Outputs.Slots, result.Notes, [], null) { NamesSheet = record.Place.Sheet == "April" });
            tally.Add(result.Verdict);
        }

        writer.Finish(tally, []);
    });
}
