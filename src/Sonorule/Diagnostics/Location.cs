using Sonorule.Diagnostics;

namespace Sonorule;

/// <summary>A stretch of a pack file.</summary>
public sealed record Location
{
    internal Location(SourceText source, int offset, int length)
    {
        Source = source;
        Offset = offset;
        Length = length;
    }

    /// <summary>The file's path.</summary>
    public string File => Source.Path;

    /// <summary>The line, from 1.</summary>
    public int Line => Source.LineIndexOf(Offset) + 1;

    /// <summary>The column, in characters from 1.</summary>
    public int Column => Offset - Source.StartOf(Line - 1) + 1;

    /// <summary>The length in characters; it may run past the line.</summary>
    public int Length { get; }

    /// <summary>The whole line on which it starts.</summary>
    public string SourceLine => Source.LineText(Line - 1);

    internal SourceText Source { get; }

    /// <summary>The main file of the pack that wrote it, itself or in a part.</summary>
    internal SourceText Author => Source.Whole ?? Source;

    internal int Offset { get; }

    /// <summary><c>file:line:column</c>.</summary>
    public override string ToString() => $"{File}:{Line}:{Column}";

    internal Location Through(Location last) => new(Source, Offset, last.Offset + last.Length - Offset);
}
