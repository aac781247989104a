namespace Sonorule.Tests.Comparison;

public class PackAgreementTests
{
    [Fact]
    public void What_stays_is_said_with_its_figures()
    {
        var agreement = PackAgreement.Between(Editions.Old,
            Editions.New("value: 3,", "value: 4,", "night, value: 50", "night, value: 45", "<= limit", "< limit"));

        Assert.Equal(
            [
                "floor_level: 20 dB.",
                "weights: all 2 bands.",
                "grades: 1 (x < 45); 2 (x ≥ 45).",
                "hours_of_day: day from 06:00; night from 22:00.",
                "limits: 2 of its 4 rows.",
                "adjust: all 3 of its rules and checks.",
                "assess: 8 of its 9 rules and checks.",
            ],
            agreement.Same.Select(sentence => sentence.English));
    }

    [Fact]
    public void A_change_that_binds_only_local_rules_is_said_to_change_no_result()
    {
        var changed = Editions.New("night: \"22:00\" }", "night: \"22:00\" }, lengths: { night: 8 }");

        Assert.Equal("No figure or rule that bears on a result differs.", PackAgreement.Between(Editions.Old, changed).Same[0].English);
        Assert.Contains("only if the night stays 8 hours long",
            Assert.Single(PackDifference.Between(Editions.Old, changed)).Meaning!.English, StringComparison.Ordinal);
    }

    [Fact]
    public void What_is_not_modelled_is_what_the_packs_say_of_themselves()
    {
        var changed = Editions.New(
            "provenance: text",
            "provenance: secondary\npartial: The limits only.\ndetails: { owner: { clause: a, label: Owner }, clock: { clause: a, label: Time of arrival } }");

        Assert.Equal(
            [
                "New is modelled only in part: The limits only.",
                "New was not transcribed from its own text, which may say more.",
                "A change in what a pack leaves out cannot show here.",
                "Described in a report, and judged by neither pack: owner.",
            ],
            PackAgreement.Between(Editions.Old, changed).Unmodelled.Select(sentence => sentence.English));
    }
}
