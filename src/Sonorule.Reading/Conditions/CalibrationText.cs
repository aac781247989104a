using System.Globalization;
using System.Text.RegularExpressions;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Conditions;

/// <summary>What a text such as "before 93.8, after 94.6" or 示值偏差0.8dB says of the calibration.</summary>
internal sealed partial class CalibrationText(string written, Wanted wanted)
{
    // Figures further apart are a calibrator's two levels.
    private const double MostDrift = 10;
    private const double Step = 0.1;

    private readonly string text = ConditionWords.Fold(written);
    private readonly Slot before = wanted.Conditions.Before!;
    private readonly Slot after = wanted.Conditions.After!;

    private ConditionWords Words => wanted.Lexicon.Vocabulary.Conditions;

    /// <summary>Which of the two topics a heading or a label has, if either.</summary>
    public static Topic TopicOf(string heading, ConditionWords words)
    {
        if (words.IsIn(heading, ConditionWord.DriftHeading))
            return Topic.Drift;
        var namesBoth = words.IsIn(heading, ConditionWord.Before) && words.IsIn(heading, ConditionWord.After);
        return namesBoth || words.IsIn(heading, ConditionWord.Calibrator) ? Topic.Calibration : Topic.None;
    }

    /// <param name="isDrift">Whether the heading says that a small figure is the drift.</param>
    public Told?[] Read(bool isDrift)
    {
        var figures = Figure().Matches(text).ToList();
        var readings = figures.FindAll(IsReading);
        if (readings is [var first, var second] && Follows(first, ConditionWord.Before) && Follows(second, ConditionWord.After))
            return [new(before, ValueOf(first)), new(after, ValueOf(second))];

        // Of figures that are not plainly the two readings, only the distance counts.
        var distances = readings.Zip(readings.Skip(1), (one, other) => Math.Abs(ValueOf(one) - ValueOf(other)));
        var stated = figures.Where(figure => isDrift || Follows(figure, ConditionWord.DriftHeading)).Select(MostOf);
        var drifts = distances.Concat(stated).Where(drift => drift < MostDrift).ToList();
        return drifts.Count == 0 ? [] : [Drifted(Exact.Snap(drifts.Max()))];
    }

    /// <summary>The two readings, if the text has no other figure and does not put "after" first.</summary>
    public (double Before, double After)? Pair() =>
        Figure().Matches(text) is [var first, var second] && IsReading(first) && IsReading(second) && !Follows(first, ConditionWord.After)
            ? (ValueOf(first), ValueOf(second))
            : null;

    private bool IsReading(Match figure) => ValueOf(figure) > MostDrift && before.Cell.Range?.Contains(ValueOf(figure)) != false;

    private static double ValueOf(Match figure) => double.Parse(figure.Value.Replace(',', '.'), CultureInfo.InvariantCulture);

    // Not a part of a model's name, of a date or of a time, nor a count.
    [GeneratedRegex(@"(?<![a-z0-9.#]|[0-9]:|[a-z0-9][-/](?![0-9]+[.,][0-9]))[0-9]{1,3}([.,][0-9]{1,2})?(?![0-9:#年月日级型次]|[.-][0-9]+[.-]|(?!db)[a-z])")]
    private static partial Regex Figure();

    private string LeadOf(Match figure) => text[(text.AsSpan(0, figure.Index).LastIndexOfAnyInRange('0', '9') + 1)..figure.Index];

    private bool Follows(Match figure, ConditionWord kind) => Words.IsIn(LeadOf(figure), kind);

    // "Over 0.5 dB" is more than that, but a sentence that goes on, or denies it, states the rule.
    private double MostOf(Match figure)
    {
        var isLast = text[(figure.Index + figure.Length)..].Trim(' ', '.') is "" or "db" or "db(a)";
        var isExceeded = isLast && Follows(figure, ConditionWord.LowerBound) && !Follows(figure, ConditionWord.Negation);
        return ValueOf(figure) + (isExceeded ? Step : 0);
    }

    // Only the difference counts, so any reading that the input admits will do.
    private Told Drifted(double drift)
    {
        var reading = before.Cell.Range is { } range && double.IsFinite(range.Low + range.High) ? Math.Round((range.Low + range.High) / 2) : 0;
        var refusal = ReadProblems.DriftMatters.Of(drift, before.Shown, after.Shown);
        var doubt = new Doubt(refusal, (before, reading), (after, Exact.Snap(reading + drift)));
        return new(before, default, ReadProblems.DriftUnused.Of(before.Shown, after.Shown) with { Doubt = doubt });
    }
}
