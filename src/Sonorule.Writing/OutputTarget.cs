using Sonorule.Writing;

namespace Sonorule;

/// <summary>Where output goes and in what form. Writers leave the stream open.</summary>
/// <param name="Stream">Where to write.</param>
/// <param name="Format">What to write.</param>
/// <param name="Language">The language of headings and messages.</param>
public sealed record OutputTarget(Stream Stream, OutputFormat Format, Language Language = Language.English)
{
    /// <summary>The columns that text takes unless it is told otherwise.</summary>
    public static int DefaultWidth => TextPage.DefaultWidth;

    /// <summary>Whether CSV starts with the mark by which Excel knows UTF-8. A file wants it; a script reading a pipe does not.</summary>
    public bool ByteOrderMark { get; init; }

    /// <summary>The columns that text may take.</summary>
    public int Width { get; init; } = DefaultWidth;

    internal StreamWriter OpenText() => new(Stream, Terms.Utf8, bufferSize: 1 << 14, leaveOpen: true);

    internal void WriteText(Action<TextPage> write)
    {
        using var writer = OpenText();
        write(new(writer, Language, Width));
    }

    /// <summary>Writes sheets as a workbook, or the first of them as CSV.</summary>
    internal void WriteSheets(params IReadOnlyList<Sheet> sheets)
    {
        if (Format == OutputFormat.Xlsx)
            WorkbookWriter.Write(Stream, sheets, Language);
        else
            new CsvWriter(Stream, ByteOrderMark).Write(sheets[0]);
    }
}
