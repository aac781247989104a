using OxyPlot;

namespace Sonorule.Reports;

/// <summary>A chart as plain shapes, which HTML and Word each draw in their own way. Its units are pixels.</summary>
internal sealed record Drawing(int Width, int Height, IReadOnlyList<Shape> Shapes);

internal abstract record Shape;

/// <summary>How a shape is filled and outlined. Either colour may be undefined.</summary>
/// <param name="Fill">Of its inside.</param>
/// <param name="Stroke">Of its outline.</param>
/// <param name="Thickness">Of its outline.</param>
/// <param name="Dashes">The lengths of dashes and gaps, in thicknesses.</param>
internal sealed record Paint(OxyColor Fill, OxyColor Stroke, double Thickness, double[]? Dashes)
{
    public bool HasFill => Fill.IsVisible();

    public bool HasOutline => Stroke.IsVisible() && Thickness > 0;

    public static string Hex(OxyColor colour) => $"{colour.R:x2}{colour.G:x2}{colour.B:x2}";
}

/// <summary>Lines through points, or the areas within them.</summary>
internal sealed record Outlines(IReadOnlyList<ScreenPoint[]> Paths, bool AreClosed, Paint Paint) : Shape;

internal sealed record Ellipses(IReadOnlyList<OxyRect> Boxes, Paint Paint) : Shape;

/// <summary>One line of text.</summary>
/// <param name="Text">The words.</param>
/// <param name="Anchor">What it is aligned to and turned about.</param>
/// <param name="Top">The top of its line, before it is turned.</param>
/// <param name="Size">Of its type.</param>
/// <param name="Colour">Of its type.</param>
/// <param name="Align">Which of its points lies over the anchor.</param>
/// <param name="Rotation">In degrees, clockwise.</param>
internal sealed record Label(Text Text, ScreenPoint Anchor, double Top, double Size, OxyColor Colour, Align Align, double Rotation) : Shape;
