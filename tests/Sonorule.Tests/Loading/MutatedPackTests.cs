using System.Text.RegularExpressions;
using CsCheck;

namespace Sonorule.Tests.Loading;

/// <summary>Whatever is done to a pack, it gives diagnostics or results, never an exception.</summary>
public partial class MutatedPackTests
{
    private const string Original = """
        choices:
          period: { values: { day: { en: day, zh: 昼间 }, night: night } }
        types:
          level: { type: number, unit: dB, range: { from: 0, to: 160 } }
        parameters:
          allowance: { clause: a, value: 6, unit: dB }
        curves:
          reference: { clause: a, values: { 125: -2, 250: 0 } }
        periods:
          clock: { clause: a, type: period, starts: { day: "06:00", night: "22:00" }, lengths: { night: 8 } }
        tables:
          limit: { clause: a, keys: [period], rows: [{ period: day, value: 60 }, { period: night, value: 50 }] }
          correction: { clause: a, step: 1, columns: { size: number, name: wording }, rows: [{ to: 3, size: -3, name: x }, { from: 4, size: none, name: y }] }
        functions:
          shortfall: { clause: a, parameters: { measured: spectrum, shift: number }, value: "sum(max(shift + reference - measured, 0))" }
        procedures:
          assess:
            inputs: { level: level, time: time, bands: spectrum, peak: { type: level, optional: true }, events: { type: list, fields: { count: number } } }
            requires:
              higher: { clause: a, when: present(peak), that: peak >= level, input: peak, message: "{peak} dB" }
            rules:
              rating: { clause: a, value: "highest w where shortfall(pick(bands, reference), w) <= allowance" }
              row: { clause: a, value: "correction[round(level, 1)]", fields: { size: { report: 0.1 } } }
              total: { clause: a, cases: [{ when: present(peak), value: peak }, { value: sum(events.count) }] }
              statement: { clause: a, text: { en: "{rating} {clock[time]}", zh: "{worst(checks) otherwise pass}" } }
            checks:
              quiet: { clause: a, value: "level <= limit[clock[time]]", message: Loud }
            outputs: [rating, row, { sum: total }, statement]
        examples:
          - { name: x, procedure: assess, given: { level: 50, time: "23:00", bands: { 125: 30, 250: 31 }, events: [{ count: 2 }] }, expect: { sum: 2 } }
        """;

    private static readonly string[] Tokens = [.. Token().Matches(TestPacks.Complete(Original)).Select(token => token.Value)];
    private static readonly string[] Intruders = [.. Tokens.Distinct(), "none", "[]", "{}", "\t", "：", "*a", "!", "1e999", "-1", "0", "'", "\\", "list", "record", "verdict", "boolean", "\n---\n", "? ", "|"];

    private static readonly string[] Leaves = ["level", "background", "none", "1", "0.5", "true", "'a'", "pass", "22:00", "[]", "[1, 2]", "[none]", "curve", "record(a = 1)", "checks"];

    private static readonly string[] Forms =
    [
        "(A + B)", "(A * B)", "(A / B)", "(-A)", "(A < B)", "(A == B)", "(A in B)", "(A and B)", "(not A)", "(A otherwise B)", "(if level > 1 then A else B)", "(if A then B else none)", "[A, B]", "A[B]", "A.a",
        "(for x in A give B)", "(for x in A give x)", "(for k, y in A where present(y) give y)", "(let z = A give z)", "(highest w where A)", "record(a = A)", "present(A)", "required(A)",
        .. Sonorule.Binding.Builtins.All.Where(builtin => builtin.Parameters.Count <= 2).Select(builtin => $"{builtin.Name}({(builtin.Parameters.Count == 1 ? "A" : "A, B")})"),
    ];

    [Fact]
    public void The_original_is_sound() => Assert.Empty(TestPacks.Check(Original));

    [Fact]
    public void A_mutated_pack_gives_diagnostics_or_results()
    {
        var edit = Gen.Select(Gen.Int[0, Tokens.Length - 1], Gen.Int[0, 2], Gen.OneOf(Intruders));
        var (rejected, sound) = (0, 0);
        Seeded.Sample(edit.Array[1, 2], 600, edits =>
        {
            var tokens = (string[])Tokens.Clone();
            foreach (var (at, how, intruder) in edits)
                tokens[at] = how == 0 ? "" : how == 1 ? intruder : intruder + tokens[at];
            var text = string.Concat(tokens);
            var diagnostics = TestPacks.Empty.CheckText("sample.yaml", text);
            Assert.All(diagnostics, diagnostic => Assert.StartsWith("sample.yaml:", diagnostic.Render(Language.Chinese), StringComparison.Ordinal));
            if (diagnostics.Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
            {
                rejected++;
            }
            else if (++sound % 25 == 0)
            {
                using var pack = TestPacks.Empty.LoadText("sample.yaml", text);
                Assert.All(pack.RunExamples(new() { Explain = true }), outcome => Assert.NotNull(outcome.Result));
            }
        });
        Assert.True(rejected > 250 && sound > 25, $"{rejected} rejected, {sound} sound");
    }

    [Fact]
    public void Any_expression_that_binds_also_compiles_and_runs()
    {
        static Gen<string> Expression(int depth) => depth == 0 ? Gen.OneOf(Leaves) : Gen.Frequency((1, Expression(0)), (2,
            Gen.Select(Gen.OneOf(Forms), Expression(depth - 1), Expression(depth - 1), (form, a, b) => Hole().Replace(form, hole => hole.Value == "A" ? a : b))));
        static string PackOf(IEnumerable<string> expressions) => TestPacks.Heading + "curves: { curve: { clause: a, values: { 63: 1 } } }\nprocedures:\n" + string.Concat(expressions.Select((expression, i) =>
            $"  p{i}: {{ inputs: {{ level: number, background: {{ type: number, optional: true }} }}, rules: {{ result: {{ clause: a, value: \"{expression}\" }} }}, outputs: [result] }}\n"));

        HashSet<string> sound = [];
        Seeded.Sample(Expression(2), 1800, expression =>
        {
            if (TestPacks.Check(PackOf([expression])).All(diagnostic => diagnostic.Severity == DiagnosticSeverity.Warning))
                sound.Add(expression);
        });

        using var pack = TestPacks.Load(PackOf(sound));
        Assert.True(sound.Count > 80, $"{sound.Count} sound");
        Assert.All(pack.Procedures, procedure =>
        {
            var (plain, explained) = (procedure.Evaluate(new(("level", 2))), procedure.Evaluate(new(("level", 2)), new() { Explain = true }));
            Assert.Equal((plain.Outputs, plain.Refusal), (explained.Outputs, explained.Refusal));
        });
    }

    [Theory]
    [InlineData("", "[", "")]
    [InlineData("rules:\n  result: { clause: a, value: \"", "-", "1\" }")]
    [InlineData("rules:\n  result: { clause: a, value: \"", "1+", "1\" }")]
    [InlineData("rules:\n  result: { clause: a, value: \"", "2^", "1\" }")]
    [InlineData("rules:\n  result: { clause: a, value: \"", "not not ", "true\" }")]
    public void Depth_past_the_limits_is_a_diagnostic(string before, string repeated, string after) =>
        Assert.Contains(TestPacks.Check((before == "" ? "remarks: " : before) + string.Concat(Enumerable.Repeat(repeated, 1900)) + after), diagnostic => diagnostic.Code is "SR0104" or "SR0102");

    [Fact]
    public void A_very_long_chain_of_calls_is_a_diagnostic()
    {
        var functions = string.Concat(Enumerable.Range(1, 2000).Select(i => $"  f{i}: {{ clause: a, value: f{i - 1}() }}\n"));
        Assert.Contains(TestPacks.Check($"functions:\n  f0: {{ clause: a, value: 1 }}\n{functions}"), diagnostic => diagnostic.Code == "SR0104");
    }

    [GeneratedRegex(@"\w+|\s+|.")]
    private static partial Regex Token();

    [GeneratedRegex("[AB]")]
    private static partial Regex Hole();
}
