using Sonorule.Reading.Fields;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>
/// Compares a limit, a result or a verdict that a sheet states with the output that it is a version of.
/// </summary>
internal static class OwnResults
{
    /// <summary>A warning, not yet placed, or null if the two agree as far as the sheet's figures go.</summary>
    public static ReadProblem? Compare(string text, InputColumn column, Value ours, Wanted wanted)
    {
        var output = wanted.Options.Outputs[column.Output];
        var differs = ours.Kind == ValueKind.Number
            ? FigureDiffers(text, ours.Scalar, output)
            : VerdictDiffers(text, ours, column.IsShared, wanted);
        var shown = new Wording(output.Display(ours, Language.English), output.Display(ours, Language.Chinese));
        return differs ? ReadProblems.OwnResultDiffers.Of(FieldReader.Shown(output), Folding.Quoted(text), shown) : null;
    }

    // A limit may be written as "≤60", but a result of "<60" is no figure.
    private static bool FigureDiffers(string text, double ours, Field output)
    {
        var figure = Folding.Plain(text).TrimStart('≤', ' ');
        if (!NumberText.IsNumber(figure) || !NumberText.TryParse(figure, out var theirs) || theirs.Value == 0)
            return false;
        var step = Math.Max(theirs.Mark == '\0' ? 1 : 0.1, output.ReportStep ?? (double.IsInteger(ours) ? 1 : 0.1));
        return Exact.Snap(Math.Abs(theirs.Value - ours)) > step / 2;
    }

    // One "fail" over several records may be for any of them.
    private static bool VerdictDiffers(string text, Value ours, bool isShared, Wanted wanted)
    {
        var vocabulary = wanted.Lexicon.Vocabulary;
        if (ours.Kind != ValueKind.Text)
            return false;
        return ours.AsText() == Verdicts.Pass
            ? !isShared && vocabulary.Is(text, WordKind.Fail)
            : vocabulary.Is(text, WordKind.Pass);
    }
}
