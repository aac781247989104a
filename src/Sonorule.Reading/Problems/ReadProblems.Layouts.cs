namespace Sonorule.Reading;

// Layouts, and files that do not fit them.
internal static partial class ReadProblems
{
    public static readonly ProblemKind NoSuchLayout = Error(2401,
        "There is no layout file or shipped layout '{0}'. {1}",
        "没有名为“{0}”的版式文件或内置版式。{1}");
    public static readonly ProblemKind NoLayoutFolder = Error(2402,
        "This layout, or folder of layouts, cannot be read. Check its name and that you may open it.",
        "无法读取此版式文件或文件夹，请检查其名称和访问权限。");
    public static readonly ProblemKind NotALayout = Error(2403,
        "This is no layout. A layout is a small YAML file, such as 'sonorule inspect' saves.",
        "这不是版式文件。版式是一个较小的 YAML 文件，可由“sonorule inspect”保存。");
    public static readonly ProblemKind BadLayout = Error(2404, "{0}", "{0}");
    public static readonly ProblemKind LayoutFormat = Error(2405,
        "This version of Sonorule reads layout format 1, not {0}. Update Sonorule.",
        "此版本的 Sonorule 只能读取格式 1 的版式，不能读取格式 {0}。请升级 Sonorule。");
    public static readonly ProblemKind LayoutWithColumns = Error(2406,
        "A layout says what every column is. Leave out [[!column]], or change the layout.",
        "版式已规定了各列的用途。请去掉 [[!column]]，或修改版式。");
    public static readonly ProblemKind LayoutNeedsSheet = Error(2407,
        "A layout describes a sheet, and this is JSON or a recording. Leave out [[!layout]].",
        "版式用于表格，而这是 JSON 或录音文件。请去掉 [[!layout]]。");
    public static readonly ProblemKind LayoutIsLog = Error(2408,
        "This layout describes a log, and the procedure takes none. Choose another procedure or layout.",
        "此版式描述的是监测记录，而此计算不使用监测记录。请改选其他计算或版式。");
    public static readonly ProblemKind LayoutIsNoLog = Error(2409,
        "The procedure takes a log, and this layout describes none. Choose another procedure or layout.",
        "此计算需要监测记录，而此版式描述的不是监测记录。请改选其他计算或版式。");
    public static readonly ProblemKind LayoutInputUnused = Warning(2410,
        "The layout gives '{0}', which this procedure does not take. It is not used.",
        "版式给出了“{0}”，但此计算没有该输入，未被使用。");
    public static readonly ProblemKind HeadingNotInLayout = Error(2411,
        "The file does not fit the layout, which lacks this heading. Add it to the layout, or leave out [[!layout]].",
        "文件与版式不符：版式中没有此表头。请将其加入版式，或去掉 [[!layout]]。");
    public static readonly ProblemKind HeadingNotInFile = Error(2412,
        "The file does not fit the layout: no column is headed '{0}'. Check the file, or leave out [[!layout]].",
        "文件与版式不符：没有表头为“{0}”的列。请核对文件，或去掉 [[!layout]]。");
    public static readonly ProblemKind TableNotInLayout = Error(2413,
        "The file does not fit the layout, which lacks this table. Add it to the layout, or leave out [[!layout]].",
        "文件与版式不符：版式中没有此表格。请将其加入版式，或去掉 [[!layout]]。");
    public static readonly ProblemKind NoTableOfLayout = Error(2414,
        "The file does not fit the layout: none of its tables is here. Check the file, or leave out [[!layout]].",
        "文件与版式不符：未找到版式中的任何表格。请核对文件，或去掉 [[!layout]]。");
    public static readonly ProblemKind SheetDoesNotFit = Warning(2415,
        "This sheet does not fit the layout, and is not read.",
        "此工作表与版式不符，未读取。");
    public static readonly ProblemKind DetailNotInFile = Error(2416,
        "The file does not fit the layout: it has no detail '{0}'. Check the file, or add 'optional: true' to that detail in the layout.",
        "文件与版式不符：没有“{0}”这项表外信息。请核对文件，或在版式中为该项加上“optional: true”。");
    public static readonly ProblemKind DetailNotInLayout = Error(2417,
        "The file does not fit the layout, which lacks the detail '{0}'. Add it to the layout, or leave out [[!layout]].",
        "文件与版式不符：版式中没有“{0}”这项表外信息。请将其加入版式，或去掉 [[!layout]]。");
    public static readonly ProblemKind CaptionNotInLayout = Error(2418,
        "The file does not fit the layout: this caption says something of {0}. Add 'gives: {1}' to the layout's captions, or leave out [[!layout]].",
        "文件与版式不符：此表题说明了{0}。请在版式的 captions 中加入“gives: {1}”，或去掉 [[!layout]]。");
    public static readonly ProblemKind MentionNotInLayout = Error(2419,
        "The file does not fit the layout: the name of a point says {0}. Add 'mentions: {1}' to the layout's rule for the names, or leave out [[!layout]].",
        "文件与版式不符：有测点名称说明了{0}。请在版式中名称所在的规则里加上“mentions: {1}”，或去掉 [[!layout]]。");
}
