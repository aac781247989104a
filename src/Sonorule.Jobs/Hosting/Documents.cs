using System.Diagnostics.CodeAnalysis;
using Sonorule.Reading;
using Sonorule.Reports;
using Sonorule.Writing;

namespace Sonorule.Jobs.Hosting;

/// <summary>What the commands about packs write.</summary>
[Experimental(Shell.Unpromised)]
public static class Documents
{
    /// <summary>What <see cref="Diff"/> can write, the plainest first.</summary>
    public static IReadOnlyList<OutputFormat> DiffFormats => DiffWriter.Formats;

    /// <summary>The packs, as text or JSON. Only JSON has the diagnostics of the files that could not be listed.</summary>
    public static void List(IReadOnlyList<PackHeader> packs, IReadOnlyList<Diagnostic> diagnostics, OutputTarget target)
    {
        if (target.Format == OutputFormat.Json)
            JsonOutput.Write(target.Stream, json => new PackJson(json, target.Language).WriteList(packs, diagnostics));
        else
            target.WriteText(page => PackHeaderText.WriteList(page, packs));
    }

    /// <summary>A pack, or one of its procedures, as text or JSON.</summary>
    public static void Show(Pack pack, Procedure? procedure, OutputTarget target)
    {
        if (target.Format == OutputFormat.Json)
            JsonOutput.Write(target.Stream, json => new PackJson(json, target.Language).WritePack(pack, procedure));
        else
            target.WriteText(page => PackText.Write(page, pack, procedure));
    }

    /// <summary>What was found in so many packs, as text or JSON.</summary>
    public static void Check(int packs, IReadOnlyList<Diagnostic> diagnostics, OutputTarget target)
    {
        if (target.Format == OutputFormat.Json)
            JsonOutput.Write(target.Stream, json => DiagnosticJson.WriteReport(json, packs, diagnostics, target.Language));
        else
            target.WriteText(page => DiagnosticText.WriteReport(page, packs, diagnostics));
    }

    /// <summary>Diagnostics alone, as text.</summary>
    public static void Diagnostics(IReadOnlyList<Diagnostic> diagnostics, TextWriter writer, Language language) =>
        DiagnosticText.Write(writer, diagnostics, language);

    /// <summary>What differs in the rules. Text has changes of wording only if it is to be full.</summary>
    public static void Diff(Pack first, Pack second, IReadOnlyList<(string First, string Second)> pairs, bool full, OutputTarget target) =>
        new DiffWriter(first, second, pairs, target.Language) { Full = full }.Write(target);

    /// <summary>An input sheet to fill in, as CSV, a workbook or JSON.</summary>
    /// <exception cref="JobException">The format cannot hold the procedure's inputs.</exception>
    public static void Template(Procedure procedure, OutputTarget target)
    {
        try
        {
            new Template(procedure, target.Language).Write(target);
        }
        catch (InputException refused)
        {
            throw new JobException(new(WordedProblem.Of(refused.Problem, target.Language, Remedy.AsFlag)));
        }
    }

    /// <summary>The sheet of a report's descriptive items, to fill in.</summary>
    public static void DetailsTemplate(Procedure procedure, OutputTarget target) =>
        new DetailFile(DetailItems.Of([procedure]), [], ReadOptions.Default).WriteBlank(target);

    /// <summary>A Word report with placeholders, for a laboratory to make its own.</summary>
    public static void ReportTemplate(Procedure procedure, OutputTarget target) => StartingTemplate.Write(procedure, target);
}
