using System.IO.Compression;
using System.Text;
using Sonorule.Reading;
using Sonorule.Reading.Content;

namespace Sonorule.Reading.Tests;

public class EncodingTests
{
    [Theory]
    [InlineData(65001, true, "点位,测量值", "东厂界")]
    [InlineData(65001, false, "点位,测量值", "东厂界")]
    [InlineData(1200, true, "点位,测量值", "东厂界")]
    [InlineData(1200, false, "点位,测量值", "东厂界")]
    [InlineData(1201, false, "点位,测量值", "东厂界")]
    [InlineData(12000, true, "点位,测量值", "东厂界")]
    [InlineData(936, false, "点位,测量值", "东厂界")]
    [InlineData(54936, false, "监测点位,测量值,背景值", "东厂界𠮷村界外一米处")]
    [InlineData(1252, false, "id,measured", "Küche Süd")]
    [InlineData(1252, false, "id,measured", "Größe")]
    [InlineData(65001, false, "id,measured", "Küche")]
    public void The_encoding_is_found(int page, bool marked, string headings, string id)
    {
        var encoding = TextEncodings.CodePage(page);
        var outcome = new Outcome([.. marked ? encoding.Preamble : [], .. encoding.GetBytes($"{headings}\r\n{id},58.2,\r\n")], Inputs.Correct);
        Assert.Equal($"{id}: 58.2", outcome.Summary);
        Assert.DoesNotContain(outcome.Warnings, warning => page != 54936);
    }

    [Fact]
    public void The_first_Chinese_may_come_after_many_rows()
    {
        var text = "id,measured\n" + string.Concat(Enumerable.Repeat("a,58\n", 30_000)) + "东厂界,60\n";
        Assert.Equal("东厂界", new Outcome(TextEncodings.CodePage(936).GetBytes(text), Inputs.Correct).Records[^1].Id);
    }

    [Fact]
    public void GBK_that_is_also_valid_UTF8_is_read_as_GBK_with_a_warning()
    {
        var outcome = new Outcome(TextEncodings.CodePage(936).GetBytes("id,measured\n墙-1,58\n"), Inputs.Correct);
        Assert.Equal("墙-1: 58", outcome.Summary);
        Assert.Contains("--encoding", Assert.Single(outcome.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Another_code_page_is_doubted_and_can_be_named()
    {
        var bytes = TextEncodings.CodePage(950).GetBytes("id,measured\n工廠東側大門,58\n");
        Assert.Contains(new Outcome(bytes, Inputs.Correct).Warnings, warning => warning.Contains("--encoding", StringComparison.Ordinal));
        Assert.Equal("工廠東側大門: 58", new Outcome(bytes, Inputs.Correct, new() { Encoding = "big5" }).Summary);
        Assert.Throws<InputException>(() => new Outcome(bytes, Inputs.Correct, new() { Encoding = "runes" }));
    }

    [Fact]
    public void A_stray_byte_does_not_turn_UTF8_into_a_code_page()
    {
        var outcome = new Outcome([.. Encoding.UTF8.GetBytes("点位,测量值\ncaf"), 0xE9, .. ",58\n"u8], Inputs.Correct);
        Assert.Equal("caf\uFFFD: 58", outcome.Summary);
        Assert.Contains("Some bytes are not utf-8", Assert.Single(outcome.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_long_stream_that_cannot_seek_is_read_whole()
    {
        var padding = new string('x', 100_000);
        using var packed = new MemoryStream();
        using (var writer = new StreamWriter(new GZipStream(packed, CompressionLevel.Fastest, leaveOpen: true)))
            writer.Write("measured,note\n" + string.Concat(Enumerable.Range(1, 100).Select(i => $"{i},{padding}\n")));
        packed.Position = 0;
        using var pipe = new GZipStream(packed, CompressionMode.Decompress);
        using var source = InputSource.FromStream("pipe", pipe);
        Assert.Equal(Enumerable.Range(1, 100), RecordReader.Read(source, Inputs.Correct, ReadOptions.Default).Select(record => (int)record.Values[0].AsNumber()));
    }

    [Fact]
    public void A_missing_file_and_a_folder_are_named()
    {
        using var folder = new TemporaryFolder();
        using InputSource missing = InputSource.FromPath(folder.PathOf("gone.csv")), directory = InputSource.FromPath(folder.Path);
        Assert.Contains("gone.csv: There is no such file", Assert.Throws<InputException>(missing.Open).Message, StringComparison.Ordinal);
        Assert.Contains("This is a folder", Assert.Throws<InputException>(directory.Open).Message, StringComparison.Ordinal);
    }
}
