using Sonorule.Reading.Cells;
using Sonorule.Reading.Content;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Logs;

/// <summary>Reads a sheet of exclusions, one to a row, under headings in either language.</summary>
internal sealed class ExclusionFile
{
    private const int MostRows = 10_000;

    private static readonly string[] Froms = ["from", "start", "starttime", "begin", "开始", "开始时间", "开始时刻", "起始", "起始时间", "起"];
    private static readonly string[] Tos = ["to", "end", "endtime", "until", "stop", "结束", "结束时间", "结束时刻", "终止时间", "截止时间", "止"];
    private static readonly string[] Dates = ["date", "日期", "监测日期"];
    private static readonly string[] Reasons = ["reason", "cause", "remark", "note", "原因", "剔除原因", "理由", "说明", "备注"];
    private static readonly string[] Stations =
        ["station", "site", "point", "location", "id", "测点", "测点名称", "测点编号", "站点", "站点名称", "点位", "点位名称", "监测点", "监测点位"];

    private readonly Place file;
    private readonly Row headings;
    private readonly List<Row> rows;

    private ExclusionFile(Place file, List<Row> all)
    {
        this.file = file;
        var top = all.FindIndex(IsOfHeadings);
        (headings, rows) = (all[top], all[(top + 1)..]);
    }

    /// <param name="source">The file.</param>
    /// <param name="options">Only the order of dates and who hears warnings apply: the rest describes the data's files.</param>
    /// <exception cref="InputException">The file cannot be used.</exception>
    public static List<LogExclusion> Read(InputSource source, ReadOptions options)
    {
        var plain = new ReadOptions { Notify = options.Notify };
        var content = FileContent.Detect(source, plain);
        var sheets = content.Kind is ContentKind.Json or ContentKind.Wave ? [] : Sheet.Candidates(content, plain);
        var tables = sheets.Select(sheet => (sheet.Place, Rows: sheet.Sample(MostRows + 1))).Where(sheet => sheet.Rows.Exists(IsOfHeadings));
        var found = content.Kind == ContentKind.Workbook ? tables.ToList() : [.. tables.Take(1)];
        if (found.Count == 0)
            throw new InputException(ReadProblems.NoExclusionTable.At(content.Place));
        if (found.Exists(table => table.Rows.Count > MostRows))
            throw new InputException(ReadProblems.TooManyExclusions.At(content.Place, MostRows));
        return [.. found.SelectMany(table => new ExclusionFile(table.Place, table.Rows).Read(options))];
    }

    private static bool IsOfHeadings(Row row) => Find(row, Froms) >= 0 && Find(row, Tos) >= 0;

    private static int Find(Row row, string[] names) => names
        .Select(name => Enumerable.Range(0, row.Count).FirstOrDefault(i => Folding.Key(Heading.Parse(row.Text(i)).Name) == name, -1))
        .FirstOrDefault(column => column >= 0, -1);

    private List<LogExclusion> Read(ReadOptions options)
    {
        var (from, to, date) = (Find(headings, Froms), Find(headings, Tos), Find(headings, Dates));
        var (reason, station) = (Find(headings, Reasons), Find(headings, Stations));

        // A column of stations under another heading would silently widen each exclusion to all of them.
        foreach (var column in Enumerable.Range(0, headings.Width).Except([from, to, date, reason, station]))
        {
            if (station < 0 && rows.Exists(row => !row[column].IsWhiteSpace()))
                options.Report(ReadProblems.ExclusionColumnUnused.At(PlaceOf(headings, column)));
        }

        string StartOf(Row row) => date < 0 || HasDate(row.Text(from)) ? row.Text(from) : $"{DateOf(row.Text(date))} {TimeOf(row.Text(from))}";
        var order = options.DateOrder ?? OrderOf(rows.Select(StartOf).Concat(rows.Select(row => row.Text(to))), from);
        return rows.ConvertAll(row => row.Width > headings.Width
            ? throw new InputException(ReadProblems.ExclusionRunsOn.At(file with { Row = row.Line }))
            : (ExclusionText.Of(StartOf(row), TimeOf(row.Text(to)), file with { Row = row.Line }, order) with
            {
                Reason = row.Text(reason),
                Station = Folding.IsEmpty(row[station]) ? null : row.Text(station),
            }).Checked());
    }

    private static bool HasDate(string text) => Fields.Moments.IsStamp(text, out var stamp) && stamp.Date is { Year: > 1904 };

    // A workbook's cell of a date may come with midnight, and one of a time with a date in 1900.
    private static string DateOf(string text) => text.Split('T', ' ') is [var day, "00:00:00" or "00:00"] ? day : text;

    private static string TimeOf(string text) => !HasDate(text) && text.Split('T', ' ') is [[_, _, _, _, '-', ..], var time] ? time : text;

    private DateOrder OrderOf(IEnumerable<string> texts, int column)
    {
        var survey = new DateOrderSurvey();
        foreach (var text in texts)
            survey.Add(text);
        return survey.Order ?? throw new InputException(survey.Question.At(PlaceOf(headings, column)));
    }

    private Place PlaceOf(Row row, int column) => file with { Row = row.Line, Column = column + 1, Heading = headings.Text(column) };
}
