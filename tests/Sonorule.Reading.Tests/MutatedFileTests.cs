using System.Globalization;
using System.Text;
using CsCheck;
using Sonorule.Reading;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Tests;

/// <summary>Every case comes from a fixed seed, so a failure repeats.</summary>
public class MutatedFileTests
{
    private static readonly (string Text, Field[] Inputs)[] Samples =
    [
        ("记录\n点位,功能区类别,时段,time,测量值dB(A),背景值\n东,2类,昼间,9:00,61.2,53.0\n\"南\",1,夜间,2026-03-09 23:10,57.4,/\n注：无雨\n", Inputs.Boundary),
        ("点位;zone;昼间;;夜间;\n;;测量值;背景值;测量值;背景值\n东;2;61,5;53;52;44\n", Inputs.Boundary),
        ("f (Hz),A,DnT\nquantity,R,DnT\n125,20.4,41\n250,25,50\n1k,40,63\nRw,30,52\n", Inputs.Wall),
        ("id\t125\t250\t1.25k\nA\t20\t25\t40\nB\t41\t50\t63\n", Inputs.Wall),
        ("点位,zone,值类型,A,63,125,250\n东,2,测量值,42,50,45,40\n,,背景值,33,40,35,30\n", Inputs.Room),
        ("id,f,东测量值,东背景值,limit\nA,63,50,40,59\n,125,45,35,48\n,250,40,30,39\n", Inputs.Octaves),
        ("item,value,unit\nmeasured,58.2,dB\nbackground,50,dB\n", Inputs.Correct),
        ("id,exposure_level,count,duration (min)\nA,85,30,60\n,90,,\nB,80,5,10\n", Inputs.Events),
        ("78.2\n80.1\n76\n", Inputs.Levels),
        ("1.5 30\n3 31\n4.5 32\n6 33\n7.5 30\n9 31\n10.5 32\n12 33\n", Inputs.Lines),
        ("[{\"id\":\"a\",\"spectrum\":{\"125\":20.4,\"250\":25}},\n{\"spectrum\":\"125: 1; 250: 2\"}]", Inputs.Wall),
        ("{\"events\":[{\"exposure_level\":85,\"count\":3}],\"duration_s\":60}\n{\"events\":[]}\n", Inputs.Events),
    ];

    private static readonly string[] Pieces =
        ["", "", ",", ";", "\t", "\n", "\n\n", "\r", "\"", " ", ".", "-", ":", "{", "}", "[", "]", "/", "\\", "\0", "0", "125", "1e308", "99999999999999999999", "dB", "Hz", "k", "measured", "背景值", "id", "夜间", "Total", "😀"];

    private static readonly Gen<(int At, int Length, string Piece)[]> Edits = Gen.Select(Gen.Int[0, 9999], AnyOf(0, 0, 1, 1, 2, 5, 20), AnyOf(Pieces)).Array[1, 5];

    [Fact]
    public void A_mutated_table_gives_records_or_a_refusal() => ForSeeded(Gen.Select(Gen.Int[0, Samples.Length - 1], Edits), 1000, test =>
    {
        var (text, inputs) = Samples[test.Item1];
        foreach (var (at, length, piece) in test.Item2)
            text = text[..(at % (text.Length + 1))] + piece + text[Math.Min(text.Length, (at % (text.Length + 1)) + length)..];
        ReadsOrRefuses(Encoding.UTF8.GetBytes(text), inputs, text);
    });

    [Fact]
    public void A_damaged_workbook_gives_records_or_a_refusal()
    {
        byte[][] books = [Workbooks.Xlsx(("Data", "id|measured|zone\neast|58.2|2\n|#N/A", "A2:A3")), File.ReadAllBytes(Repository.PathOf("tests/Sonorule.Reading.Tests/invented-survey.xls"))];
        ForSeeded(Gen.Select(Gen.Int[0, 1], Gen.Select(Gen.Int[0, 99999], Gen.Byte).Array[1, 4]), 150, test =>
        {
            var bytes = books[test.Item1].ToArray();
            foreach (var (at, value) in test.Item2)
                bytes[at % bytes.Length] = value;
            ReadsOrRefuses(bytes, Inputs.Boundary, Convert.ToBase64String(bytes));
        });
    }

    [Fact]
    public void A_table_reads_the_same_however_it_is_saved()
    {
        var rows = Gen.Select(Gen.Int[-199, 1599].Where(tenths => tenths != 0), Gen.Int[1, 999]).Array[1, 12];
        ForSeeded(Gen.Select(rows, AnyOf(",", ";", "\t", "|"), Gen.Bool, Gen.Bool, AnyOf("\n", "\r\n", "\r", "\n\n"), AnyOf("", "Site 4, March; draft\n"), AnyOf("", " dB")), 300, test =>
        {
            var (levels, separator, hasCommas, isQuoted, end, title, unit) = test;
            string Number(int tenths) => (tenths / 10m).ToString(CultureInfo.InvariantCulture).Replace('.', hasCommas ? ',' : '.') + unit;
            string Line(params string[] cells) => string.Join(separator, cells.Select(cell => isQuoted || cell.Contains(separator, StringComparison.Ordinal) ? $"\"{cell}\"" : cell)) + end;
            var text = title + Line("背景值", "id", "Leq") + string.Concat(levels.Select(row => Line(Number(row.Item2), "p", Number(row.Item1))));
            Assert.Equal(string.Join(" | ", levels.Select(row => FormattableString.Invariant($"p: {row.Item1 / 10m} {row.Item2 / 10m}"))), Outcome.Clean(text, Inputs.Correct));
        });
    }

    [Fact]
    public void A_plain_number_is_the_nearest_double() => ForSeeded(Gen.Select(Gen.Long[-999_999_999_999_999_999, 999_999_999_999_999_999], Gen.Int[0, 17], Gen.Int[0, 12]), 5000, test =>
    {
        var text = (test.Item1 / (long)Math.Pow(10, test.Item2) / (decimal)Math.Pow(10, test.Item3)).ToString(CultureInfo.InvariantCulture);
        Assert.True(NumberText.TryParse(text, out var number));
        Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), number.Value);
    });

    private static Gen<T> AnyOf<T>(params T[] items) => Gen.Int[0, items.Length - 1].Select(i => items[i]);

    private static void ForSeeded<T>(Gen<T> cases, int count, Action<T> check)
    {
        var random = new PCG(1, 2026);
        for (var i = 0; i < count; i++)
            check(cases.Generate(random, null, out _));
    }

    private static void ReadsOrRefuses(byte[] bytes, Field[] inputs, string shown)
    {
        var thrown = Record.Exception(() =>
        {
            var outcome = new Outcome(bytes, inputs);
            Assert.NotEmpty(outcome.Records);
            Assert.All(outcome.Records, record => Assert.Same(outcome.Records[0].Columns, record.Columns));
            Assert.All(outcome.Records, record => Assert.All(inputs, input => Assert.Equal("f", record.PlaceOf(input.Name, 125, 2).File)));
            Assert.DoesNotContain("Infinity", outcome.Summary, StringComparison.Ordinal);
        });
        Assert.True(thrown is null or InputException, $"{shown}\n{thrown}");
    }
}
