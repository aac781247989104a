using System.Globalization;
using System.Numerics;
using Sonorule.Reading;
using Sonorule.Reading.Parsing;

namespace Sonorule.Jobs.Running;

/// <summary>Reads a job's <see cref="Job.Options"/> from their texts.</summary>
internal sealed class ReadFlags
{
    private readonly Dictionary<string, string> given = [];

    /// <exception cref="InputException">A name is unknown.</exception>
    public ReadFlags(IReadOnlyList<(string Name, string Text)> options)
    {
        foreach (var (name, text) in options)
        {
            if (!Names.Contains(name))
                throw new InputException(ReadProblems.FlagUnknown.Of(name, Spelling.Suggest(name, Names)));
            given[name] = text;
        }
    }

    public static IReadOnlyList<string> Names { get; } =
    [
        "sheet", "layout", "encoding", "separator", "decimal", "date-order",
        "stamps", "interval", "time-zone", "start-date", "skip-bad-rows",
        "calibration", "channel", "resolution",
    ];

    /// <exception cref="InputException">A text is not one that its option takes.</exception>
    public ReadOptions Parse() => given.Count == 0 ? ReadOptions.Default : ParseGiven();

    private static char? SeparatorOf(string text) => text switch
    {
        "tab" or @"\t" => '\t',
        "space" => ' ',
        "comma" => ',',
        "semicolon" => ';',
        [var one] => one,
        _ => null,
    };

    private static char? DecimalMarkOf(string text) => text switch
    {
        "point" or "." => '.',
        "comma" or "," => ',',
        _ => null,
    };

    private static DateOrder? DateOrderOf(string text) => text switch
    {
        "dmy" => DateOrder.DayFirst,
        "mdy" => DateOrder.MonthFirst,
        "ymd" => DateOrder.YearFirst,
        _ => null,
    };

    private static bool? IsEnd(string text) => text is "start" or "end" ? text == "end" : null;

    private static bool? IsOn(string text) => bool.TryParse(text, out var isOn) ? isOn : null;

    private static TimeSpan? LengthOf(string text) => Lengths.Parse(text) is > 0 and var ticks ? new TimeSpan(ticks) : null;

    private static DateOnly? DateOf(string text)
    {
        var isDate = DateOnly.TryParseExact(text, "yyyy-M-d", CultureInfo.InvariantCulture, default, out var date);
        return isDate && date.Year is >= 1900 and < 2200 ? date : null;
    }

    private static T? NumberOf<T>(string text)
        where T : struct, INumber<T> =>
        T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    private ReadOptions ParseGiven() => new()
    {
        Sheet = given.GetValueOrDefault("sheet"),
        LayoutName = given.GetValueOrDefault("layout"),
        Encoding = given.GetValueOrDefault("encoding"),
        Separator = Read("separator", SeparatorOf, ReadProblems.FlagNotASeparator),
        DecimalMark = Read("decimal", DecimalMarkOf, ReadProblems.FlagNotAChoice, "point|comma"),
        DateOrder = Read("date-order", DateOrderOf, ReadProblems.FlagNotAChoice, "dmy|mdy|ymd"),
        Log = new()
        {
            StampsAtEnd = Read("stamps", IsEnd, ReadProblems.FlagNotAChoice, "start|end"),
            Interval = Read("interval", LengthOf, ReadProblems.FlagNotALength),
            TimeZone = given.GetValueOrDefault("time-zone"),
            StartDate = Read("start-date", DateOf, ReadProblems.FlagNotADate),
            SkipsBadRows = Read("skip-bad-rows", IsOn, ReadProblems.FlagNotAChoice, "true|false") ?? false,
        },
        Recording = new()
        {
            Calibration = Read("calibration", NumberOf<double>, ReadProblems.FlagNotDecibels),
            Channel = Read("channel", NumberOf<int>, ReadProblems.FlagNotWhole),
            Resolution = Read("resolution", NumberOf<double>, ReadProblems.FlagNotHertz),
        },
    };

    private T? Read<T>(string name, Func<string, T?> parse, ProblemKind otherwise, string choices = "")
        where T : struct
    {
        if (!given.TryGetValue(name, out var text))
            return null;
        return parse(text) ?? throw new InputException(otherwise.Of(name, text, choices));
    }
}
