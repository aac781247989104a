using System.Text;

namespace Sonorule;

/// <summary>Words a citation for readers.</summary>
internal static class Clauses
{
    public const string Unknown = "unknown";

    internal static readonly (string English, string Chinese)[] Words =
    [
        ("tables ", "表 "), ("table ", "表 "), ("annex ", "附录 "), ("formulas ", "式 "), ("formula ", "式 "), ("figure ", "图 "),
        ("commentary to ", "条文说明 "), ("foreword", "前言"), ("footnote ", "脚注 "), ("note ", "注 "), ("amendment", "修改单"),
        ("appendix ", "附录 "), (" item ", " 之 "), ("item ", "项 "), ("unknown", "条款号不详"), (" to ", "～"), (", ", "、"),
    ];

    /// <summary>A clause such as <c>table 1</c> in one language.</summary>
    public static string In(string clause, Language language) => language == Language.English
        ? clause.Replace("unknown", "clause unknown", StringComparison.Ordinal)
        : Words.Aggregate(new StringBuilder(clause), (text, word) => text.Replace(word.English, word.Chinese)).ToString();
}
