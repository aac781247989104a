namespace Sonorule.Reading.Words;

/// <summary>What the vocabulary knows of one word.</summary>
/// <param name="Rank">Its place in the vocabulary. Of two words for the same thing, the lower is preferred.</param>
internal sealed record Word(int Rank)
{
    public WordKind Kinds { get; set; }

    public List<Quantity> Quantities { get; } = [];

    /// <summary>The frequency weighting that it states, as LCeq does.</summary>
    public char? Weighting { get; set; }

    /// <summary>The yes-or-no quantity to which it says no.</summary>
    public Quantity? Denies { get; set; }
}

/// <summary>A kind of number. An input takes the quantities that its own names have.</summary>
internal sealed record Quantity(string Name)
{
    /// <summary>Whether it only says what kind of level the words beside it speak of.</summary>
    public bool IsGeneral { get; init; }

    /// <summary>Whether its symbols, such as L1, also serve as names of points.</summary>
    public bool MayBeName { get; init; }

    /// <summary>The quantity that it is once <see cref="Choice"/> is made, as Ld is Leq by day.</summary>
    public string? Of { get; init; }

    public string? Choice { get; init; }

    /// <summary>Whether it describes a measurement, as the wind does, and is never mistaken for its result.</summary>
    public bool IsCondition { get; init; }

    /// <summary>Whether results are corrected with it, so that a remark may mention it in passing.</summary>
    public bool IsIngredient { get; init; }

    /// <summary>Whether it is worked out from the measurements or from a standard, rather than measured.</summary>
    public bool IsWorking { get; init; }

    /// <summary>The output of which it is the sheet's own version.</summary>
    public string? Output { get; init; }
}

/// <summary>The lists under <c>words</c> in the vocabulary, which says what each is.</summary>
[Flags]
internal enum WordKind : long
{
    None = 0,
    Id = 1L << 0,
    Station = 1L << 1,
    Serial = 1L << 2,
    Frequency = 1L << 3,
    Unit = 1L << 4,
    Weighting = 1L << 5,
    Start = 1L << 6,
    Time = 1L << 7,
    Date = 1L << 8,
    End = 1L << 9,
    EndDate = 1L << 10,
    Duration = 1L << 11,
    Year = 1L << 12,
    Month = 1L << 13,
    Day = 1L << 14,
    Hour = 1L << 15,
    Minute = 1L << 16,
    Second = 1L << 17,
    Overload = 1L << 18,
    Exclude = 1L << 19,
    Marker = 1L << 20,
    Result = 1L << 21,
    Total = 1L << 22,
    Filler = 1L << 23,
    Detail = 1L << 24,
    Remark = 1L << 25,
    Sum = 1L << 26,
    Mean = 1L << 27,
    Statistic = 1L << 28,
    Continued = 1L << 29,
    Ditto = 1L << 30,
    Unset = 1L << 31,
    Pass = 1L << 32,
    Fail = 1L << 33,
    Standard = 1L << 34,
    Valid = 1L << 35,
    Spoilt = 1L << 36,
    Subject = 1L << 37,
    Deed = 1L << 38,
    Signer = 1L << 39,
    Group = 1L << 40,
    AboveGroup = 1L << 41,
}

/// <summary>Kinds of word that go together.</summary>
internal static class WordKinds
{
    public const WordKind Names = WordKind.Id | WordKind.Station;

    public const WordKind Moments = WordKind.Start | WordKind.Time | WordKind.Date | WordKind.End | WordKind.EndDate;

    public const WordKind Summaries = WordKind.Sum | WordKind.Mean | WordKind.Statistic;

    /// <summary>Words that head a column or label a detail.</summary>
    public const WordKind Labels = Names | Moments | WordKind.Serial | WordKind.Frequency | WordKind.Unit
        | WordKind.Weighting | WordKind.Duration | WordKind.Year | WordKind.Month | WordKind.Hour | WordKind.Overload
        | WordKind.Result | WordKind.Detail;

    /// <summary>Words that count only as a whole cell, and say nothing within a heading.</summary>
    public const WordKind Values = WordKind.Ditto | WordKind.Unset | WordKind.Pass | WordKind.Fail | WordKind.Spoilt
        | WordKind.Signer | WordKind.Group | WordKind.AboveGroup;
}
