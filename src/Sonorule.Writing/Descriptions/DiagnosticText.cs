namespace Sonorule.Writing;

/// <summary>A pack's errors and warnings as text.</summary>
internal static class DiagnosticText
{
    public static void Write(TextWriter writer, IReadOnlyList<Diagnostic> diagnostics, Language language) => Write(new TextPage(writer, language), diagnostics);

    /// <summary>What <c>check</c> prints.</summary>
    public static void WriteReport(TextPage page, int packs, IReadOnlyList<Diagnostic> diagnostics)
    {
        Write(page, diagnostics);
        var language = page.Language;
        var errorCount = diagnostics.Count(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        var (files, errors, warnings) = (language.Count(packs, "pack", "个规则包"), language.Count(errorCount, "error", "处错误"), language.Count(diagnostics.Count - errorCount, "warning", "处警告"));
        page.Line(page.Say($"{files} checked: {errors}, {warnings}.", $"已检查 {files}：{errors}，{warnings}。"));
    }

    private static void Write(TextPage page, IReadOnlyList<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            foreach (var line in diagnostic.Render(page.Language).TrimEnd().Split('\n'))
                page.Line(line);
            page.Blank();
        }
    }
}
