using System.Globalization;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace Sonorule.Writing.Annotating.Workbooks;

/// <summary>What cells hold, as text, however the program that saved them stored it.</summary>
internal sealed class CellTexts(WorkbookPart book)
{
    private List<string> Shared => field ??= ReadShared();

    public string Of(X.Cell cell)
    {
        if (cell.CellFormula is { } formula)
            return $"={formula.Text}";
        if (cell.InlineString is { } inline)
            return TextIn(inline);
        if (!double.TryParse(cell.CellValue?.Text, CultureInfo.InvariantCulture, out var number) || !double.IsFinite(number))
            return cell.CellValue?.Text ?? "";
        return cell.DataType?.Value == X.CellValues.SharedString ? Shared.ElementAtOrDefault((int)number) ?? "" : Exact.Format(number);
    }

    private static string TextIn(OpenXmlElement item) =>
        ExcelText.Read(string.Concat(item.Descendants<X.Text>().Where(text => text.Parent is not X.PhoneticRun).Select(text => text.Text)));

    // As elements, the table would take many times its size.
    private List<string> ReadShared()
    {
        List<string> texts = [];
        if (book.SharedStringTablePart is not { } part)
            return texts;
        using var reader = new OpenXmlPartReader(part);
        while (reader.Read())
        {
            if (reader.IsStartElement && reader.ElementType == typeof(X.SharedStringItem))
                texts.Add(TextIn(reader.LoadCurrentElement()!));
        }

        return texts;
    }
}
