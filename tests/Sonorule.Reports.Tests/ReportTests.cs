using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Sonorule.Jobs;

namespace Sonorule.Reports.Tests;

public class ReportTests
{
    private static string Points(int count) => "id,level,period\n" + string.Concat(Enumerable.Range(1, count).Select(i => $"P{i},{40 + (i % 20)},night\n"));

    [Fact]
    public void It_names_the_hashes_of_the_pack_and_of_the_file()
    {
        var html = Samples.Evaluate("wall", Samples.Wall);

        Assert.Contains(Samples.Procedure("wall").Pack.Hash, html, StringComparison.Ordinal);
        Assert.Contains(Convert.ToHexStringLower(SHA256.HashData([.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Samples.Wall)])), html, StringComparison.Ordinal);
    }

    [Fact]
    public void Users_text_stays_text_in_tables_charts_and_the_footer()
    {
        const string Typed = "</style><u>{{ 6 | times: 7 }}&";
        var items = "title laboratory report_number prepared_by".Split(' ').ToDictionary(name => name, _ => Typed + "\"");
        items[Typed] = Typed;
        var details = InputFile.FromText("details.json", JsonSerializer.Serialize(items));
        var html = Samples.Evaluate("sources", $$"""[{ "id": "{{Typed}}", "{{Typed}}": "{{Typed}}", "sources": [{ "name": "<u>&\u0001", "level": 50 }] }, { "sources": "{{Typed}}" }]""", details: details);

        Assert.DoesNotContain("<u>", html, StringComparison.Ordinal);
        Assert.Equal(2, html.CountOf("</style>"));
        Assert.Contains("&lt;u&gt;{{ 6 | times: 7 }}&amp;", html, StringComparison.Ordinal);
        Assert.Contains(">&lt;u&gt;&amp; </text>", html, StringComparison.Ordinal);
    }

    [Fact]
    public void It_has_no_script_and_fetches_nothing() =>
        Assert.DoesNotMatch(@"<script|<link|href=|src=|url\(|@import", Samples.Evaluate("monitor", Samples.Log(hours: 30)));

    [Fact]
    public void Thousands_of_records_all_keep_their_row_and_the_report_says_whose_working_it_leaves_out()
    {
        var html = Samples.Evaluate("point", Points(3000));

        Assert.Equal(Enumerable.Range(1, 3000).Select(i => $"P{i}"), Regex.Matches(html, "<td class=\"name\">(.*?)</td>").Select(match => match.Groups[1].Value));
        Assert.Equal(1, html.CountOf("<table class=\"working\">"));
        Assert.Contains("the working of the first of 3,000 records", html, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(20, false, 20)]
    [InlineData(21, false, 1)]
    [InlineData(21, true, 21)]
    public void Each_of_a_few_records_has_its_working(int records, bool full, int workings) =>
        Assert.Equal(workings, Samples.Evaluate("point", Points(records), full: full).CountOf("<table class=\"working\">"));

    [Theory]
    [InlineData(false, 20)]
    [InlineData(true, 22)]
    public void Charts_that_are_left_out_are_owned_up_to(bool full, int charts)
    {
        var html = Samples.Evaluate("wall", "125,250,500,1000\n" + string.Concat(Enumerable.Repeat("31,33,41,46\n", 22)), full: full);

        Assert.Equal(charts, html.CountOf("<figure"));
        Assert.Equal(!full, html.Contains("of the first 20 of 22 records", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("level,period\n200,day\n")]
    [InlineData("level,period\n200,day\n50,day\n")]
    [InlineData("level,period\n50,day\n200,day\n")]
    public void A_refused_record_keeps_its_place_and_the_others_their_working(string data)
    {
        var html = Samples.Evaluate("point", data);

        Assert.Equal(1, html.CountOf("No result: data.csv, line"));
        Assert.Equal(data.CountOf("50,day"), html.CountOf("<table class=\"working\">"));
    }

    [Theory]
    [InlineData("level,period,wind\n50,day,1\n51,day,2\n", false)]
    [InlineData("level,period,wind\n50,day,1\n51,day,\n", true)]
    public void An_item_is_a_blank_unless_every_record_gives_its_input(string data, bool isBlank) =>
        Assert.Equal(isBlank, Samples.Evaluate("point", data).Contains("<dt>Weather", StringComparison.Ordinal));

    [Fact]
    public void A_local_rule_inherits_the_items_and_the_table_and_adds_its_own()
    {
        var html = Samples.Evaluate("point", Points(2), pack: "town@1");

        Assert.Contains("Ground and heights · Sample 1 9", html, StringComparison.Ordinal);
        Assert.Contains("<dt>Permit<small>article 3", html, StringComparison.Ordinal);
        Assert.Contains("<th>Verdict</th><th class=\"n\">Margin", html, StringComparison.Ordinal);
    }

    [Fact]
    public void A_comparison_puts_the_flips_first_and_loses_no_record()
    {
        // The night limit falls from 50 to 47 dB, so 48, 49 and 50 dB flip: three in every twenty.
        var names = Regex.Matches(Samples.Compare("point", Points(200)), "<td class=\"name\">P(.*?)</td>").Select(match => int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)).ToList();

        Assert.Equal(Enumerable.Range(1, 200).Where(i => i % 20 is 8 or 9 or 10), names.Take(30));
        Assert.Equal(Enumerable.Range(1, 200), names.Order());
    }

    [Fact]
    public void A_comparison_gives_each_change_its_cause_and_an_inherited_note_once()
    {
        var html = Samples.Compare("point", "level,period\n48,night\n55,day\n");

        Assert.Matches("class=\"why\"[^>]*>[^<]*47 dB[^<]*article 1", html);
        Assert.Contains("<b>All</b> These limits are invented. (Sample 1 1)", html, StringComparison.Ordinal);
    }

    [Fact]
    public void A_chart_that_both_packs_draw_alike_stands_once() => Assert.Equal(1, Samples.Compare("wall", Samples.Wall).CountOf("<figure"));

    [Fact]
    public void The_culture_changes_nothing()
    {
        var (before, plain) = (CultureInfo.CurrentCulture, Samples.Evaluate("monitor", Samples.Log(hours: 30)));
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign, odd.DateTimeFormat.TimeSeparator) = (",", "−", ".");
        try
        {
            CultureInfo.CurrentCulture = odd;
            Assert.Equal(plain, Samples.Evaluate("monitor", Samples.Log(hours: 30)));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
