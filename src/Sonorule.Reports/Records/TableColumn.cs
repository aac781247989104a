using System.Text.RegularExpressions;
using Sonorule.Writing;

namespace Sonorule.Reports;

internal enum ColumnRole
{
    Input,
    Output,

    /// <summary>A column of the user's that gives no input.</summary>
    Own,

    /// <summary>A column of the user's with the day of the measurement.</summary>
    Date,

    /// <summary>One with its time, its start or its end.</summary>
    Time,
}

/// <summary>A column of the table of records, and what has been learnt of its values.</summary>
/// <param name="stored">Where its cells wait.</param>
/// <param name="described">The input, the output or the user's own column.</param>
/// <param name="role">Which of those it is.</param>
internal sealed partial class TableColumn(SheetColumn stored, Field described, ColumnRole role)
{
    // Longer texts wrap.
    private const int WidestCell = 18;

    private readonly Decimals decimals = new(described);
    private Value? first;
    private long values;

    public SheetColumn Stored => stored;

    public Field Field => described;

    public ColumnRole Role => role;

    /// <summary>Whether two records differ in it.</summary>
    public bool Varies { get; private set; }

    public bool IsEmpty => values == 0;

    /// <summary>Whether any record has stated it, and not left it to its default.</summary>
    public bool IsStated { get; set; }

    /// <summary>Whether it only counts the records, as a column of serial numbers does.</summary>
    public bool IsCounter { get; private set; } = role == ColumnRole.Own;

    public Text Label(Language language) => new(described.Label.In(language), HasSymbols: role is ColumnRole.Input or ColumnRole.Output);

    /// <summary>The value that all of so many records have, if they do.</summary>
    public Value? CommonTo(long records) => !Varies && values == records ? first : null;

    /// <summary>Takes in the values that another edition's choice has besides.</summary>
    public void Learn(Field other) =>
        described = described with { Choices = [.. described.Choices.UnionBy(other.Choices, choice => choice.Key)] };

    public void Put(Sheet sheet, Value value, Language language)
    {
        if (value.IsAbsent || value.Reference is "" or Value[] { Length: 0 })
            return;
        values++;
        Varies |= (first ??= value) != value;
        IsCounter = IsCounter && value.ToString() == Exact.Format(sheet.RowCount + 1);
        if (value.Kind == ValueKind.Number)
            decimals.Add(value.Scalar);
        sheet.Put(stored, new(value.Kind is ValueKind.Number or ValueKind.Text ? value : ValueText.Brief(described, value, language)));
    }

    /// <summary>The room that it needs, in halves of the type's size.</summary>
    public int Width(Language language)
    {
        const int ChineseLine = 6;
        var word = described.Label.In(language).Split(' ').Max(part => TextWidth.Of(part) > part.Length ? Math.Min(TextWidth.Of(part), ChineseLine) : part.Length);
        var cells = described.Choices.Count > 0 ? ChineseLine : Math.Min(stored.Width, WidestCell);
        return Math.Max(word, cells) + 1;
    }

    /// <summary>A stored value as a cell. In a table that states its unit, a text such as "60 dB" is a figure like the others.</summary>
    public Cell CellOf(Value value, Language language, bool isUnitStated = false) => value.Reference switch
    {
        string text when isUnitStated && described.IsWording && Level().Match(text) is { Success: true } level => Cell.Number(level.Groups[1].Value),
        string text when described.Kind != ValueKind.Text || role is ColumnRole.Date or ColumnRole.Time => new(text, Align.Centre) { IsWhole = text.Length <= 11 },
        string text when described.Choices.Count == 0 && stored.Width <= WidestCell => new(Text.Of(described, text), Align.Centre),
        _ => Cell.Of(described, value, language, decimals.Count),
    };

    [GeneratedRegex(@"^(-?[0-9.]+) dB$")]
    private static partial Regex Level();
}
