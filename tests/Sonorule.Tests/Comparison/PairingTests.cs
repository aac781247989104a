namespace Sonorule.Tests.Comparison;

public class PairingTests
{
    private static readonly (string, string)[] Pairs = [("assess", "judge"), ("measured", "leq"), ("emission", "rated")];
    private static readonly Pack Old = new Yard().Load();

    private static readonly Pack Renamed = TestPacks.Empty.LoadText("new.yaml", Pairs.Aggregate(
        new Yard { Edition = "2" }.WithLimit(3, 47).Yaml,
        (text, pair) => text.Replace(pair.Item1, pair.Item2, StringComparison.Ordinal)));

    [Fact]
    public void Paired_inputs_and_outputs_go_by_the_first_names()
    {
        var comparison = new ProcedureComparison(Old.Procedures[0], Renamed.Procedures[0], Pairs);
        var compared = comparison.Compare(new(("measured", 48.4), ("zone", "mixed"), ("period", "night")));

        Assert.Empty(comparison.Mismatches);
        Assert.Equal<(Value, string?)>((48, "fail"), (compared.Second.Outputs["emission"], compared.Second.Verdict));
        Assert.Contains("is 50 dB (Yard 1, table 1) against 47 dB", compared.Summary, StringComparison.Ordinal);
        Assert.Equal("mixed area at night: an emission of 48 to 50 dB goes from pass to fail", comparison.Search().Findings[0].Sentence.English);
    }

    [Fact]
    public void An_output_whose_name_is_taken_by_a_pair_steps_aside()
    {
        var comparison = new ProcedureComparison(Old.Procedures[0], Old.Procedures[0], [("limit", "emission")]);
        var outputs = comparison.Compare(new(("measured", 44), ("zone", "mixed"), ("period", "night"))).Second.Outputs;

        Assert.Equal(new(("limit_2", 50), ("limit", 44), ("verdict", "pass")), outputs);
    }

    [Theory]
    [InlineData("measurd", "leq", "yard@1 has no 'measurd' to pair. Did you mean 'measured'?")]
    [InlineData("measured", "rated", "yard@2 has no 'rated' to pair.")]
    [InlineData("peak", "leq", "'leq' is paired twice.")]
    public void A_pair_that_does_not_fit_is_refused(string first, string second, string message)
    {
        var refused = Assert.Throws<ArgumentException>(() => new ProcedureComparison(Old.Procedures[0], Renamed.Procedures[0], [.. Pairs, (first, second)]));

        Assert.StartsWith(message, refused.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Paired_procedures_are_told_apart_rule_by_rule()
    {
        Assert.Equal(2, PackDifference.Between(Old, Renamed).Count(difference => difference.Kind == "procedure"));
        Assert.Equal(
            ["limits", "assess.emission", "assess.level", "assess.emission"],
            PackDifference.Between(Old, Renamed, Pairs).Where(difference => !difference.IsEditorial).Select(difference => difference.Name));
    }
}
