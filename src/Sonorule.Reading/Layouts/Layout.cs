namespace Sonorule.Reading.Layouts;

/// <summary>How a file is laid out, as plain data. docs/layouts.md describes its YAML.</summary>
internal sealed record Layout
{
    public const int Format = 1;

    /// <summary>The meter or the form, as notices name it.</summary>
    public string? Name { get; init; }

    /// <summary>What it was written from: a real file, or a description of one.</summary>
    public string? Basis { get; init; }

    /// <summary>Sets of headings. A file that has all of one set is read by this layout unasked.</summary>
    public List<string[]> Signs { get; init; } = [];

    public string? Encoding { get; init; }

    public char? Separator { get; init; }

    public char? DecimalMark { get; init; }

    public DateOrder? DateOrder { get; init; }

    /// <summary>The sheet to read; null for every sheet that holds one of the tables.</summary>
    public string? Sheet { get; init; }

    /// <summary>The labels of the details round the tables.</summary>
    public List<Rule> Details { get; init; } = [];

    public List<TableLayout> Tables { get; init; } = [];

    /// <summary>Null unless the tables are a log.</summary>
    public LogLayout? Log { get; init; }

    /// <summary>Whether a sheet that holds no measurements holds details or a table that go with them.</summary>
    public bool Serves(string? sheet) =>
        sheet is not null
        && (Details.Exists(rule => rule.Sheet == sheet) || Tables.Exists(table => table.Sheet == sheet));

    /// <summary>The options, with what they leave open taken from here.</summary>
    public ReadOptions Complete(ReadOptions options) => options with
    {
        Encoding = options.Encoding ?? Encoding,
        Separator = options.Separator ?? Separator,
        DecimalMark = options.DecimalMark ?? DecimalMark,
        DateOrder = options.DateOrder ?? DateOrder,
        Sheet = options.Sheet ?? Sheet,
        Log = options.Log with
        {
            Interval = options.Log.Interval ?? Log?.Interval,
            TimeZone = options.Log.TimeZone ?? Log?.TimeZone,
        },
    };
}

/// <summary>One kind of table. It is found by its headings, as often as it occurs.</summary>
internal sealed record TableLayout
{
    /// <summary>How many rows the headings take; null if that may vary.</summary>
    public int? HeadingRows { get; init; }

    public List<Rule> Columns { get; init; } = [];

    /// <summary>What the texts in its columns of labels and ids say of their rows.</summary>
    public List<Rule> Labels { get; init; } = [];

    /// <summary>What the titles, captions and section rows over it may say.</summary>
    public List<Rule> Captions { get; init; } = [];

    /// <summary>
    /// Whether columns and heading cells that are not listed are passed over. If not, a file with them does not fit.
    /// </summary>
    public bool IgnoresOthers { get; init; }

    /// <summary>Whether its rows are parts of records, which are put together by their keys.</summary>
    public bool Gathers { get; init; }

    /// <summary>The sheet, if the table stands on one that holds no measurements.</summary>
    public string? Sheet { get; init; }
}

/// <summary>A heading, a label or a word, and what it means.</summary>
/// <param name="Texts">The cells, top to bottom. Each may hold a placeholder.</param>
/// <param name="Meaning">What it says.</param>
internal sealed record Rule(string[] Texts, Meaning Meaning)
{
    /// <summary>The column, from 0 at the table's left edge, where the heading does not tell it from others.</summary>
    public int? Column { get; init; }

    /// <summary>Whether a file may lack the column.</summary>
    public bool IsOptional { get; init; }

    /// <summary>The sheet, if the detail stands on one that holds no measurements.</summary>
    public string? Sheet { get; init; }

    /// <summary>Why the guesser chose so.</summary>
    public Wording? Reason { get; init; }
}

/// <summary>A log's timing. What is null is taken from the stamps.</summary>
internal sealed record LogLayout
{
    public bool? StampsAtEnd { get; init; }

    public TimeSpan? Interval { get; init; }

    public string? TimeZone { get; init; }

    /// <summary>Whether a date stays that of the day's start after the times pass midnight.</summary>
    public bool DateRunsOn { get; init; }

    /// <summary>Part of the title under which rows sum the log up.</summary>
    public string? Summary { get; init; }

    /// <summary>Whether each sample is a block of details and a small table.</summary>
    public bool HasBlocks { get; init; }
}
