using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Sonorule.Writing;
using static Sonorule.Reports.Measures;
using W = DocumentFormat.OpenXml.Wordprocessing;

namespace Sonorule.Reports;

/// <summary>A document as a Word file on A4. It is built in memory, and written when it is whole.</summary>
internal sealed class WordMedium : Medium
{
    private const string FooterId = "footer";
    private const double PageWidth = 210;
    private const double PageHeight = 297;

    private readonly OutputTarget target;
    private readonly MemoryStream file = new();
    private readonly WordprocessingDocument package;
    private readonly MainDocumentPart main;
    private readonly W.Body body = new();
    private readonly WordBlocks blocks;

    public WordMedium(OutputTarget target)
    {
        this.target = target;
        package = WordprocessingDocument.Create(file, WordprocessingDocumentType.Document);
        main = package.AddMainDocumentPart();
        main.Document = new(body);
        blocks = new(main);
    }

    public override void Begin(FrontMatter front)
    {
        package.PackageProperties.Title = Text.Clean(front.Title);
        main.AddNewPart<StyleDefinitionsPart>().Styles = new(WordStyles.Defaults());
        WordStyles.AddTo(main);
        main.AddNewPart<FooterPart>(FooterId).Footer = new(FooterOf(front.Footer));

        // Without this, Word opens the file in the mode of its 2007 edition.
        main.AddNewPart<DocumentSettingsPart>().Settings = new(new W.Compatibility(new W.CompatibilitySetting
        {
            Name = W.CompatSettingNameValues.CompatibilityMode,
            Uri = "http://schemas.microsoft.com/office/word",
            Val = "15",
        }));
    }

    public override void Write(Block block) => body.Append(blocks.Of(block, TextWidth));

    public override void End()
    {
        var side = (uint)Twips((PageWidth - TextWidth) / 2);
        body.Append(new W.SectionProperties(
            new W.FooterReference { Type = W.HeaderFooterValues.Default, Id = FooterId },
            new W.PageSize { Width = (uint)Twips(PageWidth), Height = (uint)Twips(PageHeight) },
            new W.PageMargin { Top = Twips(16), Bottom = Twips(19), Left = side, Right = side, Header = (uint)Twips(8), Footer = (uint)Twips(10), Gutter = 0 }));
        WordDrawings.Number([body]);
        package.Dispose();
        file.WriteTo(target.Stream);
    }

    public override void Dispose()
    {
        package.Dispose();
        file.Dispose();
    }

    private static W.SimpleField Field(string name) => new(new W.Run(WordText.Of("1"))) { Instruction = name };

    private W.Paragraph FooterOf(string stamp)
    {
        var words = target.Language.Say("Page | of |", "第 | 页　共 | 页").Split('|');
        var footer = WordText.Paragraph(WordStyles.Small,
        [
            .. WordText.Runs(stamp, new() { FontSize = new() { Val = "15" } }),
            new W.Run(new W.TabChar()),
            .. WordText.Runs(words[0]), Field("PAGE"), .. WordText.Runs(words[1]), Field("NUMPAGES"), .. WordText.Runs(words[2]),
        ]);
        footer.ParagraphProperties!.Tabs = new(new W.TabStop { Val = W.TabStopValues.Right, Position = Twips(TextWidth) });
        return footer;
    }
}
