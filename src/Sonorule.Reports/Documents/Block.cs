namespace Sonorule.Reports;

/// <summary>A part of a document. A report is composed of these few, and each <see cref="Medium"/> sets them out.</summary>
internal abstract record Block;

/// <summary>Level 1 is the document's title.</summary>
internal sealed record Heading(int Level, Text Text) : Block;

internal sealed record Paragraph(Text Text, ParagraphKind Kind = ParagraphKind.Body) : Block
{
    /// <summary>What it hangs from, such as a note's number.</summary>
    public string? Mark { get; init; }

    /// <summary>What stands at the right end of its line, such as a table's unit.</summary>
    public string? Aside { get; init; }

    public bool IsCentred { get; init; }

    /// <summary>Whether it must share a page with what follows.</summary>
    public bool KeepsWithNext { get; init; }
}

internal enum ParagraphKind
{
    Body,

    /// <summary>Notes and remarks.</summary>
    Small,

    /// <summary>What is there only to be traced, such as a hash.</summary>
    Fine,
    Caption,
    Caution,

    /// <summary>The result, or a finding that leads.</summary>
    Statement,
    LongStatement,

    /// <summary>The laboratory's name.</summary>
    Masthead,
    CoverTitle,
}

/// <summary>Pictures in a row, each made to fit a box of so many millimetres.</summary>
internal sealed record PictureRow(IReadOnlyList<Picture> Pictures, string Description, double Width, double Height, Align Align) : Block;

/// <summary>A chart, as wide as its place.</summary>
internal sealed record Figure(Drawing Drawing, string Title) : Block;

/// <summary>So many millimetres of empty paper.</summary>
internal sealed record Gap(double Height) : Block;

/// <summary>What follows begins a page.</summary>
internal sealed record NewPage : Block;

/// <summary>What a medium knows before the first block.</summary>
/// <param name="Title">What a window or a file's properties call the document.</param>
/// <param name="Footer">What stands at the foot of each page, beside its number.</param>
internal sealed record FrontMatter(string Title, string Footer);
