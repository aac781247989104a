using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace Sonorule.Writing.Annotating.Workbooks;

/// <summary>Styles for new cells, made after the user's own and added behind them. None that is there is changed.</summary>
internal sealed class UserStyles
{
    private const uint FirstOwnFormat = 164;
    private const double UsualSize = SheetLook.UsualSize;
    private const double FootnoteSize = 9;

    private readonly X.Stylesheet root;
    private readonly StyleList<X.Font> fonts;
    private readonly StyleList<X.Fill> fills;
    private readonly StyleList<X.Border> borders;
    private readonly StyleList<X.CellFormat> formats;
    private readonly Dictionary<(CellLook, uint?), uint> made = [];

    public UserStyles(WorkbookPart book)
    {
        static X.Fill Pattern(X.PatternValues pattern) => new(new X.PatternFill { PatternType = pattern });
        root = (book.WorkbookStylesPart ?? book.AddNewPart<WorkbookStylesPart>()).Stylesheet ??= new();
        fonts = new(root.Fonts ??= new(), new X.Font(new X.FontSize { Val = UsualSize }, new X.FontName { Val = "Calibri" }));
        fills = new(root.Fills ??= new(), Pattern(X.PatternValues.None), Pattern(X.PatternValues.Gray125));
        borders = new(root.Borders ??= new(), new X.Border());
        formats = new(root.CellFormats ??= new(), new X.CellFormat());
    }

    /// <summary>Whether a style frames its cell, which is then the user's even if it is empty.</summary>
    public bool IsBox(uint style) => borders[formats[style].BorderId] is var border
        && ((IsDrawn(border.LeftBorder) && IsDrawn(border.RightBorder)) || (IsDrawn(border.TopBorder) && IsDrawn(border.BottomBorder)));

    public bool Wraps(uint style) => formats[style].Alignment?.WrapText?.Value == true;

    /// <summary>The size of a style's type, in points.</summary>
    public double SizeOf(uint style) => fonts[formats[style].FontId].FontSize?.Val?.Value is > 0 and var size ? size : UsualSize;

    /// <param name="look">What the cell is for.</param>
    /// <param name="model">The user's style to follow; null for our own.</param>
    public uint IndexOf(CellLook look, uint? model) =>
        made.TryGetValue((look, model), out var known) ? known : made[(look, model)] = formats.IndexOf(Make(look, model));

    public void Save()
    {
        (root.Fonts!.Count, root.Fills!.Count) = (fonts.Count, fills.Count);
        (root.Borders!.Count, root.CellFormats!.Count) = (borders.Count, formats.Count);
        root.Save();
    }

    private static bool IsDrawn(X.BorderPropertiesType? side) => side?.Style is { } style && style.Value != X.BorderStyleValues.None;

    private static T? Copy<T>(T? element)
        where T : OpenXmlElement => (T?)element?.CloneNode(deep: true);

    private static HexBinaryValue Hex(uint argb) => new($"{argb:X8}");

    // A heading is the user's in all but its alignment. A value takes neither colour nor weight: those may be marks of theirs.
    private X.CellFormat Make(CellLook look, uint? model)
    {
        var theirs = formats[model ?? 0];
        var isTheirHeading = look.Role == CellRole.Heading && model is not null;
        var isFramed = look.Role is not (CellRole.Footnote or CellRole.Preformatted);
        return new()
        {
            NumberFormatId = look.Format is null ? 0 : FormatOf(look.Format),
            FontId = isTheirHeading ? theirs.FontId?.Value ?? 0 : fonts.IndexOf(FontOf(look, fonts[theirs.FontId])),
            FillId = isTheirHeading ? theirs.FillId?.Value ?? 0 : FillOf(look.Paper),
            BorderId = isFramed ? BorderOf(model is null ? null : borders[theirs.BorderId]) : 0,
            FormatId = root.CellStyleFormats?.HasChildren == true ? 0 : null,
            ApplyNumberFormat = true,
            ApplyFont = true,
            ApplyFill = true,
            ApplyBorder = true,
            ApplyAlignment = true,
            Alignment = AlignmentOf(look, model is null ? null : theirs.Alignment ?? new()),
        };
    }

    private static X.Alignment AlignmentOf(CellLook look, X.Alignment? theirs)
    {
        var stated = theirs?.Horizontal?.Value;
        var isCentred = stated == X.HorizontalAlignmentValues.Center || stated == X.HorizontalAlignmentValues.CenterContinuous;
        isCentred &= look.Role is CellRole.Heading or CellRole.Value;
        var side = look.IsRight ? X.HorizontalAlignmentValues.Right : X.HorizontalAlignmentValues.Left;
        var isAtTop = look.Role == CellRole.Footnote || (theirs is null && look.Role != CellRole.Heading);
        return new()
        {
            Horizontal = isCentred ? X.HorizontalAlignmentValues.Center : side,
            Indent = look.IsRight || isCentred ? null : 1,
            Vertical = isAtTop ? X.VerticalAlignmentValues.Top : theirs?.Vertical?.Value ?? X.VerticalAlignmentValues.Center,
            WrapText = look.Role != CellRole.Preformatted,
        };
    }

    private static X.Font FontOf(CellLook look, X.Font theirs)
    {
        var size = theirs.FontSize?.Val?.Value ?? UsualSize;
        if (look.Role == CellRole.Preformatted)
            return new(new X.FontSize { Val = FootnoteSize }, new X.FontName { Val = CellLook.FixedFont });
        return new()
        {
            Bold = look.IsBold ? new() : null,
            FontSize = new() { Val = look.Role == CellRole.Footnote ? Math.Min(size, FootnoteSize) : size },
            Color = look.Ink is { } ink ? new() { Rgb = Hex(ink) } : null,
            FontName = Copy(theirs.GetFirstChild<X.FontName>()),
            FontFamilyNumbering = Copy(theirs.GetFirstChild<X.FontFamilyNumbering>()),
            FontCharSet = Copy(theirs.GetFirstChild<X.FontCharSet>()),
            FontScheme = Copy(theirs.GetFirstChild<X.FontScheme>()),
        };
    }

    private uint FillOf(uint? paper) => paper is not { } argb
        ? 0
        : fills.IndexOf(new(new X.PatternFill(new X.ForegroundColor { Rgb = Hex(argb) }) { PatternType = X.PatternValues.Solid }));

    // The user's cell may lie on the heavy edge of its table, so its lightest line serves all round.
    private uint BorderOf(X.Border? theirs)
    {
        X.BorderPropertiesType?[] sides = theirs is null
            ? [new X.TopBorder { Style = X.BorderStyleValues.Thin, Color = new() { Rgb = Hex(CellLook.RuleInk) } }]
            : [theirs.LeftBorder, theirs.RightBorder, theirs.TopBorder, theirs.BottomBorder];
        if (sides.Where(IsDrawn).OrderBy(side => side!.Style!.Value != X.BorderStyleValues.Thin).FirstOrDefault() is not { } line)
            return 0;
        T Side<T>(bool isWanted)
            where T : X.BorderPropertiesType, new() => isWanted ? new() { Style = line.Style!.Value, Color = Copy(line.Color) } : new();
        var hasUprights = theirs is null || IsDrawn(theirs.LeftBorder) || IsDrawn(theirs.RightBorder);
        var (top, bottom) = (hasUprights || IsDrawn(theirs!.TopBorder), hasUprights || IsDrawn(theirs!.BottomBorder));
        return borders.IndexOf(new(
            Side<X.LeftBorder>(hasUprights), Side<X.RightBorder>(hasUprights), Side<X.TopBorder>(top), Side<X.BottomBorder>(bottom)));
    }

    private uint FormatOf(string code)
    {
        var list = root.NumberingFormats ??= new();
        if (list.Elements<X.NumberingFormat>().FirstOrDefault(format => format.FormatCode?.Value == code)?.NumberFormatId is { } known)
            return known.Value;

        // Conditional formats number theirs from the same series.
        var used = root.Descendants<X.NumberingFormat>().Select(format => format.NumberFormatId?.Value ?? 0);
        var id = used.Append(FirstOwnFormat - 1).Max() + 1;
        list.AppendChild(new X.NumberingFormat { NumberFormatId = id, FormatCode = code });
        list.Count = (uint)list.ChildElements.Count;
        return id;
    }
}
