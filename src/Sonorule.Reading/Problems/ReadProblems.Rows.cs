namespace Sonorule.Reading;

// Rows, details and captions.
internal static partial class ReadProblems
{
    public static readonly ProblemKind TookValue = Notice(2301, "Took {0} = {1} from here.", "已从此处取得{0}：{1}。");
    public static readonly ProblemKind TookFromHere = Notice(2302,
        "Took {0} from here, and from other such places.",
        "已从此处及类似位置取得{0}。");
    public static readonly ProblemKind RemarkRow = Notice(2303,
        "'{0}' is taken as a remark or a detail, not as a record.",
        "“{0}”视为备注或表外信息，未作为记录。");
    public static readonly ProblemKind StrayRow = Warning(2304,
        "'{0}' is taken as a remark, not as a record.",
        "“{0}”视为备注，未作为记录。");
    public static readonly ProblemKind SummaryRow = Warning(2305,
        "The row '{0}' is taken as a summary and left out.",
        "“{0}”行视为汇总行，未读取。");
    public static readonly ProblemKind RowLeftOut = Notice(2306,
        "The row '{0}' holds no measurement that this procedure takes, and is not judged.",
        "“{0}”行不是此计算所需的测量值，未作评价。");
    public static readonly ProblemKind SpareRows = Warning(2307,
        "Rows with no level are taken as unused rows of the form and left out, from this one on: {0}.",
        "自此行起共有 {0} 行没有声级，视为表格中未使用的空行，未读取。");
    public static readonly ProblemKind RowsLeftOut = Notice(2308,
        "In all, {0} rows were left out as remarks or totals.",
        "共有 {0} 行作为备注或合计未读取。");
    public static readonly ProblemKind UnknownRows = Warning(2309,
        "Rows of '{0}' are left out, because that is none of: {1}.",
        "“{0}”行未读取，因为它不属于：{1}。");
    public static readonly ProblemKind UnknownLabel = Error(2310,
        "'{0}' does not say what this row holds. Write one of: {1}.",
        "由“{0}”无法判断此行的类型。请写为：{1}。");
    public static readonly ProblemKind MuddledRows = Error(2311,
        "It is not clear which rows belong together. Give each record an id of its own, and one row of each kind.",
        "无法判断哪些行属于同一条记录。请为每条记录给出各自的编号，且每种类型只占一行。");
    public static readonly ProblemKind RowWithoutRecord = Warning(2312,
        "This row gives {0} for a point, a date or a period that no record has, and is not used. Check how those are written.",
        "此行给出的{0}所对应的测点、日期或时段没有记录，未被使用。请核对其写法。");
    public static readonly ProblemKind TableLeftOut = Warning(2313,
        "The table that begins here gives nothing that this procedure takes, and is not read.",
        "自此处开始的表格不含此计算所需的量，未读取。");
    public static readonly ProblemKind OtherTable = Notice(2314,
        "The table that begins here is about something else, and is not read.",
        "自此处开始的表格与此计算无关，未读取。");
    public static readonly ProblemKind HiddenRows = Warning(2315,
        "Rows that are hidden are read like the others ({0} in all: {1}). Delete those that should not count.",
        "隐藏的行与其他行一样被读取（共 {0} 行：{1}）。不应计入的行请删除。");
    public static readonly ProblemKind HiddenColumn = Warning(2316,
        "This column is hidden, and is read like the others. Delete it if it should not count.",
        "此列是隐藏的，但与其他列一样被读取。如不应计入，请删除。");
    public static readonly ProblemKind OwnResultDiffers = Warning(2317,
        "The sheet has {1} for {0}, but the result is {2}. Check the inputs and the standard.",
        "表中的{0}为 {1}，而计算结果为 {2}。请核对输入和所用标准。");
    public static readonly ProblemKind SplitNumber = Error(2318,
        "'{0},{1}' looks like one number whose decimal comma has split it into two cells. Write it with a point, or save the file with semicolons; if they are two numbers, give [[?decimal point]].",
        "“{0},{1}”像是一个数被小数逗号拆成了两格。请改用小数点，或以分号分隔另存；如确为两个数，请给出 [[?decimal point]]。");
    public static readonly ProblemKind TooManyCellsInRow = Error(2319,
        "The row has {0} cells under {1} headings. Put quotes round a cell that holds the separator, or add the missing heading.",
        "此行有 {0} 个单元格，而表头只有 {1} 个。含分隔符的单元格请加引号，或补上缺少的表头。");
    public static readonly ProblemKind TooFewCellsInRow = Error(2320,
        "The row has {0} cells under {1} headings, and blanks do not show which is missing. Write - for an empty cell, or separate cells with tabs.",
        "此行有 {0} 个单元格，而表头有 {1} 个，以空格分隔无法判断缺少哪一个。空单元格请写 -，或改用制表符分隔。");
    public static readonly ProblemKind ShortRow = Warning(2321,
        "This row, and perhaps later ones, has fewer cells than there are headings. The last columns are read as empty.",
        "此行（及其后可能还有的行）的单元格少于表头，末尾各列按空白读取。");
    public static readonly ProblemKind DateFromAbove = Notice(2322,
        "This empty date is taken as '{0}' from above, and later ones likewise. If a record has another date, write it; if none, write /.",
        "此处日期为空，按上方的“{0}”处理，其后的空白日期同理。如日期不同，请写明；如无日期，请写“/”。");
    public static readonly ProblemKind SampleRow = Warning(2323,
        "This is the template's sample, and is judged like a measurement. Delete it, or give it its own name and values.",
        "此行是模板中的示例，已按实测记录评价。请将其删除，或改为实际的名称和数值。");
    public static readonly ProblemKind NotMeasured = Warning(2324,
        "'{0}' says that nothing was measured here, so there is no record to judge.",
        "“{0}”表明此处未作测量，未作为记录评价。");

    /// <summary>Headings of the columns that a reader adds, and nouns for its limits.</summary>
    public static class Headings
    {
        public static readonly Wording Date = new("Date", "日期");
        public static readonly Wording Sheet = new("Sheet", "工作表");
        public static readonly Wording Stations = new("stations", "测点数");
        public static readonly Wording Keys = new("different keys", "不同键的个数");
        public static readonly Wording JsonCharacters = new("characters in one JSON record", "一条 JSON 记录的字符数");
    }
}
