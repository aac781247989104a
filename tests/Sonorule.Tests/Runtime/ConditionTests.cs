namespace Sonorule.Tests.Runtime;

public class ConditionTests
{
    private static readonly Procedure Assess = TestPacks.Load("""
        in_force: { from: 2020-01-01, until: 2020-12-31 }
        procedures:
          assess:
            inputs:
              level: number
              peak: { type: number, optional: true }
              wind: { type: number, optional: true }
              rain: { type: boolean, default: false }
              date: { type: date, optional: true }
            conditions:
              calm: { clause: "5", label: Wind, needs: wind, that: wind < 5 }
              dry: { clause: "6", label: Rain, needs: rain, that: not rain, message: It rained. }
            checks:
              mean: { clause: "1", value: level <= 50 }
              top: { clause: "2", label: Peak, needs: peak, value: peak <= 65, message: "{peak} is too high." }
            rules:
              verdict: { clause: "3", value: worst(checks) }
            outputs: [verdict]
        """).Procedures[0];

    [Theory]
    [InlineData(50, 65, 4.9, "pass")]
    [InlineData(50, 65, null, "pass")]
    [InlineData(50, 65, 5.0, "undetermined")]
    [InlineData(51, 65, 5.0, "undetermined")]
    [InlineData(50, null, 4.9, "undetermined")]
    [InlineData(51, null, 4.9, "fail")]
    [InlineData(50, 66, null, "fail")]
    public void The_verdict_is_held_to_conditions_and_needs_however_it_is_asked_for(double level, int? peak, double? wind, string verdict)
    {
        var record = new ValueRecord(("level", level), ("peak", (double?)peak), ("wind", wind));

        Assert.All<EvaluationOptions>([new(), new() { Explain = true }, new() { ValuesOnly = true }],
            options => Assert.Equal(verdict, Assess.Evaluate(record, options).Verdict));
    }

    [Fact]
    public void What_the_record_does_not_say_is_unchecked_even_where_there_is_a_default()
    {
        var silent = Assess.Evaluate(new(("level", 50)));

        Assert.Equal([new("top", "Peak", "2"), new("calm", "Wind", "5"), new Note("dry", "Rain", "6")], silent.Unchecked);
        Assert.Empty(silent.Notes);
        Assert.Empty(Assess.Evaluate(new(("level", 50), ("peak", 60), ("wind", 1), ("rain", false))).Unchecked);
    }

    [Fact]
    public void A_broken_condition_is_always_named()
    {
        var result = Assess.Evaluate(new(("level", 50), ("peak", 60), ("wind", 9), ("rain", true)), new() { Explain = true });

        Assert.Equal([new("calm", "A condition is not met: Wind.", "5"), new Note("dry", "It rained.", "6")], result.Notes);
        Assert.Equal("5", result.Working.Single(step => step.Name == "verdict").Clause);
    }

    [Theory]
    [InlineData("2019-12-31", "before sample@1 came into force on 2020-01-01")]
    [InlineData("2020-01-01", null)]
    [InlineData("2020-12-31", null)]
    [InlineData("2021-01-01", "only until 2020-12-31")]
    public void A_record_outside_the_dates_in_force_says_so(string date, string? words)
    {
        var notes = Assess.Evaluate(new(("level", 50), ("date", DateOnly.Parse(date, null)))).Notes;

        Assert.Equal(words is null ? 0 : 1, notes.Count);
        Assert.All(notes, note => Assert.Contains(words!, note.Text, StringComparison.Ordinal));
    }

    [Fact]
    public void A_caller_that_knows_fewer_inputs_is_still_served()
    {
        var outputs = new Value[1];

        Assert.True(Assess.CreateEvaluator().TryEvaluate([50, 60], outputs));
        Assert.Equal("pass", outputs[0].AsText());
    }
}
