using System.Text;
using Sonorule.Reading.Content;

namespace Sonorule.Reading.Tests.Cells;

public class FileKindTests
{
    [Theory]
    [InlineData("fLaC\0\0\0\"", "FLAC")]
    [InlineData("ID3\u0004\0\0", "MP3")]
    [InlineData("\0\0\0 ftypM4A ", "M4A")]
    [InlineData("\u0089PNG\r\n", "picture")]
    [InlineData("Rar!\u001A\u0007", "RAR")]
    [InlineData("MIME-Version: 1.0\nContent-Type: multipart/related\n\n<html><table><td>1", "MHTML")]
    [InlineData("<html><frameset><frame src='a.files/sheet001.htm'></frameset></html>", "frameset")]
    [InlineData("<?xml version='1.0'?><NewDataSet><Table><a>1</a></Table></NewDataSet>", "XML (<NewDataSet>)")]
    [InlineData("<levels>\n<a>1</a>\n</levels>", "XML (<levels>)")]
    public void A_file_is_refused_by_its_true_name(string bytes, string name) =>
        Assert.Contains(name, Grid.Refusal(Encoding.Latin1.GetBytes(bytes)), StringComparison.Ordinal);

    [Theory]
    [InlineData("xl/workbook.xml", "<workbook xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'/>", "Strict Open XML")]
    [InlineData("xl/workbook.bin", "", ".xlsb")]
    [InlineData("mimetype", "application/vnd.oasis.opendocument.spreadsheet", ".ods")]
    [InlineData("word/document.xml", "", ".docx")]
    [InlineData("Index/Document.iwa", "", "Numbers")]
    public void A_package_is_refused_by_its_true_name(string part, string text, string name) =>
        Assert.Contains(name, Grid.Refusal(Workbooks.Zip([(part, text)])), StringComparison.Ordinal);

    [Theory]
    [InlineData("EncryptedPackage", "password")]
    [InlineData("WordDocument", ".wps")]
    public void A_compound_file_is_refused_by_its_true_name(string stream, string name)
    {
        byte[] bytes = [0xD0, 0xCF, 0x11, 0xE0, .. new byte[1020]];
        var length = Encoding.Unicode.GetBytes(stream, bytes.AsSpan(640));
        (bytes[640 + 64], bytes[640 + 66]) = ((byte)(length + 2), 2);
        Assert.Contains(name, Grid.Refusal(bytes), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(65001, "id,level", null, "utf-8", true)]
    [InlineData(65001, "点位,测量值", null, "utf-8", true)]
    [InlineData(1201, "\uFEFF点位,测量值", null, "utf-16be", true)]
    [InlineData(936, "点位,测量值", null, "gbk", false)]
    [InlineData(950, "點位,測量值", "cp950", "big5", false)]
    [InlineData(1252, "Küche,Süd", null, "windows-1252", false)]
    public void The_encoding_has_a_name_that_can_be_given_back(int page, string text, string? given, string name, bool isMarked)
    {
        using var source = InputSource.FromBytes("f", TextEncodings.CodePage(page).GetBytes(text));
        var content = FileContent.Detect(source, new() { Encoding = given });
        Assert.Equal((name, isMarked), (content.EncodingName, content.IsEncodingMarked));
        Assert.Equal(text.TrimStart('\uFEFF'), FileContent.Detect(source, new() { Encoding = name }).Head);
    }
}
