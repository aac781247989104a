using System.Text;

namespace Sonorule.Reading.Tests;

public class JsonTests
{
    [Theory]
    [InlineData("""[{"id":"a}","measured":58.2,"background":55.125},{"id":7,"measured":60}]""")]
    [InlineData("{\"id\":\"a}\",\"measured\":58.2,\"background\":55.125}\r\n\r\n{\"measured\":6e1,\"id\":7,\"background\":null}\r\n")]
    [InlineData("// survey\n[\n{ \"id\": \"a}\", /* } */ \"测量值\": \"58,2 dB\", \"Background\": 55.125, },\n{\n\"id\": \"7\", \"测量值\": 60 },\n]")]
    public void Arrays_and_lines_read_alike(string text)
    {
        Assert.Equal("a}: 58.2 55.125 | 7: 60", Outcome.Clean(text, Inputs.Correct));
        Assert.Equal("a}: 58.2 55.125 | 7: 60", new Outcome([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)], Inputs.Correct).Summary);
    }

    [Fact]
    public void Spectra_lists_and_records_are_read()
    {
        Assert.Equal("{31.5=20 1000=31.8} DnT", Outcome.Clean("""{"spectrum":{"1k":31.8,"31.5":20,"63":null},"quantity":"dnt"}""", Inputs.Wall));
        Assert.Equal("{125=1 250=2 500=3}", Outcome.Clean("""{"125":1,"250":2,"500":3}""", Inputs.Wall));
        Assert.Equal("{2.929=1 5.858=2}", Outcome.Clean("""{"spectrum":{"2.929":1,"5.858":2}}""", Inputs.Lines));
        Assert.Equal("[78.125 80] 1", Outcome.Clean("""{"levels":[78.125,80],"percent":1}""", Inputs.Levels));
        Assert.Equal("[85x30 90] 3600", Outcome.Clean("""{"events":[{"exposure_level":85,"count":30},{"exposure_level":90}],"duration_s":3600}""", Inputs.Events));
        Assert.Equal("[70x900 50x300] 1200", Outcome.Clean("""{"segments":[{"level":70,"duration_s":900},{"level":50,"duration_s":300}],"duration_s":1200}""", Inputs.Segments));
        Assert.Equal("58 _ 2 _ 23:10 _ true", Outcome.Clean("""{"measured":58,"zone":2,"time":"23:10","indoors":true}""", Inputs.Boundary));
    }

    [Fact]
    public void Unused_keys_of_every_record_are_carried_and_a_misspelt_one_is_warned_of()
    {
        var outcome = Outcome.Of("""[{"measured":58},{"measured":59,"tags":{"a":[1,],},"backgrond":50}]""", Inputs.Correct);
        Assert.Equal(["tags", "backgrond"], outcome.Records[0].Columns.Where(column => column.IsCarried).Select(column => column.Heading));
        Assert.Equal("""{"a":[1]}""", outcome.Records[1].Cells.Text(1));
        Assert.Contains("looks like the input background", Assert.Single(outcome.Warnings), StringComparison.Ordinal);
        Assert.Contains("Did you mean 'count'?", Outcome.Of("""{"events":[{"exposure_level":85,"cuont":3}]}""", Inputs.Events).Warnings.Single(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("{\"measured\":59", "line 2: This is not valid JSON")]
    [InlineData("{\"measured\":59,", "This is not valid JSON")]
    [InlineData("{\"measured\":\"59}", "line 2: This is not valid JSON")]
    [InlineData("{\"measured\":NaN}", "near '{\"measured\":NaN}'")]
    [InlineData("{\"measured\":59,\"measured\":61}", "given twice")]
    [InlineData("{\"measured\":[59]}", "must be a single value")]
    [InlineData("{\"measured\":true}", "line 2 (measured): measured must be a number")]
    [InlineData("{\"measured\":\"\\ud800\"}", "not valid JSON")]
    [InlineData("59", "not a record")]
    public void A_broken_line_spoils_only_itself(string line, string expected)
    {
        var outcome = Outcome.Of($"{{\"measured\":58}}\n{line}\n{{\"measured\":60}}\n", Inputs.Correct);
        Assert.Equal("58 | error | 60", outcome.Summary);
        Assert.Contains(expected, outcome.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("""{"spectrum":[20,25,30]}""", "levels by frequency")]
    [InlineData("""{"spectrum":{"1000":20,"1k":21}}""", "1000 Hz is given twice")]
    [InlineData("""{"spectrum":{"low":20}}""", "'low' is not a frequency")]
    [InlineData("""{"spectrum":{"125":"x"}}""", "At 125 Hz")]
    public void A_bad_spectrum_is_an_error(string text, string expected) => Assert.Contains(expected, Outcome.Of(text, Inputs.Wall).Errors, StringComparison.Ordinal);

    [Theory]
    [InlineData("[]", "no records")]
    [InlineData("[{\"measured\":58},\n{\"measured\":59}", "cut short")]
    public void A_file_without_its_records_is_refused(string text, string expected) => Assert.Contains(expected, Outcome.Refusal(text, Inputs.Correct), StringComparison.Ordinal);
}
