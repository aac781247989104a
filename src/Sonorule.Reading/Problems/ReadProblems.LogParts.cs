namespace Sonorule.Reading;

// Logs that are joined from several files, and stretches that are excluded from them.
internal static partial class ReadProblems
{
    public static readonly ProblemKind NeedsLog = Error(2961,
        "{0} takes neither a log nor a list of levels. Leave out {1}.",
        "{0} 的输入既不是监测记录，也不是声级列表。请去掉 {1}。");
    public static readonly ProblemKind NeedsLogFile = Error(2962,
        "No file of samples is given. Give the log as a file, or leave out {0}.",
        "没有给出存放样本的文件。请以文件形式给出监测记录，或去掉 {0}。");
    public static readonly ProblemKind JoinOption = Notice(2963, "[[!join]]", "[[!join]]");
    public static readonly ProblemKind ExcludeOption = Notice(2964, "[[!exclude]]", "[[!exclude]]");
    public static readonly ProblemKind NoTableOfSamples = Error(2965,
        "These records cannot be joined, cut or drawn sample by sample. Give a table with a column of times and a column of levels.",
        "这些记录不能逐个样本地合并、剔除或绘图。请给出含一列时间和一列声级的表格。");
    public static readonly ProblemKind NoSuchLog = Error(2966,
        "There is no log number {0} in the files. Choose one of the {1} that they hold.",
        "文件中没有第 {0} 份监测记录。请在已有的 {1} 份中选择。");

    public static readonly ProblemKind FilesJoined = Notice(2967,
        "These {0} files are joined as one log.",
        "这 {0} 个文件已合并为一份监测记录。");
    public static readonly ProblemKind NothingJoined = Warning(2968,
        "No two of these {0} files name the same station, so each keeps its own results. If they are of one station, give [[column station=none]].",
        "这 {0} 个文件的测点名称各不相同，仍分别给出结果。如属同一测点，请加上 [[column station=none]]。");
    public static readonly ProblemKind FileRepeated = Notice(2969,
        "This file is the same as {0}, and is taken once.",
        "此文件与 {0} 完全相同，只计一次。");
    public static readonly ProblemKind SamplesRepeated = Notice(2971,
        "Samples that are also in {0} are taken once: {1}.",
        "有 {1} 个样本与 {0} 重复，只计一次。");
    public static readonly ProblemKind PartsDiffer = Error(2972,
        "This file has {0}, but {1} has {2}. One station cannot have both. Remove the rows that are wrong; for several stations, name each in a column headed Station; if the clock went back, give [[?time-zone ZONE]].",
        "此文件中{0}，而 {1} 中{2}。同一测点不可能两者兼有。请删除有误的行；如为多个测点，请在“测点”列中分别注明；如遇时钟回拨，请用 [[?time-zone 时区]]。");
    public static readonly ProblemKind LevelOfSample = Notice(2973, "{2} dB for {1} from {0}", "自 {0} 起 {1} 的声级为 {2} dB");
    public static readonly ProblemKind LevelsOfSample = Notice(2974,
        "{2} dB with an Lmax of {3} dB for {1} from {0}",
        "自 {0} 起 {1} 的声级为 {2} dB（最大声级 {3} dB）");
    public static readonly ProblemKind FlaggedSample = Notice(2975,
        "an overloaded or excluded row for {1} from {0}",
        "自 {0} 起 {1} 标为过载或剔除");
    public static readonly ProblemKind PartsDisagree = Error(2976,
        "{0} is {1} here, but {3} in {2}. One log has one value. Correct one of the files, or evaluate them apart.",
        "此文件的{0}为 {1}，而 {2} 为 {3}。同一份记录只能有一个取值。请更正其中一个文件，或分别评价。");
    public static readonly ProblemKind PartOfOnlyStation = Notice(2977,
        "This file names no station. It is taken as part of '{0}', the only one that the others name.",
        "此文件未注明测点，按其他文件中唯一的测点“{0}”处理。");
    public static readonly ProblemKind PartOfWhichStation = Error(2978,
        "This file names no station, and the others name several, such as {0}. Add a column headed Station, or join one station's files at a time.",
        "此文件未注明测点，而其他文件含有多个测点（如 {0}）。请增加“测点”列，或每次只合并一个测点的文件。");
    public static readonly ProblemKind PartsWithoutDates = Error(2979,
        "Neither this file nor {0} has dates, and one first date cannot serve both. Add a column of dates, or a date over each table.",
        "此文件和 {0} 都没有日期，同一个起始日期不能用于两者。请增加一列日期，或在各表上方注明日期。");
    public static readonly ProblemKind PartsOnOtherClocks = Error(2980,
        "These stamps' offset from UTC does not go with those of {0}. Say which zone's clock sets the periods with [[?time-zone ZONE]].",
        "此文件时间戳的 UTC 时差与 {0} 不一致。请用 [[?time-zone 时区]] 指明按哪个时区划分时段。");
    public static readonly ProblemKind IntervalBorrowed = Notice(2981,
        "These rows are too few to show how long a sample lasts. It is taken as {0}, as in the other files.",
        "此文件的行数太少，无法判断样本时长，按其他文件取为 {0}。");
    public static readonly ProblemKind IntervalsDiffer = Warning(2982,
        "Samples are taken to last {0} here, and {1} in {2}. If the longer steps are gaps, give [[interval {1}]].",
        "此文件的样本时长按 {0} 计，而 {2} 为 {1}。较长的间隔如属缺测，请加上 [[interval {1}]]。");
    public static readonly ProblemKind PartWithoutLmax = Warning(2983,
        "This file has no Lmax, though {0} has. The log's Lmax stands only for the files that have one.",
        "此文件没有最大声级，而 {0} 有。整份记录的最大声级只代表含有该项的文件。");

    public static readonly ProblemKind NotAnExclusion = Error(2984,
        "'{0}' is neither a stretch of time nor a file of them. Write it like [[?exclude 2026-03-11T02:10/2026-03-11T02:25=dog]].",
        "“{0}”既不是时间段，也不是列有时间段的文件。请写成 [[?exclude 2026-03-11T02:10/2026-03-11T02:25=狗叫]] 的形式。");
    public static readonly ProblemKind NotAMoment = Error(2985,
        "An exclusion cannot begin or end at '{0}'. Give a date with a time, such as 2026-03-11 02:10.",
        "“{0}”不能作为剔除时段的起止时刻。请给出日期和时间，如 2026-03-11 02:10。");
    public static readonly ProblemKind ExclusionWithOffset = Error(2986,
        "An exclusion goes by the log's local clock. Write '{0}' in that time, with no offset from UTC.",
        "剔除时段按监测记录的当地时间计。请将“{0}”写成当地时间，不带 UTC 时差。");
    public static readonly ProblemKind ExclusionBackwards = Error(2987,
        "The exclusion from {0} to {1} does not end after it begins. Correct one of the two.",
        "剔除时段 {0} 至 {1} 的结束时刻不晚于开始时刻，请更正。");
    public static readonly ProblemKind NoExclusionTable = Error(2988,
        "No table of exclusions was found. It needs the headings From and To, and may have Reason and Station.",
        "未找到剔除时段表。表头须有“开始时间”和“结束时间”，另可有“原因”和“测点”。");
    public static readonly ProblemKind TooManyExclusions = Error(2989,
        "A sheet of exclusions holds at most {0} rows. Mark the samples in a column of the log headed Exclude.",
        "剔除时段表最多 {0} 行。请改在监测记录中增加“剔除”列标出这些样本。");
    public static readonly ProblemKind ExclusionColumnUnused = Warning(2990,
        "This column is not used, and each exclusion applies to every station. If it names stations, head it Station.",
        "此列未被采用，各剔除时段适用于所有测点。如此列为测点名称，请将表头改为“测点”。");
    public static readonly ProblemKind ExclusionRunsOn = Error(2991,
        "This exclusion has more cells than there are headings. Put a reason that holds a comma in quotes.",
        "此行的单元格多于表头。含逗号的原因请加引号。");
    public static readonly ProblemKind ExclusionTouchesNothing = Warning(2992,
        "The exclusion {0} touches no sample, and changes nothing. Check its date and time.",
        "剔除时段 {0} 内没有样本，对结果没有影响。请核对其日期和时间。");
    public static readonly ProblemKind ExclusionMissesStation = Warning(2993,
        "The exclusion {0} touches no sample of a station '{1}', and changes nothing. Check that name, its date and its time.",
        "剔除时段 {0} 内没有测点“{1}”的样本，对结果没有影响。请核对测点名称、日期和时间。");
    public static readonly ProblemKind SampleCut = Notice(2994,
        "The exclusion {0} takes only part of the sample of {2} from {1}. The rest keeps that sample's level, Lmax and overload. To leave out its sound, exclude all of it.",
        "剔除时段 {0} 只含自 {1} 起 {2} 样本的一部分，其余时间仍按该样本的声级、最大声级和过载标志计入。如要去除其中的声音，请剔除整个样本。");
    public static readonly ProblemKind AllExcluded = Error(2995,
        "The exclusions leave no level to evaluate. Narrow them, or name the station that each is for.",
        "剔除后已没有可评价的声级。请缩小剔除时段，或注明各时段适用的测点。");
}
