using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Sonorule.Writing;

/// <summary>Texts as a workbook stores them, so that each comes back as it was.</summary>
internal static partial class ExcelText
{
    private const int CellLength = 32_767;
    private const int NameLength = 31;

    private static readonly SearchValues<char> Suspect = SearchValues.Create(
        [.. Enumerable.Range(0, ' ').Concat(Enumerable.Range(0xD800, 0x800)).Select(code => (char)code), '_', '\uFFFE', '\uFFFF']);

    /// <summary>Cut to what a cell holds, with what XML cannot carry, and what only looks like such an escape, as <c>_xHHHH_</c>.</summary>
    public static string Stored(string text)
    {
        text = Cut(text);
        return text.AsSpan().ContainsAny(Suspect) ? Unstorable().Replace(text, found => $"_x{(int)found.Value[0]:X4}_") : text;
    }

    /// <summary>What a stored text stands for.</summary>
    public static string Read(string stored) => Escape().Replace(
        stored, found => $"{(char)int.Parse(found.ValueSpan[2..^1], NumberStyles.HexNumber, CultureInfo.InvariantCulture)}");

    /// <summary>A name that Excel allows for a sheet, and that is added to those taken.</summary>
    public static string SheetName(string wanted, HashSet<string> taken)
    {
        static bool IsBarred(char c) => @"/\*?[]:'_".Contains(c) || char.IsControl(c) || char.IsSurrogate(c) || c >= '\uFFFE';
        var plain = string.Concat(wanted.Select(c => IsBarred(c) ? ' ' : c)).Trim();
        for (var copy = 1; ; copy++)
        {
            var suffix = copy == 1 && plain.Length > 0 ? "" : $" ({copy})";
            var name = (plain[..Math.Min(plain.Length, NameLength - suffix.Length)] + suffix).Trim();
            if (!name.Equals("History", StringComparison.OrdinalIgnoreCase) && taken.Add(name))
                return name;
        }
    }

    /// <summary>A sheet's name as it stands before a reference.</summary>
    public static string Before(string sheet) => $"'{sheet.Replace("'", "''", StringComparison.Ordinal)}'!";

    // Excel calls a workbook damaged if one cell is too long.
    private static string Cut(string text) =>
        text.Length <= CellLength ? text : text[..(CellLength - (char.IsHighSurrogate(text[CellLength - 2]) ? 2 : 1))] + "…";

    [GeneratedRegex("""
        [\x00-\x08\x0B-\x1F\uFFFE\uFFFF]
        | _(?=x[0-9A-Fa-f]{4}[_\x00-\x08\x0B-\x1F\uD800-\uDFFF\uFFFE\uFFFF])
        | [\uD800-\uDBFF](?![\uDC00-\uDFFF]) | (?<![\uD800-\uDBFF])[\uDC00-\uDFFF]
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Unstorable();

    [GeneratedRegex("_x[0-9A-Fa-f]{4}_")]
    private static partial Regex Escape();
}
