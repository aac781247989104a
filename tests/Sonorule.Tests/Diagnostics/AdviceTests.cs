namespace Sonorule.Tests.Diagnostics;

/// <summary>The usual slips of someone who types a pack each get the one remedy that fits.</summary>
public class AdviceTests
{
    [Theory]
    [InlineData("parameters:\n  cap: { value: 5, clause: \"4.2 }\n  other: { value: 1 }", "quote on this line is not closed")]
    [InlineData("rules:\n  result: { clause: a, value: grades[level] }", "holds a bracket needs quotes")]
    [InlineData("parameters:\n  cap:\n    value: 5\n   clause: a", "does not line up")]
    [InlineData("parameters:\n  cap: { value: 5,5, clause: a }", "decimals with a point")]
    [InlineData("curves:\n  c: { clause: a, values: { 125: -16,5, 250: -7 } }", "decimals with a point")]
    [InlineData("curves:\n  c: { clause: a, values: { 125: −16 } }", "minus sign")]
    [InlineData("curves:\n  c: { clause: a, values: { 250: -7, 500:0, 1000: 3 } }", "space after the colon")]
    [InlineData("parameters:\n  cap: { value: 5 dB(A), clause: a }", "without its unit")]
    [InlineData("tables:\n  t: { clause: a, rows: [{ below: 40, value: B }, { from: 40, value: A }] }", "'type: text'")]
    [InlineData("curves:\n  c: { clause: a, values: { 250: -7, 500: 0, 100: 3 } }", "100 Hz is out of order after 500 Hz")]
    [InlineData("rules:\n  result: { clause: a, value: level(3) }", "'level(…)' cannot be used like this. Write level.")]
    [InlineData("rules:\n  result: { clause: a, value: round(level) }", "Write round(x, step).")]
    [InlineData("rules:\n  result: { clause: a, value: date(2026) }", "Write date(year, month, day).")]
    [InlineData("rules:\n  result: { clause: a, value: log10(level) }", "Write lg(x).")]
    [InlineData("rules:\n  result: { clause: a, value: level - background }", "required(background)")]
    [InlineData("rules:\n  result: { clause: a, value: \"[1, 2] + spectrum([63], [1])\" }", "but this is a spectrum")]
    [InlineData("rules:\n  result: { clause: a, when: \"spectrum([63], [1]) > 0\", value: 1 }", "all(…) or any(…)")]
    [InlineData("rules:\n  result: { clause: a, value: 2026-01-01 + level }", "where d is needed")]
    [InlineData("rules:\n  result: { clause: a, value: \"if spectrum([63], [1]) > 0 then pass else fail\" }", "Write all(spectrum([63], [1]) > 0) or any(")]
    [InlineData("rules:\n  result: { clause: a, value: \"count([1, 2] > 1)\" }", "Write sum(if [1, 2] > 1 then 1 else 0).")]
    [InlineData("rules:\n  result: { clause: a, value: \"max([2026-01-01])\" }", "Write latest([2026-01-01]).")]
    [InlineData("rules:\n  result: { clause: a, value: \"month([2026-01-01])\" }", "give month(each).")]
    [InlineData("rules:\n  result: { clause: a, value: \"2026-01-01 < '2026-09-30'\" }", "a date without quotes")]
    [InlineData("rules:\n  result: { clause: a, value: \"23:00 - 22:00\" }", "Write minutes_between(22:00, 23:00).")]
    [InlineData("rules:\n  result: { clause: a, value: \"mean([level, background])\" }", "known([level, background])")]
    [InlineData("tables:\n  t: { clause: a, rows: [{ to: 50.0, value: 1 }, { from: 50.1, value: 2 }] }", "'step: 0.1'")]
    [InlineData("tables:\n  t: { clause: a, rows: [{ to: 50, value: 1 }, { from: 51, value: 2 }] }", "'step: 1'")]
    [InlineData("tables:\n  t: { clause: a, rows: [{ to: 2026-06-07, value: 1 }, { from: 2026-06-07, value: 2 }] }", "x = 2026-06-07")]
    [InlineData("tables:\n  t: { clause: a, rows: [{ to: 5, value: 1 }, { from: 2026-06-07, value: 2 }] }", "either by dates or by numbers")]
    public void A_slip_gets_its_remedy(string fragment, string remedy) =>
        Assert.Contains(remedy, Assert.Single(TestPacks.Check(fragment), found => found.Code != "SR0117").Message.English, StringComparison.Ordinal);

    [Theory]
    [InlineData("curves:\n  c: { clause: a, values: { 1000: 3, 500: 0, 250: -7 } }")]
    [InlineData("id: gb-t-50121\nedition: \"2099\"\nextends: gb-t-50121@2005\nadd:\n  airborne_reference: { values: { 50: -25 }, clause: a }")]
    public void Falling_or_added_bands_are_in_order(string fragment) =>
        Assert.DoesNotContain(TestPacks.Shipped.CheckText("sample.yaml", TestPacks.Complete(fragment)), found => found.Code != "SR0117");

    [Theory]
    [InlineData("2.0.3 item 3, appendix 1 item 4", "2.0.3 之 3、附录 1 之 4")]
    [InlineData("item 2", "项 2")]
    public void Items_and_appendices_are_cited_in_Chinese(string clause, string expected) => Assert.Equal(expected, Clauses.In(clause, Language.Chinese));
}
