using Sonorule.Reading.Cells;
using Sonorule.Reading.Conditions;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>
/// Makes records of cells that lie in several places, and lays each record's cells out in one row to give back.
/// </summary>
internal sealed class GatheredRecords(
    IReadOnlyList<InputColumn> columns, Wanted wanted, Conventions conventions, Place sheet)
{
    private readonly RecordBuilder builder = new(wanted, conventions, isLenient: true);
    private readonly IReadOnlyList<string> setInputs = wanted.SetInputs;
    private readonly List<Entry> taken = [];
    private readonly List<ReadProblem> doubts = [];
    private ReadProblem? error;

    private ConditionReader Conditions => field ??= new(wanted, conventions, builder);

    /// <param name="entries">The cells, those of one row together.</param>
    /// <param name="start">Where the record begins.</param>
    /// <param name="fault">What is already known to be wrong.</param>
    /// <param name="locate">Finds where it stands.</param>
    public InputRecord Make(List<Entry> entries, Place start, ReadProblem? fault, Func<long, Footprint>? locate = null)
    {
        taken.Clear();
        doubts.Clear();
        error = fault;
        var origin = new Origin(sheet, start, columns) { SetInputs = setInputs, Wanted = wanted, Locate = locate };

        // Choices come before the entries that depend on them, and a record's own cells before those that yield to them.
        Put(entries.FindAll(entry => entry is { Yields: false, When: [], IsAlsoOfNight: false }), origin);
        Put(entries.FindAll(entry => entry is { Yields: false, When: [], IsAlsoOfNight: true } && !IsOnlyOfNight(entry, origin)), origin);
        var choices = entries.FindAll(entry => entry.Yields && IsPlainChoice(entry));
        Put(choices.FindAll(entry => !IsSymbol(entry)), origin);
        Put(choices.FindAll(IsSymbol), origin);
        Put(entries.FindAll(entry => entry is { Yields: false, When: not [] } && Applies(entry)), origin);
        Put(entries.FindAll(entry => entry.Yields && !IsPlainChoice(entry) && Applies(entry)), origin);
        AddConditions(entries.FindAll(entry => entry.Tells is not null && Applies(entry)), origin);
        error ??= doubts.Find(doubt => !builder.Answers(doubt));

        origin.Entries = [.. taken];
        var cells = Row.Of(start.Row, Shown());
        var values = builder.Finish(out var whole);
        origin.Items = builder.ItemSources();
        return new(origin, cells, values, error ?? whole?.In(origin, cells)) { Doubts = builder.TakeDoubts() };
    }

    private static bool IsPlainChoice(Entry entry) => entry is { When: [], Use.Slot.IsChoice: true };

    // What every row repeats is given back once; anything else keeps each row's place.
    private static Cell Joined(List<Entry> entries)
    {
        var cells = entries.ConvertAll(entry => entry.Row.CellAt(entry.Column));
        var filled = cells.FindAll(cell => !string.IsNullOrWhiteSpace(cell.Text));
        if (filled.Count == 0)
            return Cell.Empty;
        var isItems = entries.Exists(entry => entry.Use?.Slot.IsItem == true);
        bool Repeats(Cell cell) => cell.Text == filled[0].Text || Folding.Id(cell.Text) == Folding.Id(filled[0].Text);
        if (cells.Count == 1 || (!isItems && filled.TrueForAll(Repeats)))
            return filled[0];
        return new(string.Join("; ", cells.Select(cell => cell.Text.Trim())).TrimEnd(';', ' '));
    }

    // R over a column may only stand for "the values", so a detail that names the quantity comes first.
    private bool IsSymbol(Entry entry) => !entry.Given.IsAbsent && entry.Use!.Slot == wanted.Lexicon.Symbol;

    private Cell[] Shown()
    {
        var cells = new Cell[columns.Count];
        Array.Fill(cells, Cell.Empty);
        foreach (var column in taken.Where(entry => entry.Shown >= 0).GroupBy(entry => entry.Shown))
            cells[column.Key] = Joined([.. column]);
        return cells;
    }

    // With the choice still open, an input counts for every value of it, and must then be the same for all.
    private bool Applies(Entry entry) => Array.TrueForAll(entry.When, chosen =>
    {
        var made = chosen.Slot == wanted.Lexicon.Period ? builder.Period : builder.ValueOf(chosen.Slot);
        return made.IsAbsent ? entry.Use is not null || entry.Tells is not null : made == chosen.Key;
    });

    // A maximum below the day's level cannot be the day's. One above it may be, and may fail it.
    private bool IsOnlyOfNight(Entry entry, Origin origin)
    {
        var maximum = builder.Peek(entry.Use!, entry.Row, entry.Column);
        var level = builder.ValueOf(wanted.Main!);
        if (maximum.Kind != ValueKind.Number || level.Kind != ValueKind.Number || maximum.Scalar >= level.Scalar)
            return false;
        wanted.Once("", ReadProblems.MaximumOfNight.At(origin.PlaceOf(entry)));
        return true;
    }

    // Two details may give the wind; and where the record's period is not known, the day's weather and the night's both count.
    private bool TakesWorse(Entry entry, Origin origin)
    {
        var slot = entry.Use!.Slot;
        var isWind = slot == wanted.Conditions.Wind;
        if ((!isWind && slot != wanted.Conditions.Weather) || !builder.Has(slot) || wanted.IsPreset(slot))
            return false;
        var isOfEither = Array.Exists(entry.When, chosen => chosen.Slot == wanted.Lexicon.Period) && builder.Period.IsAbsent;
        if (!isOfEither && !(isWind && entry.Yields))
            return false;
        var (one, other) = (builder.ValueOf(slot), builder.Peek(entry.Use, entry.Row, entry.Column));
        if (other.IsAbsent || other == one)
            return false;
        var (better, worse) = (isWind ? other.Scalar > one.Scalar : other.AsBoolean()) ? (one, other) : (other, one);
        var notice = isOfEither ? ReadProblems.WorseOfPeriods.Of(slot.Shown) : ReadProblems.TwoWinds.Of(better.Scalar, worse.Scalar);
        wanted.Once(notice.Cause.English, notice.At(origin.PlaceOf(entry)));
        builder.Replace(slot, worse);
        return true;
    }

    private void Put(List<Entry> entries, Origin origin)
    {
        var given = entries.Exists(entry => entry.Yields) ? wanted.Slots.Where(builder.Has).ToHashSet() : [];
        foreach (var entry in entries)
        {
            if (entry is { Yields: true, Use.Slot: var own } && given.Contains(own))
            {
                WarnIfOverruled(entry, origin);
                continue;
            }

            taken.Add(entry);
            if (entry.Use is not { } use || TakesWorse(entry, origin))
                continue;
            var problem = entry.Given.IsAbsent
                ? builder.Put(use, entry.Row, entry.Column, entry.ItemLine)
                : builder.Put(use.Slot, entry.Given);
            problem = problem?.At(origin.PlaceOf(entry), use.Slot.Owner.Name);
            if (problem is not null && RecordBuilder.IsDoubt(problem))
                doubts.Add(problem);
            else if (problem is { Severity: ReadSeverity.Error })
                error ??= problem;
            else if (problem is not null)
                builder.Warn(problem);
            else if (entry.IsAnnounced)
                Announce(entry, origin);
        }
    }

    // What the record's own cells tell replaces what stands round it.
    private void AddConditions(List<Entry> telling, Origin origin)
    {
        if (telling.Count == 0)
            return;
        bool HasOwn(Slot slot) => taken.Exists(entry => !entry.Yields && entry.Use?.Slot == slot && !Folding.IsEmpty(entry.Text));
        void Report(Told told, int source) => Conditions.Report(told, origin.PlaceOf(telling[source]), telling[source].Yields);
        foreach (var yields in (ReadOnlySpan<bool>)[true, false])
        {
            for (var i = 0; i < telling.Count; i++)
            {
                if (telling[i].Yields == yields)
                    Conditions.Hear(telling[i].Tells!, telling[i].Text, i);
            }

            if (Conditions.Settle(!yields, HasOwn, Report) is not var (problem, source))
                continue;
            var placed = problem.At(origin.PlaceOf(telling[source]));
            if (RecordBuilder.IsDoubt(placed))
                doubts.Add(placed);
            else
                error ??= placed;
        }

        Conditions.MoveDate(Report);
    }

    private void Announce(Entry entry, Origin origin)
    {
        var slot = entry.Use!.Slot;
        var place = origin.PlaceOf(entry) with { Heading = null };
        var isOneOfMany = entry.Use.Band is not null || (!entry.Given.IsAbsent && slot.Cell.Kind == ValueKind.Boolean);
        var text = entry.Given.Kind == ValueKind.Text ? entry.Given.AsText() : Folding.Quoted(entry.Text);
        if (isOneOfMany)
            wanted.Once(slot.Name, ReadProblems.TookFromHere.At(place, slot.Shown));
        else
            wanted.Once($"{slot.Name} {text}", ReadProblems.TookValue.At(place, slot.Shown, text));
    }

    private void WarnIfOverruled(Entry entry, Origin origin)
    {
        var slot = entry.Use!.Slot;
        var stated = entry.Given.IsAbsent ? builder.Peek(entry.Use, entry.Row, entry.Column) : entry.Given;
        if (wanted.IsPreset(slot) && !stated.IsAbsent && stated != wanted.Preset[slot.Input])
        {
            var set = Folding.Quoted(wanted.SetTexts[slot.Input]);
            var problem = ReadProblems.SetOverrules.At(origin.PlaceOf(entry), slot.Shown, stated.ToString(), set);
            wanted.Once($"{slot.Name} {stated}", problem);
        }
    }

    private sealed class Origin(Place file, Place start, IReadOnlyList<InputColumn> columns)
        : RecordOrigin(start, columns)
    {
        public List<Entry> Entries { get; set; } = [];

        public Dictionary<string, List<List<ItemCell>>> Items { get; set; } = [];

        public Place PlaceOf(Entry entry) => file with
        {
            Sheet = entry.Sheet ?? file.Sheet,
            Row = entry.Row.Line,
            Column = entry.Row.Line == 0 ? 0 : entry.Column + 1,
            Heading = entry.Shown >= 0 ? Columns[entry.Shown].Heading : null,
        };

        public override Place PlaceOfCell(Row cells, int column) =>
            Entries.Find(entry => entry.Shown == column) is { } entry ? PlaceOf(entry) : PlaceOf(cells);

        public override Place PlaceOf(Row cells, string input, double? band, int? item)
        {
            bool IsInBand(ColumnUse use) => band is null || use.Band is null || use.Band == band;
            var own = Entries.FindAll(entry => entry.Use is { } use && use.Slot.Owner.Name == input && IsInBand(use));
            if (item is { } position && Items.GetValueOrDefault(input)?.ElementAtOrDefault(position - 1) is { } sources)
            {
                bool IsSource(Entry entry) => sources.Exists(cell => cell.Column == entry.Column && cell.Line == (entry.ItemLine ?? entry.Row.Line));
                own = own.FindAll(entry => IsSource(entry) && (entry.Use!.Band is not null || !sources.Exists(cell => cell.Use.Band is not null)));
                if (own is [{ Use.Band: not null } first, ..])
                    return PlaceOf(first) with { Heading = null };
            }

            if (own.Count == 0)
                return SetInputs.Contains(input) ? PlaceOf(cells) with { Heading = $"--set {input}" } : PlaceOf(cells);
            if (own[0].Use!.Slot.Part >= 0)
                return file with { Row = own.Max(entry => item is null ? own[0].Row.Line : entry.Row.Line) };
            if (own[0].Use!.Band is not null)
                return band is null ? PlaceOf(cells) : PlaceOf(own[^1]);
            return PlaceOf(own.FirstOrDefault(entry => !entry.Text.IsWhiteSpace(), own[0]));
        }
    }
}
