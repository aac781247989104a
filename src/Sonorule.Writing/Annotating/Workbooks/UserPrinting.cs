using System.Text.RegularExpressions;
using Sonorule.Reading.Cells;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace Sonorule.Writing.Annotating.Workbooks;

/// <summary>Changes how a sheet is printed, no more than it takes for the new cells to be on the page.</summary>
internal sealed partial class UserPrinting(UserSheet sheet)
{
    private const string Titles = "_xlnm.Print_Titles";
    private const uint A4 = 9;
    private const double UsualMargin = 0.7;

    // Fonts differ, and fitting to the page does no harm where it proves needless.
    private const double Slack = 0.85;

    // The paper is turned sooner than the type is made smaller than this.
    private const double LeastUpright = 0.7;

    // A form that is cut in two is worse than one in small type, down to this.
    private const double LeastScale = 0.5;

    private X.PageSetup? Setup => sheet.Root.GetFirstChild<X.PageSetup>();

    private (double Short, double Long) Paper => Setup?.PaperSize?.Value switch
    {
        1 => (8.5, 11),
        8 => (11.69, 16.54),
        11 => (5.83, 8.27),
        12 => (9.84, 13.9),
        13 => (7.17, 10.12),
        _ => PageFit.A4,
    };

    public void Include(List<Area> added)
    {
        var printed = ExtendPrintArea(added) ?? added.Aggregate(UsedArea(), (all, area) => all.Union(area));

        // Results under the user's own columns make the sheet no wider.
        var widens = added.Exists(area => !sheet.Space.IsColumnUsed(area.Right));
        if (widens)
            FitToWidth(sheet.Columns.WidthOf(printed.Left, printed.Right));
    }

    /// <summary>For a sheet that we add.</summary>
    public void SetUp(PrintSetup setup)
    {
        var pane = new X.Pane { VerticalSplit = 1, TopLeftCell = "A2", State = X.PaneStateValues.Frozen };
        pane.ActivePane = X.PaneValues.BottomLeft;
        sheet.Root.AddChild(new X.SheetViews(new X.SheetView(pane) { WorkbookViewId = 0 }));
        sheet.Root.AddChild(new X.PageMargins
        {
            Left = PageFit.Margin,
            Right = PageFit.Margin,
            Top = 0.6,
            Bottom = 0.7,
            Header = 0.3,
            Footer = 0.3,
        });
        sheet.Root.AddChild(new X.PageSetup { PaperSize = A4 });
        sheet.Root.AddChild(new X.HeaderFooter(new X.OddFooter(setup.Footer)));
        sheet.Names.Add(Titles, setup.Titles, isHidden: false);
        Apply(setup.Fit, pagesTall: 0);
    }

    private Area UsedArea() => default(Area) with { Right = sheet.Space.LastColumn };

    // Each of several areas is a page of its own, which grows by the results that are nearest to it.
    private Area? ExtendPrintArea(List<Area> added)
    {
        if (sheet.Names.Find("_xlnm.Print_Area") is not { } name)
            return null;
        var parts = Quoted().Replace(name.Text, "").Split(',').Select(part => Area.Parse(part.Split('!')[^1])).ToList();
        var areas = parts.OfType<Area>().ToList();
        if (areas.Count < parts.Count)
            areas = [UsedArea() with { Bottom = sheet.Rows.Max(row => row.Key) }];
        foreach (var block in added)
        {
            long RowsBetween(Area area) => Math.Max(0, Math.Max(area.Top - block.Bottom, block.Top - area.Bottom));
            var nearest = areas.IndexOf(areas.MinBy(RowsBetween));
            areas[nearest] = areas[nearest].Union(block);
        }

        name.Text = string.Join(',', areas.Select(sheet.Names.ReferenceTo));
        var widest = areas.MaxBy(area => area.Width);
        return widest with { Right = Math.Min(widest.Right, Math.Max(sheet.Space.LastColumn, added.Max(area => area.Right))) };
    }

    private void FitToWidth(double width)
    {
        var margins = sheet.Root.GetFirstChild<X.PageMargins>();
        var lost = (margins?.Left?.Value ?? UsualMargin) + (margins?.Right?.Value ?? UsualMargin);
        double Room(bool isTurned) => Math.Max(1, (isTurned ? Paper.Long : Paper.Short) - lost) * PageFit.UnitsInInch;
        var isLandscape = Setup?.Orientation?.Value == X.OrientationValues.Landscape;
        var isFitted = sheet.Root.SheetProperties?.PageSetupProperties?.FitToPage?.Value == true;
        var scale = isFitted ? 1 : (Setup?.Scale?.Value ?? 100) / 100.0;
        var hasBreaks = sheet.Root.GetFirstChild<X.ColumnBreaks>()?.HasChildren == true;
        if (width * scale <= Room(isLandscape) * Slack && !hasBreaks)
            return;

        var turns = !isLandscape && width * LeastUpright > Room(false);
        var pagesTall = isFitted && !turns ? Setup?.FitToHeight?.Value ?? 1 : 0;
        var fit = new PageFit(isLandscape || turns, (int)Math.Ceiling(width * LeastScale / Room(isLandscape || turns)));
        Apply(fit, pagesTall);
        if (fit.PagesWide > 1 && sheet.Names.Find(Titles) is null)
            sheet.Names.Add(Titles, $"{ExcelText.Before(sheet.Names.Sheet)}$A:$A", isHidden: false);
    }

    private void Apply(PageFit fit, uint pagesTall)
    {
        (sheet.Ensure<X.SheetProperties>().PageSetupProperties ??= new()).FitToPage = true;
        var setup = sheet.Ensure<X.PageSetup>();
        (setup.FitToWidth, setup.FitToHeight) = ((uint)fit.PagesWide, pagesTall);
        setup.PaperSize ??= A4;
        if (fit.IsLandscape)
            setup.Orientation = X.OrientationValues.Landscape;
    }

    // A sheet's name may hold a comma.
    [GeneratedRegex("'[^']*'")]
    private static partial Regex Quoted();
}
