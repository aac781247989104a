using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using static Sonorule.Reports.Measures;

namespace Sonorule.Reports;

/// <summary>A paragraph style, measured in points.</summary>
/// <param name="Name">What Word lists it as, after our own name, so that it clashes with none of a template's.</param>
/// <param name="Size">Of its type.</param>
/// <param name="Line">Fixed, so that pages break alike whatever font stands in for a missing one; 0 to follow the contents.</param>
/// <param name="Before">Space above.</param>
/// <param name="After">Space below.</param>
internal sealed record WordStyle(string Name, double Size, double Line, double Before = 0, double After = 0)
{
    public string Id => "Sonorule" + Name.Replace(" ", "", StringComparison.Ordinal);

    public bool IsBold { get; init; }

    public bool IsCentred { get; init; }

    public bool IsSans { get; init; }

    public bool KeepsWithNext { get; init; }

    public int? OutlineLevel { get; init; }

    public string? Colour { get; init; }
}

/// <summary>The styles of a Word report. Changing one in Word restyles the whole report.</summary>
internal static class WordStyles
{
    public static readonly WordStyle Body = new("Body", 10.5, 15, After: 2);
    public static readonly WordStyle Small = new("Note", 8, 10.5, After: 1);
    public static readonly WordStyle Fine = new("Fine Print", 7, 9);
    public static readonly WordStyle Caption = new("Caption", 9, 12, 3, 2) { IsBold = true, KeepsWithNext = true };
    public static readonly WordStyle Caution = Body with { Name = "Caution", IsBold = true, Colour = "7A4B00" };
    public static readonly WordStyle Statement = new("Statement", 14, 20) { IsBold = true, IsCentred = true };
    public static readonly WordStyle LongStatement = Statement with { Name = "Long Statement", Size = 10.5, Line = 14 };
    public static readonly WordStyle Masthead = Statement with { Name = "Laboratory", IsSans = true, After = 2 };
    public static readonly WordStyle CoverTitle = Masthead with { Name = "Cover Title", Size = 32, Line = 46 };
    public static readonly WordStyle CoverText = new("Cover Text", 13, 18);
    public static readonly WordStyle TableText = new("Table Text", 9, 12);
    public static readonly WordStyle DenseText = new("Dense Table Text", 8, 10);
    public static readonly WordStyle Picture = new("Picture", 2, 0);
    public static readonly WordStyle Space = new("Space", 1, 4);

    public static readonly WordStyle[] Headings =
    [
        Heading("Title", 17, 24, 2, 2) with { IsCentred = true },
        Heading("Heading 1", 12, 17, 9, 3) with { OutlineLevel = 0 },
        Heading("Heading 2", 10.5, 15, 8, 3) with { OutlineLevel = 1 },
        Heading("Heading 3", 9.5, 13, 5, 2) with { OutlineLevel = 2 },
    ];

    private static WordStyle[] All =>
        [Body, Small, Fine, Caption, Caution, Statement, LongStatement, Masthead, CoverTitle, CoverText,
            TableText, DenseText, Picture, Space, .. Headings];

    public static WordStyle Of(ParagraphKind kind) => kind switch
    {
        ParagraphKind.Small => Small,
        ParagraphKind.Fine => Fine,
        ParagraphKind.Caption => Caption,
        ParagraphKind.Caution => Caution,
        ParagraphKind.Statement => Statement,
        ParagraphKind.LongStatement => LongStatement,
        ParagraphKind.Masthead => Masthead,
        ParagraphKind.CoverTitle => CoverTitle,
        _ => Body,
    };

    public static WordStyle Of(TableKind kind) => kind switch
    {
        TableKind.Dense or TableKind.DenseForm => DenseText,
        TableKind.Cover => CoverText,
        TableKind.Plain => Body,
        _ => TableText,
    };

    /// <summary>The fonts and the language of a new document.</summary>
    public static DocDefaults Defaults() => new(new RunPropertiesDefault(new RunPropertiesBaseStyle(
        Fonts("Times New Roman", "SimSun"),
        new FontSize { Val = "21" },
        new Languages { Val = "en-GB", EastAsia = "zh-CN" })));

    /// <summary>Adds those that a document lacks. They take their fonts from it.</summary>
    public static void AddTo(MainDocumentPart document)
    {
        var part = document.StyleDefinitionsPart ?? document.AddNewPart<StyleDefinitionsPart>();
        var styles = part.Styles ??= new();
        var own = styles.Elements<Style>().ToList();
        var normal = own.Find(style => style.Default?.Value == true && style.Type?.Value == StyleValues.Paragraph)?.StyleId?.Value;
        styles.Append(All.Where(style => !own.Exists(other => other.StyleId == style.Id)).Select(style => ElementOf(style, normal)));
    }

    private static WordStyle Heading(string name, double size, double line, double before, double after) =>
        new(name, size, line, before, after) { IsBold = true, IsSans = true, KeepsWithNext = true };

    private static RunFonts Fonts(string latin, string chinese) => new() { Ascii = latin, HighAnsi = latin, ComplexScript = latin, EastAsia = chinese };

    // A Chinese template's usual paragraph is indented, justified and tied to a grid.
    private static Style ElementOf(WordStyle style, string? basedOn) => new()
    {
        Type = StyleValues.Paragraph,
        StyleId = style.Id,
        CustomStyle = true,
        StyleName = new() { Val = $"Sonorule {style.Name}" },
        BasedOn = basedOn is null ? null : new() { Val = basedOn },
        PrimaryStyle = new(),
        StyleParagraphProperties = new()
        {
            KeepNext = style.KeepsWithNext ? new() : null,
            SnapToGrid = new() { Val = OnOffValue.FromBoolean(false) },
            SpacingBetweenLines = new()
            {
                Before = Whole(style.Before * 20),
                After = Whole(style.After * 20),
                Line = Whole(style.Line > 0 ? style.Line * 20 : 240),
                LineRule = style.Line > 0 ? LineSpacingRuleValues.Exact : LineSpacingRuleValues.Auto,
            },
            Indentation = new() { Left = "0", FirstLine = "0", FirstLineChars = 0 },
            Justification = new() { Val = style.IsCentred ? JustificationValues.Center : JustificationValues.Left },
            OutlineLevel = style.OutlineLevel is { } level ? new() { Val = level } : null,
        },
        StyleRunProperties = new()
        {
            RunFonts = style.IsSans ? Fonts("Arial", "SimHei") : null,
            Bold = style.IsBold ? new() : null,
            Color = style.Colour is null ? null : new() { Val = style.Colour },
            FontSize = new() { Val = Whole(style.Size * 2) },
        },
    };
}
