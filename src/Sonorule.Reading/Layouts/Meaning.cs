using Sonorule.Reading.Conditions;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Layouts;

/// <summary>What a heading, a label or a caption says of the cells that it stands for.</summary>
internal sealed record Meaning(Role Role)
{
    /// <summary>The input that they give.</summary>
    public string? Input { get; init; }

    /// <summary>The output of which they are the sheet's own version.</summary>
    public string? Output { get; init; }

    /// <summary>The choices that hold for them.</summary>
    public (string Input, string Key)[] With { get; init; } = [];

    /// <summary>The point or specimen that they belong to, where no placeholder gives it.</summary>
    public string? Name { get; init; }

    public string? Unit { get; init; }

    /// <summary>Whether an empty cell is the one above, as under a merged cell.</summary>
    public bool FillsDown { get; init; }

    /// <summary>A yes-or-no input that their words may state, as "indoors" in the name of a point.</summary>
    public string? Mentions { get; init; }

    /// <summary>What they tell of the measurement's circumstances. Dates and times tell theirs unless this says otherwise.</summary>
    public Topic? Tells { get; init; }

    public bool IsOfWeather => Tells is Topic.Weather or Topic.Wind;

    /// <summary>Whether a table is worth reading for its sake.</summary>
    public bool IsUsed => Role is Role.Value or Role.Own || IsOfWeather || Tells == Topic.Drift;

    public static Meaning Of(IEnumerable<Chosen> choices) =>
        new(Role.Unused) { With = [.. choices.Select(chosen => (chosen.Slot.Name, chosen.Key))] };

    public bool SpeaksOf(string input) =>
        Input == input || Mentions == input || Array.Exists(With, pair => pair.Input == input);

    /// <summary>This, for a quantity that no input takes.</summary>
    public Meaning Own(Quantity quantity) =>
        this with { Role = quantity.Output is null ? Role.Skipped : Role.Own, Output = quantity.Output };
}

/// <summary>What a column, a row or a detail is for.</summary>
internal enum Role
{
    /// <summary>It is only carried through to the output.</summary>
    Unused,
    Value,

    /// <summary>The sheet's own limit or result.</summary>
    Own,
    Id,

    /// <summary>Rows that differ in it belong to different records, as they do if their names differ.</summary>
    Key,

    /// <summary>Its texts say what each row holds.</summary>
    Labels,
    Unit,

    /// <summary>A row that holds no measurements.</summary>
    Skipped,

    /// <summary>A row that sums up others.</summary>
    Summary,
    Date,
    Time,
    End,
    EndDate,
    Duration,
    Year,
    Month,
    Day,
    Hour,
    Minute,
    Second,
    Overload,

    /// <summary>Flagged rows are left out.</summary>
    Exclude,

    /// <summary>Rows that say no are left out.</summary>
    Valid,

    /// <summary>Flagged rows are used, and the user is told how to leave them out.</summary>
    Marker,

    /// <summary>Names events such as a stop. An event's row is no sample unless it has a level.</summary>
    Event,

    /// <summary>Each sample's A-weighted maximum level.</summary>
    Lmax,

    /// <summary>One of the further columns that the log's input declares.</summary>
    Further,
}
