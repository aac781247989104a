namespace Sonorule.Reading;

// Monitoring logs.
internal static partial class ReadProblems
{
    public static readonly ProblemKind NoLog = Error(2501,
        "No log was found. It needs a column of times such as 2026-03-09 10:00:00, a column of levels, and at least one row. If the times have an unusual heading, give [[?column time=HEADING]].",
        "未找到监测记录。记录须有一列时间（如 2026-03-09 10:00:00）、一列声级，且至少有一行数据。时间列的表头较特殊时，请用 [[?column time=表头]] 指定。");
    public static readonly ProblemKind NoLevels = Error(2502,
        "No column of levels was found beside the times. Check the file, or give [[?separator CHAR]].",
        "时间列之外未找到声级列。请核对文件，或用 [[?separator 字符]] 指定分隔符。");
    public static readonly ProblemKind NoSamples = Error(2503,
        "The log has no samples. Export it again.",
        "监测记录中没有样本，请重新导出。");
    public static readonly ProblemKind WhichLevel = Error(2504,
        "The headings do not settle which column holds each sample's own level for {0}: {1}. Choose with [[?column level=HEADING]]; repeat it for a result from each of several.",
        "无法由表头判断哪一列是{0}所需的各样本声级：{1}。请用 [[?column level=表头]] 指定；重复使用可对多列分别给出结果。");
    public static readonly ProblemKind UnknownLevels = Warning(2505,
        "The heading does not say what these numbers are. They are taken as the log's levels.",
        "表头未说明此列是什么量，已将其作为监测记录的声级。");
    public static readonly ProblemKind TooFewBands = Error(2506,
        "The bands do not run without a gap from 63 Hz to 8 kHz, so their sum is no A-weighted level. Export the broadband level.",
        "各频带未连续覆盖 63 Hz 至 8 kHz，其能量和不能作为 A 声级。请导出总声级。");
    public static readonly ProblemKind BandsTakenUnweighted = Warning(2507,
        "The headings do not state the bands' weighting, so they are taken as unweighted. If they are A-weighted, write dB(A) in the headings.",
        "表头未注明各频带的计权，已按不计权处理。如已是 A 计权，请在表头注明 dB(A)。");
    public static readonly ProblemKind AnotherLog = Error(2508,
        "Another table begins here, with other headings. Put it in a file of its own.",
        "此处开始了另一张表头不同的表，请将其另存为单独的文件。");
    public static readonly ProblemKind DetailInLongLog = Error(2509,
        "'{0}' is stated again, far down in a long log. Put what follows in a file of its own, or give it a column.",
        "“{0}”在较长记录的后部再次出现。请将其后的内容另存为单独的文件，或为其增加一列。");
    public static readonly ProblemKind LogBasis = Notice(2510,
        "{0} Levels are {1}. {2} {3} {4}",
        "{0}声级取自 {1}。{2}{3}{4}");
    public static readonly ProblemKind ListBasis = Notice(2511,
        "{0} Levels are {1}. Flagged rows left out: {2}. {3}",
        "{0}声级取自 {1}。带标志而未计入的有 {2} 行。{3}");
    public static readonly ProblemKind FromMeter = Notice(2512, "Read as a log from {0}.", "按 {0} 的记录格式读取。");
    public static readonly ProblemKind LevelColumn = Notice(2513, "column {0} ({1})", "{0} 列（{1}）");
    public static readonly ProblemKind LevelColumns = Notice(2514, "columns {0} to {1}", "{0} 列至 {1} 列");
    public static readonly ProblemKind LevelInBlocks = Notice(2515, "each block's {0}", "各数据块的 {0}");
    public static readonly ProblemKind SumOfBands = Notice(2516,
        "the A-weighted energy sum of {0} bands from {1} to {2} Hz, which may differ from the meter's own LAeq by some tenths of a decibel",
        "{1} Hz 至 {2} Hz 共 {0} 个频带经 A 计权后的能量和（与仪器直接测得的 LAeq 可能相差零点几分贝）");
    public static readonly ProblemKind SampleLength = Notice(2517,
        "Samples last {0} ([[!interval]]).",
        "样本时长为 {0}（[[!interval]]）。");
    public static readonly ProblemKind OwnLengths = Notice(2518,
        "Each row gives its sample's length.",
        "样本时长按各行所给确定。");
    public static readonly ProblemKind StampsMarkStart = Notice(2519,
        "Stamps mark a sample's start ([[!stamps]]).",
        "时间戳为样本的开始时刻（[[!stamps]]）。");
    public static readonly ProblemKind StampsMarkEnd = Notice(2520,
        "Stamps mark a sample's end ([[!stamps]]).",
        "时间戳为样本的结束时刻（[[!stamps]]）。");
    public static readonly ProblemKind ByStation = Notice(2521, "Each '{0}' has its own result.", "按“{0}”分别给出结果。");
    public static readonly ProblemKind DateRunsOn = Notice(2522,
        "The date stays the same where the times pass midnight. Those rows are taken as the next day's.",
        "时间跨过午夜后日期未变，这些行按次日处理。");
    public static readonly ProblemKind NoSampleRows = Notice(2523,
        "Remarks and totals are not samples. From this row on there are {0}.",
        "备注和汇总行不作为样本，自此行起共有 {0} 行。");
    public static readonly ProblemKind MarkedRowsUsed = Warning(2524,
        "Rows with this mark are used: {0}. To leave them out, give [[column exclude={1}]].",
        "有 {0} 行带有此标记，均已计入。如要剔除，请加上 [[column exclude={1}]]。");
    public static readonly ProblemKind ExcludedRows = Warning(2525,
        "Rows that are marked as excluded, invalid or paused are left out: {0}. To use them, give [[column exclude=none]].",
        "有 {0} 行标为剔除、无效或暂停，均未计入。如要计入，请加上 [[column exclude=none]]。");
    public static readonly ProblemKind ZeroSamples = Warning(2526,
        "Levels of 0 dB are taken as gaps: {0}.",
        "有 {0} 个声级为 0 dB，按缺测处理。");
    public static readonly ProblemKind BadRow = Error(2527,
        "{0} Correct it, or give [[skip-bad-rows]] to count it as a gap.",
        "{0}请更正，或加上 [[skip-bad-rows]] 按缺测处理。");
    public static readonly ProblemKind BadRows = Error(2528,
        "{0} There are {1} bad rows in all. Correct them, or give [[skip-bad-rows]] to count them as gaps.",
        "{0}共有 {1} 行有误。请更正，或加上 [[skip-bad-rows]] 按缺测处理。");
    public static readonly ProblemKind AnotherBadRow = Warning(2529, "{0}", "{0}");
    public static readonly ProblemKind NotALevel = Error(2530, "'{0}' is not a level.", "“{0}”不是声级。");
    public static readonly ProblemKind ImplausibleLevel = Error(2531,
        "{0} dB is not a plausible level; a meter may write it for a missing one.",
        "{0} dB 不是合理的声级，可能是仪器表示缺测的代码。");
    public static readonly ProblemKind EmptyBand = Error(2532,
        "This band is empty, so the bands cannot be summed.",
        "此频带为空，无法对各频带求和。");
    public static readonly ProblemKind SplitLevel = Error(2533,
        "This row has more cells than there are headings; a decimal comma may have split its level.",
        "此行的单元格多于表头，声级可能被小数逗号拆成了两格。");
    public static readonly ProblemKind NoStamp = Error(2534,
        "This row has a level but no time.",
        "此行有声级，但缺少日期或时间。");
    public static readonly ProblemKind NotAStamp = Error(2535,
        "'{0}' is not a date and time such as 2026-03-09 10:00:00.",
        "“{0}”不是有效的日期和时间（如 2026-03-09 10:00:00）。");
    public static readonly ProblemKind NoLength = Error(2536,
        "'{0}' does not give the sample a length.",
        "无法由“{0}”得出样本的时长。");
    public static readonly ProblemKind NoDates = Error(2537,
        "The times have no date. Give that of the first row, as in [[?start-date 2026-03-09]].",
        "时间缺少日期。请给出第一行的日期，如 [[?start-date 2026-03-09]]。");
    public static readonly ProblemKind NoTimes = Error(2538,
        "The levels have no times, and no one start stands over them. Add a column of times.",
        "各声级没有时间，其上方也没有唯一的开始时间。请增加一列时间。");
    public static readonly ProblemKind NoInterval = Error(2539,
        "The start and the end do not show how long each of the {0} samples lasts. Give it, as in [[?interval 1s]].",
        "无法由开始和结束时间得出这 {0} 个样本各自的时长。请给出，如 [[?interval 1s]]。");
    public static readonly ProblemKind OneSample = Error(2540,
        "This is the only row of its log or station, so nothing shows how long the sample lasts. Give it, as in [[?interval 10min]].",
        "该记录或测点只有这一行，无法判断样本的时长。请给出，如 [[?interval 10min]]。");
    public static readonly ProblemKind UnevenStamps = Error(2541,
        "The stamps are too few or too uneven to show how long each sample lasts. Give it, as in [[?interval 10min]], or add a column of durations.",
        "时间戳太少或间隔不规则，无法判断每个样本的时长。请给出（如 [[?interval 10min]]），或增加一列时长。");
    public static readonly ProblemKind RunningAverage = Error(2542,
        "Each sample is said to last {0}, but the stamps are {1} apart. Choose a column that is no running average, or give [[interval {1}]].",
        "样本时长标为 {0}，而时间戳的间隔为 {1}。请选择不是滑动平均的列，或给出 [[interval {1}]]。");
    public static readonly ProblemKind SamplesCutShort = Warning(2543,
        "Each sample is said to last {0}, but the stamps are {1} apart. Each ends where the next begins.",
        "样本时长标为 {0}，而时间戳的间隔为 {1}。各样本按到下一个样本开始为止计。");
    public static readonly ProblemKind WholeDays = Error(2544,
        "Each level covers {0}, so it says nothing of the day or the night by itself. Export the levels of hours or shorter.",
        "每个声级覆盖 {0}，无法由此得出昼间或夜间的声级。请导出小时值或更短时段的声级。");
    public static readonly ProblemKind IntervalChanges = Error(2545,
        "The stamps here are {0} apart, and elsewhere {1}. If the meter's interval changed, split the file or add a column of durations; if not, confirm it with [[interval {1}]].",
        "此处时间戳的间隔为 {0}，而别处为 {1}。如仪器的记录间隔有变，请拆分文件或增加一列时长；否则请用 [[interval {1}]] 确认样本时长。");
    public static readonly ProblemKind DurationWithoutUnit = Error(2546,
        "The unit of '{0}' is not clear. Add it to the heading, as in 'duration (min)', or give [[?interval 10min]].",
        "无法确定“{0}”的单位。请在表头中注明（如“时长（min）”），或给出 [[?interval 10min]]。");
    public static readonly ProblemKind StampsWithEnds = Error(2547,
        "Each row gives its start and its end. Leave out [[!stamps]].",
        "各行已给出开始和结束时间，请去掉 [[!stamps]]。");
    public static readonly ProblemKind EndOfDayStamp = Warning(2548,
        "A stamp of 24:00 suggests that stamps mark a sample's end. If so, give [[stamps end]].",
        "出现了 24:00，时间戳可能是样本的结束时刻。如是，请加上 [[stamps end]]。");
    public static readonly ProblemKind Overlap = Warning(2549,
        "Some samples cover the same time, and all of them are used. For several stations give [[?column station=HEADING]]; for a clock that went back, [[?time-zone ZONE]]; for stamps that lost their seconds, [[?interval 1s]].",
        "有些样本的时间相互重叠，均已计入。如含多个测点，请用 [[?column station=表头]]；如遇时钟回拨，请用 [[?time-zone 时区]]；如时间戳丢失了秒，请用 [[?interval 1s]]。");
    public static readonly ProblemKind InputChangesInLog = Error(2550,
        "This is '{0}', but on line {1} it is '{2}'. One log has one value. If the rows are of several stations, give [[?column station=HEADING]].",
        "此处为“{0}”，而第 {1} 行为“{2}”。同一份记录只能有一个取值；如含多个测点，请用 [[?column station=表头]] 指定测点列。");
    public static readonly ProblemKind NoSuchZone = Error(2551,
        "There is no such time zone. Give a name such as {0}, or an offset such as +08:00.",
        "没有这个时区。请给出时区名称（如 {0}）或与 UTC 的时差（如 +08:00）。");
    public static readonly ProblemKind StampsInUtc = Warning(2552,
        "The stamps are in UTC, and so are the periods. If local time differs, give [[?time-zone ZONE]].",
        "时间戳为 UTC，时段也按 UTC 划分。当地时间与之不同时，请用 [[?time-zone 时区]] 指定。");
    public static readonly ProblemKind SkippedHour = Warning(2553,
        "Some stamps fall in the hour that this zone's clock skips. If the meter kept one time all year, give its offset, as in [[?time-zone +01:00]].",
        "有些时间戳落在该时区调快时钟时跳过的那一小时内。如仪器全年不调钟，请给出其 UTC 时差，如 [[?time-zone +01:00]]。");
    public static readonly ProblemKind OffsetChanges = Error(2554,
        "This stamp's offset from UTC does not go with those before it. Say which zone's clock sets the periods with [[?time-zone ZONE]].",
        "此时间戳的 UTC 时差与前面各行不一致。请用 [[?time-zone 时区]] 指明按哪个时区划分时段。");
    public static readonly ProblemKind LogTooLong = Error(2555,
        "With this stamp the log would span more than {0} years. Check the dates.",
        "计入此时间戳后，记录的跨度将超过 {0} 年。请核对日期。");
    public static readonly ProblemKind NotALog = Error(2556,
        "A log is a file of its own, or is written like {0}.",
        "监测记录应为单独的文件，或写成 {0} 的形式。");
    public static readonly ProblemKind UnknownLogKey = Error(2557,
        "A log has no key '{0}'. {1}",
        "监测记录没有键“{0}”。{1}");
    public static readonly ProblemKind BadWrittenLog = Error(2558, "{0}", "{0}");
    public static readonly ProblemKind LmaxColumn = Notice(2559,
        "This is taken as each sample's A-weighted Lmax. If it is not, give [[column lmax=none]].",
        "此列作为各样本的最大 A 声级。如不是，请加上 [[column lmax=none]]。");
    public static readonly ProblemKind UnreadLmax = Warning(2560,
        "'{0}' is not a level, so this row has no Lmax. Rows like it: {1}. Correct them if one may hide a loud sound.",
        "“{0}”不是声级，此行按没有最大声级处理，这样的行共 {1} 行。其中如可能有较高的声级，请更正。");
    public static readonly ProblemKind LmaxOfSeveral = Warning(2561,
        "This Lmax is not used, since nothing says which levels it goes with. Read them one at a time, with [[?column level=HEADING]] and [[?column lmax=HEADING]].",
        "无法确定此最大声级属于哪一列，故未采用。请用 [[?column level=表头]] 和 [[?column lmax=表头]] 逐列读取。");
    public static readonly ProblemKind NotAnLmax = Error(2562,
        "The heading states another quantity than an A-weighted Lmax. Name another column, or give [[column lmax=none]].",
        "表头所示的量不是最大 A 声级。请另选一列，或给出 [[column lmax=none]]。");
    public static readonly ProblemKind GreatestWind = Notice(2563,
        "The greatest wind speed of the rows that are used stands for the whole log. Mark windy rows in a column headed Exclude, or give [[column {0}=none]].",
        "以所采用各行中的最大风速作为整份记录的风速。可增加“剔除”列标出风速过大的行，或给出 [[column {0}=none]]。");
    public static readonly ProblemKind WhoseLmax = Error(2564,
        "Nothing says which levels this Lmax goes with, and the verdict may turn on it. Read one column of levels at a time and name its Lmax with [[?column lmax=HEADING]], or leave it out with [[column lmax=none]].",
        "无法确定此最大声级属于哪些声级，而评价结论可能取决于它。请逐列读取声级，并用 [[?column lmax=表头]] 指定其最大声级；或用 [[column lmax=none]] 不予采用。");
    public static readonly ProblemKind LmaxOfRow = Notice(2565,
        "This Lmax does not say in which sample of its row it occurred, so it counts for all of them. To leave it out, give [[column lmax=none]].",
        "此最大声级未说明出现在该行的哪个样本，故对该行各样本均计入。如不采用，请加上 [[column lmax=none]]。");
    public static readonly ProblemKind LmaxApart = Notice(2566,
        "The figures headed or labelled as maxima are taken as the A-weighted Lmax of the samples at the same times. If they are not, give [[column lmax=none]].",
        "标为最大声级的数值，作为同一时间样本的最大 A 声级。如不是，请加上 [[column lmax=none]]。");
    public static readonly ProblemKind LogTooFine = Error(2567,
        "Cut as finely as this pack asks, a log spans at most {0} days. Check the dates, or split the file.",
        "按本规则包要求的分段，记录的跨度最多为 {0} 天。请核对日期，或拆分文件。");
    public static readonly ProblemKind FurtherColumn = Notice(2568,
        "This is taken as each sample's {0}.",
        "此列作为各样本的{0}。");
    public static readonly ProblemKind NoFurtherColumn = Notice(2569,
        "The samples have no {0}. It is read from a table with a row for each sample and one column of levels, under one of these headings: {1}. For another heading, give [[?column {2}=HEADING]].",
        "各样本没有{0}。该项从每个样本占一行、且只有一列声级的表中读取，表头可为：{1}。如为其他表头，请给出 [[?column {2}=表头]]。");
    public static readonly ProblemKind FurtherColumnTwice = Error(2570,
        "An earlier column is also headed as {0}. Choose with [[column {1}={2}]] or [[column {1}={3}]].",
        "前面已有一列的表头表示{0}。请用 [[column {1}={2}]] 或 [[column {1}={3}]] 指定其一。");
    public static readonly ProblemKind BadFurtherValue = Error(2571,
        "'{0}' is not a number within the range of {1}. Correct it, or leave the cell empty.",
        "“{0}”不是{1}允许范围内的数值。请更正，或将该单元格留空。");
}
