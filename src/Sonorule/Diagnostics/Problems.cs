namespace Sonorule.Diagnostics;

/// <summary>Every diagnostic. A code keeps its meaning for good; docs/diagnostics.md shows an example of each.</summary>
internal static partial class Problems
{
    public static readonly Problem Unreadable = new("SR0101", "The file cannot be read: {0}", "无法读取文件：{0}");
    public static readonly Problem InvalidYaml = new("SR0102", "This is not valid YAML. {0}", "YAML 语法有误。{0}");
    public static readonly Problem AliasOrTag = new("SR0103",
        "YAML anchors, aliases and tags are not allowed. Write the value out, or put it in quotes if it starts with *, & or !.",
        "不支持 YAML 的锚点、别名和标签。请直接写出该值；若以 *、& 或 ! 开头，请加引号。");
    public static readonly Problem PastLimit = new("SR0104", "This passes the limit of {0} {1}. Split it into smaller parts.", "超出上限（{1}：{0}）。请拆分为较小的部分。");
    public static readonly Problem RepeatedKey = new("SR0105", "'{0}' is given twice. Keep one.", "“{0}”重复出现，请只保留一处。");
    public static readonly Problem UnknownKey = new("SR0106", "'{0}' is not a key here. {1}", "此处不能使用键“{0}”。{1}");
    public static readonly Problem MissingKey = new("SR0107", "'{0}' is missing here. Add it.", "此处缺少“{0}”，请补上。");
    public static readonly Problem WrongForm = new("SR0108", "Expected {0}, but found {1}. {2}", "此处应为{0}，实际为{1}。{2}");
    public static readonly Problem UnknownFormat = new("SR0109", "This version of Sonorule reads pack format 1, not {0}. Update Sonorule.", "此版本的 Sonorule 只能读取格式 1，不能读取格式 {0}。请升级 Sonorule。");
    public static readonly Problem InvalidName = new("SR0110", "'{0}' cannot be a name. {1}", "“{0}”不能用作名称。{1}");
    public static readonly Problem RepeatedName = new("SR0111", "The name '{0}' is already taken. Choose another.", "名称“{0}”已被使用，请另取名称。");
    public static readonly Problem OneOfKeys = new("SR0112", "Give exactly one of {0}.", "{0} 之中须有且只有一项。");
    public static readonly Problem UnknownType = new("SR0113", "There is no type or choice '{0}'. {1}", "没有名为“{0}”的类型或选项。{1}");
    public static readonly Problem InvalidValue = new("SR0114", "{0}", "{0}");
    public static readonly Problem EmptyRange = new("SR0115", "No number lies in this range. Check its ends.", "此范围内没有任何数值，请检查上下限。");
    public static readonly Problem MissingClause = new("SR0116", "'{0}' cites no clause. Add 'clause', or 'clause: unknown'.", "“{0}”未注明条款。请添加 clause，或写 clause: unknown。", DiagnosticSeverity.Warning);
    public static readonly Problem Unused = new("SR0117", "Nothing uses '{0}', so it has no effect. Use it or remove it.", "“{0}”未被使用，不起作用。请使用或删除。", DiagnosticSeverity.Warning);
    public static readonly Problem KeyDoesNotApply = new("SR0118", "'{0}' does not apply to the type {1}. Remove it.", "“{0}”不适用于类型 {1}，请删除。");
    public static readonly Problem BandOutOfOrder = new("SR0119",
        "{0} Hz is out of order after {1} Hz. Check both for a slip, and write the bands in order.",
        "{0} Hz 排在 {1} Hz 之后，顺序不对。请检查两者有无笔误，并按顺序书写各频带。", DiagnosticSeverity.Warning);

    public static readonly Problem Overlap = new("SR0201", "Two rows both cover {0}. Change one of them.", "有两行同时覆盖 {0}，请修改其中一行。");
    public static readonly Problem Gap = new("SR0202", "No row covers {0}. Add a row or move an end. {1}", "没有任何一行覆盖 {0}。请增加一行或调整上下限。{1}");
    public static readonly Problem IncompleteTable = new("SR0203", "The table '{0}' has no row for {1}. Add one, with 'value: none' if there is no figure.", "表“{0}”缺少 {1} 的行。请补上；若无数值，写 value: none。");
    public static readonly Problem KeyNotRounded = new("SR0204", "The rows of '{0}' go in steps of {1}, but this key may fall between them. Write round(…, {1}).", "表“{0}”的各行以 {1} 为间隔，而此值可能落在两行之间。请写 round(…, {1})。");
    public static readonly Problem SameStart = new("SR0205", "Two periods start at {0}. Give each its own time.", "有两个时段都从 {0} 开始，请分别给出起始时刻。");
    public static readonly Problem WrongLength = new("SR0206", "The period '{0}' must last {1} h, but these times make it {2} h.", "时段“{0}”必须为 {1} 小时，而按所给时刻为 {2} 小时。");

    public static readonly Problem Syntax = new("SR0301", "Expected {0}, but found {1}. {2}", "此处应为{0}，实际为{1}。{2}");
    public static readonly Problem UnknownName = new("SR0302", "'{0}' is not defined. {1}", "“{0}”未定义。{1}");
    public static readonly Problem WrongType = new("SR0303", "Expected {0}, but this is {1}.", "此处应为{0}，实际为{1}。");
    public static readonly Problem MaybeAbsent = new("SR0304",
        "'{0}' may be absent. Say what happens then: add 'when: present({0})', or write '{0} otherwise …'. If it cannot be, write 'required({0})'.",
        "“{0}”可能没有值。请说明此时如何处理：添加“when: present({0})”，或写“{0} otherwise …”。若它不可能没有值，请写“required({0})”。");
    public static readonly Problem UnitMismatch = new("SR0305", "This is in {0}, where {1} is needed. Check the formula, or drop the unit with plain(…).", "此值的单位是 {0}，而此处需要 {1}。请检查公式，或用 plain(…) 去掉单位。");
    public static readonly Problem Cycle = new("SR0306", "These depend on each other in a circle: {0}. Break it.", "存在循环依赖：{0}。请消除循环。");
    public static readonly Problem ArgumentCount = new("SR0307",
        "'{0}' has the wrong number of values between its brackets ({2}). Write {1}.", "“{0}”括号内的项数（{2} 项）不对。请写 {1}。");
    public static readonly Problem UnknownMember = new("SR0308", "'{0}' has no '{1}'. {2}", "“{0}”中没有“{1}”。{2}");
    public static readonly Problem MissingArgument = new("SR0309", "'{0}' needs '{1}'. Add '{1} = …'.", "“{0}”需要“{1}”。请添加“{1} = …”。");
    public static readonly Problem UnknownChoice = new("SR0310", "'{0}' is not a value of this choice. {1}", "“{0}”不是此选项的取值。{1}");
    public static readonly Problem WrongUse = new("SR0311", "'{0}' cannot be used like this. Write {1}.", "“{0}”不能这样使用。请写 {1}。");
    public static readonly Problem UnreachableCase = new("SR0312", "The case before this one has no 'when', so this one never applies. Put that case last.", "前一种情形没有 when，因此这一情形永远不会用到。请把没有 when 的情形放在最后。");
    public static readonly Problem AbsentItems = new("SR0313",
        "Some items of '{0}' may be absent. Leave them out with 'known({0})'; of records, keep those with 'for x in … where present(x.FIELD) give x'.",
        "“{0}”中可能有空项。请用“known({0})”将其去掉；如为记录，请用“for x in … where present(x.字段) give x”筛选。");

    public static readonly Problem MissingPack = new("SR0401", "There is no pack '{0}'. {1}", "找不到规则包“{0}”。{1}");
    public static readonly Problem PackCycle = new("SR0402", "These packs extend or use each other in a circle: {0}. Break it.", "规则包之间存在循环引用：{0}。请消除循环。");
    public static readonly Problem RepeatedPack = new("SR0403", "Two different files both say they are {0}. Remove one, or change its id or edition.", "两个不同的文件都声明为 {0}。请删除其一，或修改其 id 或 edition。");
    public static readonly Problem EditionNotPinned = new("SR0404", "Name the edition too, as '{0}@EDITION', so that a later one cannot change this pack's results.", "请同时写明版本（“{0}@版本”），以免新版本改变本规则包的结果。");
    public static readonly Problem MissingPart = new("SR0405",
        "There is no part '{0}'. It must be a file {0}.yaml with a line 'part:', beside this one or in a folder of packs. {1}",
        "找不到组成部分“{0}”。它应是本文件旁边或规则包文件夹中的 {0}.yaml，且含有“part:”一行。{1}");
    public static readonly Problem UnnumberedClause = new("SR0406",
        "An included part cites the clause '${0}'. Give its number under 'clauses', as '{0}: \"5.1\"'.",
        "所包含的部分引用了条款“${0}”。请在 clauses 下给出其编号，如“{0}: \"5.1\"”。");
}
