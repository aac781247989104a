using System.Text.Json;
using System.Text.RegularExpressions;
using Sonorule.Binding;
using Sonorule.Packs;

namespace Sonorule.Tests.Binding;

/// <summary>What each form of the language gives. All are compiled as one pack; a result that starts with ! is a part of a refusal.</summary>
public class ExpressionTests
{
    private const string Figures = """
        choices:
          period: { values: { day: { en: Daytime, zh: 昼间 }, night: { en: Night-time, zh: 夜间 } } }
        parameters:
          opening: { clause: a, type: date, value: 2011-01-01 }
          unset: { clause: a, value: none }
        curves:
          slope: { clause: a, values: { 100: 10, 125: 20, 160: 30 } }
          ends: { clause: a, values: { 100: 1, 160: 2 } }
          octaves: { clause: a, values: { 31.5: 1, 63: 2 } }
        periods:
          clock: { clause: a, type: period, starts: { day: "06:00", night: "22:00" } }
        tables:
          limit:
            clause: a
            keys: { period: period, indoors: boolean }
            rows:
              - { period: day, indoors: false, value: 60 }
              - { period: night, indoors: false, value: 50 }
              - { period: [day, night], indoors: true, value: none }
          grade: { clause: a, rows: [{ from: 20, below: 25, value: 1 }, { from: 25, value: 2 }] }
          season:
            clause: a
            rows: [{ to: 2026-06-06, value: 1 }, { at: 2026-06-07, value: 2 }, { above: 2026-06-08, value: 3 }]
          facts:
            clause: a
            keys: [period]
            columns: { name: wording, shape: spectrum }
            rows:
              - { period: [day, night], name: { en: any, zh: 任意 }, shape: { 63: 5 } }
        functions:
          shifted: { clause: a, parameters: { x: number, by_db: { type: number, default: 3 } }, value: x + by_db }
        procedures:
          double:
            inputs: { x: { type: number, range: { to: 100 } }, extra: { type: number, optional: true } }
            rules: { twice: { clause: a, value: 2 * x + (extra otherwise 0) } }
            outputs: [twice]

        """;

    private static readonly (string Expression, string Result)[] Cases =
    [
        ("1 + 2 * 3 - 4 / 8", "6.5"), ("10 - 3 - 2", "5"), ("-2 ^ 2", "-4"), ("2 ^ 3 ^ 2", "512"), ("2 ^ -1", "0.5"), ("(1 + 2) * 3", "9"),
        ("not 1 > 2 and (true or 1 / 0 > 1)", "true"), ("1 + if false then 1 else if true then 2 else 3", "3"), ("let a = 2, b = a * a give a + b", "6"),
        ("round(64.4 - 61.9, 1)", "2"), ("round(-4.5, 1, 'half_up')", "-4"), ("round(-4.5, 1, 'half_away')", "-5"), ("round(20.25, 0.5)", "20"),
        ("floor(0.3 / 0.1) + ceiling(0.1 * 3 * 10)", "6"), ("abs(-3) + sqrt(16) + lg(1000) + ln(exp(2))", "12"), ("sin(30) + cos(90)", "0.5"), ("plain(slope[100] otherwise 0)", "10"),
        ("min(3, 1, 2) + max(3, 7, 2)", "8"), ("min(slope) + max([1, 4])", "14"), ("sum(slope) + mean([1, 2])", "61.5"), ("sd([2, 4, 6])", "2"), ("sum(for x in [1] where x > 1 give x)", "0"),
        ("round(energy_sum([60, 60]), 0.001)", "63.01"), ("round(energy_mean([40, 43, 46]), 0.01)", "43.67"), ("energy_sum([60, 60])", "63"),
        ("0.1 + 0.2 == 0.3", "true"), ("0.1 + 0.2 in [0.3]", "true"), ("clock[06:00] in ['night']", "false"), ("12:00 in [12:00]", "true"), ("opening <= opening and 09:30 < 10:00", "true"),
        ("[clock[05:59], clock[06:00], clock[21:59], clock[22:00]]", "[night, day, day, night]"), ("hours(clock, 'night')", "8"),
        ("unset otherwise 7", "7"), ("present(unset)", "false"), ("if present(slope[125]) then slope[125] + 1 else 0", "21"), ("none", "none"), ("required(unset) + 1", "!'unset'"),
        ("limit['night', false]", "50"), ("limit['day', true]", "none"), ("[grade[19.9], grade[20], grade[24.9], grade[25]]", "[none, 1, 1, 2]"), ("facts['day'].name", "any"), ("facts['day'].shape[63]", "5"),
        ("max(slope - 15, 0) * 2", "{ 100: 0, 125: 10, 160: 30 }"), ("pick(slope, ends) + ends", "{ 100: 11, 160: 32 }"), ("-slope / slope", "{ 100: -1, 125: -1, 160: -1 }"),
        ("sum(slope - sum(slope - 10))", "-30"), ("slope + ends", "!125 Hz"), ("pick(ends, slope)", "!'ends' has no value at 125 Hz"), ("[covers(slope, ends), covers(ends, slope)]", "[true, false]"),
        ("between(slope, 125, 500)", "{ 125: 20, 160: 30 }"), ("[is_octave(octaves), is_octave(slope)]", "[true, false]"), ("frequencies(ends)", "[100, 160]"), ("levels(ends)", "[1, 2]"),
        ("spectrum([125, 63], [1, none])", "{ 63: none, 125: 1 }"), ("spectrum([63, 63], [1, 2])", "!no frequency twice"), ("for f, x in slope where x > 10 give f", "[125, 160]"),
        ("for i, x in [5, 7] give i * x", "[5, 14]"), ("[[5, 7][2], [5, 7][3], [5, 7][0]]", "[7, none, none]"), ("count(slope) + count([])", "3"), ("[any([false, true]), all([false, true]), all([])]", "[true, false, true]"),
        ("known([1, none, 2])", "[1, 2]"), ("distinct(['a', 'b', 'a'])", "[a, b]"), ("reverse(concat([1], [2], []))", "[2, 1]"), ("sort(['a', 'b', 'c'], [2, 1, 2])", "[b, a, c]"),
        ("[worst(pass, undetermined), worst([undetermined, fail, pass]), worst(pass, none), worst([])]", "[undetermined, fail, pass, none]"),
        ("(for x in [1, 2] give record(x, half = x / 2)).half", "[0.5, 1]"), ("(if false then record(a = 1) else none).a", "none"), ("if true then record(a = 1, b = 2) else record(b = 3, a = 4)", "{ a: 1, b: 2 }"),
        ("fixed(32, 0.1)", "32.0"), ("join([1, none, 2.5], '; ')", "1; 2.5"), ("join([clock[23:00]], '')", "Night-time"), ("join([true, false], '/')", "yes/no"),
        ("[shifted(1), shifted(1, 1), shifted(by_db = 2, x = 1), shifted(1, unset)]", "[4, 2, 3, 4]"), ("let x = 4 give double(x, extra = 1).twice", "9"), ("double(x = 101).twice", "!'x' is 101"),
        ("highest w where sum(max(w - slope, 0)) <= 32", "30"), ("lowest w where sum(max(slope - w, 0)) <= 4", "26"), ("highest w by 0.1 where shifted(w) * 2 <= 6.5", "0.2"),
        ("highest w from 0 to 5 where true", "5"), ("highest w where w == -700 or w == 3", "3"), ("lowest w where abs(w - 600) <= 1", "599"), ("highest w where -1 * w >= 4", "-4"),
        ("highest w where w > 0", "!no answer"), ("highest w from 0 to 5 where false", "!no answer"), ("highest w from 0 to 1000000000 where w == 1", "!limit"),
        ("energy_mean([60, 20], [3, 0]) + exceeded([1, 4, 2, 3], 50)", "63"), ("round(normal_quantile(0.99), 0.01)", "2.33"), ("regression([1, 2, 3], slope)", "{ intercept: 0, slope: 10 }"),
        ("[sequence(0.5, 0.3 / 0.1), sequence(2, 1)]", "[[1, 2, 3], []]"), ("sequence(1, 10 ^ 12)", "!limit"), ("flatten([[1], [], [2, 3]])", "[1, 2, 3]"),
        ("for f in [10, 100, 200, 400, 900] give interpolate(spectrum([100, 400], [10, 30]), f)", "[10, 10, 20, 30, 30]"),
        ("scan_peaks(spectrum(sequence(1, 8), [0, 0, 5, 5, 11, -1, -1, -1]), 1, 3).peaks", "[{ frequency: 5, level: 11, rise: 6, width: 0.75, lines: { 5: 11 } }]"),
        ("scan_peaks(spectrum(sequence(1, 9), [0, 0, 9, 4, 8, 7.5, 0, 0, 9]), 1, 3).peaks.lines", "[{ 3: 9 }, { 5: 8, 6: 7.5 }]"),
        ("round(merge_lines(spectrum(sequence(1, 5), [0, 10, 7, 7, 99]), 2), 0.1)", "{ 1.5: 7.4, 3.5: 7 }"),
        ("unrivalled([1, 5, 2, 3.5, 7, 0], [2, 6, 4, 3.6, 8, 9])", "[1, 2, 5]"), ("unrivalled([1, 2], [3])", "!equally long"),
        ("noise_floors(spectrum(sequence(1, 6), [0, 0, 50, 0, 20, 0]), [3, 3], [1, 3], [6, 3], 6, 0, 2)", "[{ level: 0, top: 0 }, none]"),
        ("round(required(noise_floors(spectrum(sequence(1, 5), [0, 0, 50, 0, 20]), [3], [1], [5], 3, 0, 2)[1]).level, 0.1)", "14.1"),
        ("round(required(noise_floors(spectrum(sequence(1, 7), [99, 0, 0, 0, 0, 10, 20]), [1], [1], [7], 3, 0, 0)[1]).level, 0.1)", "0"),
        ("round(required(noise_floors(spectrum(sequence(1, 7), [99, 0, 0, 0, 0, 10, 20]), [1], [1], [7], 3, 9, 0)[1]).level, 0.1)", "4.5"),
        ("count(merge_lines(slope, 1000000000000))", "0"), ("merge_lines(slope, 0)", "!whole numbers"), ("merge_lines(slope, 1.5)", "!whole numbers"),
        ("scan_peaks(spectrum(sequence(1, 5), [0.4, 0.4, 1.4, 0.4, 0.4]), 1, 3).rest", "{ 1: 0.4, 2: 0.4, 4: 0.4, 5: 0.4 }"),
        ("scan_peaks(spectrum(sequence(1, 5), [0, 0, 0.9, 0, 0]), 1, 3).peaks", "[]"), ("scan_peaks(slope, 1, 3).peaks", "[]"), ("scan_peaks(slope, 0, 3).peaks", "!above zero"),
        ("1 / (0.1 * 3 - 0.3)", "!divides by zero"), ("lg(0)", "!logarithm of 0"), ("sqrt(-1)", "!square root of -1"), ("10 ^ 400", "!too large"), ("(-8) ^ 0.5", "!no number"), ("mean([])", "!at least 1"), ("round(1, 0)", "!above zero"),

        // Band by band.
        ("if slope > 10 then lg(slope - 10) * 0 + 7 else slope", "{ 100: 10, 125: 7, 160: 7 }"), ("if slope == 20 then 1 else 0", "{ 100: 0, 125: 1, 160: 0 }"),
        ("[all(slope >= 10), all(slope > 10), any(slope > 29), any(slope > 30)]", "[true, false, true, false]"),
        ("bands_where(slope > 10 and not slope >= 30)", "[125]"), ("let low = slope < 20 give bands_where(low or 30 <= slope)", "[100, 160]"),
        ("bands_where(slope > 10 and false)", "[]"), ("bands_where(slope - 0.1 - 0.2 == 9.7)", "[100]"), ("all(slope > ends)", "!125 Hz"),
        ("highest w where all(slope >= w)", "10"), ("highest w where sum(if slope > w then w else 0) == 29", "29"),
        ("sum([slope, slope + 2])", "{ 100: 22, 125: 42, 160: 62 }"), ("mean([slope, slope + 4], [3, 1])", "{ 100: 11, 125: 21, 160: 31 }"),
        ("energy_sum([ends, ends])", "{ 100: 4, 160: 5 }"), ("energy_mean([ends, ends + 10])", "{ 100: 8.4, 160: 9.4 }"),
        ("max([slope, 40 - slope]) - min([slope, 40 - slope])", "{ 100: 20, 125: 0, 160: 20 }"), ("sd([ends, ends + 2, ends + 4])", "{ 100: 2, 160: 2 }"),
        ("mean([slope, ends])", "!125 Hz"), ("mean(for s in [slope] where false give s)", "!at least one spectrum"),

        // Item by item.
        ("[1, 2] * [3, 4] + 1", "[4, 9]"), ("-[1, 2] / 2", "[-0.5, -1]"), ("round(max([1.26, -2], 0), 0.1)", "[1.3, 0]"), ("[1, 2] + [1]", "!equally long"),
        ("[1, 5] > 2", "[false, true]"), ("if [1, 5] > 2 then [10, 20] else 0", "[0, 20]"), ("not [true, false]", "[false, true]"), ("sum([1, 2] ^ 2)", "5"),
        ("mean([60, 70], [3, 1])", "62.5"), ("mean([60, 70], [0, 0])", "!above zero"), ("[mode([1, 2, 2, 1]), mode([3, 0.1 + 0.2, 0.3])]", "[1, 0.3]"),
        ("mode(['a', 'b', 'b'])", "b"), ("mode(for x in [1] where false give x)", "!at least one"),
        ("[slice([5, 6, 7], 2, 3), slice([5, 6, 7], -1, 1), slice([5, 6, 7], 3, 99), slice([5, 6, 7], 3, 1)]", "[[6, 7], [5], [7], []]"),
        ("group([1, 2, 3], ['b', 'a', 'b'])", "[{ key: b, items: [1, 3] }, { key: a, items: [2] }]"), ("group([1], [1, 2])", "!equally long"),
        ("group([1, 2, 3], for x in [1, 2, 1] give record(x, y = 'a')).items", "[[1, 3], [2]]"), ("group([1, 2], [none, 1]).key", "[none, 1]"),
        ("join([clock[23:00], 5, none, 'x', opening], ' ')", "Night-time 5 x 2011-01-01"), ("possible(if false then true else none)", "[true, false]"),

        // Dates.
        ("[2024-02-28 + 2, 1 + opening, opening - 1]", "[2024-03-01, 2011-01-02, 2010-12-31]"), ("2024-03-01 - 2024-02-01", "29"),
        ("date(2026, 6, 7) in [2026-06-07]", "true"), ("date(2026, 2, 29)", "!no date 2026-2-29"), ("opening + 0.5", "!whole numbers"),
        ("opening + 10 ^ 9", "!years 1 to 9999"), ("add_months(opening, -10 ^ 12)", "!years 1 to 9999"), ("add_months(2024-01-31, 1)", "2024-02-29"),
        ("hour(22:59)", "22"), ("minutes_between(21:55, 22:15)", "20"), ("minutes_between(23:50, 00:10)", "20"), ("minutes_between(06:00, 06:00)", "0"),
        ("1 not in [2, 3]", "true"), ("2 not in [2, 3] or false", "false"), ("sum(if slope > 10 then 1 else 0)", "2"),
        ("sum((for p in [record(x = 1), record(x = unset), record(x = 4)] where present(p.x) give p).x)", "5"),
        ("date_range(2025-12-31, 2026-01-01)", "[2025-12-31, 2026-01-01]"), ("date_range(opening, opening - 5)", "[]"), ("day_of_year(2024-12-31)", "366"),
        ("[earliest(opening, 2010-05-05), latest([opening, 2010-05-05])]", "[2010-05-05, 2011-01-01]"), ("sort([1, 2], [opening, 2010-05-05])", "[2, 1]"),
        ("for day in date_range(2026-06-06, 2026-06-09) give season[day]", "[1, 2, none, 3]"),

        // What is left of zero is zero, and what is small is not.
        ("lg(64.4 - 61.9 - 2.5)", "!logarithm of 0"), ("let rest = 64.4 - 61.9 + -2.5 give lg(rest)", "!logarithm of 0"),
        ("lg(10 ^ 6.44 - 10 ^ ((61.9 + 2.5) / 10))", "!logarithm of 0"), ("sum(lg(ends * 0 + 64.4 - 61.9 - 2.5))", "!logarithm of 0"),
        ("lg(10 ^ -20 * 11 - 10 ^ -20)", "-19"), ("10 ^ 15 - (10 ^ 15 - 1)", "1"),
    ];

    private static readonly Lazy<Pack> Compiled = new(() => TestPacks.Load(Figures + string.Concat(Cases.Select((test, i) =>
        $"  p{i}: {{ rules: {{ result: {{ clause: a, value: {JsonSerializer.Serialize(test.Expression)} }} }}, outputs: [result] }}\n"))));

    public static TheoryData<string> Expressions => [.. Cases.Select(test => test.Expression)];

    [Theory]
    [MemberData(nameof(Expressions))]
    public void An_expression_gives_its_value_with_and_without_the_working(string expression)
    {
        var index = Array.FindIndex(Cases, test => test.Expression == expression);
        var expected = Cases[index].Result;
        foreach (var explain in (bool[])[false, true])
        {
            var result = Compiled.Value.FindProcedure($"p{index}")!.Evaluate(new(), new() { Explain = explain });
            if (expected[0] == '!')
                Assert.Contains(expected[1..], result.Refusal?.Message, StringComparison.Ordinal);
            else
                Assert.Equal(expected, result.Refusal?.Message ?? result.Outputs["result"].ToString());
        }
    }

    [Fact]
    public void The_reference_names_every_built_in_and_reserved_word()
    {
        var reference = File.ReadAllText(Repository.PathOf("docs/pack-language.md"));
        Assert.All(Builtins.All, builtin => Assert.NotEmpty(BuiltinAdvice.Usage(builtin.Name).English));
        Assert.All(BuiltinAdvice.Forms, form => Assert.Contains($"`{form}`", reference, StringComparison.Ordinal));
        Assert.Equal(Names.Keywords.Append(Names.Checks).Order(), Regex.Match(reference, "cannot be names: `(.*?)`").Groups[1].Value.Split(' '));
    }
}
