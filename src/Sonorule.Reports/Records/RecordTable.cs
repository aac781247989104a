using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>
/// Lays out records, one a row. The table of results has their names, their times and the pack's summary. What else
/// they all share is said once, and what else differs follows in a table of its own.
/// </summary>
internal sealed class RecordTable
{
    // In halves of the type's size, for each size of type.
    private const int RoomInFullSize = 104;
    private const int RoomInSmallSize = 126;
    private const string Decibel = "dB";

    private readonly RecordColumns records;
    private readonly Language language;
    private readonly List<TableColumn> results;
    private readonly List<TableColumn> further;

    // Where there is no room for a column of positions, they stand under the names.
    private readonly TableColumn? underName;

    public RecordTable(RecordColumns records, Particulars particulars, Language language)
    {
        (this.records, this.language) = (records, language);
        var hasOwnDates = records.Carried.Any(column => column.Role == ColumnRole.Date);
        bool IsSaidElsewhere(TableColumn input) =>
            records.IsEchoed(input) || particulars.IsSaidByItem(input.Field.Name) || (input.Field.Kind == ValueKind.Date && hasOwnDates);
        var given = records.Carried.Concat(records.Inputs.Where(input => !IsSaidElsewhere(input)))
            .Where(column => column is { IsEmpty: false, IsCounter: false })
            .ToList();
        results = Results();
        var isCommon = given.Except(results).ToLookup(column => records.CommonIn(column) is not null && (records.Count > 1 || !SaysWhen(column)));
        Common = [.. isCommon[true]];
        Main = [.. isCommon[false].Where(SaysWhen).OrderBy(column => column.Field.Kind == ValueKind.Time), .. results];

        // The user's own words for a point, such as its position, come next to its name as far as there is room.
        var place = 0;
        foreach (var own in isCommon[false].Where(column => column.Role == ColumnRole.Own).TakeWhile(own => WidthOf([own, .. Main]) <= RoomInSmallSize))
            Main.Insert(place++, own);
        underName = place == 0 ? isCommon[false].FirstOrDefault(column => column.Role == ColumnRole.Own) : null;
        further = [.. isCommon[false].Except(Main).Where(column => column != underName)];
        if (WidthOf([.. Main, .. further]) <= RoomInSmallSize)
        {
            Main.InsertRange(Main.Count - results.Count, further);
            further = [];
        }

        while (!HasSummary && Main.Count > 1 && WidthOf(Main) > RoomInSmallSize)
        {
            further.Insert(0, Main[^1]);
            Main.RemoveAt(Main.Count - 1);
        }
    }

    /// <summary>The columns of the table of results.</summary>
    public List<TableColumn> Main { get; }

    /// <summary>The other columns in which every record has the same value.</summary>
    public List<TableColumn> Common { get; }

    public IEnumerable<Fact> CommonFacts => Common.Select(column =>
        ValueBlocks.FactOf(column.Field, records.CommonIn(column)!.Value, language, column is { Role: ColumnRole.Input, IsStated: false }) with
        {
            Label = column.Label(language),
        });

    /// <summary>What the table calls its decibels.</summary>
    public string Unit => records.Procedures.Select(procedure => procedure.Manifest.Layout.LevelsIn).Distinct().ToList() is [{ } only] ? only : Decibel;

    /// <summary>For each record, why it did not pass, if it was refused or judged and did not.</summary>
    public IEnumerable<Text?> Reasons => records.Records(Telling).Select(ReasonOf);

    // The columns that ReasonOf reads, as a record's last two values.
    private TableColumn[] Telling => [Output(Verdicts.Name) ?? records.Edition, Output("statement") ?? records.Edition];

    private bool HasSummary => records.Procedures.Any(procedure => procedure.Manifest.Layout.Summary.Count > 0);

    /// <summary>The heading of a record's own section.</summary>
    public static string Title(long number, string name, Language language) => language.Say($"No. {number}: {name}", $"序号 {number}：{name}");

    public TableColumn? Output(string name) => records.Outputs.Find(column => column.Field.Name == name && !column.IsEmpty);

    public void WriteResults(Page page)
    {
        var unit = Main.Exists(column => column.Field.Unit == Decibel) ? language.Say($"Levels in {Unit}", $"单位：{Unit}") : null;
        page.Caption(Text.OfPack(records.Procedures.First().Title.In(language)), unit);
        var hasMarks = records.Notes.HasMarks;
        Cell[] head = [.. HeadOf(Main, unit is not null), .. hasMarks ? [new(language.Say("Notes", "说明"))] : Array.Empty<Cell>()];
        var showsStatement = Output("statement") is { } statement && Main.Contains(statement);

        IEnumerable<Row> RowsOf(StoredRecord record)
        {
            Cell[] marks = hasMarks ? [new(records.Notes.Marks(record.Notes), Align.Centre)] : [];
            var reason = showsStatement && record.Error is null ? null : ReasonOf(record);
            Cell[] cells = [.. CellsOf(record, Main, unit is not null), .. marks];
            cells[1] = cells[1] with { Hint = underName is null ? null : record.Values[Main.Count].Reference as string };
            yield return new(cells) { KeepsWithNext = reason is not null };
            if (reason is { } why)
                yield return new([Cell.Empty, new(why, Tone: record.Error is null ? Tone.Reason : Tone.Undetermined) { Span = head.Length - 1 }]);
        }

        page.Add(new Table(head, records.Records([.. Main, underName ?? records.Edition, .. Telling]).SelectMany(RowsOf), KindOf(Main)));
    }

    /// <summary>What differs between the records and is not in the table of results.</summary>
    public void WriteFurther(Page page) => Write(further, page);

    /// <summary>All that differs between the records besides their results.</summary>
    public void WriteBesidesResults(Page page) => Write([.. Main.Except(results).Prepend(underName).OfType<TableColumn>(), .. further], page);

    private void Write(List<TableColumn> all, Page page)
    {
        for (var rest = all; rest.Count > 0;)
        {
            var fitting = Math.Max(1, Enumerable.Range(1, rest.Count).Count(count => WidthOf(rest[..count]) <= RoomInSmallSize));
            var columns = rest[..fitting];
            page.Caption(language.Say("Further details of the same records", "各记录的其他情况"));
            page.Table(HeadOf(columns, false), records.Records(columns).Select(record => CellsOf(record, columns, false)), KindOf(columns));
            rest = rest[fitting..];
        }
    }

    private static bool SaysWhen(TableColumn column) => column.Role is ColumnRole.Date or ColumnRole.Time || column.Field.Kind is ValueKind.Date or ValueKind.Time;

    private Text? ReasonOf(StoredRecord record) => record switch
    {
        { Error: { } error } => new Text(language.Say("No result: ", "无结果：") + error),
        { Values: [.., { Reference: Verdicts.Fail or Verdicts.Undetermined }, { Reference: string statement }] } when Output("statement") is not null => Text.OfPack(statement),
        _ => default(Text?),
    };

    // The pack's summary, or else every output that says something.
    private List<TableColumn> Results()
    {
        var declared = records.Procedures.SelectMany(procedure => procedure.Manifest.Layout.Summary)
            .Select(source => (source.IsInput ? records.Inputs : records.Outputs).First(column => column.Field.IsLike(source.Whole)));
        var all = records.Outputs.OrderBy(column => column.Field.Name switch { "statement" => 0, Verdicts.Name => 1, _ => 2 });
        List<TableColumn> chosen = [.. (HasSummary ? declared : all).Distinct().Where(column => !column.IsEmpty)];
        if (records.Edition.Varies)
            chosen.Insert(0, records.Edition);
        return chosen;
    }

    private int WidthOf(IEnumerable<TableColumn> columns)
    {
        var marks = records.Notes.HasMarks ? 7 : 0;
        return Math.Max(Terms.Number(records.Count).Length, 3) + Math.Clamp(records.NameWidth, 6, 14) + marks + 2 + columns.Sum(column => column.Width(language));
    }

    private TableKind KindOf(List<TableColumn> columns) => WidthOf(columns) > RoomInFullSize ? TableKind.Dense : TableKind.Data;

    private Cell[] HeadOf(List<TableColumn> columns, bool isUnitStated) =>
    [
        new(language.Say("No.", "序号")),
        new(records.NameHeading is { Length: > 0 } own ? own : language.Say("Record", "记录")),
        .. columns.Select(column => new Cell(column.Label(language)) { Hint = isUnitStated && column.Field.Unit == Decibel ? null : column.Field.Unit }),
    ];

    private Cell[] CellsOf(StoredRecord record, List<TableColumn> columns, bool isUnitStated) =>
    [
        Cell.Number(Exact.Format(record.Number)),
        new(record.Name, Align.Centre),
        .. columns.Select((column, i) => column.CellOf(record.Values[i], language, isUnitStated)),
    ];
}
