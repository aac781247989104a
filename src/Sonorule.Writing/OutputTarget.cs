namespace Sonorule.Writing;

/// <summary>Where output goes and in what form. Writers leave the stream open.</summary>
internal sealed record OutputTarget(Stream Stream, OutputFormat Format, Language Language)
{
    /// <summary>Whether CSV starts with the mark by which Excel knows UTF-8. A file wants it; a script reading a pipe does not.</summary>
    public bool ByteOrderMark { get; init; }

    /// <summary>The columns that text may take.</summary>
    public int Width { get; init; } = TextPage.DefaultWidth;

    public StreamWriter OpenText() => new(Stream, Terms.Utf8, bufferSize: 1 << 14, leaveOpen: true);

    public void WriteText(Action<TextPage> write)
    {
        using var writer = OpenText();
        write(new(writer, Language, Width));
    }

    /// <summary>Writes sheets as a workbook, or the first of them as CSV.</summary>
    public void WriteSheets(params IReadOnlyList<Sheet> sheets)
    {
        if (Format == OutputFormat.Xlsx)
            WorkbookWriter.Write(Stream, sheets);
        else
            new CsvWriter(Stream, ByteOrderMark).Write(sheets[0]);
    }
}
