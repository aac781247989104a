namespace Sonorule.Reports;

/// <summary>The placeholders that are neither descriptive items nor values of records. Templates rely on these names, so none may change.</summary>
internal static class TemplateNames
{
    public static readonly Wording Subject = new("subject", "检测内容");
    public static readonly Wording Standards = new("standards", "检测依据");
    public static readonly Wording Unit = new("unit", "单位");
    public static readonly Wording Conclusion = new("conclusion", "结论");
    public static readonly Wording Notes = new("notes", "说明");
    public static readonly Wording Unchecked = new("unchecked", "未核查项");
    public static readonly Wording Reading = new("reading", "数据读取说明");
    public static readonly Wording Traceability = new("traceability", "溯源信息");

    public static readonly Wording Results = new("results", "结果表");
    public static readonly Wording Circumstances = new("circumstances", "测量条件");
    public static readonly Wording Groups = new("groups", "分组结论");
    public static readonly Wording Exclusions = new("exclusions", "剔除时段");
    public static readonly Wording Chart = new("chart", "图");
    public static readonly Wording ChartWithBands = new("chart_with_bands", "图与频带表");
    public static readonly Wording Working = new("working", "计算步骤");

    public static readonly Wording Number = new("no", "序号");
    public static readonly Wording Id = new("id", "记录");
    public static readonly Wording Reason = new("reason", "原因");

    public static readonly Wording[] OfReport =
    [
        Subject, Standards, Unit, Conclusion, Notes, Unchecked, Reading, Traceability,
        Results, Circumstances, Groups, Exclusions, Chart, ChartWithBands, Working,
    ];

    public static readonly Wording[] OfRecord = [Number, Id, Reason, Notes];

    public static bool Is(this Placeholder placeholder, Wording name) =>
        Folding.Key(placeholder.Name) is var key && (key == Folding.Key(name.English) || key == Folding.Key(name.Chinese));
}
