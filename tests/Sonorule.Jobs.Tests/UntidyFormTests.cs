namespace Sonorule.Jobs.Tests;

/// <summary>Made-up forms with blank rows, broken cells, footnotes and signatures where people leave them.</summary>
public sealed class UntidyFormTests
{
    private const string Levels = "125|30|35|40\n250|31|36|41\n500|32|37|42\n1000|33|38|43\n2000|34|39|44";
    private const string Walls = "墙1 30; 墙2 35; 墙3 40";

    [Theory]
    [InlineData("试件|墙1|墙2|墙3\n频率 Hz|DnT|DnT|DnT")]
    [InlineData("试件|墙1|墙2|墙3\n频率 Hz|DnT||")]
    [InlineData("|墙1|墙2|墙3\n频率 Hz|DnT|DnT|DnT")]
    [InlineData("频率 Hz|墙1|墙2|墙3\n|dB|dB|dB")]
    public void A_blank_row_anywhere_loses_no_wall(string headings)
    {
        var lines = $"{headings}\n{Levels}".Split('\n');
        for (var at = 0; at < lines.Length; at++)
            new Form(Form.Airborne, string.Join('\n', [.. lines[..at], "", .. lines[at..]])).Gives(Walls, FirstBands);
    }

    [Fact]
    public void Nor_does_it_part_periods_from_their_columns() =>
        new Form(Form.Site, "点位|昼间||夜间|\n\n|测量值|背景值|测量值|背景值\n东|68|60|58|50").Gives("东: 68 60 day; 东: 58 50 night");

    [Fact]
    public void Walls_under_one_heading_go_by_their_letters() =>
        new Form(Form.Airborne, $"Hz|DnT|DnT|DnT\n{Levels}").Gives("B 30; C 35; D 40", FirstBands);

    [Fact]
    public void Whole_numbers_without_headings_are_not_blamed_on_a_decimal_comma() =>
        Assert.Contains("column C: This column of numbers is not used", Form.Warnings(new Form(Form.Airborne, $"Hz|DnT\n{Levels}").Csv), StringComparison.Ordinal);

    [Theory]
    [InlineData("#N/A")]
    [InlineData("about 125")]
    public void A_spoilt_frequency_is_named(string cell) => Assert.All(
        new Form(Form.Airborne, $"Hz|墙1|墙2|墙3\n{cell}{Levels[3..]}").Csv.Records(),
        record => Assert.Contains($"'{cell}' is not a frequency", record.Error!.Message, StringComparison.Ordinal));

    [Fact]
    public void An_adaptation_term_is_none() =>
        new Form(Form.Airborne, $"Hz|墙1|墙2|墙3\n{Levels}\nC50-3150|-1|-2|-1\nCtr,100-5000|-3|-4|-5").Gives(Walls, FirstBands);

    [Fact]
    public void A_wall_with_no_values_is_named_and_is_no_column_of_the_others()
    {
        var job = new Form(Form.Airborne, $"Hz|墙1|墙2|墙3|墙4\n{Levels}").Csv;

        Assert.Contains(job.Run(new()).Reading, notice => notice.Message.Contains("(墙4): This column has no values", StringComparison.Ordinal));
        Assert.DoesNotContain("墙4", job.Written(OutputFormat.Csv), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Surveyed by|A. Name")]
    [InlineData("Carried out by|A. Name")]
    [InlineData("\nEngineer|A. Name\nManager|B. Name")]
    [InlineData("主检|某某")]
    public void A_signature_is_no_point(string rows) =>
        new Form(Form.Correct, $"Ref|Location|Measured\nP1|Gate|58\nP2|Dock|59\n{rows}").Gives("Gate: 58; Dock: 59");

    [Theory]
    [InlineData("P2|Dock|")]
    [InlineData("West|Dock|overload")]
    public void A_point_that_lacks_its_level_still_is(string row) =>
        Assert.NotNull(new Form(Form.Correct, $"Ref|Location|Measured\nP1|Gate|58\n\n{row}").Csv.Records()[1].Error);

    [Theory]
    [InlineData("* limit of measurement: within 6 dB of background", true)]
    [InlineData("注：检测结果已按背景噪声和混响时间修正。", true)]
    [InlineData("注：表中测量值均为背景噪声。", false)]
    [InlineData("Note: the values are the background.", false)]
    public void A_remark_may_mention_what_the_levels_were_corrected_with(string remark, bool isRead) =>
        Assert.Equal(isRead, new Form(Form.Impact, $"Hz|楼板1|楼板2|楼板3\n{Levels}\n\n{remark}").Csv.Records()[0].Error?.Code != "SR2239");

    private static string FirstBands(Job job) =>
        string.Join("; ", (job with { Set = [("quantity", "DnT")] }).Records().Select(record => record.Error?.Message ?? $"{record.Id} {(Value)record.Inputs["spectrum"].AsSpectrum()[125]}"));
}
