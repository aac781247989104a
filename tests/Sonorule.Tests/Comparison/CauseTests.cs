namespace Sonorule.Tests.Comparison;

public class CauseTests
{
    private static readonly string[] LowerNight = ["period: night, value: 50", "period: night, value: 45"];
    private static readonly string[] HigherPenalty = ["penalty: { value: 3", "penalty: { value: 5"];

    [Fact]
    public void A_broken_condition_is_named_by_its_label()
    {
        using var strict = Editions.New("    checks:",
            "    conditions:\n      audible: { clause: \"9\", label: Audible, that: level > 30, message: Too low. }\n    checks:");
        var compared = new ProcedureComparison(Editions.Old.FindProcedure("assess")!, strict.FindProcedure("assess")!)
            .Compare(new(("level", 25), ("time", new TimeOnly(12, 0))));

        Assert.Equal("the record breaks the condition 'Audible' of New (New, clause 9)", Assert.Single(compared.Causes).Text);
    }

    [Fact]
    public void A_condition_that_both_packs_have_is_followed_to_its_figure()
    {
        string[] condition = ["    checks:", "    conditions:\n      audible: { clause: \"9\", that: level > floor_level, message: Too low. }\n    checks:"];
        using var lenient = Editions.New(condition);
        using var strict = Editions.New([.. condition, "value: 20,", "value: 26,"]);
        var compared = new ProcedureComparison(lenient.FindProcedure("assess")!, strict.FindProcedure("assess")!)
            .Compare(new(("level", 25), ("time", new TimeOnly(12, 0))));

        Assert.StartsWith("'floor_level' is 20 dB", Assert.Single(compared.Causes).Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_row_is_named_with_both_values_and_clauses()
    {
        var compared = Compare(44, 23, LowerNight);

        Assert.Equal("Verdict: pass under Old and fail under New, because 'limits' (zone = a | b, period = night) is 50 dB (Old, table 1) against 45 dB (New, table 1).", compared.Summary);
        Assert.Equal(["verdict", "limit"], compared.Changes.Select(change => change.Output.Name));
        Assert.Equal(["verdict", "limit"], Assert.Single(compared.Causes).Outputs);
    }

    [Fact]
    public void A_figure_is_found_inside_a_function_inside_a_call() => Assert.Equal(["penalty: rating"], Causes(Compare(30, 12, HigherPenalty)));

    [Fact]
    public void An_argument_is_blamed_only_for_the_outputs_of_the_call_that_it_reaches() =>
        Assert.Equal(["limits: limit", "penalty: rating"], Causes(Compare(30, 23, [.. LowerNight, .. HigherPenalty])));

    [Fact]
    public void A_difference_that_is_swallowed_on_the_way_is_not_blamed() => Assert.Equal(["limits: limit"], Causes(Compare(10, 23, [.. LowerNight, .. HigherPenalty])));

    [Fact]
    public void Two_causes_of_one_flip_are_both_given_in_working_order() =>
        Assert.Equal(["limits: verdict limit", "penalty: verdict rating"], Causes(Compare(44, 23, [.. LowerNight, .. HigherPenalty])));

    [Fact]
    public void Other_hours_are_the_cause_and_not_the_row_that_they_lead_to() =>
        Assert.Equal(["hours_of_day: verdict limit"], Causes(Compare(52, 21, "night: \"22:00\"", "night: \"20:00\"")));

    [Fact]
    public void A_moved_end_of_a_grade_is_the_cause() => Assert.Contains(
        "'grades' is 2 (x ≥ 45; Old, table 2) against 1 (x < 48; New, table 2)", Compare(43, 12, "below: 45", "below: 48", "from: 45", "from: 48").Summary, StringComparison.Ordinal);

    [Fact]
    public void A_curve_shows_only_the_bands_that_differ() => Assert.Equal(
        "'weights' is -16 dB at 125 Hz (Old, table 3) against -15 dB at 125 Hz (New, table 3)", Assert.Single(Compare(40, 12, "125: -16", "125: -15").Causes).Text);

    [Fact]
    public void Another_rounding_is_named() => Assert.Contains(
        "they round halves differently (half_even against half_up), so 'rounded' is 50 dB (Old, clause 4.3) against 51 dB (New, clause 4.3)",
        Compare(47.5, 23, "provenance: text", "provenance: text\nrounding: half_up").Summary, StringComparison.Ordinal);

    [Fact]
    public void Another_formula_is_shown_beside_the_old() => Assert.Contains(
        "by [rating <= limit] against [rating < limit]", Compare(47, 23, "rating <= limit", "rating < limit").Summary, StringComparison.Ordinal);

    [Fact]
    public void A_reworded_formula_does_not_hide_an_earlier_cause() =>
        Assert.Equal(["limits: verdict limit"], Causes(Compare(44, 23, [.. LowerNight, "rating <= limit", "limit >= rating"])));

    [Fact]
    public void A_check_that_only_one_pack_has_is_the_cause()
    {
        var cause = Assert.Single(Compare(55, 12, "    checks:", "    checks:\n      quiet: { clause: \"9\", value: level < 50 }").Causes);

        Assert.Null(cause.First);
        Assert.Equal("only New has 'quiet', which gives fail (New, clause 9)", cause.Text);
    }

    [Fact]
    public void Another_default_is_the_cause() => Assert.Equal(["zone: limit"], Causes(Compare(30, 12,
        "default: a", "default: b", "{ zone: [a, b], period: day, value: 60 }", "{ zone: a, period: day, value: 60 }\n      - { zone: b, period: day, value: 65 }")).Take(1));

    [Fact]
    public void Another_wording_alone_is_no_change() => Assert.False(Compare(44, 23, "{rating} dB", "Rated {rating} dB").IsChanged);

    // A flat 53 dB curve but for a dip of 20.2 dB at 2000 Hz. Uncapped, the dip and 15 bands of 0.8 dB make 32.2 dB at 53, so 52; capped at 8 dB, the dip of 20 dB allows 41.
    [Fact]
    public void The_cap_is_blamed_and_not_the_coarser_rounding_before_it()
    {
        var compared = Rate(band => band == 2000 ? -20.2 : -0.8);

        Assert.Equal((41, 52), (compared.First.Outputs["rating"].AsNumber(), compared.Second.Outputs["rating"].AsNumber()));
        Assert.Contains("only GBJ 121-88 applies 'Cap on a single deviation in third octaves' = 8 dB", compared.Summary, StringComparison.Ordinal);
        Assert.Single(compared.Causes, cause => cause.Outputs.Contains("rating"));
    }

    // 16 bands of 2.2 dB make 35.2 dB; rounded to 0.5 dB they make exactly 32.
    [Fact]
    public void Without_the_cap_the_coarser_rounding_is_blamed()
    {
        var compared = Rate(_ => -2.2);

        Assert.Equal((53, 52), (compared.First.Outputs["rating"].AsNumber(), compared.Second.Outputs["rating"].AsNumber()));
        Assert.Equal("input_step", Assert.Single(compared.Causes).First?.Name);
    }

    private static RecordComparison Rate(Func<double, double> offset)
    {
        var (old, current) = (TestPacks.Shipped.Load("gbj-121@1988"), TestPacks.Shipped.Load("gb-t-50121@2005"));
        var reference = old.Items.Single(item => item.Name == "airborne_reference").Entries[0].Value.AsSpectrum();
        var spectrum = new Spectrum(reference.Bands.Select(band => (band.Frequency, 53 + band.Level + offset(band.Frequency))));
        return new ProcedureComparison(old.FindProcedure("airborne")!, current.FindProcedure("airborne")!).Compare(new ValueRecord(("spectrum", spectrum), ("use", "partition")));
    }

    private static IEnumerable<string> Causes(RecordComparison compared) =>
        compared.Causes.Select(cause => $"{cause.Second!.Name}: {string.Join(' ', cause.Outputs.Where(output => output != "grade"))}");

    private static RecordComparison Compare(double level, int hour, params string[] edits)
    {
        using var edition = Editions.New(edits);
        return new ProcedureComparison(Editions.Old.FindProcedure("assess")!, edition.FindProcedure("assess")!).Compare(new ValueRecord(("level", level), ("time", new TimeOnly(hour, 0))));
    }
}
