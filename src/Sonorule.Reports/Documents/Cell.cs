using Sonorule.Writing;

namespace Sonorule.Reports;

internal enum Align
{
    Left,
    Centre,
    Right,
}

/// <summary>What sets a cell apart. None relies on colour alone.</summary>
internal enum Tone
{
    Plain,
    Label,
    Faded,
    Strong,
    Fail,
    Undetermined,

    /// <summary>Why the row above came out as it did.</summary>
    Reason,

    /// <summary>It stands on a line, to be filled in or signed.</summary>
    Underlined,
}

/// <summary>A cell of a table.</summary>
internal sealed record Cell(Text Text, Align Align = Align.Left, Tone Tone = Tone.Plain)
{
    public static readonly Cell Empty = new("");
    public static readonly Cell Nothing = new("–", Align.Centre, Tone.Faded);

    /// <summary>The columns that it takes.</summary>
    public int Span { get; init; } = 1;

    /// <summary>Small print under the text, such as a unit or a clause.</summary>
    public string? Hint { get; init; }

    /// <summary>Whether it must not be broken over lines.</summary>
    public bool IsWhole { get; init; }

    /// <summary>What it holds in place of a text.</summary>
    public IReadOnlyList<Block> Blocks { get; init; } = [];

    public static Cell Number(string text, Tone tone = Tone.Plain) => new(text, Align.Centre, tone) { IsWhole = true };

    public static Cell Holding(params IReadOnlyList<Block> blocks) => new("") { Blocks = blocks };

    public static Cell Heading(Field field, Language language) => new(Text.OfPack(field.Label.In(language))) { Hint = field.Unit };

    /// <summary>A value, with so many decimals if it is a number.</summary>
    public static Cell Of(Field field, Value value, Language language, int decimals = 0) => value.Kind switch
    {
        ValueKind.Absent => Nothing,
        ValueKind.Number => Number(Decimals.Format(value.Scalar, decimals)),
        ValueKind.Date or ValueKind.Time => Number(field.Display(value, language)),
        _ when IsShortChoice(field, value) => new(Text.Of(field, field.Display(value, language)), Align.Centre, ToneOf(field, value)),
        _ => new(Text.Of(field, ValueText.Brief(field, value, language))),
    };

    public static Tone ToneOf(Field field, Value value) => ToneOf(field.FindChoice(Verdicts.Undetermined) is null ? null : value.Reference as string);

    public static Tone ToneOf(string? verdict) => verdict switch
    {
        Verdicts.Fail => Tone.Fail,
        Verdicts.Undetermined => Tone.Undetermined,
        _ => Tone.Plain,
    };

    private static bool IsShortChoice(Field field, Value value) =>
        value.Kind == ValueKind.Boolean || (value.Reference is string key && field.FindChoice(key) is { Label.English.Length: <= 12 });
}
