using System.IO.Compression;
using System.Text;
using static Sonorule.Reading.ReadProblems;

namespace Sonorule.Reading.Content;

/// <summary>Knows kinds of file that are not read, so that each is refused by its true name. Null means none of them.</summary>
internal static class ForeignFiles
{
    private const int DirectoryEntryBytes = 128;

    public static ReadProblem? BySignature(ReadOnlySpan<byte> start) => Encoding.Latin1.GetString(start) switch
    {
        ['%', 'P', 'D', 'F', ..] => DocumentForData.Of("PDF"),
        ['{', '\\', 'r', 't', 'f', ..] => DocumentForData.Of("RTF"),
        ['\x89', 'P', 'N', 'G', '\r', ..] => PictureForData.Of("PNG"),
        ['\xFF', '\xD8', '\xFF', ..] => PictureForData.Of("JPEG"),
        ['\x1F', '\x8B', ..] => CompressedArchive.Of("gzip"),
        ['7', 'z', '\xBC', '\xAF', ..] => CompressedArchive.Of("7z"),
        ['R', 'a', 'r', '!', ..] => CompressedArchive.Of("RAR"),
        ['\t', '\0' or '\x02' or '\x04', '\x04' or '\x06', '\0', _, _, '\x10', '\0', ..] => OtherSpreadsheet.Of("Excel 2–4"),
        ['f', 'L', 'a', 'C', ..] => OtherSound.Of("FLAC"),
        ['F', 'O', 'R', 'M', _, _, _, _, 'A', 'I', 'F', ..] => OtherSound.Of("AIFF"),
        ['r', 'i', 'f', 'f', '.', '\x91', ..] => OtherSound.Of("Wave64"),
        ['I', 'D', '3', < '\x05', ..] or ['\xFF', '\xFB' or '\xFA' or '\xF3' or '\xF2' or '\xE3', ..] => LossySound.Of("MP3"),
        ['O', 'g', 'g', 'S', '\0', ..] => LossySound.Of("Ogg"),
        ['#', '!', 'A', 'M', 'R', ..] => LossySound.Of("AMR"),
        ['\0', _, _, _, 'f', 't', 'y', 'p', 'h', 'e', 'i', ..] => PictureForData.Of("HEIC"),
        ['\0', _, _, _, 'f', 't', 'y', 'p', ..] => LossySound.Of("M4A, MP4"),
        _ => null,
    };

    public static bool IsWebArchive(ReadOnlySpan<char> text) =>
        (text.StartsWith("MIME-Version:", StringComparison.OrdinalIgnoreCase) || text.StartsWith("From:"))
        && text.Contains("Content-Type:", StringComparison.OrdinalIgnoreCase);

    public static ReadProblem? InZip(ZipArchive zip)
    {
        return Has("workbook.xml") ? null
            : Has("workbook.bin") ? OtherSpreadsheet.Of("Excel Binary (.xlsb)")
            : Has("document.xml") && !Has("OFD.xml") ? DocumentForData.Of("Word .docx")
            : Has("presentation.xml") ? DocumentForData.Of("PowerPoint .pptx")
            : Has("OFD.xml") ? DocumentForData.Of("OFD")
            : Has("Document.iwa") || Has("Index.zip") ? OtherSpreadsheet.Of("Apple Numbers / iWork")
            : MediaType(zip) switch
            {
                var type when type.Contains("opendocument.spreadsheet") => OtherSpreadsheet.Of("OpenDocument (.ods)"),
                var type when type.Contains("opendocument") => DocumentForData.Of("OpenDocument"),
                _ => CompressedArchive.Of("zip"),
            };

        bool Has(string name) =>
            zip.Entries.Any(entry => entry.FullName.Split('/', '\\')[^1].Equals(name, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>Goes by the first stream of a known name, since an embedded document is listed later.</summary>
    public static ReadProblem? InCompoundFile(ReadOnlySpan<byte> bytes)
    {
        for (; bytes.Length >= DirectoryEntryBytes; bytes = bytes[DirectoryEntryBytes..])
        {
            // An entry has its name in UTF-16, the name's length with a closing zero, and 2 for a stream.
            if (bytes[64..] is not [>= 2 and <= 64 and var length, 0, 2, ..])
                continue;
            switch (Encoding.Unicode.GetString(bytes[..(length - 2)]))
            {
                case "Workbook" or "Book":
                    return null;
                case "EncryptedPackage":
                    return EncryptedFile.Of();
                case "WordDocument":
                    return DocumentForData.Of("Word .doc, WPS .wps");
                case "PowerPoint Document":
                    return DocumentForData.Of("PowerPoint .ppt, WPS .dps");
            }
        }

        return null;
    }

    private static string MediaType(ZipArchive zip)
    {
        if (zip.GetEntry("mimetype") is not { Length: < 200 } entry)
            return "";
        using var text = new StreamReader(entry.Open());
        return text.ReadToEnd();
    }
}
