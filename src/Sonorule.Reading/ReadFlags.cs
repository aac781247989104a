using System.Globalization;
using System.Numerics;
using Sonorule.Reading.Logs;

namespace Sonorule.Reading;

/// <summary>Reads the options about files from their texts, for the command line and the HTTP API alike.</summary>
/// <param name="given">The text given for a flag such as <c>--sheet</c>, or null. A switch that is on gives <c>true</c>.</param>
/// <param name="progress">Hears how much of a log has been read.</param>
/// <param name="calibrator">The file of <c>--calibrator</c>. No text here is ever taken for a path, since it may come from a request.</param>
internal sealed class ReadFlags(Func<string, string?> given, Action<double> progress, InputSource? calibrator)
{
    public static readonly IReadOnlyList<string> Names =
    [
        "--sheet", "--encoding", "--separator", "--decimal", "--date-order",
        "--stamps", "--interval", "--time-zone", "--start-date", "--skip-bad-rows",
        "--calibration", "--channel", "--resolution",
    ];

    /// <exception cref="InputException">A text is not one that its flag takes.</exception>
    public ReadOptions Parse() => new()
    {
        Sheet = given("--sheet"),
        Encoding = given("--encoding"),
        Separator = Read<char>("--separator", new("one character, tab or space", "一个字符，或 tab、space"), text => text switch
        {
            "tab" or @"\t" => '\t',
            "space" => ' ',
            "comma" => ',',
            "semicolon" => ';',
            [var one] => one,
            _ => null,
        }),
        DecimalMark = Read<char>("--decimal", new("point|comma"), text => text is "point" or "." ? '.' : text is "comma" or "," ? ',' : null),
        DateOrder = Read<DateOrder>("--date-order", new("dmy|mdy|ymd"), text => text switch
        {
            "dmy" => DateOrder.DayFirst,
            "mdy" => DateOrder.MonthFirst,
            "ymd" => DateOrder.YearFirst,
            _ => null,
        }),
        Log = new()
        {
            StampsAtEnd = Read<bool>("--stamps", new("start|end"), text => text is "start" or "end" ? text == "end" : null),
            Interval = Read<TimeSpan>("--interval", new("a length with its unit, such as 1s, 10min or 1h", "带单位的时长（如 1s、10min、1h）"), text =>
                Lengths.Parse(text) is > 0 and var ticks ? new TimeSpan(ticks) : null),
            TimeZone = given("--time-zone"),
            StartDate = Read<DateOnly>("--start-date", new("a date such as 2026-03-09", "日期（如 2026-03-09）"), text =>
                DateOnly.TryParseExact(text, "yyyy-M-d", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date) && date.Year is >= 1900 and < 2200 ? date : null),
            SkipsBadRows = Read<bool>("--skip-bad-rows", new("true|false"), text => bool.TryParse(text, out var skips) ? skips : null) ?? false,
            Progress = progress,
        },
        Recording = new()
        {
            Calibration = Number<double>("--calibration", new("a number of decibels", "以 dB 为单位的数值")),
            Calibrator = calibrator,
            Channel = Number<int>("--channel", new("a whole number", "整数")),
            Resolution = Number<double>("--resolution", new("a number of hertz", "以 Hz 为单位的数值")),
        },
    };

    private T? Number<T>(string flag, Wording wanted)
        where T : struct, INumber<T> => Read<T>(flag, wanted, text => T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null);

    private T? Read<T>(string flag, Wording wanted, Func<string, T?> parse)
        where T : struct => given(flag) is not { } text ? null
            : parse(text) ?? throw new InputException(new Wording($"{flag} takes {wanted.English}, not '{text}'.", $"{flag} 应为 {wanted.Chinese}，而不是“{text}”。"));
}
