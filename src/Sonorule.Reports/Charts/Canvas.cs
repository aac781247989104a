using OxyPlot;

namespace Sonorule.Reports;

/// <summary>
/// What OxyPlot draws on. Its own SVG exporter gives every chart the same ids, which clash in one page, uses style
/// attributes, which a strict content policy blocks, cannot measure Chinese text, and would not serve Word.
/// </summary>
internal sealed class Canvas : ClippingRenderContext
{
    public const double LineHeight = 1.2;

    private readonly List<Shape> shapes = [];
    private OxyRect clip = OxyRect.Everything;

    public static Drawing Render(PlotModel model, int width, int height, string title)
    {
        var canvas = new Canvas();
        IPlotModel plot = model;
        plot.Update(updateData: true);
        plot.Render(canvas, new(0, 0, width, height));

        // OxyPlot would otherwise draw its exception as the chart.
        if (model.GetLastPlotException() is { } fault)
            throw new InvalidOperationException($"The chart '{title}' cannot be drawn: {fault.Message}", fault);
        return new(width, height, canvas.shapes);
    }

    /// <summary>The reader's fonts are not known, so this errs on the wide side.</summary>
    public static double WidthOf(string line, double size) => line.Sum(c => c >= 0x2E80 ? 1 : char.IsUpper(c) ? 0.68 : 0.54) * size;

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray, LineJoin lineJoin) =>
        Add([points], areClosed: false, new(OxyColors.Undefined, stroke, thickness, dashArray));

    public override void DrawLineSegments(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray, LineJoin lineJoin) =>
        Add(points.Chunk(2), areClosed: false, new(OxyColors.Undefined, stroke, thickness, dashArray));

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray, LineJoin lineJoin) =>
        Add([points], areClosed: true, new(fill, stroke, thickness, dashArray));

    public override void DrawPolygons(
        IList<IList<ScreenPoint>> polygons, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray, LineJoin lineJoin) =>
        Add(polygons, areClosed: true, new(fill, stroke, thickness, dashArray));

    public override void DrawEllipse(OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode) =>
        DrawEllipses([rect], fill, stroke, thickness, edgeRenderingMode);

    public override void DrawEllipses(IList<OxyRect> rectangles, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode)
    {
        if (rectangles.Where(box => Clipped(box.Center).DistanceTo(box.Center) < 1).ToList() is { Count: > 0 } inside)
            shapes.Add(new Ellipses(inside, new(fill, stroke, thickness, null)));
    }

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotation,
        HorizontalAlignment horizontalAlignment, VerticalAlignment verticalAlignment, OxySize? maxSize)
    {
        var top = p.Y - (MeasureText(text, fontFamily, fontSize, fontWeight).Height * ((int)verticalAlignment + 1) / 2);
        var align = horizontalAlignment switch { HorizontalAlignment.Center => Align.Centre, HorizontalAlignment.Right => Align.Right, _ => Align.Left };

        // The upright title is the pack's; the labels across may be the user's.
        foreach (var (i, line) in text.Split('\n').Index().Where(line => line.Item.Length > 0))
            shapes.Add(new Label(new(line, HasSymbols: rotation != 0), p, top + (fontSize * LineHeight * i), fontSize, fill, align, rotation));
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
    {
        // OxyPlot keeps room for whatever this says of a title that is not there.
        if (string.IsNullOrEmpty(text))
            return OxySize.Empty;
        var lines = text.Split('\n');
        return new(lines.Max(line => WidthOf(line, fontSize)), lines.Length * fontSize * LineHeight);
    }

    protected override void SetClip(OxyRect clippingRectangle) => clip = clippingRectangle.Width < 1e6 ? clippingRectangle : OxyRect.Everything;

    protected override void ResetClip() => clip = OxyRect.Everything;

    // Word cannot clip, so what lies beyond the axes is drawn along their edge.
    private ScreenPoint Clipped(ScreenPoint point) => clip.Equals(OxyRect.Everything)
        ? point
        : new(Math.Clamp(point.X, clip.Left, clip.Right), Math.Clamp(point.Y, clip.Top, clip.Bottom));

    private void Add(IEnumerable<IList<ScreenPoint>> paths, bool areClosed, Paint paint)
    {
        var drawn = paths.Where(points => points.Count > (areClosed ? 2 : 1)).Select(points => points.Select(Clipped).ToArray()).ToList();
        if (drawn.Count > 0 && (paint.HasFill || paint.HasOutline))
            shapes.Add(new Outlines(drawn, areClosed, paint));
    }
}
