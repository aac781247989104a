using System.IO.Compression;

namespace Sonorule.Reading.Cells;

/// <summary>Looks over a workbook before the library opens it: is it one, is it within the limits, and which cells will the library miss?</summary>
internal static class WorkbookPackage
{
    public static UnreadCells Check(InputSource source)
    {
        var place = new Place(source.Name);
        using var stream = source.Open();
        if (stream.ReadByte() != 'P')
        {
            var bytes = stream.Length <= FileLimits.HeldWorkbookBytes ? new byte[stream.Length] : throw FileLimits.Passed(place, FileLimits.HeldWorkbookBytes, new("bytes in the .xls file", ".xls 文件的字节数"));
            stream.ReadExactly(bytes.AsSpan(1));
            return UnreadCells.InBinary(bytes, place);
        }

        using var zip = new ZipArchive(stream, ZipArchiveMode.Read);
        if (!zip.Entries.Any(entry => entry.Name.StartsWith("workbook.", StringComparison.OrdinalIgnoreCase)))
        {
            throw new InputException(place, new(
                "This is a zip archive or a document, not an Excel workbook. Unpack it, or save the table as .xlsx or CSV.",
                "这是压缩包或其他文档，不是 Excel 工作簿。请先解压，或将表格另存为 .xlsx 或 CSV。"));
        }

        // An entry never unpacks to more than the length that it declares.
        var sheets = zip.Entries.Where(entry => entry.FullName.Contains("worksheets", StringComparison.OrdinalIgnoreCase)).ToList();
        if (zip.Entries.Sum(entry => (double)entry.Length) > FileLimits.UnpackedWorkbookBytes)
            throw FileLimits.Passed(place, FileLimits.UnpackedWorkbookBytes, new("bytes in the unpacked workbook", "工作簿解压后的字节数"));
        if (zip.Entries.Except(sheets).Any(entry => entry.Length > FileLimits.HeldWorkbookBytes))
            throw FileLimits.Passed(place, FileLimits.HeldWorkbookBytes, new("bytes in the workbook's texts or styles", "工作簿中文本或样式的字节数"));
        return UnreadCells.InPackage(zip, sheets, place);
    }
}
