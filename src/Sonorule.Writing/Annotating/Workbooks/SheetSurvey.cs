using System.Text.RegularExpressions;
using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using Sonorule.Reading.Cells;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace Sonorule.Writing.Annotating.Workbooks;

/// <summary>Finds all that new cells must keep clear of.</summary>
internal static partial class SheetSurvey
{
    private const double EmusInPoint = 12_700;
    private const double EmusInInch = 72 * EmusInPoint;

    public static SheetSpace Of(UserSheet sheet, UserStyles styles)
    {
        var space = new SheetSpace();
        var reached = new HashSet<Area>();
        foreach (var (index, row) in sheet.Rows)
        {
            if (row.Hidden?.Value == true || row.Height?.Value == 0)
                space.HideRow(index);
            foreach (var cell in row.Elements<X.Cell>())
            {
                if (UserSheet.IsFilled(cell) || styles.IsBox(cell.StyleIndex?.Value ?? 0))
                    space.Take(index, UserSheet.ColumnOf(cell));
                if (cell.CellFormula is { } formula)
                    reached.UnionWith(ReachOf(formula, sheet.Names.Sheet));
            }
        }

        // A number of ours within SUM(B:B) would change the user's sum.
        foreach (var area in reached)
            space.Bar(area);
        foreach (var run in sheet.Columns.Runs.Where(UserColumns.IsHidden))
            space.Reserve((int)(run.Min?.Value ?? 1) - 1, (int)(run.Max?.Value ?? 0) - 1);
        foreach (var merge in sheet.Merges.Select(merge => Area.Parse(merge.Reference)).OfType<Area>())
            space.Merge(merge);
        var tables = sheet.Part.TableDefinitionParts.Select(table => Load(table).Attribute("ref")?.Value);
        space.Tables.AddRange(tables.Select(Area.Parse).OfType<Area>());
        foreach (var area in space.Tables.Concat(PicturesOf(sheet)))
            space.Cover(area);
        return space;
    }

    private static XElement Load(OpenXmlPart part)
    {
        using var stream = part.GetStream(FileMode.Open, FileAccess.Read);
        return XElement.Load(stream);
    }

    // A shared formula is written once, for the first of its cells; an array's results fill all of them.
    private static IEnumerable<Area> ReachOf(X.CellFormula formula, string sheet)
    {
        var own = Area.Parse(formula.Reference);
        foreach (Match found in Reference().Matches(formula.Text))
        {
            var named = found.Groups["sheet"];
            var isOfSheet = !named.Success || named.Value == sheet || $"{named.Value}!" == ExcelText.Before(sheet);
            if (isOfSheet && Area.Parse(found.Groups["area"].Value) is { } area)
                yield return own is { } cells ? area.Union(area.Moved(cells.Height - 1, cells.Width - 1)) : area;
        }

        if (own is { } filled)
            yield return filled;
    }

    private static IEnumerable<Area> PicturesOf(UserSheet sheet)
    {
        if (sheet.Part.DrawingsPart is not { } part)
            yield break;
        var drawing = Load(part);
        var names = drawing.Name.Namespace;
        foreach (var anchor in drawing.Descendants().Where(each => each.Name.LocalName.EndsWith("Anchor", StringComparison.Ordinal)))
        {
            double Marked(string corner, string name) => (double?)anchor.Element(names + corner)?.Element(names + name) ?? 0;
            double Stated(string element, string name) => (double?)anchor.Element(names + element)?.Attribute(name) ?? 0;
            var (top, left) = ((long)Marked("from", "row"), (int)Marked("from", "col"));
            if (anchor.Element(names + "to") is not null)
            {
                yield return new(top, left, (long)Marked("to", "row"), (int)Marked("to", "col"));
                continue;
            }

            var width = (Marked("from", "colOff") + Stated("pos", "x") + Stated("ext", "cx")) / EmusInInch * PageFit.UnitsInInch;
            var height = (Marked("from", "rowOff") + Stated("pos", "y") + Stated("ext", "cy")) / EmusInPoint;
            var (bottom, right) = (top, left);
            while (right < Area.Sheet.Right && (width -= sheet.Columns.WidthOf(right)) > 0)
                right++;
            while (bottom < Area.Sheet.Bottom && (height -= sheet.HeightOf(bottom)) > 0)
                bottom++;
            yield return new(top, left, bottom, right);
        }
    }

    [GeneratedRegex("""
        "[^"]*"
        | ((?<sheet>'([^']|'')+'|[\w.]+)!)? (?<![\w.$])
          (?<area>\$?[A-Z]{1,3}\$?[0-9]+(:\$?[A-Z]{1,3}\$?[0-9]+)? | \$?[A-Z]{1,3}:\$?[A-Z]{1,3} | \$?[0-9]+:\$?[0-9]+) (?![\w(!])
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Reference();
}
