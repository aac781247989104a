namespace Sonorule.Reading.Content;

/// <summary>The ways of storing sheets that are read.</summary>
internal enum WorkbookFormat
{
    Xlsx,
    Xls,

    /// <summary>XML Spreadsheet 2003.</summary>
    Xml,

    /// <summary>A web page with tables.</summary>
    Html,
}
