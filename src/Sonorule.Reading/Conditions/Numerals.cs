using System.Globalization;
using System.Text.RegularExpressions;

namespace Sonorule.Reading.Conditions;

/// <summary>Small numbers in Chinese characters.</summary>
internal static partial class Numerals
{
    /// <summary>One to ninety-nine.</summary>
    public const string Pattern = "[二三四五六七八九]?十[一二三四五六七八九]?|[一二两三四五六七八九]";

    /// <summary>Of digits, or of a match of <see cref="Pattern"/>.</summary>
    public static int Whole(string text) => text.Split('十') switch
    {
        [var tens, var ones] => (Math.Max(1, Digit(tens)) * 10) + Digit(ones),
        _ => char.IsAsciiDigit(text[0]) ? int.Parse(text, CultureInfo.InvariantCulture) : Digit(text),
    };

    /// <summary>A text with the number that leads it in digits: 十分钟 is 10分钟, and 半小时 is 0.5小时.</summary>
    public static string InDigits(string text) => Leading().Replace(text, found => found.Value == "半" ? "0.5" : $"{Whole(found.Value)}");

    private static int Digit(string text) => text is [var only] ? only == '两' ? 2 : "一二三四五六七八九".IndexOf(only, StringComparison.Ordinal) + 1 : 0;

    [GeneratedRegex($"^({Pattern}|半)")]
    private static partial Regex Leading();
}
