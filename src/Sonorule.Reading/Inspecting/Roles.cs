using Sonorule.Reading.Conditions;
using Sonorule.Reading.Layouts;

namespace Sonorule.Reading.Inspecting;

/// <summary>The words for the parts of a file, and for what they are taken for.</summary>
internal static class Roles
{
    public static readonly Wording Recording = new("a WAV recording", "WAV 录音");
    public static readonly Wording Json = new("JSON");
    public static readonly Wording Workbook = new("a workbook", "工作簿");
    public static readonly Wording Label = new("label", "行标签");
    public static readonly Wording Captions = new("captions", "表题");
    public static readonly Wording SheetName = new("sheet name", "工作表名");

    public static Wording Text(string? encoding, char? separator) => separator switch
    {
        null => new($"text in {encoding}", $"{encoding} 编码的文本"),
        '\t' => new($"text in {encoding}, parted by tabs", $"{encoding} 编码的文本，以制表符分隔"),
        ' ' => new($"text in {encoding}, parted by spaces", $"{encoding} 编码的文本，以空格分隔"),
        _ => new($"text in {encoding}, parted by '{separator}'", $"{encoding} 编码的文本，以“{separator}”分隔"),
    };

    public static Wording Row(long line) => new($"row {Exact.Format(line)}", $"第 {Exact.Format(line)} 行");

    public static Wording Cell(int column, long line) => new(Place.Letters(column + 1) + Exact.Format(line));

    public static Wording Columns(int first, int last) => first == last
        ? new($"column {Place.Letters(first + 1)}", $"{Place.Letters(first + 1)} 列")
        : new($"columns {Place.Letters(first + 1)}–{Place.Letters(last + 1)}", $"{Place.Letters(first + 1)}～{Place.Letters(last + 1)} 列");

    public static Wording Of(RowRole role) => role switch
    {
        RowRole.Caption => new("caption", "标题"),
        RowRole.Details => new("details", "表外信息"),
        RowRole.Headings => new("headings", "表头"),
        RowRole.Units => new("units", "单位"),
        RowRole.Data => new("data", "数据"),
        RowRole.Shared => new("shared", "共用数据"),
        RowRole.Remark => new("remark", "附注"),
        _ => new("left out", "不采用"),
    };

    public static Wording Of(Topic topic) => topic switch
    {
        Topic.Date => new("tells the date", "说明测量日期"),
        Topic.Time => new("may tell the date and the duration", "可说明测量日期和时长"),
        Topic.Duration => new("tells the duration", "说明测量时长"),
        Topic.End => new("tells the duration, by the end", "由结束时间得出测量时长"),
        Topic.Weather => new("tells the weather", "说明天气"),
        Topic.Wind => new("a wind speed, of which the greatest counts", "风速（取最大值）"),
        Topic.MeterClass => new("tells the meter's class", "说明仪器等级"),
        Topic.Meter => new("may tell the meter's class", "可说明仪器等级"),
        Topic.Remark => new("may tell the kind of peaks, or bad weather", "可说明频发或偶发、雨雪雷电"),
        Topic.Calibration => new("may tell the calibration's readings", "可说明测前、测后校准值"),
        Topic.Drift => new("tells the calibration's drift", "说明校准示值偏差"),
        Topic.Steadiness => new("tells whether the noise is steady", "说明是否为稳态噪声"),
        _ => new("not the measurement's", "但不是测量日期"),
    };

    public static Wording Of(Role role) => role switch
    {
        Role.Value => new("a value", "数值"),
        Role.Own => new("checked against ours", "与计算结果核对"),
        Role.Id => new("the record's name", "记录名称"),
        Role.Key => new("parts the records", "区分各条记录"),
        Role.Labels => new("what each row holds", "各行的内容"),
        Role.Unit => new("the unit", "单位"),
        Role.Skipped or Role.Summary => new("left out", "不采用"),
        Role.Date => new("the date", "日期"),
        Role.Time => new("the time", "时刻"),
        Role.End => new("the end", "结束时间"),
        Role.EndDate => new("the date of the end", "结束日期"),
        Role.Duration => new("the length of a sample", "样本时长"),
        Role.Year => new("the year", "年"),
        Role.Month => new("the month", "月"),
        Role.Day => new("the day", "日"),
        Role.Hour => new("the hour", "时"),
        Role.Minute => new("the minute", "分"),
        Role.Second => new("the second", "秒"),
        Role.Overload => new("a mark of overload", "过载标记"),
        Role.Exclude => new("marked rows are left out", "有标记的行予以剔除"),
        Role.Valid => new("rows that say no are left out", "标为无效的行予以剔除"),
        Role.Marker => new("marked rows are used", "有标记的行仍予采用"),
        Role.Lmax => new("each sample's Lmax", "各样本的最大声级"),
        Role.Further => new("a further value of each sample", "各样本的其他量"),
        Role.Event => new("events", "事件"),
        _ => new("not used", "未使用"),
    };
}
