using Sonorule.Reading;

namespace Sonorule.Reports;

/// <summary>Finds the pictures that a descriptive item names or holds.</summary>
internal static class Pictures
{
    private const int MostMegabytes = 5;
    private const int MostInAnItem = 8;

    private static readonly string[] Extensions = [".png", ".jpg", ".jpeg", ".gif", ".bmp", ".tif", ".tiff", ".svg", ".webp"];

    /// <summary>None if the text is prose, such as "See the attached plan".</summary>
    /// <param name="text">Names of files or data URIs, one a line; names may also be parted by semicolons.</param>
    /// <param name="besideFile">The file on disk whose folder the names start from. With none, no file is opened.</param>
    /// <param name="place">Where the text stands.</param>
    /// <exception cref="InputException">A picture is missing, too large, or neither PNG nor JPEG.</exception>
    public static List<Picture> In(string text, string? besideFile, Place place)
    {
        const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        var parts = text.Split('\n', Tidy).SelectMany(line => IsUri(line) ? [line] : line.Split([';', '；'], Tidy)).ToList();
        if (!parts.TrueForAll(part => IsUri(part) || (besideFile is not null && IsFileName(part))))
            return [];
        if (parts.Count > MostInAnItem)
            throw new InputException(ReadProblems.PicturesTooMany.At(place, MostInAnItem));
        return parts.ConvertAll(part => IsUri(part) ? FromUri(part, place) : FromFile(Path.Combine(Path.GetDirectoryName(besideFile) ?? "", part), place));
    }

    private static bool IsUri(string text) => text.StartsWith(Picture.UriStart, StringComparison.Ordinal);

    private static bool IsFileName(string text) => Array.Exists(Extensions, extension => text.EndsWith(extension, StringComparison.OrdinalIgnoreCase));

    private static Picture FromUri(string uri, Place place)
    {
        var encoded = uri[(uri.IndexOf(',', StringComparison.Ordinal) + 1)..];
        var bytes = new byte[encoded.Length];
        var length = Convert.TryFromBase64String(encoded, bytes, out var written) ? written : 0;
        return Checked(length, () => bytes[..length], $"{Picture.UriStart}…", place);
    }

    private static Picture FromFile(string path, Place place)
    {
        if (!File.Exists(path))
            throw new InputException(ReadProblems.PictureMissing.At(place, path));
        using var source = InputSource.FromPath(path);
        using var stream = source.Open();
        return Checked(stream.Length, () => new BinaryReader(stream).ReadBytes((int)stream.Length), path, place);
    }

    private static Picture Checked(long length, Func<byte[]> read, string name, Place place) => length > MostMegabytes << 20
        ? throw new InputException(ReadProblems.PictureTooLarge.At(place, name, MostMegabytes))
        : Picture.Of(read()) ?? throw new InputException(ReadProblems.PictureOfOtherKind.At(place, name));
}
