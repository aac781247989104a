namespace Sonorule.Reading.Parsing;

/// <summary>Settles 1,234 and 1.234 for one file: by the user's word, else by the file's other numbers, else by what is plausible.</summary>
/// <param name="given">The mark that the user named.</param>
/// <param name="survey">Gives the texts of the file's numbers. It runs at most once, when the first ambiguous number is met.</param>
/// <param name="usual">The mark to assume when nothing else tells, if it is safe to assume one.</param>
internal sealed class DecimalMark(char? given, Func<IEnumerable<string>>? survey = null, char? usual = null)
{
    private const int EnoughEvidence = 2000;

    private (bool Point, bool Comma)? shown;

    /// <summary>The value of a number, or false if it is ambiguous or goes against the mark that the user named.</summary>
    public bool TryResolve(in NumberText number, Interval? plausible, out double value)
    {
        value = number.Value;
        if (!number.IsAmbiguous)
            return given is null || number.Mark == '\0' || number.Mark == given;
        var (point, comma) = given is null ? shown ??= Survey() : (given == '.', given == ',');
        bool isDecimal;
        if (point != comma)
            isDecimal = point == (number.Mark == '.');
        else if (!point && number.Mark == usual)
            isDecimal = true;
        else if (plausible is not null && plausible.Contains(number.Value) && !plausible.Contains(number.Thousands))
            isDecimal = true;
        else
            return false;
        value = isDecimal ? number.Value : number.Thousands;
        return true;
    }

    /// <summary>Why <see cref="TryResolve"/> gave no value.</summary>
    public ReadProblem WhyNot(in NumberText number, string text) => number.IsAmbiguous
        ? ReadProblems.AmbiguousNumber.Of(text, number.Value, number.Thousands)
        : ReadProblems.OtherDecimalMark.Of(text, given);

    private (bool, bool) Survey()
    {
        var (points, commas) = (0, 0);
        foreach (var text in survey?.Invoke() ?? [])
        {
            if (!NumberText.TryParse(text, out var number) || number.IsAmbiguous || number.Mark == '\0' || !NumberText.IsNumber(text))
                continue;
            _ = number.Mark == '.' ? points++ : commas++;
            if (points + commas >= EnoughEvidence)
                break;
        }

        return (points > 0, commas > 0);
    }
}
