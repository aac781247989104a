using System.Text;
using OxyPlot;
using static Sonorule.Reports.Markup;

namespace Sonorule.Reports;

/// <summary>A drawing as an <c>svg</c> element that scales to its container. It has no script, style or id, so any number can stand in one page.</summary>
internal static class Svg
{
    private const string Fonts = "Segoe UI, Helvetica Neue, Arial, Microsoft YaHei, PingFang SC, Noto Sans CJK SC, sans-serif";
    private const double Ascent = 0.95;

    public static string Of(Drawing drawing, string title)
    {
        var svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\"")
            .Append(Attribute("viewBox", $"0 0 {Number(drawing.Width)} {Number(drawing.Height)}"))
            .Append($" role=\"img\" font-family=\"{Fonts}\" fill=\"none\" stroke-linejoin=\"round\">\n<title>")
            .Append(Escape(title))
            .Append("</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
        foreach (var shape in drawing.Shapes)
            svg.Append(ElementOf(shape)).Append('\n');
        return svg.Append("</svg>").ToString();
    }

    private static string ElementOf(Shape shape) => shape switch
    {
        Outlines lines => PathOf(lines.Paint, lines.Paths.Select(points => $"M{string.Join(' ', points.Select(Point))}{(lines.AreClosed ? "z" : "")}")),
        Ellipses dots => PathOf(dots.Paint, dots.Boxes.Select(Ellipse)),
        _ => TextOf((Label)shape),
    };

    private static string Point(ScreenPoint point) => $"{Number(point.X)} {Number(point.Y)}";

    private static string Ellipse(OxyRect box) => $"M{Point(new(box.Left, box.Center.Y))}a{Point(new(box.Width / 2, box.Height / 2))} 0 1 1 0 .1z";

    private static string Attribute(string name, string? value) => value is null ? "" : $" {name}=\"{value}\"";

    private static string Colour(string name, OxyColor colour) => Attribute(name, colour.IsVisible() ? $"#{Paint.Hex(colour)}" : null);

    private static string PathOf(Paint paint, IEnumerable<string> parts)
    {
        var dashes = paint.Dashes is null ? null : string.Join(' ', paint.Dashes.Select(dash => Number(dash * paint.Thickness)));
        var outline = Colour("stroke", paint.Stroke) + Attribute("stroke-width", Number(paint.Thickness)) + Attribute("stroke-dasharray", dashes);
        return $"<path{Colour("fill", paint.Fill)}{(paint.HasOutline ? outline : "")}{Attribute("d", string.Concat(parts))}/>";
    }

    private static string TextOf(Label label)
    {
        var place = Attribute("x", Number(label.Anchor.X)) + Attribute("y", Number(label.Top + (label.Size * Ascent)));
        var look = Attribute("font-size", Number(label.Size)) + Colour("fill", label.Colour);
        var anchor = Attribute("text-anchor", label.Align switch { Align.Centre => "middle", Align.Right => "end", _ => null });
        var turn = Attribute("transform", label.Rotation == 0 ? null : $"rotate({Number(label.Rotation)} {Point(label.Anchor)})");
        return $"<text{place}{look}{anchor}{turn}>{Markup.Of(label.Text, "<tspan baseline-shift=\"sub\" font-size=\"75%\">", "</tspan>")}</text>";
    }
}
