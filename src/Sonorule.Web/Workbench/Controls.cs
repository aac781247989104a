using System.Text.Json;

namespace Sonorule.Web.Workbench;

/// <summary>What the workbench calls its controls about reading. The page and the messages both take the names from here.</summary>
internal static class Controls
{
    /// <summary>By the name of the job's option.</summary>
    public static readonly IReadOnlyDictionary<string, Control> Options = new Dictionary<string, Control>
    {
        ["set"] = new(new("Values for every record", "所有记录共用的值")),
        ["column"] = new(new("Column headings", "指定列名")),
        ["sheet"] = new(new("Sheet", "工作表")),
        ["layout"] = new(new("Layout", "版式")),
        ["encoding"] = new(
            new("Encoding", "编码"),
            ("utf-8", new("UTF-8")),
            ("gbk", new("GBK")),
            ("big5", new("Big5")),
            ("windows-1252", new("Windows-1252"))),
        ["separator"] = new(
            new("Separator", "分隔符"),
            ("tab", new("tab", "制表符")),
            ("comma", new("comma", "逗号")),
            ("semicolon", new("semicolon", "分号")),
            ("space", new("space", "空格"))),
        ["decimal"] = new(
            new("Decimal mark", "小数点"),
            ("point", new("point (58.2)", "点（58.2）")),
            ("comma", new("comma (58,2)", "逗号（58,2）"))),
        ["date-order"] = new(
            new("Dates", "日期顺序"),
            ("ymd", new("year, month, day", "年月日")),
            ("dmy", new("day, month, year", "日月年")),
            ("mdy", new("month, day, year", "月日年"))),
        ["stamps"] = new(
            new("A stamp marks", "时间戳表示"),
            ("start", new("the sample’s start", "样本开始")),
            ("end", new("the sample’s end", "样本结束"))),
        ["interval"] = new(new("Sample length", "样本时长")),
        ["time-zone"] = new(new("Time zone", "时区")),
        ["start-date"] = new(new("First date", "起始日期")),
        ["skip-bad-rows"] = new(
            new("Bad rows", "有误的行"),
            ("", new("are errors", "报错")),
            ("true", new("count as gaps", "按缺测处理"))),
        ["calibration"] = new(new("Calibration (dB)", "校准值（dB）")),
        ["calibrator"] = new(new("Calibrator’s recording", "声校准器录音")),
        ["channel"] = new(new("Channel", "通道")),
        ["resolution"] = new(new("Line spacing (Hz)", "谱线间距（Hz）")),
    };

    /// <summary>What a column may hold that is no input.</summary>
    public static readonly IReadOnlyDictionary<string, Wording> Columns = new Dictionary<string, Wording>
    {
        ["id"] = new("Record name", "记录编号"),
        ["frequency"] = new("Frequency", "频率"),
        ["time"] = new("Time", "时间"),
        ["date"] = new("Date", "日期"),
        ["end"] = new("End time", "结束时间"),
        ["duration"] = new("Duration", "时长"),
        ["overload"] = new("Overload", "过载标记"),
        ["level"] = new("Level", "声级"),
        ["station"] = new("Station", "测点"),
        ["exclude"] = new("Rows to leave out", "剔除标记"),
    };

    /// <summary>Writes the keys <c>controls</c> and <c>columns</c>.</summary>
    public static void Write(Utf8JsonWriter json, Language language)
    {
        json.WriteStartObject("controls");
        foreach (var (option, control) in Options)
        {
            json.WriteStartObject(option);
            json.WriteString("label", control.Label.In(language));
            json.WriteStartObject("choices");
            foreach (var (value, label) in control.Choices)
                json.WriteString(value, label.In(language));
            json.WriteEndObject();
            json.WriteEndObject();
        }

        json.WriteEndObject();
        json.WriteStartObject("columns");
        foreach (var (name, label) in Columns)
            json.WriteString(name, label.In(language));
        json.WriteEndObject();
    }

    /// <summary>A box, or with choices a list.</summary>
    internal sealed record Control(Wording Label, params (string Value, Wording Label)[] Choices);
}
