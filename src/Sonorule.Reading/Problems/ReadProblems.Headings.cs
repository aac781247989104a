namespace Sonorule.Reading;

// Which column gives what.
internal static partial class ReadProblems
{
    public static readonly ProblemKind NoData = Error(2201, "There is no data here.", "此处没有数据。");
    public static readonly ProblemKind NoRecords = Error(2202,
        "The file has no records. Fill in at least one.",
        "文件中没有记录，请至少填写一条。");
    public static readonly ProblemKind NoColumn = Error(2203,
        "No column or detail gives {0}. Head a column '{0}' or give [[?column {1}=HEADING]]; for one value in every record, give [[?set {1}=VALUE]]. {2}",
        "没有给出{0}的列或表外信息。请将该列表头改为“{0}”，或给出 [[?column {1}=表头]]；如各记录取同一值，请给出 [[?set {1}=值]]。{2}");
    public static readonly ProblemKind NoColumnForList = Error(2204,
        "No column gives {0}. Head one '{0}' or give [[?column {1}=HEADING]]. {2}",
        "没有给出{0}的列。请将该列表头改为“{0}”，或给出 [[?column {1}=表头]]。{2}");
    public static readonly ProblemKind NoColumnButLike = Error(2205,
        "No column gives {0}. If '{2}' does, rename it or give [[column {1}={2}]]. {3}",
        "没有给出{0}的列。如“{2}”即是，请改名或给出 [[column {1}={2}]]。{3}");
    public static readonly ProblemKind NoSpectrum = Error(2206,
        "No spectrum was found for {0}. Give frequencies such as 100, 125, 160 across a row of headings or down a column, with the levels beside them. {1}",
        "未找到{0}的频谱。请在表头行或某一列中给出 100、125、160 等频率，并在其旁给出声级。{1}");
    public static readonly ProblemKind HeadingsAre = Notice(2207, "The headings are: {0}.", "现有表头：{0}。");
    public static readonly ProblemKind OtherQuantity = Error(2208,
        "The numbers here are {0}, and {1} takes another quantity. Use the procedure or the export that goes with them. If that is only the name of a point, give [[?column {2}=HEADING]].",
        "此处的数是 {0}，而{1}需要的是另一种量。请改用与之对应的计算或导出数据。如它只是测点名称，请给出 [[?column {2}=表头]]。");
    public static readonly ProblemKind PinnedOtherQuantity = Error(2209,
        "The heading states another quantity than {0} takes, and no verdict may rest on it. Name another column with [[!column]], or correct the heading.",
        "表头所示的量不是{0}所需的量，不能据此评价。请用 [[!column]] 指定其他列，或更正表头。");
    public static readonly ProblemKind TakenAsOtherQuantity = Warning(2210,
        "This does not look like the quantity that {0} takes, but the results will treat it as that.",
        "此列似乎不是{0}所需的量，但结果将按该量计算和标示。");
    public static readonly ProblemKind WrongUnitInHeading = Error(2211,
        "{0} Correct the heading or the values.",
        "{0}请更正表头或数值。");
    public static readonly ProblemKind Converted = Notice(2212, "Converted from {0} to {1}.", "已由 {0} 换算为 {1}。");
    public static readonly ProblemKind TwoColumns = Error(2213,
        "Both '{0}' and '{1}' give {2}. Choose with [[column {3}={4}]] or [[column {3}={5}]].",
        "“{0}”与“{1}”都给出了{2}。请用 [[column {3}={4}]] 或 [[column {3}={5}]] 指定其一。");
    public static readonly ProblemKind BandInTwoColumns = Error(2214,
        "'{0}' and '{1}' both give the {2} Hz band of {3}. Remove one, or head each set of bands with a name.",
        "“{0}”与“{1}”都给出了{3}的 {2} Hz 频带。请删除其一，或在各组频带的表头注明名称。");
    public static readonly ProblemKind AmbiguousHeading = Error(2215,
        "This heading may mean {0} or {1}. Say which: [[column {0}={2}]] or [[column {1}={2}]].",
        "该表头可能指 {0} 或 {1}。请用 [[column {0}={2}]] 或 [[column {1}={2}]] 指明。");
    public static readonly ProblemKind NoSuchColumn = Error(2216,
        "[[!column {0}={1}]] names '{1}', but no column has that heading. {2}",
        "[[!column {0}={1}]] 指定了“{1}”，但没有以此为表头的列。{2}");
    public static readonly ProblemKind SameHeadings = Error(2217,
        "Several columns have this heading: {1}. Give a letter instead, such as [[?column {0}={2}]].",
        "有多列使用此表头：{1}。请改用列号，如 [[?column {0}={2}]]。");
    public static readonly ProblemKind SecondFrequencies = Error(2218,
        "A second column of frequencies begins here. Head it like the first, or put all the bands under the first.",
        "此处是第二个频率列。请使其表头与第一个相同，或将所有频带排在第一个频率列下。");
    public static readonly ProblemKind Lookalike = Warning(2219,
        "'{0}' is not used, but looks like the input {1}. If it is, rename it or give [[column {2}={3}]].",
        "“{0}”未被使用，但与输入{1}相似。如确为该输入，请改名或给出 [[column {2}={3}]]。");
    public static readonly ProblemKind HoldsValuesOf = Warning(2220,
        "This column is not used, but holds values of {0}. If it gives that input, add [[column {1}={2}]].",
        "此列未被使用，但其内容是{0}的取值。如确为该输入，请加上 [[column {1}={2}]]。");
    public static readonly ProblemKind TakenByValues = Notice(2221,
        "Took this column as {0}, going by its values.",
        "已按内容将此列作为{0}。");
    public static readonly ProblemKind UnusedForUnit = Warning(2222, "This column is not used. {0}", "此列未被使用。{0}");
    public static readonly ProblemKind NumbersUnused = Warning(2223,
        "This column of numbers is not used. To use it instead, give [[column {0}={1}]].",
        "此数值列未被使用。如要改用此列，请给出 [[column {0}={1}]]。");
    public static readonly ProblemKind BandsUnused = Warning(2224,
        "The bands that begin here are not used, because other bands are more plainly the measurement.",
        "自此列起的各频带未被使用，因为另有一组频带更明确地是测量值。");
    public static readonly ProblemKind OtherBands = Notice(2225,
        "The bands that begin here are of another quantity or weighting, and are not used.",
        "自此列起的各频带是其他量或其他计权，未被使用。");
    public static readonly ProblemKind MayBeBand = Warning(2226,
        "This column is not used. If it is a band, head it with its frequency alone.",
        "此列未被使用。如为频带，表头请只写频率。");
    public static readonly ProblemKind ColumnsAsRecords = Warning(2227,
        "No heading names one of {0}, so each column is taken as {1} of a record of its own. If they belong together, name each, as in [[?column {2}=HEADING]].",
        "各列表头均未指明是{0}中的哪一项，因此每列各作为一条记录的{1}。如属同一条记录，请逐列指明，如 [[?column {2}=表头]]。");
    public static readonly ProblemKind SameNames = Warning(2228,
        "Rows with the same name are read as separate records. If some are {0}, say so in a column, or name their mark: [[?column {1}=MARK]].",
        "名称相同的各行被当作不同的记录。如其中有{0}，请用一列注明，或指定其标记：[[?column {1}=标记]]。");
    public static readonly ProblemKind NamesOfItems = Warning(2229,
        "Every row has another name, so these are taken as the names of the items of one record. For a record a row, give [[column id={0}]].",
        "各行名称互不相同，因此视为同一条记录中各项的名称。如每行是一条记录，请给出 [[column id={0}]]。");
    public static readonly ProblemKind OtherGrouping = Warning(2230,
        "Rows that differ in this column are taken as items of the same record. If it names the records, give [[column id={0}]].",
        "此列取值不同的行被当作同一条记录中的各项。如该列是记录的名称，请给出 [[column id={0}]]。");
    public static readonly ProblemKind FilledDown = Warning(2231,
        "Where {0} is empty, the cell above is taken, as under a merged cell.",
        "{0}为空时，按合并单元格处理，取其上方的值。");
    public static readonly ProblemKind SeveralSheets = Error(2232,
        "Several sheets hold such a table, under different headings: {0}. Choose one, as in [[sheet {1}]], or read them all with [[sheet *]].",
        "多个工作表都含有此类表格，且表头不同：{0}。请选择其一（如 [[sheet {1}]]），或用 [[sheet *]] 全部读取。");
    public static readonly ProblemKind SheetsTaken = Notice(2233, "Sheets read: {0}.", "已读取的工作表：{0}。");
    public static readonly ProblemKind PartialSheets = Warning(2234,
        "These sheets have only some of the columns and are not read: {0}.",
        "以下工作表只含部分所需列，未读取：{0}。");
    public static readonly ProblemKind MayBeInput = Error(2235,
        "'{0}' may be the input {1}, and the verdict may depend on it. If it is, give [[column {2}={3}]]; if not, [[column {2}=none]].",
        "“{0}”可能就是输入{1}，评价结论可能因此不同。如确为该输入，请给出 [[column {2}={3}]]；否则给出 [[column {2}=none]]。");
    public static readonly ProblemKind NothingFits = Error(2236,
        "No procedure finds its measurements here. Name a pack and a procedure before the file, to see what it lacks.",
        "没有计算过程能在此找到所需的测量数据。请在文件之前写明规则包和计算过程，以查看缺少什么。");
    public static readonly ProblemKind RemarkSaysOtherwise = Error(2237,
        "This remark says {0} = {1}, and the records do not. If it holds for some of them, give the table a column '{2}'. If one value holds for all, give [[?set {2}=VALUE]].",
        "此附注提到{0}为 {1}，与记录不符。如只适用于部分记录，请在表中增加“{0}”一列；如所有记录取同一值，请给出 [[?set {2}=值]]。");
    public static readonly ProblemKind LevelsOfBands = Error(2238,
        "The rows are frequency bands, and {0} is no level of a band. Use a procedure that takes a spectrum.",
        "各行是频带，而{0}不是频带声级。请改用以频谱为输入的计算。");
    public static readonly ProblemKind StatedOtherQuantity = Error(2239,
        "This says that the numbers are {0}, and {1} takes another quantity. If they are what it takes all the same, give [[column {2}={3}]].",
        "此处说明表中的数是 {0}，而{1}需要的是另一种量。如它们确为所需的量，请给出 [[column {2}={3}]]。");
    public static readonly ProblemKind RowsMayBeInput = Error(2240,
        "The rows marked '{0}' may hold {1}. If they do, give [[column {2}={3}]]; if they are measurements like the others, [[column {2}=none]].",
        "标有“{0}”的行可能是{1}。如确实如此，请给出 [[column {2}={3}]]；如与其他行同为测量值，请给出 [[column {2}=none]]。");
    public static readonly ProblemKind NoKind = Error(2241,
        "Nothing says which {0} each spectrum has. Head or label each with one of: {1}. {2}",
        "无法判断各频谱的{0}。请在每个频谱的表头或行标签中写明：{1}。{2}");
    public static readonly ProblemKind NumberOfRepeat = Notice(2242,
        "The number in '{0}', and in others like it, only counts the readings. If it is {1}, write that before it.",
        "“{0}”（及类似名称）中的数字只作为读数的序号。如为{1}，请在数字前写明。");
    public static readonly ProblemKind MayBeItem = Error(2243,
        "It is not clear whether '{0}' is one more reading, since '{1}' is not known. If it is, number it like the others; if not, remove it.",
        "无法判断“{0}”是否为又一个读数，因为不知道“{1}”的含义。如是，请与其他读数一样编号；否则请删除。");
    public static readonly ProblemKind Unpaired = Error(2244,
        "There are more spectra of {0} than of {1}, so it is not clear which belong together. Number them by their item, as '{0} 1' and '{1} 1'.",
        "{0}的频谱比{1}多，无法判断哪些属于同一项。请按所属的项编号，如“{0} 1”和“{1} 1”。");
    public static readonly ProblemKind EmptyColumn = Notice(2245,
        "This column has no values, and gives no result.",
        "此列没有数值，未给出结果。");
}
