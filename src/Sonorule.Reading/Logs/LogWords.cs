using Sonorule.Reading.Headings;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Logs;

/// <summary>The words that logs use, as <see cref="Folding.Key"/> leaves them. In a list of headings, an earlier one is preferred.</summary>
internal static class LogWords
{
    public static readonly string[] Start = Split("starttime startdatetime start begin begintime from periodstart 开始时间 起始时间 开始时刻");
    public static readonly string[] Time = Split("datetime dateandtime timestamp timedate datehour localtime time ts zeit uhrzeit heure hora 日期时间 监测时间 测量时间 测试时间 采样时间 采集时间 数据时间 记录时间 时间 时刻 hour 小时 时");
    public static readonly string[] Date = Split("startdate date datum fecha 开始日期 监测日期 测量日期 测试日期 采样日期 日期");
    public static readonly string[] End = Split("endtime enddatetime stoptime end stop to periodend 结束时间 终止时间 结束时刻");
    public static readonly string[] EndDate = Split("enddate stopdate 结束日期");
    public static readonly string[] Duration = Split("duration elapsedtime elapsed interval runtime 经历时间 测量时长 监测时长 采样时长 积分时间 时长");
    public static readonly string[] Overload = Split("overload overloaded momentaryoverload overload% ovl ovld overrange 过载 是否过载 过载标志 超量程");

    public static readonly string[] Station = Split(
        "station stationname stationid stationcode site sitename siteid location point monitoringpoint 监测点位 测点名称 测点名 点位名称 站点名称 监测点 测点 点位 站点 测点编号 点位编号 点位编码 站点编号 站点编码 sensor sensorid device deviceid 设备编号");

    /// <summary>Headings that may name a station, or only number the rows.</summary>
    public static readonly string[] Id = Split("id name 编号 名称");

    /// <summary>Headings of a level that do not say that it is an equivalent one.</summary>
    public static readonly string[] Level = Split("level soundlevel noiselevel noise 声级 噪声 噪声值 噪声级 测量值 监测值 实测值");

    public static readonly string[] EquivalentLevel = Split("equivalentlevel 等效声级 等效连续声级");

    private static readonly string[] Summary = Split("total totals overall summary average avg mean sum min max minimum maximum leq laeq 合计 总计 小计 汇总 平均 平均值 均值 最大值 最小值 等效声级");
    private static readonly string[] Unset = Split("no n false off ok none normal 否 无 正常 未过载");

    /// <summary>The column with the most preferred of these headings, or -1. A remark in brackets, or the same word in two languages, does not matter.</summary>
    public static int Find(IReadOnlyList<string> headings, string[] words, Func<int, bool>? isFree = null)
    {
        var (best, bestRank) = (-1, int.MaxValue);
        for (var i = 0; i < headings.Count; i++)
        {
            if (headings[i].Length is > 0 and < 100 && RankOf(headings[i], words) is >= 0 and var rank && rank < bestRank && isFree?.Invoke(i) != false)
                (best, bestRank) = (i, rank);
        }

        return best;
    }

    public static bool IsSummary(ReadOnlySpan<char> cell) => cell.Length < 40 && Summary.Contains(Folding.Key(cell));

    /// <summary>Whether a cell of a column of flags raises its flag.</summary>
    public static bool IsRaised(ReadOnlySpan<char> cell) => !(cell is [] or ['0'] or "No" or "false" || Folding.IsEmpty(cell)
        || (NumberText.TryParse(cell, out var number) ? number.Value == 0 : Unset.Contains(Folding.Key(cell))));

    private static int RankOf(string heading, string[] words)
    {
        var plain = Folding.Plain(heading);
        if (Array.IndexOf(words, Folding.Key(plain)) is >= 0 and var whole)
            return whole;
        var bare = plain.AsSpan().IndexOfAny('(', '[') is > 0 and var bracket ? plain[..bracket] : Heading.Parse(plain).Name;
        var latin = Folding.Key(string.Concat(bare.Where(c => !Folding.IsChinese(c))));
        return Array.IndexOf(words, Folding.Key(string.Concat(bare.Where(Folding.IsChinese))) is { Length: > 0 } chinese ? chinese : latin);
    }

    private static string[] Split(string words) => words.Split(' ');
}
