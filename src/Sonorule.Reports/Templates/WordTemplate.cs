using System.IO.Compression;
using System.Xml;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using Sonorule.Reading;

namespace Sonorule.Reports;

/// <summary>A laboratory's own Word document, known to open.</summary>
internal sealed class WordTemplate
{
    private const int MostMegabytes = 40;

    private readonly byte[] bytes;

    /// <exception cref="InputException">It is no Word document, or too large.</exception>
    public WordTemplate(InputSource source)
    {
        Place = new(source.Name);
        using var stream = source.Open();
        RefuseLarge(stream.Length);
        bytes = new BinaryReader(stream).ReadBytes((int)stream.Length);
        try
        {
            using var zip = new ZipArchive(new MemoryStream(bytes));
            RefuseLarge(zip.Entries.Sum(entry => (double)entry.Length));
            using var document = WordprocessingDocument.Open(new MemoryStream(bytes), isEditable: false);
            var hasMacros = document.DocumentType is WordprocessingDocumentType.MacroEnabledDocument or WordprocessingDocumentType.MacroEnabledTemplate;
            if (hasMacros || document.MainDocumentPart?.Document?.Body is null || PartsOf(document).Any(part => part.RootElement is null))
                throw new InputException(ReadProblems.TemplateUnreadable.At(Place));
        }
        catch (Exception e) when (e is InvalidDataException or OpenXmlPackageException or XmlException or FormatException or InvalidOperationException or IOException)
        {
            throw new InputException(ReadProblems.TemplateUnreadable.At(Place));
        }
    }

    public Place Place { get; }

    /// <summary>The parts that may hold placeholders, the body first.</summary>
    public static IEnumerable<OpenXmlPart> PartsOf(WordprocessingDocument document)
    {
        var main = document.MainDocumentPart!;
        OpenXmlPart?[] parts = [main, .. main.HeaderParts, .. main.FooterParts, main.FootnotesPart, main.EndnotesPart];
        return parts.OfType<OpenXmlPart>();
    }

    /// <summary>Writes a copy as an action has changed it.</summary>
    public void WriteCopy(Stream target, Action<WordprocessingDocument> change)
    {
        using var copy = new MemoryStream();
        copy.Write(bytes);
        using (var document = WordprocessingDocument.Open(copy, isEditable: true))
        {
            if (document.DocumentType != WordprocessingDocumentType.Document)
                document.ChangeDocumentType(WordprocessingDocumentType.Document);
            change(document);
        }

        copy.WriteTo(target);
    }

    private void RefuseLarge(double length)
    {
        if (length > MostMegabytes << 20)
            throw new InputException(ReadProblems.TemplateTooLarge.At(Place, MostMegabytes));
    }
}
