using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Headings;

/// <summary>The everyday words of tables, as keys.</summary>
internal static class Vocabulary
{
    // The better name for a record comes first.
    private static readonly string[] Ids =
    [
        "id", "测点编号", "点位编号", "试件编号", "样品编号", "pointid", "specimenid", "sampleid", "监测点位", "检测点位", "测量点位", "点位", "测点", "监测点", "测点名称", "点位名称",
        "试件", "试件名称", "样品", "样品名称", "point", "measurementpoint", "specimen", "sample", "record", "room", "房间", "编号", "名称", "name", "测点位置", "站点", "site", "station", "location", "位置", "position",
    ];

    private static readonly string[] Serials = ["序号", "no", "nr", "#", "number", "index", "item", "line", "bin", "row"];

    private static readonly string[] Totals =
    [
        "a", "la", "laeq", "leq", "lpa", "a声级", "a计权", "a计权声级", "等效声级", "等效a声级", "总声级", "总值", "overall", "aweighted", "aweightedlevel", "level", "声级",
    ];

    private static readonly string[] RemarkOpenings =
    [
        "note", "remark", "comment", "source", "exported", "generated", "printed", "signed", "checked", "measuredby", "testedby", "page", "endof",
        "注", "备注", "说明", "以下空白", "监测人", "测量人", "检测人", "测试人", "记录人", "审核", "校核", "复核", "编制", "制表", "批准", "签发",
    ];

    /// <summary>How good a name for records a column with this heading gives: 0 is the best, and -1 none.</summary>
    public static int IdRank(string heading) => Array.IndexOf(Ids, Folding.Key(heading));

    /// <summary>Whether a column only numbers the rows.</summary>
    public static bool IsSerial(string heading) => Array.IndexOf(Serials, Folding.Key(heading)) >= 0;

    /// <summary>Whether a heading among bands is that of their A-weighted total.</summary>
    public static bool IsTotalLevel(string text) =>
        Heading.Parse(text) is var heading && heading.Unit?.Weighting is null or 'A' && (heading is { Name: "", Unit.Weighting: 'A' } || Array.IndexOf(Totals, Folding.Key(heading.Name)) >= 0);

    public static bool IsFrequency(string text)
    {
        var heading = Heading.Parse(text);
        var key = Folding.Key(heading.Name);
        return Frequency.Parse(text) is null && (heading.Unit?.Base == "Hz" || key is "f" or "fc" or "fm" or "band" or "bands" or "octave" or "octaveband"
            || (key.Length <= 24 && heading.Unit is null && !key.Contains('级', StringComparison.Ordinal) && !key.Contains('值', StringComparison.Ordinal) && Array.Exists(["freq", "fréq", "frec", "频率", "频带", "频程"], word => key.Contains(word, StringComparison.Ordinal))));
    }

    /// <summary>Whether a text begins as the notes and signatures under a table do.</summary>
    public static bool OpensRemark(string text) =>
        Folding.Plain(text) is ['#', not (>= '0' and <= '9'), ..] or ['/', '/', ..] or ['*', ..] or ['\'', '\'', '\'', ..]
        || (Folding.Key(text) is var key && Array.Exists(RemarkOpenings, opening => key.StartsWith(opening, StringComparison.Ordinal)));

    public static bool IsSum(ReadOnlySpan<char> text) => IsAny(text, ["total", "totals", "sum", "subtotal", "合计", "总计", "小计"]);

    public static bool IsStatistic(ReadOnlySpan<char> text) =>
        IsAny(text, ["average", "avg", "mean", "max", "maximum", "min", "minimum", "median", "sd", "stdev", "平均", "平均值", "均值", "最大", "最大值", "最小", "最小值", "标准差", "标准偏差"]);

    private static bool IsAny(ReadOnlySpan<char> text, ReadOnlySpan<string> words)
    {
        text = text is [not ' ', .., not (' ' or ':' or '：' or '.')] ? text : text.Trim(" :：.");
        foreach (var word in words)
        {
            if (text.Length == word.Length && text.Equals(word, StringComparison.OrdinalIgnoreCase))
                return true;
        }

        return false;
    }
}
