using System.Buffers.Binary;

namespace Sonorule.Reports;

/// <summary>A user's PNG or JPEG picture, with its size in pixels.</summary>
internal sealed record Picture(byte[] Bytes, string MediaType, int Width, int Height)
{
    public const string UriStart = "data:image/";

    public string Uri => $"data:{MediaType};base64,{Convert.ToBase64String(Bytes)}";

    /// <summary>Null unless the bytes begin as a PNG or a JPEG does, and state a size.</summary>
    public static Picture? Of(byte[] bytes) => bytes switch
    {
        [0x89, 0x50, 0x4E, 0x47, ..] and { Length: > 24 } =>
            Sized(bytes, "image/png", BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(16)), BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(20))),
        [0xFF, 0xD8, 0xFF, ..] => OfJpeg(bytes),
        _ => null,
    };

    /// <summary>Its size when it just fits a box.</summary>
    public (double Width, double Height) Within(double width, double height)
    {
        var scale = Math.Min(width / Width, height / Height);
        return (Width * scale, Height * scale);
    }

    private static Picture? Sized(byte[] bytes, string type, int width, int height) => width > 0 && height > 0 ? new(bytes, type, width, height) : null;

    // The size is in the first segment that starts a frame.
    private static Picture? OfJpeg(byte[] bytes)
    {
        int WordAt(int at) => BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(at));
        for (var at = 2; at + 9 <= bytes.Length && bytes[at] == 0xFF; at += bytes[at + 1] == 0xFF ? 1 : 2 + WordAt(at + 2))
        {
            if (bytes[at + 1] is >= 0xC0 and <= 0xCF and not (0xC4 or 0xC8 or 0xCC))
                return Sized(bytes, "image/jpeg", WordAt(at + 7), WordAt(at + 5));
        }

        return null;
    }
}
