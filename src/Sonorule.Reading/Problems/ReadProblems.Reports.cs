namespace Sonorule.Reading;

internal static partial class ReadProblems
{
    public static readonly ProblemKind ReportItemLikeInput = Error(2900,
        "'{0}' looks like the input '{1}', but would only be printed. Spell it as the input, so that it is judged too, or give it another name.",
        "“{0}”与输入项“{1}”相近，但只会被打印而不参与评价。请按输入项的名称书写，或另取名称。");
    public static readonly ProblemKind DetailAgainstRecord = Error(2901,
        "The record has {0} = {1}, but {2} has {3}. Correct one of them, or state it in one place only.",
        "此记录的{0}为 {1}，而 {2} 为 {3}。请更正其中一处，或只在一处填写。");
    public static readonly ProblemKind PicturesTooMany = Error(2902,
        "An item takes at most {0} pictures. Join some into one.",
        "一个项目最多 {0} 张图片，请合并部分图片。");
    public static readonly ProblemKind ProfileIsEmpty = Error(2903,
        "The file says nothing of a laboratory. Fill in its name, address, logo, marks, statements or instruments.",
        "文件中没有检测单位的信息。请填写检测单位、地址、标志、声明或仪器。");
    public static readonly ProblemKind ProfileOfLaterRelease = Error(2904,
        "This profile has format {0}, which a later release wrote. Update Sonorule.",
        "此单位信息的格式为 {0}，由较新的版本写成。请更新 Sonorule。");
    public static readonly ProblemKind TooManyForWord = Error(2905,
        "A Word report holds at most {0} records, or {1} if each is given in full. Write HTML or a workbook, or divide the file.",
        "Word 报告最多容纳 {0} 条记录，逐条完整列出时最多 {1} 条。请改为输出 HTML 或工作簿，或拆分文件。");
    public static readonly ProblemKind DetailSpeaksOf = Notice(2906,
        "This may speak of {0}, which would change no verdict here.",
        "此处可能涉及{0}，但不影响这些记录的评价。");
    public static readonly ProblemKind StartOfTimedRange = Notice(2907,
        "Where {0} is a range, such as '{1}', its start is the time and its length the duration.",
        "{0}为时间段（如“{1}”）时，取其开始时刻，并以其长度为测量时长。");

    public static readonly ProblemKind TemplateNeedsWord = Error(2910,
        "A template is for the Word report of an evaluation. Write docx, or leave out [[!template]].",
        "模板只用于评价结果的 Word 报告。请输出为 docx，或去掉 [[!template]]。");
    public static readonly ProblemKind TemplateUnreadable = Error(2911,
        "This template is not a Word document that can be filled. Save it from Word as .docx, with no macros and no password.",
        "此模板不是可填写的 Word 文档。请在 Word 中另存为不含宏、未加密的 .docx 文件。");
    public static readonly ProblemKind TemplateTooLarge = Error(2912,
        "A template may take at most {0} MB. Compress its pictures.",
        "模板最大为 {0} MB，请压缩其中的图片。");
    public static readonly ProblemKind TemplateIsPlain = Error(2913,
        "The template has no placeholder, such as {{{{conclusion}}}}. 'sonorule template PACK PROCEDURE --out start.docx' writes one to start from.",
        "模板中没有占位符（如 {{{{结论}}}}）。“sonorule template 规则包 计算 --out start.docx”可生成供修改的模板。");
    public static readonly ProblemKind TemplateNameUnknown = Error(2914,
        "The placeholder {0} names nothing. {1} Correct it, or give an item of that name in [[!details]].",
        "占位符 {0} 没有对应的内容。{1}请更正，或在 [[!details]] 中给出同名的项目。");
    public static readonly ProblemKind TemplateBraces = Error(2915,
        "The double braces in '{0}' do not pair up. A placeholder begins and ends in one paragraph.",
        "“{0}”中的双花括号不成对。占位符须在同一段内开始和结束。");
    public static readonly ProblemKind TemplateValueDiffers = Error(2916,
        "{0} differs between the records. Put it in a row of a table as {1}.",
        "各记录的 {0} 不同。请在表格的一行中写作 {1}。");
    public static readonly ProblemKind TemplateRowOutsideTable = Error(2917,
        "{0} stands outside a table, so no row can be repeated for it. Move it into one.",
        "{0} 不在表格内，无法逐条重复。请把它放入表格的一行中。");
    public static readonly ProblemKind TemplateOmits = Warning(2918,
        "The template has no {0}, so the report leaves out something that qualifies its results. Add that placeholder.",
        "模板中没有 {0}，报告因此缺少对结果的限定说明。请加入该占位符。");
}
