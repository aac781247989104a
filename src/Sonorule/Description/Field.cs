namespace Sonorule;

/// <summary>Describes an input, an output, or a field of the records in a list.</summary>
public sealed record Field
{
    internal Field(string name, ValueKind kind)
    {
        Name = name;
        Kind = kind;
        Label = new(name);
    }

    /// <summary>The name, the same in every language.</summary>
    public string Name { get; internal init; }

    /// <summary>What its values hold. A choice is <see cref="ValueKind.Text"/> with <see cref="Choices"/>.</summary>
    public ValueKind Kind { get; internal init; }

    /// <summary>The heading that readers see.</summary>
    public Wording Label { get; internal init; }

    /// <summary>More about it, if the pack says more.</summary>
    public Wording? Description { get; internal init; }

    /// <summary>Other headings under which files may give it.</summary>
    public IReadOnlyList<string> Aliases { get; internal init; } = [];

    /// <summary>The unit of its numbers.</summary>
    public string? Unit { get; internal init; }

    /// <summary>Whether an input may be left out, or an output may be absent.</summary>
    public bool IsOptional { get; internal init; }

    /// <summary>The value of an input that is left out.</summary>
    public Value Default { get; internal init; }

    /// <summary>The plausible values of a number, or of each band or sample.</summary>
    public Interval? Range { get; internal init; }

    /// <summary>The only numbers allowed; empty if any is.</summary>
    public IReadOnlyList<double> OneOf { get; internal init; } = [];

    /// <summary>Whether only whole numbers are allowed.</summary>
    public bool IsWhole { get; internal init; }

    /// <summary>The values of a choice; empty for anything else.</summary>
    public IReadOnlyList<Choice> Choices { get; internal init; } = [];

    /// <summary>The frequencies that a spectrum may have.</summary>
    public BandSpacing Bands { get; internal init; }

    /// <summary>The times of day at which a log is cut, besides midnight: the starts of the pack's periods.</summary>
    internal IReadOnlyList<TimeOnly> Cuts { get; init; } = [];

    /// <summary>What is kept of a log beyond the summary of its periods.</summary>
    internal LogDetail Detail { get; init; } = LogDetail.None;

    /// <summary>The items of a list.</summary>
    public Field? Item { get; internal init; }

    /// <summary>The fewest items that a list may have.</summary>
    public int MinCount { get; internal init; }

    /// <summary>How a sound recording fills this list; null if it does not.</summary>
    internal RecordedAs? Recorded { get; init; }

    /// <summary>The fields of a record, or the further columns of a log.</summary>
    public IReadOnlyList<Field> Fields { get; internal init; } = [];

    /// <summary>The step to which an output is rounded for reporting, such as 0.1.</summary>
    public double? ReportStep { get; internal init; }

    /// <summary>Whether a text is in the reader's language, rather than a key or the user's own text.</summary>
    internal bool IsWording { get; init; }

    /// <summary>Whether it is an input that a local rule wrote.</summary>
    internal bool IsLocal { get; init; }

    /// <summary>In a local rule, this input as the standard has it.</summary>
    internal Field? InStandard { get; init; }

    internal bool HoldsLog => Kind == ValueKind.Log || Item?.HoldsLog == true || Fields.Any(member => member.HoldsLog);

    internal bool IsFreeText => Kind == ValueKind.Text && Choices.Count == 0;

    /// <summary>Whether it is a list whose items each have several spectra, which a sheet ties together by a number.</summary>
    internal bool HasSeveralSpectraEach => Item is { } item
        && item.Fields.DefaultIfEmpty(item).Sum(part => part.Kind == ValueKind.Spectrum ? 1 : part.Item?.Kind == ValueKind.Spectrum ? 2 : 0) > 1;

    /// <summary>A value as readers see it, without its unit: a choice by its label, a number with its reported decimals, nothing if absent.</summary>
    public string Display(Value value, Language language) => value.Kind switch
    {
        ValueKind.Absent => "",
        ValueKind.Number when ReportStep is { } step => Exact.Format(value.Scalar, Exact.DecimalsOf(step)),
        ValueKind.Boolean => (value.AsBoolean() ? Choice.Yes : Choice.No).In(language),
        ValueKind.Text => FindChoice(value.AsText())?.Label.In(language) ?? value.AsText(),
        ValueKind.List when Item is not null => string.Join(Item.Kind == ValueKind.Record ? "; " : ", ", value.AsList().Select(item => Item.Display(item, language))),
        ValueKind.Record when Fields.Count > 0 => string.Join(", ", Fields
            .Where(field => !value.AsRecord()[field.Name].IsAbsent)
            .Select(field => $"{field.Label.In(language)} {field.Display(value.AsRecord()[field.Name], language)}")),
        _ => value.ToString(),
    };

    internal Choice? FindChoice(string key)
    {
        for (var i = 0; i < Choices.Count; i++)
        {
            if (Choices[i].Key == key)
                return Choices[i];
        }

        return null;
    }
}
