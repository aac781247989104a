using System.Globalization;
using System.Text;
using OxyPlot;

namespace Sonorule.Reports;

/// <summary>
/// What OxyPlot draws on. Its own SVG exporter gives every chart the same ids, which clash in one page, uses style
/// attributes, which a strict content policy blocks, and cannot measure Chinese text.
/// </summary>
internal sealed class SvgCanvas : ClippingRenderContext
{
    private const string Fonts = "Segoe UI, Helvetica Neue, Arial, Microsoft YaHei, PingFang SC, Noto Sans CJK SC, sans-serif";

    private readonly StringBuilder svg = new();

    public static string Render(PlotModel model, int width, int height, string title)
    {
        var canvas = new SvgCanvas();
        IPlotModel plot = model;
        plot.Update(updateData: true);
        plot.Render(canvas, new(0, 0, width, height));

        // OxyPlot would otherwise draw its exception as the chart.
        if (model.GetLastPlotException() is { } fault)
            throw new InvalidOperationException($"The chart '{title}' cannot be drawn: {fault.Message}", fault);
        return string.Create(CultureInfo.InvariantCulture, $"<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" role=\"img\" font-family=\"{Fonts}\" fill=\"none\" stroke-linejoin=\"round\">\n")
            + $"<title>{Markup.Escape(title)}</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{canvas.svg}</svg>";
    }

    public override void DrawLine(IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray, LineJoin lineJoin) =>
        DrawPath(Path(points), OxyColors.Undefined, stroke, thickness, dashArray);

    public override void DrawLineSegments(IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray, LineJoin lineJoin) =>
        DrawPath(string.Concat(points.Chunk(2).Select(Path)), OxyColors.Undefined, stroke, thickness, dashArray);

    public override void DrawPolygon(IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray, LineJoin lineJoin) =>
        DrawPolygons([points], fill, stroke, thickness, edgeRenderingMode, dashArray, lineJoin);

    public override void DrawPolygons(IList<IList<ScreenPoint>> polygons, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[] dashArray, LineJoin lineJoin) =>
        DrawPath(string.Concat(polygons.Where(points => points.Count > 2).Select(points => Path(points) + "z")), fill, stroke, thickness, dashArray);

    public override void DrawEllipse(OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode) =>
        DrawEllipses([rect], fill, stroke, thickness, edgeRenderingMode);

    public override void DrawEllipses(IList<OxyRect> rectangles, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode) =>
        DrawPath(string.Concat(rectangles.Select(box => $"M{Number(box.Left)} {Number(box.Center.Y)}a{Number(box.Width / 2)} {Number(box.Height / 2)} 0 1 1 0 .1z")), fill, stroke, thickness, null);

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotation, HorizontalAlignment horizontalAlignment, VerticalAlignment verticalAlignment, OxySize? maxSize)
    {
        var lines = text.Split('\n');
        var anchor = horizontalAlignment switch { HorizontalAlignment.Center => " text-anchor=\"middle\"", HorizontalAlignment.Right => " text-anchor=\"end\"", _ => "" };
        var turn = rotation == 0 ? "" : $" transform=\"rotate({Number(rotation)} {Number(p.X)} {Number(p.Y)})\"";
        var top = p.Y - (MeasureText(text, fontFamily, fontSize, fontWeight).Height * ((int)verticalAlignment + 1) / 2);
        foreach (var (i, line) in lines.Index().Where(line => line.Item.Length > 0))
            Write($"<text x=\"{Number(p.X)}\" y=\"{Number(top + (fontSize * ((1.2 * i) + 0.95)))}\" font-size=\"{Number(fontSize)}\"{Paint("fill", fill)}{anchor}{turn}>{Markup.Escape(line)}</text>");
    }

    // The reader's fonts are not known, so this errs on the wide side.
    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
    {
        // OxyPlot keeps room for whatever this says of a title that is not there.
        if (string.IsNullOrEmpty(text))
            return OxySize.Empty;
        var lines = text.Split('\n');
        return new(lines.Max(line => line.Sum(c => c >= 0x2E80 ? 1 : char.IsUpper(c) ? 0.68 : 0.54)) * fontSize, lines.Length * fontSize * 1.2);
    }

    // A nested viewport clips, and needs no id.
    protected override void SetClip(OxyRect clippingRectangle)
    {
        var (x, y, width, height) = (Number(clippingRectangle.Left), Number(clippingRectangle.Top), Number(clippingRectangle.Width), Number(clippingRectangle.Height));
        if (clippingRectangle.Width < 1e6)
            Write($"<svg x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" viewBox=\"{x} {y} {width} {height}\">");
        else
            Write("<svg>");
    }

    protected override void ResetClip()
    {
        var opened = svg.Length - 2;
        while (opened > 0 && svg[opened - 1] != '\n')
            opened--;
        if (svg.ToString(opened, 4) == "<svg")
            svg.Length = opened;
        else
            Write("</svg>");
    }

    private static string Number(double value) => Exact.Round(Exact.Round(value, 1e-6, Rounding.HalfEven), 0.1, Rounding.HalfEven).ToString("0.#", CultureInfo.InvariantCulture);

    private static string Path(IList<ScreenPoint> points) => points.Count < 2 ? "" : "M" + string.Join(' ', points.Select(point => $"{Number(point.X)} {Number(point.Y)}"));

    private static string Paint(string part, OxyColor colour) => colour.IsInvisible() ? "" : $" {part}=\"#{colour.R:x2}{colour.G:x2}{colour.B:x2}\"";

    private void DrawPath(string path, OxyColor fill, OxyColor stroke, double thickness, double[]? dashes)
    {
        var outline = stroke.IsInvisible() || thickness <= 0 ? "" : $"{Paint("stroke", stroke)} stroke-width=\"{Number(thickness)}\""
            + (dashes is null ? "" : $" stroke-dasharray=\"{string.Join(' ', dashes.Select(dash => Number(dash * thickness)))}\"");
        if (path.Length > 0 && (outline.Length > 0 || fill.IsVisible()))
            Write($"<path{Paint("fill", fill)}{outline} d=\"{path}\"/>");
    }

    private void Write(string element) => svg.Append(element).Append('\n');
}
