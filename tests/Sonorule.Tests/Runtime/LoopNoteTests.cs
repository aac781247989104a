namespace Sonorule.Tests.Runtime;

public class LoopNoteTests
{
    [Theory]
    [InlineData("for x in [1, 70, 80] give judge(x).x", "For item 2, item 3: Loud.", "第 2 项、第 3 项：很响。")]
    [InlineData("for x in [70] give judge(x).x", "Loud.", "很响。")]
    [InlineData("for x in [1, 70] where judge(x).x < 5 give x", "For item 2: Loud.", "第 2 项：很响。")]
    [InlineData("for x in spectrum([63, 125], [70, 1]) give through(x)", "For 63 Hz: Loud.", "63 Hz：很响。")]
    [InlineData("for p in [record(x = 1, on = 2026-01-01), record(x = 70, on = 2026-01-02)] give judge(x = p.x).x", "For 2026-01-02: Loud.", "2026-01-02：很响。")]
    [InlineData("for g in group([70, 1], ['east', 'west']) give judge(x = sum(g.items)).x", "For east: Loud.", "east：很响。")]
    [InlineData("for x in sequence(69, 79) where x > 69 give through(x)", "item 9 and 2 more: Loud.", "第 9 项等 10 项：很响。")]
    public void A_note_raised_in_a_loop_names_its_items(string loop, string english, string chinese)
    {
        using var pack = TestPacks.Load($$"""
            functions:
              through: { clause: a, parameters: { x: number }, value: judge(x).x }
            procedures:
              judge:
                inputs: { x: number }
                notes: { loud: { clause: a, when: x > 60, text: { en: Loud., zh: 很响。 } } }
                outputs: [x]
              all_of_them:
                rules: { result: { clause: a, value: "{{loop}}" } }
                outputs: [result]
            """);
        string NoteIn(Language language) => Assert.Single(pack.FindProcedure("all_of_them")!.Evaluate(new(), new() { Language = language }).Notes).Text;

        Assert.EndsWith(english, NoteIn(Language.English), StringComparison.Ordinal);
        Assert.EndsWith(chinese, NoteIn(Language.Chinese), StringComparison.Ordinal);
        Assert.Equal(english != "Loud.", NoteIn(Language.English).StartsWith("For ", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("for p in points give lg(p.x)", "For west: The rule 'result'", "west：无法计算", 2)]
    [InlineData("for x in points.x give judge(x).x", "For item 2: Zero. (a)", "第 2 项：为零。", 2)]
    [InlineData("1 / points.x", "For item 2: The rule", "第 2 项：无法计算", 2)]
    [InlineData("for p in reverse(points) where lg(p.x) > 0 give 1", "For west: The rule", "west：无法计算", null)]
    [InlineData("for p in points give lg(spectrum([63, 125], [1, p.x]))", "For west, 125 Hz: The rule", "west、125 Hz：无法计算", 2)]
    [InlineData("for x in [0] give lg(x)", "The rule", "无法计算", null)]
    [InlineData("for p in points give count(for n in sequence(1, 9000000) give n)", "The rule", "无法计算", null)]
    public void So_does_a_refusal(string loop, string english, string chinese, int? item)
    {
        using var pack = TestPacks.Load($$"""
            procedures:
              judge:
                inputs: { x: number }
                requires: { some: { clause: a, that: x > 0, message: { en: Zero., zh: 为零。 } } }
                outputs: [x]
              all_of_them:
                inputs: { points: { type: list, of: { type: record, fields: { name: text, x: number } } } }
                rules: { result: { clause: a, value: "{{loop}}" } }
                outputs: [result]
            """);
        var points = Value.List(new ValueRecord([("name", "east"), ("x", 5)]), new ValueRecord([("name", "west"), ("x", 0)]));
        Refusal In(Language language) => pack.FindProcedure("all_of_them")!.Evaluate(new([("points", points)]), new() { Language = language }).Refusal!;

        Assert.StartsWith(english, In(Language.English).Message, StringComparison.Ordinal);
        Assert.StartsWith(chinese, In(Language.Chinese).Message, StringComparison.Ordinal);
        Assert.Equal((item is null ? null : "points", item), (In(Language.English).Input, In(Language.English).Item));
    }
}
