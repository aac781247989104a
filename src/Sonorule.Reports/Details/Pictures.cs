using Sonorule.Reading;

namespace Sonorule.Reports;

/// <summary>Puts a user's picture inside the report.</summary>
internal static class Pictures
{
    private const int MostMegabytes = 5;

    private static readonly string[] Extensions = [".png", ".jpg", ".jpeg", ".gif", ".bmp", ".tif", ".tiff", ".svg", ".webp"];

    /// <summary>The data URI of the picture that a text names; null if it is prose, such as "See the attached plan".</summary>
    /// <exception cref="InputException">The picture is missing, too large, or neither PNG nor JPEG.</exception>
    public static string? Embed(string text, string besideFile, Place place)
    {
        if (!Array.Exists(Extensions, extension => text.EndsWith(extension, StringComparison.OrdinalIgnoreCase)))
            return null;
        var path = Path.Combine(Path.GetDirectoryName(besideFile) ?? "", text);
        if (!File.Exists(path))
            throw new InputException(ReadProblems.PictureMissing.At(place, path));
        if (new FileInfo(path).Length > MostMegabytes << 20)
            throw new InputException(ReadProblems.PictureTooLarge.At(place, path, MostMegabytes));

        var bytes = File.ReadAllBytes(path);
        var type = bytes switch
        {
            [0x89, 0x50, 0x4E, 0x47, ..] => "png",
            [0xFF, 0xD8, 0xFF, ..] => "jpeg",
            _ => throw new InputException(ReadProblems.PictureOfOtherKind.At(place, path)),
        };
        return $"data:image/{type};base64,{Convert.ToBase64String(bytes)}";
    }
}
