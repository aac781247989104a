using System.Globalization;

namespace Sonorule.Reading;

/// <summary>Where something stands in an input. Rows and columns count from 1; 0 means the whole of it.</summary>
internal sealed record Place(string File)
{
    /// <summary>The sheet, in a workbook.</summary>
    public string? Sheet { get; init; }

    /// <summary>The line of a text file, or the row of a sheet.</summary>
    public long Row { get; init; }

    public int Column { get; init; }

    /// <summary>The column's heading, or the key in JSON.</summary>
    public string? Heading { get; init; }

    /// <summary>Such as <c>site.csv, line 3, column B (measured)</c>.</summary>
    public Wording Wording
    {
        get
        {
            var (english, chinese) = Sheet is null ? (File, File) : ($"{File}, sheet '{Sheet}'", $"{File} 工作表“{Sheet}”");
            if (Row > 0)
                (english, chinese) = ($"{english}, {(Sheet is null ? "line" : "row")} {Row}", $"{chinese} 第 {Row} 行");
            if (Column > 0)
                (english, chinese) = ($"{english}, column {Letters(Column)}", $"{chinese} {Letters(Column)} 列");
            return string.IsNullOrEmpty(Heading) ? new(english, chinese) : new($"{english} ({Heading})", $"{chinese}（{Heading}）");
        }
    }

    /// <summary>A column's name as spreadsheets show it.</summary>
    public static string Letters(int column) => column <= 0 ? "" : Letters((column - 1) / 26) + (char)('A' + ((column - 1) % 26));

    /// <summary>The column, from 0, that a letter or a number names; -1 if the text is neither.</summary>
    public static int ColumnNamed(string text)
    {
        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
            return number - 1;
        var isLetters = text.Length is 1 or 2 && text.All(char.IsAsciiLetter);
        return isLetters ? text.ToUpperInvariant().Aggregate(0, (sum, letter) => (sum * 26) + letter - 'A' + 1) - 1 : -1;
    }

    /// <summary>The message with this place in front.</summary>
    public Wording Before(Wording message)
    {
        if (File.Length == 0)
            return message;
        var place = Wording;
        return new($"{place.English}: {message.English}", $"{place.Chinese}：{message.Chinese}");
    }

    public override string ToString() => Wording.English;
}
