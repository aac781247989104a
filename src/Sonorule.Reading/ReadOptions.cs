using Sonorule.Reading.Logs;
using Sonorule.Reading.Recordings;

namespace Sonorule.Reading;

/// <summary>What the user has said about their files. Whatever is null is detected.</summary>
internal sealed record ReadOptions
{
    public static ReadOptions Default { get; } = new();

    /// <summary><c>--set name=value</c>: values for every record, as typed.</summary>
    public IReadOnlyList<(string Name, string Text)> Set { get; init; } = [];

    /// <summary><c>--details</c>: what a report says of every record.</summary>
    public IReadOnlyList<Conditions.Statement> Statements { get; init; } = [];

    /// <summary>Hears each label and its value that stand round a sheet's tables, before the first record.</summary>
    public Action<string, string, Place>? OnDetail { get; init; }

    /// <summary><c>--column input=HEADING</c>. The heading may be a column's letter or number; the input may be <c>id</c>.</summary>
    public IReadOnlyList<(string Input, string Heading)> Columns { get; init; } = [];

    /// <summary><c>--sheet</c>: a sheet's name, its number from 1, or <c>*</c>.</summary>
    public string? Sheet { get; init; }

    /// <summary><c>--layout</c>: the file of the layout to obey.</summary>
    public InputSource? Layout { get; init; }

    /// <summary><c>--layout</c>: the name of a shipped layout to obey, or of one in <see cref="LayoutFolders"/>.</summary>
    public string? LayoutName { get; init; }

    /// <summary><c>--layouts</c>: the user's folders of meters and words.</summary>
    public IReadOnlyList<string> LayoutFolders { get; init; } = [];

    /// <summary>What the procedure gives, with which a sheet's own limits and results are compared.</summary>
    public IReadOnlyList<Field> Outputs { get; init; } = [];

    /// <summary>What the records are read for: its pack has the hours of the periods, and says whether a drift matters.</summary>
    public Procedure? Procedure { get; init; }

    /// <summary><c>--encoding</c>: a name such as <c>gbk</c>, or a code page's number.</summary>
    public string? Encoding { get; init; }

    /// <summary><c>--separator</c>. A space stands for any run of blanks.</summary>
    public char? Separator { get; init; }

    /// <summary><c>--decimal</c>: a point or a comma.</summary>
    public char? DecimalMark { get; init; }

    /// <summary><c>--date-order</c>.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>What settles how a monitoring log is read.</summary>
    public LogOptions Log { get; init; } = LogOptions.Default;

    /// <summary>What applies only to a WAV file.</summary>
    public RecordingOptions Recording { get; init; } = RecordingOptions.Default;

    /// <summary>The language of the headings that a reader makes up. Messages always come in both.</summary>
    public Language Language { get; init; }

    /// <summary>Hears warnings, and notices of how the file was understood.</summary>
    public Action<ReadProblem>? Notify { get; init; }

    public void Report(ReadProblem problem) => Notify?.Invoke(problem);
}
