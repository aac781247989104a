using Sonorule.Reading;

namespace Sonorule.Writing.Annotating;

/// <summary>What an annotated workbook says besides the results in place.</summary>
internal sealed class AnnotationText(ResultSettings settings, Findings findings, Tally tally, Language language)
{
    public string AboutName => language.Say("Evaluation", "评价说明");

    public string ResultsName => language.Say("Results", "评价结果");

    /// <summary>The line under a sheet's results, so that the sheet can be printed alone.</summary>
    /// <param name="own">The sheet's records.</param>
    /// <param name="about">The sheet of <see cref="About"/>.</param>
    /// <param name="results">That of <see cref="Results"/>, if the sheet's own are not whole.</param>
    public string Footnote(IEnumerable<Finding> own, string about, string? results)
    {
        var counted = new Tally();
        foreach (var finding in own)
        {
            if (finding.IsRefused)
                counted.AddRefused();
            else
                counted.Add(finding.Verdict);
        }

        var standards = language.Join(tally.EditionsOr(settings.Procedure).Select(edition => edition.Pack.Header.Name));
        var totals = counted.Describe(settings.Procedure, language);
        string?[] sentences =
        [
            language.Say($"By {standards}. {totals}.", $"依据 {standards}。{totals}。"),
            findings.Fault is null ? null : language.Say("The workbook was not read to its end.", "工作簿未能读完。"),
            results is null ? null : language.Say($"All values: sheet '{results}'.", $"全部数值见工作表“{results}”。"),
            findings.HasUnchecked
                ? language.Say($"Basis, notes and what was unchecked: sheet '{about}'.", $"评价依据、注释及未核查项见工作表“{about}”。")
                : language.Say($"Basis and notes: sheet '{about}'.", $"评价依据及注释见工作表“{about}”。"),
        ];
        return string.Join(language.Say(" ", ""), sentences.OfType<string>());
    }

    /// <summary>The basis, the values set for all, what was unchecked, the notes, and what was said on reading.</summary>
    public Sheet About(IReadOnlyList<WordedProblem> reading, string? results)
    {
        var facts = Basis.Of(settings, tally, language);
        if (results is not null)
            facts.Add((ResultsName, language.Say($"All records are listed on the sheet '{results}'.", $"全部记录列于工作表“{results}”。")));
        if (findings.Fault is { } fault)
            facts.Add((ResultColumns.ErrorHeading(language), fault));
        foreach (var (input, value) in settings.Procedure.Inputs.Zip(settings.Preset).Where(each => !each.Second.IsAbsent))
        {
            var text = $"{input.Label.In(language)} = {ValueText.WithUnit(input, value, language)}";
            facts.Add((language.Say("Set for all", "统一设定"), text));
        }

        facts.AddRange(findings.Remarks());
        var said = WordedProblem.WarningsFirst(reading).Where(problem => problem.Kind != ReadProblems.EarlierResults);
        facts.AddRange(said.Select(problem => ($"{problem.KindIn(language)} {problem.Code}", WithoutFile(problem))));
        return Basis.ToSheet(AboutName, facts, language);
    }

    /// <summary>Every record with all that is shown of it, for those that have no room beside their data.</summary>
    public Sheet Results()
    {
        var sheet = new Sheet(ResultsName);
        var name = sheet.AddColumn(language.Say("Record", "记录"));
        var outputs = findings.Outputs.Of(findings.All).ConvertAll(output => (output, sheet.AddColumn(output.Column.Heading)));
        var remark = sheet.AddColumn(ResultColumns.NotesHeading(language));
        foreach (var finding in findings.All)
        {
            sheet.Put(name, new(findings.FullName(finding)));
            foreach (var (output, column) in outputs)
                sheet.Put(column, finding[output]);
            sheet.Put(remark, new(finding.Remark));
            sheet.EndRow();
        }

        return sheet;
    }

    // Another file, such as that of the details, keeps its name.
    private string WithoutFile(WordedProblem problem) => settings.Files.Contains(problem.Place.File)
        ? problem.Message[problem.Place.File.Length..].TrimStart(',', ':', '：', ' ')
        : problem.Message;
}
