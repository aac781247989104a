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
            throw new InputException(place, new($"There is no picture '{path}'. Put it beside this file, or give its whole path.", $"找不到图片“{path}”。请把它放在本文件所在的文件夹中，或写出完整路径。"));
        if (new FileInfo(path).Length > MostMegabytes << 20)
            throw new InputException(place, new($"'{path}' is larger than {MostMegabytes} MB. Save it smaller.", $"“{path}”超过 {MostMegabytes} MB，请缩小后再用。"));

        var bytes = File.ReadAllBytes(path);
        var type = bytes switch
        {
            [0x89, 0x50, 0x4E, 0x47, ..] => "png",
            [0xFF, 0xD8, 0xFF, ..] => "jpeg",
            _ => throw new InputException(place, new($"'{path}' is neither PNG nor JPEG. Save it as one of them.", $"“{path}”不是 PNG 或 JPEG 图片，请另存为其中一种格式。")),
        };
        return $"data:image/{type};base64,{Convert.ToBase64String(bytes)}";
    }
}
