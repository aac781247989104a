namespace Sonorule.Reading;

// Files and their cells: 2001 to 2099.
internal static partial class ReadProblems
{
    public static readonly ProblemKind NoSuchFile = Error(
        2001,
        "There is no such file. Check its name and folder.",
        "文件不存在，请检查文件名和所在文件夹。");

    public static readonly ProblemKind FolderForFile = Error(
        2002,
        "This is a folder. Name the files in it.",
        "这是文件夹，请指定其中的文件。");

    public static readonly ProblemKind FileForbidden = Error(
        2003,
        "You have no permission to read this file. Ask its owner for a copy.",
        "没有读取该文件的权限，请向其所有者索取副本。");

    public static readonly ProblemKind FileUnreadable = Error(
        2004,
        "The file cannot be read: {0}. Close programs that use it, or try a copy.",
        "无法读取文件：{0}。请关闭正在使用它的程序，或改用副本。");

    public static readonly ProblemKind EmptyFile = Error(
        2005,
        "The file is empty. Save or export it again.",
        "文件是空的，请重新保存或导出。");

    public static readonly ProblemKind LimitPassed = Error(
        2006,
        "There are more than {0} {1}, which is the limit. Check that this is the right file, or split it.",
        "{1}超过上限 {2}。请确认文件无误，或将其拆分。");

    public static readonly ProblemKind UnknownBinary = Error(
        2010,
        "This is a binary file of an unknown kind, which cannot be read as data. Save the table as .xlsx or CSV.",
        "这是未知类型的二进制文件，无法作为数据读取。请将表格另存为 .xlsx 或 CSV。");

    public static readonly ProblemKind DocumentForData = Error(
        2011,
        "This is a document ({0}), which cannot be read as data. Copy its table into a workbook, and save that as .xlsx or CSV.",
        "这是文档（{0}），无法作为数据读取。请将其中的表格复制到工作簿，保存为 .xlsx 或 CSV。");

    public static readonly ProblemKind PictureForData = Error(
        2012,
        "This is a picture ({0}), which cannot be read as data. Type its table into a workbook.",
        "这是图片（{0}），无法作为数据读取。请将其中的表格录入工作簿。");

    public static readonly ProblemKind CompressedArchive = Error(
        2013,
        "This is a compressed archive ({0}), not an Excel workbook. Unpack it first.",
        "这是压缩包（{0}），不是 Excel 工作簿。请先解压。");

    public static readonly ProblemKind OtherSpreadsheet = Error(
        2014,
        "This spreadsheet's format, {0}, is not read. Open it and save it as an ordinary Excel workbook (.xlsx) or as CSV.",
        "不支持该电子表格的格式：{0}。请打开后另存为普通的 Excel 工作簿（.xlsx）或 CSV。");

    public static readonly ProblemKind OtherSound = Error(
        2015,
        "This is a sound recording in the {0} format, which is not read. Convert it to PCM WAV with the gain unchanged.",
        "这是 {0} 格式的录音，暂不支持。请在不改变增益的前提下转换为 PCM WAV。");

    public static readonly ProblemKind LossySound = Error(
        2016,
        "This is a compressed recording ({0}), whose spectrum may have been altered. Give the original as PCM WAV.",
        "这是经过压缩的录音（{0}），其频谱可能已被改变。请提供 PCM WAV 格式的原始录音。");

    public static readonly ProblemKind EncryptedFile = Error(
        2017,
        "The file is encrypted or has a password. Save a copy without one.",
        "文件已加密或设有密码，请另存一份不带密码的副本。");

    public static readonly ProblemKind WebArchive = Error(
        2018,
        "This is a single-file web page (MHTML), which is not read. Open it in Excel and save it as .xlsx.",
        "这是单个文件网页（MHTML），暂不支持。请用 Excel 打开后另存为 .xlsx。");

    public static readonly ProblemKind Frameset = Error(
        2019,
        "This web page is only a frameset, whose sheets lie in a folder beside it. Give sheet001.htm from there, or save it as .xlsx.",
        "该网页只是框架，各工作表存放在旁边的文件夹中。请改用其中的 sheet001.htm，或另存为 .xlsx。");

    public static readonly ProblemKind PageWithoutTable = Error(
        2020,
        "This is a web page with no table. Export the data again, as .xlsx or CSV.",
        "这是不含表格的网页。请重新将数据导出为 .xlsx 或 CSV。");

    public static readonly ProblemKind OtherXml = Error(
        2021,
        "This is XML (<{0}>), but not an XML Spreadsheet 2003. Export the table as .xlsx or CSV.",
        "这是 XML 文件（<{0}>），但不是“XML 电子表格 2003”。请将表格导出为 .xlsx 或 CSV。");

    public static readonly ProblemKind RecordingForTable = Error(
        2022,
        "This is a sound recording, where a table is needed. Give an .xlsx or CSV file.",
        "这是录音文件，而此处需要表格。请提供 .xlsx 或 CSV 文件。");

    public static readonly ProblemKind NoSuchEncoding = Error(
        2030,
        "[[!encoding {0}]]: There is no such encoding. Usual ones are utf-8, utf-16, gbk, big5 and windows-1252.",
        "[[!encoding {0}]]：没有这种编码。常用编码有 utf-8、utf-16、gbk、big5 和 windows-1252。");

    public static readonly ProblemKind EncodingInferred = Notice(
        2031,
        "Read as {0} text; [[!encoding]] names another.",
        "按 {0} 编码读取；如非此编码，请用 [[!encoding]] 指定。");

    public static readonly ProblemKind EncodingUncertain = Warning(
        2032,
        "The encoding is not certain. Read as {0}, the text has '{1}'. If that is garbled, give [[?encoding NAME]] (utf-8, gbk, big5, windows-1252, …).",
        "无法确定文件编码。按 {0} 读取得到“{1}”；如为乱码，请用 [[?encoding 编码]] 指定（utf-8、gbk、big5、windows-1252 等）。");

    public static readonly ProblemKind StrayBytes = Warning(
        2033,
        "Some bytes are not {0} text and are read as '\uFFFD'. If the file has another encoding, give [[?encoding NAME]].",
        "部分字节不是 {0} 编码，已读作“\uFFFD”。如文件采用其他编码，请用 [[?encoding 编码]] 指定。");

    public static readonly ProblemKind UnclosedQuote = Error(
        2040,
        "A quotation mark opens a cell here and nothing closes it, so the rows below cannot be told apart. Remove the mark or close it.",
        "此处的引号没有配对，无法区分其后各行。请删除该引号或将其补全。");

    public static readonly ProblemKind DamagedWorkbook = Error(
        2041,
        "The workbook is damaged or is not an Excel file ({0}). Open it and save it again as .xlsx or CSV.",
        "工作簿已损坏或不是 Excel 文件（{0}）。请打开后另存为 .xlsx 或 CSV。");

    public static readonly ProblemKind NoVisibleSheet = Error(
        2042,
        "The workbook has no visible sheet. Name one with [[?sheet NAME]]. The sheets are: {0}.",
        "工作簿中没有可见的工作表，请用 [[?sheet 名称]] 指定。现有工作表：{0}。");

    public static readonly ProblemKind NoSuchSheet = Error(
        2043,
        "There is no sheet '{0}'. The sheets are: {1}. Name one with [[?sheet NAME]].",
        "没有名为“{0}”的工作表。现有工作表：{1}。请用 [[?sheet 名称]] 指定其中之一。");

    /// <summary>What the limit of a <see cref="LimitPassed"/> counts.</summary>
    public static class Counted
    {
        public static Wording Columns => new("columns", "列数");

        public static Wording LineCharacters => new("characters in one line", "一行的字符数");

        public static Wording HeldCells => new("cells that must be read together", "须同时读入的单元格数");

        public static Wording SheetCells => new("cells between the sheet's first and last", "工作表所用区域的单元格数");

        public static Wording FileBytes => new("bytes in a file of this kind", "此类文件的字节数");

        public static Wording UnpackedBytes => new("bytes in the unpacked workbook", "工作簿解压后的字节数");

        public static Wording SharedBytes => new("bytes in the workbook's texts or styles", "工作簿中文本或样式的字节数");

        public static Wording NestedElements => new("elements within one another", "元素的嵌套层数");
    }
}
