namespace Sonorule.Reading;

// 2950 to 2999: annotating a user's workbook, and the files in which rows wait.
internal static partial class ReadProblems
{
    public static readonly ProblemKind AnnotatingNeedsXlsx = Error(2950,
        "[[!annotate]] writes a workbook, and not {0}. Ask for one: [[format xlsx]], under a new name that ends in .xlsx.",
        "[[!annotate]] 只能输出工作簿，不能输出 {0}。请指定 [[format xlsx]]，并另取一个以 .xlsx 结尾的文件名。");

    public static readonly ProblemKind AnnotatingNeedsOneFile = Error(2951,
        "[[!annotate]] takes one workbook, and {0} files are given. Annotate each workbook by itself.",
        "[[!annotate]] 每次处理一个工作簿，而此处给出了 {0} 个文件。请逐个处理。");

    public static readonly ProblemKind AnnotatingComparison = Error(2952,
        "[[!annotate]] does not go with a comparison. Annotate the workbook under each pack in turn, "
        + "or leave it out for a workbook of the comparison.",
        "[[!annotate]] 不能用于比较。请按各规则包分别标注，或去掉该项以输出比较结果工作簿。");

    public static readonly ProblemKind AnnotatingTable = Error(2953,
        "[[!annotate]] and [[!table]] each choose what is written. Give one of them.",
        "[[!annotate]] 与 [[!table]] 都决定输出的内容，请只给出一个。");

    public static readonly ProblemKind AnnotatingOtherFile = Error(2954,
        "Only an .xlsx workbook can be annotated, and this file is none. "
        + "Save it from Excel or WPS as an Excel Workbook (.xlsx), or leave out [[!annotate]].",
        "只能标注 .xlsx 工作簿，此文件不是。请用 Excel 或 WPS 将其另存为“Excel 工作簿（.xlsx）”，或去掉 [[!annotate]]。");

    public static readonly ProblemKind AnnotatingMacros = Error(2955,
        "This workbook is a template or may hold macros, which an .xlsx copy cannot keep. "
        + "Save a copy as an Excel Workbook (.xlsx) and annotate that, or leave out [[!annotate]].",
        "此工作簿是模板或可能含有宏，.xlsx 副本无法保留。请先另存一份“Excel 工作簿（.xlsx）”再标注，或去掉 [[!annotate]]。");

    public static readonly ProblemKind AnnotatingSigned = Error(2956,
        "This workbook is digitally signed, and results added to it would break the signature. "
        + "Annotate a copy without the signature, or leave out [[!annotate]].",
        "此工作簿带有数字签名，写入结果会使签名失效。请标注不带签名的副本，或去掉 [[!annotate]]。");

    public static readonly ProblemKind TooLargeToAnnotate = Error(2957,
        "There are more than {0} {1}, which is the limit for annotating. "
        + "Split the workbook, or leave out [[!annotate]] for a plain workbook of results.",
        "{1}超过标注的上限 {0}。请拆分工作簿，或去掉 [[!annotate]] 以输出普通的结果工作簿。");

    public static readonly ProblemKind TypedAmongResults = Error(2958,
        "'{0}' was typed among the results of an earlier annotation, and new results would replace it. "
        + "Move it to a cell of your own, or clear it.",
        "“{0}”是在上次标注的结果区域内填写的，写入新结果会将其覆盖。请将其移到其他单元格或清除。");

    public static readonly ProblemKind CannotAnnotate = Error(2959,
        "The workbook can be read, but not added to ({0}). Open it in Excel or WPS, save it again, and annotate that.",
        "此工作簿可以读取，但无法写入结果（{0}）。请用 Excel 或 WPS 打开并重新保存后再标注。");

    public static readonly ProblemKind EarlierResults = Notice(2960,
        "The results that an earlier annotation added are not read. Annotating again replaces them all.",
        "上次标注写入的结果未作为数据读取；再次标注时将全部替换。");

    public static readonly ProblemKind TemporaryFolderUnusable = Error(2970,
        "The temporary folder '{0}' is full or cannot be written to ({1}). "
        + "Free some space there, or name another folder in the variable {2}.",
        "临时文件夹“{0}”已满或无法写入（{1}）。请腾出空间，或用环境变量 {2} 指定其他文件夹。");

    /// <summary>What the limit of a <see cref="TooLargeToAnnotate"/> counts.</summary>
    public static class Annotated
    {
        public static Wording FileBytes => new("bytes in the file", "文件的字节数");

        public static Wording SheetBytes => new("bytes, unpacked, in the sheets that get results", "需写入结果的工作表解压后的字节数");

        public static Wording Records => new("records", "记录数");

        public static Wording Cells => new("cells to add", "需写入的单元格数");
    }
}
