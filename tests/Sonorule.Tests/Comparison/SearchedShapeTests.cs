namespace Sonorule.Tests.Comparison;

/// <summary>Searches over spectra, lists and logs, in packs that have no examples to start from.</summary>
public class SearchedShapeTests
{
    private const string Wall = """
        curves:
          reference: { clause: "1", values: { 125: -16, 250: -7, 500: 0, 1000: 3, 2000: 4 } }
        parameters:
          most: { value: 10, unit: dB, clause: "2" }
          cap: { value: 99, unit: dB, clause: "3", label: Cap }
          needed: { value: 45, unit: dB, clause: "4" }
        procedures:
          rate:
            inputs: { levels: { type: spectrum, bands: octave, range: { from: 0, to: 120 }, label: Insulation } }
            rules:
              bands: { clause: "1", value: "pick(levels, reference)" }
              rating:
                clause: "2"
                label: Rating
                unit: dB
                value: highest w where sum(max(reference + w - bands, 0)) <= most and max(reference + w - bands) <= cap
              verdict: { clause: "4", value: if rating >= needed then pass else fail }
            outputs: [rating, verdict]
        """;

    private const string Events = """
        parameters:
          most: { value: 80, unit: dB, clause: "1" }
        procedures:
          count_events:
            inputs:
              events: { type: list, label: Events, fields: { level: { type: number, unit: dB, range: { from: 0, to: 140 }, label: Level } } }
            rules:
              verdict: { clause: "1", value: if max(events.level) <= most then pass else fail }
            outputs: [verdict]
        """;

    private const string Station = """
        choices:
          period: { values: [day, night] }
        periods:
          hours_of_day: { clause: "1", type: period, starts: { day: "06:00", night: "22:00" } }
        procedures:
          monitor:
            inputs: { log: { type: log, range: { from: 0, to: 140 }, label: Readings } }
            rules:
              loudest: { clause: "2", value: "required(percentile_level(during(log, hours_of_day, 'night'), 0))" }
              verdict: { clause: "2", value: if loudest <= 50 then pass else fail }
            outputs: [verdict]
        """;

    [Fact]
    public void A_limit_on_a_rating_is_told_by_the_rating() =>
        Assert.Equal("a rating of 45 to 47 dB goes from pass to fail", Search(Wall, "value: 45", "value: 48")[0].Sentence.English);

    [Fact]
    public void A_cap_on_one_band_shrinks_to_a_smooth_curve_with_one_dip()
    {
        var found = Search(Wall.Replace("rating, verdict]", "rating]", StringComparison.Ordinal), "value: 99", "value: 5")[0];
        double[] reference = [-16, -7, 0, 3, 4];
        var above = found.Inputs["levels"].AsSpectrum().Bands.Zip(reference, (band, curve) => band.Level!.Value - curve).Order().ToList();

        Assert.Single(above.Skip(1).Distinct());
        Assert.Equal(Rating(above, cap: 99), found.First.AsNumber());
        Assert.Equal(Rating(above, cap: 5), found.Second.AsNumber());
        Assert.Contains("the rating falls by 1 to 5 dB", found.Sentence.English, StringComparison.Ordinal);
    }

    [Fact]
    public void A_sum_that_may_no_longer_be_reached_is_found_where_it_is_reached_exactly()
    {
        var found = Search(Wall, "<= most", "< most")[0];
        double[] reference = [-16, -7, 0, 3, 4];
        var deviations = found.Inputs["levels"].AsSpectrum().Bands.Zip(reference, (band, curve) => Math.Max(curve + 45 - band.Level!.Value, 0));

        Assert.Equal<(Value, Value)>(("pass", "fail"), (found.First, found.Second));
        Assert.Equal(10, deviations.Sum(), 6);
    }

    [Fact]
    public void A_list_shrinks_to_the_item_that_matters()
    {
        var found = Assert.Single(Search(Events, "value: 80", "value: 75"));

        Assert.Equal("a level of 75.1 to 80 dB in item 1 of the events goes from pass to fail", found.Sentence.English);
        Assert.Single(found.Inputs["events"].AsList());
    }

    [Fact]
    public void A_log_is_searched_hour_by_hour()
    {
        var found = Assert.Single(Search(Station, "22:00", "23:00"));

        Assert.Equal("a value of at least 50.1 dB from 22:00 to 23:00 in the readings goes from fail to pass", found.Sentence.English);
        Assert.Equal(TimeSpan.FromDays(2), found.Inputs["log"].AsLog().End - found.Inputs["log"].AsLog().Start);
    }

    [Fact]
    public void A_very_slow_pack_gets_fewer_records_and_the_search_still_ends()
    {
        var slow = Events.Replace(
            "if max(events.level) <= most then pass else fail",
            "\"if sum(for i in sequence(1, 300000) give i * max(events.level)) <= most then pass else fail\"",
            StringComparison.Ordinal);
        using var pack = TestPacks.Load(slow);

        Assert.InRange(new ProcedureComparison(pack.Procedures[0], pack.Procedures[0]).Search().Compared, 1, 1000);
    }

    private static int Rating(List<double> above, double cap) =>
        Enumerable.Range(0, 200).Last(rating => above.Sum(level => Math.Max(rating - level, 0)) <= 10 + 1e-9 && rating - above.Min() <= cap + 1e-9);

    private static IReadOnlyList<Finding> Search(string fragment, string was, string now)
    {
        using var first = TestPacks.Load(fragment);
        using var second = TestPacks.Load(fragment.Replace(was, now, StringComparison.Ordinal));
        return new ProcedureComparison(first.Procedures[0], second.Procedures[0]).Search().Findings;
    }
}
