using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace Sonorule.Testing;

/// <summary>Holds workbooks and Word documents to the Open XML schema.</summary>
internal static class OpenXml
{
    public static List<string> WorkbookErrors(byte[] file)
    {
        using var document = SpreadsheetDocument.Open(new MemoryStream(file), isEditable: false);
        return ErrorsIn(document);
    }

    /// <summary>Each breach with its part and its path.</summary>
    public static List<string> ErrorsIn(OpenXmlPackage document) =>
    [
        .. new OpenXmlValidator(FileFormatVersions.Microsoft365).Validate(document)
            .Select(error => $"{error.Part?.Uri} {error.Path?.XPath}: {error.Description}"),
    ];
}
