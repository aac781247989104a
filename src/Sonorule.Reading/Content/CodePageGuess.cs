using System.Buffers;
using System.Text;

namespace Sonorule.Reading.Content;

/// <summary>Tells UTF-8, GBK and Windows-1252 apart by the shape of the bytes, and says when it is not sure.</summary>
internal static class CodePageGuess
{
    public static (Encoding Encoding, ReadProblem? Notice) Of(ReadOnlySpan<byte> bytes)
    {
        var (usual, rare, invalid) = CountAsUtf8(bytes);
        if (invalid == 0 && (rare == 0 || usual > rare))
            return (Encoding.UTF8, null);

        // A short GBK text can be valid UTF-8, but it then spells letters that hardly anyone uses: 墙 becomes ǽ.
        var (chinese, western, runs) = CountAsGbk(bytes);
        if (invalid == 0 ? western > 0 : usual >= 3 * (invalid + rare))
            return (Encoding.UTF8, null);
        return chinese > western
            ? Inferred(54936, "GBK", bytes, isSure: invalid > 0 && chinese >= 2 && chinese >= 8 * western)
            : Inferred(1252, "Windows-1252", bytes, isSure: chinese == 0 && runs == 0);
    }

    private static (Encoding, ReadProblem) Inferred(int page, string name, ReadOnlySpan<byte> bytes, bool isSure)
    {
        var encoding = TextEncodings.CodePage(page);
        if (isSure)
            return (encoding, ReadProblems.EncodingInferred.Of(name));
        var sample = encoding.GetString(bytes[..Math.Min(bytes.Length, 24)]).Trim().Split('\r', '\n')[0].TrimEnd('\uFFFD');
        return (encoding, ReadProblems.EncodingUncertain.Of(name, sample));
    }

    private static (int Usual, int Rare, int Invalid) CountAsUtf8(ReadOnlySpan<byte> bytes)
    {
        var (usual, rare, invalid) = (0, 0, 0);
        while (bytes.IndexOfAnyInRange((byte)0x80, (byte)0xFF) is >= 0 and var at)
        {
            if (Rune.DecodeFromUtf8(bytes[at..], out var rune, out var length) != OperationStatus.Done)
                invalid++;
            else if (rune.Value is (>= 0x1DD and < 0x218) or (>= 0x21C and < 0x2B9) or (>= 0x330 and < 0x384) or (>= 0x460 and < 0x5D0) or (>= 0x6D4 and < 0x800))
                rare++;
            else
                usual++;
            bytes = bytes[(at + length)..];
        }

        return (usual, rare, invalid);
    }

    // Everyday Chinese has both bytes from A1; a Western accent stands alone among ASCII letters.
    private static (int Chinese, int Western, int Runs) CountAsGbk(ReadOnlySpan<byte> bytes)
    {
        var (chinese, western, runs) = (0, 0, 0);
        for (var i = 0; i < bytes.Length; i++)
        {
            if (bytes[i] < 0x80)
                continue;
            var (before, next, after) = (At(bytes, i - 1), At(bytes, i + 1), At(bytes, i + 2));
            var insideWord = char.IsAsciiLetter(before) && char.IsAsciiLetterLower(after) && after != 'd';
            if (bytes[i] is >= 0xA1 and <= 0xF7 && next >= 0xA1 && !insideWord)
                chinese++;
            else
                western++;
            runs += next >= 0x80 && after >= 0x80 ? 1 : 0;
            i += next >= 0x40 ? 1 : 0;
        }

        return (chinese, western, runs);
    }

    private static char At(ReadOnlySpan<byte> bytes, int index) => (uint)index < (uint)bytes.Length ? (char)bytes[index] : '\0';
}
