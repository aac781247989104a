using System.Globalization;
using System.Xml;

namespace Sonorule.Reading.Cells;

/// <summary>Finds what the library misses in an .xlsx sheet: errors, formulas with no result, and what is hidden.</summary>
/// <param name="xml">The sheet's part.</param>
/// <param name="sheet">Takes what is found.</param>
/// <param name="awaitsCalculation">Whether the file asks to be calculated, so that 0 only stands in for a result.</param>
internal sealed class XlsxScan(XmlReader xml, HeldSheet sheet, bool awaitsCalculation)
{
    private long row = -1;
    private int column;

    private bool IsHidden => xml.GetAttribute("hidden") is "1" or "true";

    public HeldSheet Read()
    {
        // Merges and drawings follow the cells, and hold nothing that is wanted here.
        while (xml.Read() && xml is not { NodeType: XmlNodeType.EndElement, LocalName: "sheetData" })
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "col" when IsHidden || Number("width") == 0:
                    sheet.HideColumns((int)(Number("min") ?? 0) - 1, (int)(Number("max") ?? 0) - 1);
                    break;
                case "row":
                    (row, column) = ((int?)Number("r") - 1 ?? row + 1, -1);
                    if (IsHidden || Number("ht") == 0)
                        sheet.HideRow(row);
                    break;
                case "c":
                    column = xml.GetAttribute("r") is { } reference ? Area.ColumnOf(reference) : column + 1;
                    ReadCell();
                    break;
            }
        }

        return sheet;
    }

    private double? Number(string attribute) =>
        double.TryParse(xml.GetAttribute(attribute), CultureInfo.InvariantCulture, out var number) ? number : null;

    private void ReadCell()
    {
        var type = xml.GetAttribute("t");
        string? formula = null, value = null, corner = null;
        if (!xml.IsEmptyElement)
        {
            for (var depth = xml.Depth; xml.Read() && xml.Depth > depth;)
            {
                switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
                {
                    case "f":
                        corner = xml.GetAttribute("t") is "array" or "dataTable" ? xml.GetAttribute("ref")?.Split(':')[^1] : null;
                        formula = xml.ReadString();
                        break;
                    case "v" or "t" when formula is not null || type == "e":
                        value = xml.ReadString();
                        break;
                }
            }
        }

        // Only a text can be empty and still be a result.
        var hasResult = value switch
        {
            null => false,
            "" => type is "str" or "inlineStr",
            "0" => !awaitsCalculation || type is not (null or "n"),
            _ => true,
        };
        if (formula is not null && !hasResult)
            sheet.Fill(AreaTo(corner), Cell.Uncalculated(formula));
        else if (type == "e")
            sheet.Put(row, column, new(value is ['#', ..] ? value : "#VALUE!"));
    }

    private Area AreaTo(string? corner) => corner is null
        ? new(row, column, row, column)
        : new(row, column, int.Parse([.. corner.Where(char.IsAsciiDigit)], CultureInfo.InvariantCulture) - 1, Area.ColumnOf(corner));
}
