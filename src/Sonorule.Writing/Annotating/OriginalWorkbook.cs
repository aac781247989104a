using System.IO.Compression;
using Sonorule.Reading;
using Sonorule.Reading.Cells;

namespace Sonorule.Writing.Annotating;

/// <summary>The user's workbook, read once, so that the results go into the very bytes that they came from.</summary>
internal sealed class OriginalWorkbook
{
    private readonly byte[] bytes;

    private OriginalWorkbook(Place place, byte[] bytes) => (Place, this.bytes) = (place, bytes);

    public Place Place { get; }

    /// <exception cref="InputException">It is no workbook that can be annotated.</exception>
    public static OriginalWorkbook Read(InputSource source)
    {
        var place = new Place(source.Name);
        using var stream = source.Open();
        var start = new byte[4];
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        if (start is not [0x50, 0x4B, 3, 4])
            throw new InputException(ReadProblems.AnnotatingOtherFile.At(place));
        AnnotationLimits.Check(stream.Length, AnnotationLimits.FileBytes, ReadProblems.Annotated.FileBytes, place);

        var bytes = new byte[stream.Length];
        stream.Position = 0;
        stream.ReadExactly(bytes);
        if (Workbook.Guarded(place, () => ObstacleIn(bytes)) is { } obstacle)
            throw new InputException(obstacle.At(place));
        return new(place, bytes);
    }

    public InputSource Open() => InputSource.FromBytes(Place.File, bytes);

    /// <summary>A copy to write in.</summary>
    public MemoryStream Copy()
    {
        var copy = new MemoryStream();
        copy.Write(bytes);
        return copy;
    }

    /// <summary>How long each part is when unpacked, by its path from the root.</summary>
    public ILookup<string, long> PartLengths()
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        return zip.Entries.ToLookup(entry => $"/{entry.FullName}", entry => entry.Length, StringComparer.OrdinalIgnoreCase);
    }

    private static ProblemKind? ObstacleIn(byte[] bytes)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        bool Has(string part) => zip.Entries.Any(entry => entry.FullName.Contains(part, StringComparison.OrdinalIgnoreCase));
        return Has("vbaProject.bin") || Has("/macrosheets/") ? ReadProblems.AnnotatingMacros
            : Has("_xmlsignatures/") ? ReadProblems.AnnotatingSigned
            : null;
    }
}
