namespace Sonorule.Writing;

/// <summary>A kind of file that can be written.</summary>
internal sealed class OutputFormat
{
    public static readonly OutputFormat Text = new("text", ".txt", "text/plain; charset=utf-8");
    public static readonly OutputFormat Json = new("json", ".json", "application/json");
    public static readonly OutputFormat Csv = new("csv", ".csv", "text/csv; charset=utf-8");
    public static readonly OutputFormat Xlsx = new("xlsx", ".xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet") { IsBinary = true };
    public static readonly OutputFormat Html = new("html", ".html", "text/html; charset=utf-8");

    private OutputFormat(string name, string extension, string mediaType)
    {
        Name = name;
        Extension = extension;
        MediaType = mediaType;
    }

    public string Name { get; }

    public string Extension { get; }

    public string MediaType { get; }

    public bool IsBinary { get; private init; }
}
