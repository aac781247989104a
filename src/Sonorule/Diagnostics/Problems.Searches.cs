namespace Sonorule.Diagnostics;

// What a search finds in a local rule. The arguments are the parent, the procedure's title, the findings and the procedure's name.
internal static partial class Problems
{
    private const string SearchedEnglish =
        " Check that the standard allows it. This is a search and not a proof; 'compare --search' on '{3}' gives the records.";
    private const string SearchedChinese = "请确认标准允许如此。这是搜索而非证明；对“{3}”运行“compare --search”可查看相应记录。";

    public static readonly Problem FailBecomesPass = new("SR0520",
        "This rule passes what fails under {0}, in '{1}': {2}." + SearchedEnglish,
        "在“{1}”中，按 {0} 超标的记录按本规定变为达标：{2}。" + SearchedChinese,
        DiagnosticSeverity.Warning);

    public static readonly Problem FailBecomesUndetermined = new("SR0521",
        "This rule leaves undecided what fails under {0}, in '{1}': {2}." + SearchedEnglish,
        "在“{1}”中，按 {0} 超标的记录按本规定变为无法评价：{2}。" + SearchedChinese,
        DiagnosticSeverity.Warning);

    public static readonly Problem UndeterminedBecomesPass = new("SR0522",
        "This rule passes what is undetermined under {0}, in '{1}': {2}." + SearchedEnglish,
        "在“{1}”中，按 {0} 无法评价的记录按本规定变为达标：{2}。" + SearchedChinese,
        DiagnosticSeverity.Warning);
}
