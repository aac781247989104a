using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Fields;

/// <summary>How one file writes its numbers and dates. Each is surveyed only if a cell leaves it open.</summary>
internal sealed class Conventions(ReadOptions options, Place place, char? usualMark = '.')
{
    private readonly HashSet<(string, string)> warned = [];
    private DecimalMark? mark;
    private DateOrderSurvey? dates;

    public ReadOptions Options => options;

    /// <summary>Gives the texts of the file's cells that hold values of a kind.</summary>
    public Func<ValueKind, IEnumerable<string>> Survey { get; set; } = _ => [];

    public DecimalMark Mark => mark ??= Create();

    /// <summary>The survey of the file's dates, or of this one where there is no file.</summary>
    public DateOrderSurvey DatesLike(ReadOnlySpan<char> text)
    {
        if (dates is null)
        {
            dates = new();
            foreach (var cell in Survey(ValueKind.Date))
                dates.Add(cell);
        }

        dates.Add(text);
        return dates;
    }

    /// <summary>Reports a problem, unless one of its kind has been reported on this topic.</summary>
    public void Once(string topic, ReadProblem problem)
    {
        if (warned.Add((problem.Code, topic)))
            options.Report(problem.At(place));
    }

    private DecimalMark Create() => new(options.DecimalMark, () => Survey(ValueKind.Number), usualMark);
}
