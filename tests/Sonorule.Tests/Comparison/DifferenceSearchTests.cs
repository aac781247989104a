using CsCheck;

namespace Sonorule.Tests.Comparison;

public class DifferenceSearchTests
{
    private static readonly Yard Old = new();
    private static readonly Yard New = new() { Edition = "2" };
    private static readonly Procedure Assess = Old.Load().Procedures[0];

    [Fact]
    public void A_lower_limit_is_one_sentence_with_a_simple_record()
    {
        var found = Assert.Single(Search(New.WithLimit(3, 47)).Findings, finding => !finding.IsRepeat);

        Assert.Equal(
            new("mixed area at night: an emission of 48 to 50 dB goes from pass to fail", "混合区，夜间：排放值为 48～50 dB 时，由达标变为超标"),
            found.Sentence);
        Assert.Equal(new(("measured", 49), ("zone", "mixed"), ("period", "night")), found.Inputs);
        Assert.False(found.Loosens);
    }

    [Fact]
    public void Equal_packs_have_no_findings_and_the_result_says_what_that_is_worth()
    {
        var search = Search(New);

        Assert.Empty(search.Findings);
        Assert.InRange(search.Compared, 10_000, search.Tried);
        Assert.Equal(["verdict", "limit", "emission"], search.Unchanged.Select(output => output.Name));
        Assert.EndsWith("no difference found.", search.Summary.English, StringComparison.Ordinal);
        Assert.Contains("not a proof", search.Caveat.English, StringComparison.Ordinal);
    }

    [Fact]
    public void It_is_the_same_each_time()
    {
        var changed = New.WithLimit(0, 52) with { Night = "23:00", Wind = 4 };
        string Told(SearchResult search) =>
            string.Join('\n', search.Findings.Select(finding => $"{finding.Sentence} {finding.Inputs}").Prepend(search.Summary.English));

        Assert.Equal(Told(Search(changed)), Told(Search(changed)));
    }

    [Fact]
    public void Planted_differences_are_all_found_at_their_exact_ends()
    {
        var moves = Gen.Int[1, 7].Select(Gen.Bool, (size, isUp) => isUp ? size : -(decimal)size);
        var tenths = Gen.Int[1, 25].Select(Gen.Bool, (size, isUp) => size / (isUp ? 10m : -10m));
        Seeded.Sample(Gen.Select(Gen.Int[0, 5], moves, Gen.Int[0, 2], tenths, tenths, tenths), 8, plant =>
        {
            var (row, byLimit, band, byBand, byAllowance, byWind) = plant;
            var changed = New.WithLimit(row, Old.Limits[row] + byLimit) with
            {
                BandLimits = [.. Old.BandLimits.Select((limit, i) => i == band ? limit + byBand : limit)],
                Allowance = Old.Allowance + byAllowance,
                Wind = Old.Wind + byWind,
            };
            var findings = Search(changed).Findings;
            void IsFound(string along, decimal one, decimal other, Func<Finding, bool> where) => Assert.Contains(findings, finding =>
                finding.Along == along && where(finding) && finding.Ranges.SequenceEqual([Between(Math.Min(one, other) + 0.1m, Math.Max(one, other))]));

            var levels = Tenths(0, 140).Where(level => Old.Judge(level, row) != changed.Judge(level, row)).ToList();
            IsFound("measured", levels[0] - 0.1m, levels[^1], finding => RowOf(finding) == row && finding.Loosens == byLimit > 0);
            IsFound($"bands[{Yard.Bands[band]}]", Old.BandLimits[band], changed.BandLimits[band], finding => finding.Loosens == byBand > 0);
            IsFound("wind", Old.Wind - 0.1m, changed.Wind - 0.1m, _ => true);
            foreach (var night in ((int[])[1, 3, 5]).Where(night => night != row))
                IsFound("peak", Old.Limits[night] + Old.Allowance, Old.Limits[night] + changed.Allowance, finding => RowOf(finding) == night);
        });
    }

    [Fact]
    public void Every_reported_range_is_what_brute_force_gives()
    {
        var changed = New.WithLimit(1, 43).WithLimit(4, 66) with { Allowance = 12.5m, Wind = 3, Night = "23:00", Holiday = "weekday(date) == 7" };
        var other = changed.Load().Procedures[0];
        var findings = new ProcedureComparison(Assess, other).Search().Findings.Where(finding => finding.Output?.Name == "verdict").ToList();

        Assert.InRange(findings.Count, 10, 200);
        Assert.All(findings.Where(finding => finding.Along is "measured" or "peak" or "wind"), finding =>
        {
            bool Parts(decimal number)
            {
                var record = new ValueRecord(finding.Inputs.Fields.Select(input => input.Name == finding.Along ? (input.Name, (double)number) : input));
                return Assess.Evaluate(record).Verdict == finding.First && other.Evaluate(record).Verdict == finding.Second;
            }

            Assert.Equal(Tenths(0, 140).Where(Parts), Tenths(0, 140).Where(number => finding.Ranges.Any(range => range.Contains((double)number))));
        });
    }

    [Fact]
    public void A_limit_that_no_longer_includes_itself_is_found_in_every_row()
    {
        var sentences = Search(New with { Comparison = "<" }).Findings.Where(finding => !finding.IsRepeat).Select(finding => finding.Sentence.English);

        Assert.Equal(
            from row in Enumerable.Range(0, 6)
            select $"{Yard.Zones[row / 2]} area {(row % 2 == 0 ? "by day" : "at night")}: an emission of {Old.Limits[row]} dB goes from pass to fail",
            sentences);
    }

    [Fact]
    public void Another_rounding_turns_only_the_halves_above_even_limits()
    {
        var changed = New with { Rounding = "half_up" };
        var turned = Search(changed).Findings.Where(finding => finding.Group == 1).ToList();

        Assert.Equal(Enumerable.Range(0, 6).Where(row => Old.Limits[row] % 2 == 0), turned.Select(RowOf));
        Assert.All(turned, finding => Assert.Equal([Between(Old.Limits[RowOf(finding)] + 0.5m, Old.Limits[RowOf(finding)] + 0.5m)], finding.Ranges));
    }

    [Fact]
    public void A_figure_that_differs_by_less_than_a_tenth_is_found() => Assert.Equal(
        "a wind speed of 4.97 to 4.99 m/s goes from pass to undetermined",
        Search(New with { Wind = 4.97m }).Findings[0].Sentence.English);

    [Theory]
    [InlineData("23:30", "quiet area, from 22:00 to 23:29: an emission of 41 to 50 dB goes from fail to pass")]
    [InlineData("21:59", "quiet area, at 21:59: an emission of 41 to 50 dB goes from pass to fail")]
    [InlineData("01:00", "quiet area, from 22:00 to 00:59: an emission of 41 to 50 dB goes from fail to pass")]
    public void A_moved_night_is_named_by_its_hours(string night, string sentence) =>
        Assert.Equal(sentence, Search(New with { Night = night }).Findings[0].Sentence.English);

    [Theory]
    [InlineData("weekday(date) >= 6", "on Saturdays and Sundays", "星期六、星期日")]
    [InlineData("weekday(date) <= 5", "on Mondays to Fridays", "星期一至星期五")]
    [InlineData("month(date) in [12, 1, 2]", "from 1 December to 29 February each year", "每年 12 月 1 日～2 月 29 日")]
    [InlineData("month(date) == 6 and day_of_month(date) == 17", "on 17 June each year", "每年 6 月 17 日")]
    [InlineData("date in [2031-06-07, 2031-06-08]", "from 2031-06-07 to 2031-06-08", "2031-06-07～2031-06-08")]
    [InlineData("date >= 2027-03-01", "from 2027-03-01 on", "2027-03-01 起")]
    [InlineData("weekday(date) == 7 or date == 2026-06-09", "on Sundays, and on 2026-06-09", "星期日及 2026-06-09")]
    public void Days_are_named_as_a_reader_would_name_them(string condition, string english, string chinese)
    {
        var sentence = Search(New with { Holiday = condition }, ("zone", "busy"), ("period", "day")).Findings[0].Sentence;

        Assert.Equal($"{english}: an emission of 66 to 70 dB goes from pass to fail", sentence.English);
        Assert.Equal($"{chinese}：排放值为 66～70 dB 时，由达标变为超标", sentence.Chinese);
    }

    [Fact]
    public void A_pinned_input_stays_as_it_is()
    {
        var changed = New.WithLimit(1, 37).WithLimit(3, 47);

        Assert.Equal(["mixed"], Search(changed, ("zone", "mixed")).Findings.Select(finding => finding.Inputs["zone"].AsText()).Distinct());
        Assert.Empty(Search(changed, ("zone", "busy")).Findings);
        Assert.Empty(Search(New with { Wind = 3 }, ("wind", Value.Absent)).Findings);
        Assert.Contains("'zome'", Assert.Throws<ArgumentException>(() => Search(changed, ("zome", "busy"))).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_search_in_which_every_record_is_refused_says_so_and_why()
    {
        var search = Search(New.WithLimit(1, 37), ("measured", 500));

        Assert.Equal(0, search.Compared);
        Assert.Contains("could not both evaluate", search.Summary.English, StringComparison.Ordinal);
        Assert.Contains("outside the allowed range", search.Caveat.English, StringComparison.Ordinal);
    }

    [Fact]
    public void A_narrower_range_is_found_as_a_refusal()
    {
        using var narrower = TestPacks.Empty.LoadText("new.yaml", New.Yaml.Replace("to: 40 }", "to: 25 }", StringComparison.Ordinal));
        var found = Assert.Single(new ProcedureComparison(Assess, narrower.Procedures[0]).Search().Findings);

        Assert.Equal(("only Yard 2 refuses a wind speed of at least 25.1 m/s", null), (found.Sentence.English, found.Output));
    }

    [Fact]
    public void It_can_be_cancelled() =>
        Assert.ThrowsAny<OperationCanceledException>(() => new ProcedureComparison(Assess, Assess).Search(cancellation: new(canceled: true)));

    private static SearchResult Search(Yard changed, params (string, Value)[] pinned)
    {
        using var pack = changed.Load();
        return new ProcedureComparison(Assess, pack.Procedures[0]).Search(new(pinned));
    }

    private static int RowOf(Finding finding) =>
        (Array.IndexOf(Yard.Zones, finding.Inputs["zone"].AsText()) * 2) + (finding.Inputs["period"] == "night" ? 1 : 0);

    private static Interval Between(decimal low, decimal high) => new((double)low, true, (double)high, true);

    private static IEnumerable<decimal> Tenths(int from, int to) => Enumerable.Range(from * 10, ((to - from) * 10) + 1).Select(tenths => tenths / 10m);
}
