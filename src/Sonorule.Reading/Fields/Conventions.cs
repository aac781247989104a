using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Fields;

/// <summary>How one file writes its numbers and dates. Each is surveyed only if a cell leaves it open.</summary>
internal sealed class Conventions(ReadOptions options, Place place, char? usualMark = '.')
{
    private readonly HashSet<string> warned = [];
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

    public void WarnOnce(string topic, Wording message, Place? at = null)
    {
        if (warned.Add(topic))
            options.Warn(at ?? place, message);
    }

    public void TellOnce(string topic, Wording message)
    {
        if (warned.Add(topic))
            options.Tell(place, message);
    }

    private DecimalMark Create() => new(options.DecimalMark, () => Survey(ValueKind.Number), usualMark);
}
