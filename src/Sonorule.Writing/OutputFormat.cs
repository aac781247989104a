namespace Sonorule;

/// <summary>A kind of file that can be written.</summary>
public sealed class OutputFormat
{
    private OutputFormat(string name, string extension, string mediaType)
    {
        Name = name;
        Extension = extension;
        MediaType = mediaType;
    }

    /// <summary>Aligned text, for a terminal.</summary>
    public static OutputFormat Text { get; } = new("text", ".txt", "text/plain; charset=utf-8");

    /// <summary>JSON, whose keys are the same in every language.</summary>
    public static OutputFormat Json { get; } = new("json", ".json", "application/json");

    /// <summary>CSV in UTF-8, as Excel reads it.</summary>
    public static OutputFormat Csv { get; } = new("csv", ".csv", "text/csv; charset=utf-8");

    /// <summary>An Excel workbook.</summary>
    public static OutputFormat Xlsx { get; } =
        new("xlsx", ".xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet") { IsBinary = true };

    /// <summary>A report that prints on A4, in one file.</summary>
    public static OutputFormat Html { get; } = new("html", ".html", "text/html; charset=utf-8");

    /// <summary>The same report as a Word document.</summary>
    public static OutputFormat Docx { get; } =
        new("docx", ".docx", "application/vnd.openxmlformats-officedocument.wordprocessingml.document") { IsBinary = true };

    /// <summary>A layout, which says how a kind of file is read.</summary>
    public static OutputFormat Yaml { get; } = new("yaml", ".yaml", "application/yaml");

    /// <summary>What <c>--format</c> calls it.</summary>
    public string Name { get; }

    /// <summary>The end of a file's name, with its dot.</summary>
    public string Extension { get; }

    /// <summary>Its <c>Content-Type</c>.</summary>
    public string MediaType { get; }

    /// <summary>Whether it is not text.</summary>
    public bool IsBinary { get; private init; }

    /// <summary>Whether it is a document to sign, and not data.</summary>
    public bool IsReport => this == Html || this == Docx;
}
