using System.Globalization;

namespace Sonorule;

/// <summary>A small log as examples and JSON write it: stretches of equally long samples.</summary>
internal sealed class WrittenLog(params IEnumerable<Field> inputs)
{
    public const string Overload = "overload";

    private const int MostSamples = 1_000_000;

    public static readonly string[] OwnKeys = ["start", "interval", "levels", "lmax", "repeat"];

    private static readonly string[] StartForms = [.. from between in new[] { " ", "'T'" } from seconds in new[] { "", ":ss.FFFFFFF" } select $"yyyy-MM-dd{between}HH:mm{seconds}K"];

    private readonly LevelLogBuilder builder = new(inputs);
    private readonly List<Stretch> stretches = [];
    private DateTimeOffset? next;
    private double? seconds;
    private long count;

    /// <summary>The names of the further columns, each of which may list a value for each level.</summary>
    public IEnumerable<string> Columns => builder.Columns.Select(column => column.Name);

    public string[] Keys => [.. OwnKeys, .. Columns];

    /// <summary>Adds a stretch. With no start it follows the one before, and with no interval it keeps that one's.</summary>
    /// <param name="start">An ISO date and time, with or without an offset.</param>
    /// <param name="interval">Each sample's length in seconds.</param>
    /// <param name="levels">Numbers, absent values, and the text <see cref="Overload"/>.</param>
    /// <param name="repeat">How many samples each of the levels stands for.</param>
    /// <param name="maxima">The Lmax of each of the levels, a number or absent; empty if the stretch has none.</param>
    /// <param name="columns">The same for each of the <see cref="Columns"/>.</param>
    /// <exception cref="RefusedException">One of them is missing or wrong.</exception>
    public void Add(
        string? start, double? interval, IReadOnlyList<Value> levels, int repeat, IReadOnlyList<Value> maxima, params Value[][] columns)
    {
        if (start is not null)
            next = DateTimeOffset.TryParseExact(start, StartForms, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var parsed) ? parsed : null;
        seconds = interval ?? seconds;
        if (next is not { } time)
            throw new RefusedException("A log needs a 'start' such as 2026-03-09 06:00.", "监测记录需要 start（开始时间），如 2026-03-09 06:00。");
        if (seconds is not (>= 0.001 and <= 1e8))
            throw new RefusedException("A log needs an 'interval': each sample's length in seconds, above zero.", "监测记录需要 interval，即每个样本的时长（秒），且须大于零。");
        if (levels.Count == 0 || repeat < 1 || (count += (long)levels.Count * repeat) > MostSamples)
            throw new RefusedException($"A log written like this holds from 1 to {MostSamples} 'levels'. Give a longer one as a table.", $"以这种形式写出的监测记录须有 1 至 {MostSamples} 个 levels（声级）。更长的记录请用表格给出。");
        if (maxima.Count > 0 && (maxima.Count != levels.Count || !maxima.All(IsLevelOrAbsent)))
            throw new RefusedException("'lmax' needs a number in dB or an absent value for each of the 'levels'.", "lmax 须与 levels 一一对应，每项为以 dB 为单位的数值或空值。");
        foreach (var (column, values) in builder.Columns.Zip(columns))
            Check(column, values, levels.Count);

        var stretch = new Stretch(time, (long)Math.Round(seconds.Value * TimeSpan.TicksPerSecond), levels, repeat, maxima, columns);
        foreach (var sample in stretch.Samples())
        {
            if (!builder.Fits(sample.Start, sample.Length))
                throw TooLong();
            ((ISampleSink)builder).Add(sample);
            next += new TimeSpan(sample.Length);
        }

        stretches.Add(stretch);
    }

    /// <summary>The log, or absent if no stretch was added.</summary>
    public Value Build() => next is null ? default : builder.Build();

    /// <summary>The same, as a log that can give its samples again.</summary>
    public Value BuildWithSamples()
    {
        builder.Replay = sink =>
        {
            foreach (var sample in stretches.SelectMany(stretch => stretch.Samples()))
                sink.Add(sample);
        };
        return Build();
    }

    private static void Check(Field column, Value[] values, int count)
    {
        bool IsAllowed(Value value) => value.IsAbsent || (value.Kind == ValueKind.Number && LevelLogBuilder.Allows(column, value.Scalar));
        if (values.Length > 0 && (values.Length != count || !values.All(IsAllowed)))
        {
            throw new RefusedException(
                $"'{column.Name}' needs a number within its range or an absent value for each of the 'levels'.",
                $"{column.Name} 须与 levels 一一对应，每项为允许范围内的数值或空值。");
        }
    }

    private RefusedException TooLong()
    {
        var days = builder.LongestSpan / TimeSpan.TicksPerDay;
        return builder.LongestSpan == Limits.LogSpan
            ? new($"A log spans at most {Limits.LogYears} years. Check its dates.", $"监测记录的跨度最多为 {Limits.LogYears} 年，请核对日期。")
            : new($"Cut as finely as this pack asks, a log spans at most {days} days. Split it.", $"按本规则包要求的分段，监测记录的跨度最多为 {days} 天，请拆分。");
    }

    private static bool IsLevelOrAbsent(Value value) =>
        value is { IsAbsent: true } or { Kind: ValueKind.Number, Scalar: >= LevelClasses.Lowest and <= LevelClasses.Highest };

    private sealed record Stretch(
        DateTimeOffset Start, long Length, IReadOnlyList<Value> Levels, int Repeat, IReadOnlyList<Value> Maxima, Value[][] Columns)
    {
        public IEnumerable<LogSample> Samples()
        {
            var start = Start.UtcTicks;
            foreach (var (index, level) in Levels.Index())
            {
                double At(IReadOnlyList<Value> values) =>
                    values.ElementAtOrDefault(index) is { Kind: ValueKind.Number } number ? number.Scalar : double.NaN;
                var kind = KindOf(level);
                double[] further = [.. Columns.Select(At)];
                for (var i = 0; i < Repeat; i++, start += Length)
                    yield return new(kind, start, Start.Offset.Ticks, Length, At(Levels), At(Maxima)) { Further = further };
            }
        }

        private static SampleKind KindOf(Value level) => level switch
        {
            { IsAbsent: true } => SampleKind.Gap,
            _ when level == Overload => SampleKind.Overload,
            _ when IsLevelOrAbsent(level) => SampleKind.Measured,
            _ => throw new RefusedException(
                $"'{level}' is not a sound level. Write a number in dB, an absent value or '{Overload}'.",
                $"“{level}”不是声级。请写以 dB 为单位的数值、空值或 {Overload}。"),
        };
    }
}
