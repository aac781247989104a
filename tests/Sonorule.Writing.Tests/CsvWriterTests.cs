using System.Globalization;
using System.Text;
using CsCheck;
using nietras.SeparatedValues;
using Sonorule.Writing;

namespace Sonorule.Writing.Tests;

public sealed class CsvWriterTests
{
    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+cmd", "'+cmd")]
    [InlineData("-3 dB", "'-3 dB")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("＝1", "'＝1")]
    [InlineData("  =1", "'  =1")]
    [InlineData("\t=1", "\"'\t=1\"")]
    [InlineData("a;=1", "\"a;=1\"")]
    [InlineData("-3.5", "-3.5")]
    [InlineData("-3,5", "\"-3,5\"")]
    [InlineData("-", "-")]
    [InlineData("say \"hi\"", "\"say \"\"hi\"\"\"")]
    public void No_text_becomes_a_formula_and_numbers_stay_numbers(string text, string written) => Assert.Equal(written + "\r\n", Write([text]));

    [Fact]
    public void Another_reader_gets_back_any_text()
    {
        string[] pieces = ["a", "墙", "😀", ",", "\"", "\r\n", "\n", " ", ";", new('x', 9000)];
        var text = Gen.Int[0, pieces.Length - 1].Array[0, 8].Select(picks => "t" + string.Concat(picks.Select(pick => pieces[pick])));
        Seeded.Sample(text.Array[1, 6], 300, cells =>
        {
            using var reader = Sep.New(',').Reader(options => options with { HasHeader = false, Unescape = true }).FromText(Write(cells));
            Assert.Equal(cells, Assert.Single(reader.Enumerate(row => row[..].ToStringsArray())));
        });
    }

    [Fact]
    public void Numbers_are_written_as_decimal_writes_them() =>
        Seeded.Sample(Gen.Select(Gen.Int[-20_000_000, 20_000_000], Gen.Int[0, 5], Gen.Int[0, 4]), 3000, sample =>
        {
            var (units, scale, decimals) = sample;
            var exact = new decimal(Math.Abs(units), 0, 0, units < 0, (byte)scale);
            using var stream = new MemoryStream();
            var csv = new CsvWriter(stream, byteOrderMark: false);
            csv.Write(new SheetCell((double)exact, decimals));
            csv.Flush();
            Assert.Equal(exact.ToString("0." + new string('0', decimals) + "######", CultureInfo.InvariantCulture), Encoding.UTF8.GetString(stream.ToArray()));
        });

    private static string Write(string[] cells)
    {
        using var stream = new MemoryStream();
        var csv = new CsvWriter(stream, byteOrderMark: false);
        foreach (var cell in cells)
            csv.Write(cell);
        csv.EndRow();
        csv.Flush();
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
