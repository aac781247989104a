using System.Globalization;
using System.Text;

namespace Sonorule.Writing;

/// <summary>Words and small phrases that every kind of output shares.</summary>
internal static class Terms
{
    /// <summary>A spectrum or a list with more entries than this is too long to read across.</summary>
    public const int MostBands = 48;

    /// <summary>UTF-8 with no mark, which replaces a broken character instead of throwing.</summary>
    public static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public static string Say(this Language language, string english, string chinese) => language == Language.Chinese ? chinese : english;

    public static string Join(this Language language, IEnumerable<string> items) => string.Join(language.Say(", ", "、"), items);

    /// <summary>A text followed by a remark in brackets, if there is one.</summary>
    public static string Bracket(this Language language, string text, string? remark) =>
        string.IsNullOrEmpty(remark) ? text : language.Say($"{text} ({remark})", $"{text}（{remark}）");

    public static string Number(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>A number of things, such as "1 record" or "2,000 records".</summary>
    public static string Count(this Language language, long count, string noun, string chinese = "")
    {
        var number = Number(count);
        return language.Say($"{number} {noun}{(count == 1 ? "" : "s")}", $"{number} {chinese}");
    }

    /// <summary>A column's heading: the label and the unit.</summary>
    public static string Heading(this Field field, Language language) => language.Bracket(field.Label.In(language), field.Unit ?? field.Item?.Unit);

    /// <summary>Whether the fields of two editions can share a column.</summary>
    public static bool IsLike(this Field field, Field other) => (field.Name, field.Kind, field.Unit) == (other.Name, other.Kind, other.Unit);

    /// <summary>A citation that reads as one: a bare "5.3" becomes "clause 5.3".</summary>
    public static string? Cite(string? clause, Language language) => clause switch
    {
        null or "" => null,
        _ when char.IsAsciiDigit(clause[0]) || clause is [_, '.', ..] => language.Say("clause ", "条款 ") + Clauses.In(clause, language),
        _ => Clauses.In(clause, language),
    };

    public static string Cited(this Note note, Language language) => language.Bracket(note.Text, Cite(note.Clause, language));

    /// <summary>Exactly which rules gave a result.</summary>
    public static string Identity(Pack pack, Language language) => language.Say(
        $"{pack.Header.Reference}, revision {pack.Header.Revision}, hash {ShortHash(pack)}",
        $"{pack.Header.Reference}，修订号 {pack.Header.Revision}，校验值 {ShortHash(pack)}");

    /// <summary>As much of the hash as people compare; JSON and a workbook's last sheet have all of it.</summary>
    public static string ShortHash(Pack pack) => pack.Hash[..16];

    public static string Version => typeof(Terms).Assembly.GetName().Version!.ToString(3);

    public static string Key(this Provenance provenance) => provenance switch
    {
        Provenance.Text => "text",
        Provenance.Secondary => "secondary",
        Provenance.Inferred => "inferred",
        _ => "unverified",
    };

    public static string Label(this Provenance provenance, Language language) => provenance switch
    {
        Provenance.Text => language.Say("the text", "标准原文"),
        Provenance.Secondary => language.Say("secondary", "转引资料"),
        Provenance.Inferred => language.Say("inferred", "推断"),
        _ => language.Say("unverified", "未经核实"),
    };

    /// <summary>The name of a field's type, as a pack writes it.</summary>
    public static string TypeKey(this Field field) => field.Kind switch
    {
        ValueKind.Number => "number",
        ValueKind.Boolean => "boolean",
        ValueKind.Text when field.Choices.Count > 0 => "choice",
        ValueKind.Time => "time",
        ValueKind.Date => "date",
        ValueKind.Spectrum => "spectrum",
        ValueKind.List => "list",
        ValueKind.Record => "record",
        ValueKind.Log => "log",
        _ => "text",
    };

    /// <summary>A pack's path as short as it can be: from the program's folder if it is shipped, else from the current folder if it lies there.</summary>
    public static string ShortPath(string path)
    {
        foreach (var folder in (ReadOnlySpan<string>)[AppContext.BaseDirectory, Environment.CurrentDirectory])
        {
            var prefix = Path.TrimEndingDirectorySeparator(folder) + Path.DirectorySeparatorChar;
            if (path.StartsWith(prefix, StringComparison.Ordinal))
                return path[prefix.Length..].Replace(Path.DirectorySeparatorChar, '/');
        }

        return path;
    }

    public static string Place(this Origin origin) => string.Create(CultureInfo.InvariantCulture, $"{ShortPath(origin.File)}:{origin.Line}");
}
