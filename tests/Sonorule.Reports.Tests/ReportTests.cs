using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Sonorule.Jobs;

namespace Sonorule.Reports.Tests;

public class ReportTests
{
    private const string Working = "Step and clause | How it is worked out | Value";

    private static string Points(int count) => "id,level,period\n" + string.Concat(Enumerable.Range(1, count).Select(i => $"P{i},{40 + (i % 20)},night\n"));

    private static string Walls(int count) => "125,250,500,1000\n" + string.Concat(Enumerable.Repeat("31,33,41,46\n", count));

    private static List<int> NamesIn(string words) =>
        [.. Regex.Matches(words, @"^[0-9]+ \| P([0-9]+) ", RegexOptions.Multiline).Select(match => int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture))];

    [Fact]
    public void It_names_the_hashes_of_the_pack_and_of_the_file()
    {
        var words = Samples.JobOf("wall", Samples.Wall).Words();

        Assert.Contains(Samples.Procedure("wall").Pack.Hash, words, StringComparison.Ordinal);
        Assert.Contains(Convert.ToHexStringLower(SHA256.HashData([.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Samples.Wall)])), words, StringComparison.Ordinal);
    }

    [Fact]
    public void Users_text_stays_text_in_tables_charts_and_the_footer()
    {
        const string Typed = "</style><u>{{title}} Rw &";
        var items = "title laboratory report_number prepared_by".Split(' ').ToDictionary(name => name, _ => Typed + "\"\uffff");
        items[Typed] = Typed;
        var data = $$"""[{ "id": "{{Typed}}", "{{Typed}}": "{{Typed}}", "sources": [{ "name": "<u>&\u0001", "level": 50 }] }, { "sources": "{{Typed}}" }]""";
        var job = Samples.JobOf("sources", data).With(JsonSerializer.Serialize(items));

        Assert.Contains($"1 | {Typed} |", job.Words(), StringComparison.Ordinal);
        Assert.DoesNotContain("R_{w}", job.Words(), StringComparison.Ordinal);
        Assert.DoesNotContain("<u>", job.Html(), StringComparison.Ordinal);
        Assert.Equal(2, job.Html().CountOf("</style>"));
        Assert.Contains(">&lt;u&gt;&amp; </text>", job.Html(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("DnT,w + Ctr = 49 dB", "D_{nT,w} + C_{tr} = 49 dB")]
    [InlineData("L'nT,w (CI; CI,50-2500)", "L'_{nT,w} (C_{I}; C_{I,50-2500})")]
    [InlineData("Dls,2m,nT,w, ΔLw, LAeq, L90", "D_{ls,2m,nT,w}, ΔL_{w}, L_{Aeq}, L_{90}")]
    [InlineData("Day, Limit, Results in Class C, L1 and R", "Day, Limit, Results in Class C, L1 and R")]
    public void A_packs_symbols_get_real_subscripts(string words, string set) =>
        Assert.Equal(set, string.Concat(Text.OfPack(words).Runs.Select(run => run.IsSubscript ? $"_{{{run.Text}}}" : run.Text)));

    [Fact]
    public void It_has_no_script_and_fetches_nothing() =>
        Assert.DoesNotMatch(@"<script|<link|href=|src=|url\(|@import", Samples.Evaluate("monitor", Samples.Log(hours: 30)));

    [Fact]
    public void It_prints_no_mark_and_no_claim_that_the_laboratory_has_not_given() =>
        Assert.DoesNotMatch(@"\[picture\]|CMA|CNAS|资质|认可|认定|声明", Samples.JobOf("point", Points(2)).Words(Language.Chinese));

    [Fact]
    public void Thousands_of_records_all_keep_their_row_and_the_conclusion_stays_short()
    {
        var words = Printed.OfHtml(Samples.Evaluate("point", Points(3000)));

        // From 51 to 59 dB a night fails: nine in every twenty.
        Assert.Equal(Enumerable.Range(1, 3000), NamesIn(words));
        Assert.Contains("of 3,000 results: 1,650 pass, 1,350 fail.", words, StringComparison.Ordinal);
        Assert.Equal(40, words.CountOf("(No. "));
    }

    [Theory]
    [InlineData(5001, false)]
    [InlineData(201, true)]
    public void Too_many_records_for_Word_are_refused_before_anything_is_written(int records, bool full)
    {
        using var stream = new MemoryStream();
        var job = Samples.JobOf("point", Points(records)) with { Full = full };

        Assert.Equal("SR2905", Assert.Throws<JobException>(() => job.Write(new(stream, OutputFormat.Docx))).Problem.Code);
        Assert.Equal(0, stream.Length);
    }

    [Theory]
    [InlineData(1, false, false, 0)]
    [InlineData(3, false, true, 0)]
    [InlineData(1, true, false, 1)]
    [InlineData(21, true, false, 20)]
    [InlineData(21, true, true, 21)]
    public void The_working_is_there_only_if_it_is_asked_for(int records, bool explain, bool full, int workings)
    {
        var words = (Samples.JobOf("point", Points(records)) with { Explain = explain, Full = full }).Words();

        Assert.Equal(workings, words.CountOf(Working));
        Assert.Equal(workings == 20, words.Contains("the working of the first 20 of 21 records", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(1, false, 1, 0)]
    [InlineData(22, false, 20, 20)]
    [InlineData(22, true, 44, 44)]
    public void Each_wall_has_a_page_and_those_left_out_are_owned_up_to(int walls, bool full, int charts, int breaks)
    {
        var words = Printed.OfHtml((Samples.JobOf("wall", Walls(walls)) with { Full = full }).Html());

        Assert.Equal((charts, breaks), (words.CountOf("[chart]"), words.CountOf(Printed.NewPage)));
        Assert.Equal(charts < walls, words.Contains("of the first 20 of 22 records", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("level,period\n200,day\n")]
    [InlineData("level,period\n200,day\n50,day\n")]
    [InlineData("level,period\n50,day\n200,day\n")]
    public void A_refused_record_keeps_its_place_and_is_named_in_the_conclusion(string data)
    {
        var words = (Samples.JobOf("point", data) with { Explain = true }).Words();

        Assert.Equal(1, words.CountOf("No result: data.csv, line"));
        Assert.Contains("1 with no result.\nNo result, for a fault in the input: line ", words, StringComparison.Ordinal);
        Assert.Equal(data.CountOf("50,day"), words.CountOf(Working));
    }

    [Fact]
    public void A_column_keeps_one_number_of_decimals() => Assert.Matches(
        @"A \| day \| 50.00 \| 60 \| pass\n2 \| B \| day \| 50.50 \| 60 \| pass\n3 \| C \| day \| 61.25 \| 60 \| fail",
        Samples.JobOf("point", "id,level,period\nA,50,day\nB,50.5,day\nC,61.25,day\n").Words());

    [Fact]
    public void A_long_list_is_cut_but_keeps_the_days_that_fail()
    {
        // Only the last of 90 days is loud.
        var log = "time,LAeq\n" + string.Concat(Enumerable.Range(0, 90 * 24).Select(i =>
            FormattableString.Invariant($"{new DateTime(2026, 1, 1, 6, 0, 0).AddHours(i):yyyy-MM-dd HH:mm},{(i >= 89 * 24 ? 70 : 40)}\n")));
        var job = Samples.JobOf(Samples.Shipped("gb-3096@2008 monitor"), log) with { Set = [("zone", "2")] };

        Assert.Matches(@"\n2026-03-31 \| 70.0 \| 70.0 \| fail \| fail .*\nThese are 62 of 90", job.Words());
        Assert.Equal(90, Regex.Count((job with { Full = true }).Words(), @"\n2026-..-.. \|"));
    }

    [Theory]
    [InlineData("level,period,wind\n50,day,1\n51,day,2\n", false)]
    [InlineData("level,period,wind\n50,day,1\n51,day,\n", true)]
    public void An_item_is_a_blank_unless_every_record_gives_its_input(string data, bool isBlank) =>
        Assert.Equal(isBlank, Samples.JobOf("point", data).Words().Contains("Weather |", StringComparison.Ordinal));

    [Fact]
    public void A_local_rule_inherits_the_items_and_the_table_and_adds_its_own()
    {
        var words = Samples.JobOf("point", Points(2), "town@1").Words();

        Assert.Contains("Site |", words, StringComparison.Ordinal);
        Assert.Contains("Permit |", words, StringComparison.Ordinal);
        Assert.Contains("| Verdict | Margin", words, StringComparison.Ordinal);
    }

    [Fact]
    public void A_comparison_puts_the_flips_first_and_loses_no_record()
    {
        // The night limit falls from 50 to 47 dB, so 48, 49 and 50 dB flip: three in every twenty.
        var names = NamesIn(Samples.Comparison("point", Points(200)).Words());

        Assert.Equal(Enumerable.Range(1, 200).Where(i => i % 20 is 8 or 9 or 10), names.Take(30));
        Assert.Equal(Enumerable.Range(1, 200), names.Order());
    }

    [Fact]
    public void A_chart_that_both_packs_draw_alike_stands_once() => Assert.Equal(1, Samples.Comparison("wall", Samples.Wall).Words().CountOf("[chart]"));

    [Theory]
    [InlineData(1, false, 0)]
    [InlineData(1, true, 2)]
    [InlineData(2, true, 4)]
    public void A_comparison_has_each_packs_working_only_if_it_is_asked_for(int records, bool explain, int workings) =>
        Assert.Equal(workings, (Samples.Comparison("point", Points(records)) with { Explain = explain }).Words().CountOf(Working));

    [Fact]
    public void The_culture_changes_nothing()
    {
        var job = Samples.JobOf("monitor", Samples.Log(hours: 30));
        var (before, plain, words) = (CultureInfo.CurrentCulture, job.Html(), job.Words());
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign, odd.DateTimeFormat.TimeSeparator) = (",", "−", ".");
        try
        {
            CultureInfo.CurrentCulture = odd;
            Assert.Equal((plain, words), (job.Html(), job.Words()));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
