using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Guessing;

/// <summary>Decides what each column of one kind of table is for.</summary>
internal sealed class TableGuess
{
    private readonly LabelGuess labels;

    /// <param name="table">The table.</param>
    /// <param name="takesNames">Whether headings that say nothing may be points.</param>
    /// <exception cref="InputException">There is a question that the table does not settle.</exception>
    public TableGuess(TableDraft table, bool takesNames)
    {
        Table = table;
        labels = new(table);
        var inputs = new InputGuess(table);
        labels.FindFrequencies();
        labels.FindWords();
        inputs.ByHeadings();
        inputs.ByValues();
        FindNamedId();
        new MainGuess(table, takesNames).Decide();
        inputs.OfPoints();
        var hasItems = table.Columns.Exists(column => column.Slot?.IsItem == true);
        if (hasItems)
            GroupItems();
        else
            FindUnnamedId();
        if (table.Id is { } id)
            labels.FindSuffixes(id);
        inputs.ByMentions();
        foreach (var column in table.Open.ToList())
            Carry(column);
        FillDown();
    }

    public TableDraft Table { get; }

    /// <summary>The headings and labels of numbers that no input takes.</summary>
    public IEnumerable<string> Foreign => Table.Columns.Where(column => column.Sense.Foreign is { IsWorking: false } && column.Slot is null && column.Figures > 0)
        .Select(column => column.Sense.Band is null ? column.Shown : Folding.Quoted(string.Join(' ', column.Sense.Patterns).Replace(Placeholder.Band, "", StringComparison.Ordinal)))
        .Concat(labels.Foreign).Distinct();

    /// <summary>Whether some of its rows are measurements.</summary>
    public bool HasMeasurements => Table.IsMain && (Table.RunsDown || Table.With(Role.Labels) is null || Table.Labels.Exists(rule => rule.Meaning.Role == Role.Value));

    private Wanted Wanted => Table.Wanted;

    /// <summary>Warns of each unused column that may have been meant as an input which nothing else gives.</summary>
    public void WarnOfUnused(HashSet<Slot> given)
    {
        // A sheet of results may be evaluated again.
        var results = Table.Columns.FindAll(column => column.Slot is null && Wanted.IsOutput(column.Sense));
        var unused = Table.Columns.Except(results.Count > 1 ? results : []).Where(column => column.Role == Role.Unused && column.Pin is null).ToList();
        foreach (var column in unused)
        {
            var isSetsFirst = column.Sense.Band is null || !unused.Exists(other => other.Index == column.Index - 1 && other.Sense.Band is not null);
            if (isSetsFirst && Doubt(column, given) is { } doubt)
                Table.Notices.Add(doubt);
        }

        var lacking = Wanted.Spectra.FindAll(spectrum => !given.Contains(spectrum));
        if (Table is { HasBandsAcross: true, Gathers: false, Id: { } id } && lacking.Count > 0 && Wanted.Spectra.Count - lacking.Count == 1 && HasTwins(id))
            Table.Notices.Add(ReadProblems.SameNames.At(id.Place, lacking[0].Shown, lacking[0].Name));
    }

    private ReadProblem? Doubt(ColumnDraft column, HashSet<Slot> given)
    {
        var (sense, place) = (column.Sense, column.Place);
        bool IsOpen(Slot slot) => !Wanted.IsPreset(slot) && !Wanted.IsPinned(slot) && !given.Any(other => other == slot || (other.Input == slot.Input && other.Part < 0 != slot.Part < 0));
        if (sense.Band is not null)
            return sense.Foreign is null && sense.Unit?.Weighting is null ? ReadProblems.BandsUnused.At(place) : ReadProblems.OtherBands.At(place);
        var isBesideBands = Table.Columns.Exists(other => Math.Abs(other.Index - column.Index) == 1 && other.Sense.Band is not null && other.Slot is not null);
        if (isBesideBands && sense.Cells is [.., [>= '0' and <= '9', ..]])
            return ReadProblems.MayBeBand.At(place);
        if (sense is { Slots: [var named], Unit: { Weighting: null } unit } && !ColumnUse.Fits(named, unit))
            return ReadProblems.UnusedForUnit.At(place, unit.Mismatch(named.Cell));
        var like = sense.Foreign is not null || sense.IsOther || sense.Is(WordKinds.Labels & ~WordKind.Result) ? null : sense.Slots.Find(IsOpen) ?? Wanted.Resembled(sense.Text, IsOpen);
        if (like is not null)
            return Lookalike(column, like);
        var mayBeMeasured = column.IsNumeric && !column.IsCounter && column.Reason != Reasons.Frequencies && !Wanted.IsPinned(Wanted.Main!);
        if (Table.RunsDown && mayBeMeasured)
            return sense.Foreign is null ? ReadProblems.NumbersUnused.At(place, Wanted.MainSpectrum!.Name, column.Letter) : null;
        return mayBeMeasured && sense is { Foreign: null, IsOther: false } && sense.With.Exists(chosen => chosen.Slot == Wanted.Lexicon.Period && !Covers(chosen))
            ? ReadProblems.NumbersUnused.At(place, Wanted.Main!.Name, column.Letter)
            : null;
    }

    // A verdict must not rest on leaving out what may well be an input.
    private ReadProblem Lookalike(ColumnDraft column, Slot like)
    {
        object[] arguments = [column.Shown, like.Shown, like.Name, column.Place.Column > 0 ? column.Letter : column.Sense.Text];
        var mayBeIt = Wanted.GivesVerdict && like.IsSingle && column.Cells.Exists(cell => RecordBuilder.CanRead(cell, like, Wanted));
        return mayBeIt ? throw new InputException(ReadProblems.MayBeInput.At(column.Place, arguments)) : ReadProblems.Lookalike.At(column.Place, arguments);
    }

    private bool Covers(Chosen period) => Table.Columns.Exists(column => Wanted.IsMain(column.Slot) && (column.Sense.With.Count == 0 || column.Sense.With.Contains(period)));

    private bool HasTwins(ColumnDraft id)
    {
        var keys = Table.Columns.FindAll(column => column == id || column.Slot?.IsChoice == true).ConvertAll(Table.TextsOf);
        var rows = Enumerable.Range(0, Table.Rows.Count).Select(i => string.Join('\n', keys.Select(texts => texts[i]))).Where(key => key.Trim() != "").ToList();
        return rows.Distinct().Count() < rows.Count;
    }

    private void FindNamedId()
    {
        if (Wanted.IsPinned(Role.Id))
        {
            Table.Open.FirstOrDefault(column => column.Pin?.Role == Role.Id)?.Decide(Role.Id, Reasons.Pinned);
            return;
        }

        // "Sample" over a column of levels beside frequencies is a specimen.
        var labelsAt = Table.With(Role.Labels)?.Index ?? int.MaxValue;
        bool CanName(ColumnDraft column) => column.Index < labelsAt || !column.IsNumeric || column.Cells.Distinct().Count() * 2 <= column.Cells.Count;
        var named = Table.Open.Where(column => column.Pin is null && column.Sense.Is(WordKinds.Names) && column.Sense is { Band: null, Foreign: null } && CanName(column));
        named.Where(column => column.Sense.Name is null || !column.IsNumeric).OrderBy(column => column.Cells.Count == 0 && Table.Rows.Count > 0).ThenBy(column => column.Sense.Rank)
            .FirstOrDefault()?.Decide(Role.Id, Reasons.Names);
    }

    // With no heading for it, the names in the first column are still what the user calls the records.
    private void FindUnnamedId()
    {
        var first = Table.Columns.Find(column => column.Cells.Count > 0 && !column.IsCounter && column.Role != Role.Date);
        var hasLabels = Table.With(Role.Labels) is not null;
        var isBeforeLabels = !hasLabels || first?.Index < Table.With(Role.Labels)!.Index;
        var isNames = first is { IsOpen: true, Pin: null } && (hasLabels || !first.IsNumeric) && !first.Sense.Is(WordKinds.Moments | WordKind.Detail);
        if (Table.Id is null && !Wanted.IsPinned(Role.Id) && isNames && isBeforeLabels && !first!.Holds(text => Fields.Moments.IsTime(text)))
            first.Decide(Role.Id, Reasons.FirstNames);
    }

    private void GroupItems()
    {
        var lists = Table.Columns.FindAll(column => column.Slot is { IsItem: true, Part: < 0 });
        static bool IsList(string text) => Folding.Plain(text).Trim('[', ']').Split([';', ' ', '、']).Count(piece => NumberText.IsNumber(piece.TrimEnd(','))) > 1;
        var isRowAList = lists.DistinctBy(column => (column.Slot, column.Name)).Count() < lists.Count || lists.Exists(column => column.Cells.Exists(cell => IsList(cell.Text)));
        Table.Gathers |= !isRowAList && Table.Blocks.Count > 0;
        if (!Table.Gathers || isRowAList || Wanted.IsPinned(Role.Id))
            return;
        var names = Table.Id is { } id ? Table.TextsOf(id).ConvertAll(text => Folding.Id(text)) : [];
        if (names.Count > 1 && !names.Contains("") && names.Distinct().Count() == names.Count)
        {
            Table.Notices.Add(ReadProblems.NamesOfItems.At(Table.Id!.Place, Table.Id.Letter));
            Table.Id.Decide(Role.Unused, Reasons.ItemNames);
        }

        // A column of names in blocks, such as rooms, may be what really tells the records apart.
        var groups = Table.Id is null ? 1 : Runs(names);
        var rival = Table.Open.FirstOrDefault(column => Table.TextsOf(column) is [not "", ..] texts && Runs(texts) is > 1 and var runs
            && runs * 2 <= texts.Count && runs == texts.Where(text => text != "").Distinct().Count() && (runs > groups || groups > names.Where(name => name != "").Distinct().Count() && Table.Id is not null));
        if (rival is not null)
            Table.Notices.Add(ReadProblems.OtherGrouping.At(rival.Place, rival.Letter));
    }

    private static int Runs(List<string> texts) => texts.FindAll(text => text != "") is var filled ? 1 + filled.Zip(filled.Skip(1)).Count(pair => pair.First != pair.Second) : 0;

    private void Carry(ColumnDraft column)
    {
        var meaning = Meaning.Of(column.Sense.With.Where(chosen => chosen.Slot == Wanted.Lexicon.Period && !column.Sense.IsOther));
        if (column.Sense is { Foreign.Output: not null, IsOther: false } sense && (sense.Name is null || !sense.IsNameInline))
            column.Decide(meaning.Own(sense.Foreign), Reasons.Own);
        else
            column.Decide(meaning, column.Sense.Foreign is not null || column.Sense.IsOther ? Reasons.OtherQuantity : column.IsCounter ? Reasons.Counter : Reasons.Unknown);
    }

    // A text file saves a merged cell in its first row only.
    private void FillDown()
    {
        var hasKeys = Table.Gathers || Table.Columns.Exists(column => column.Role is Role.Date or Role.Labels || column.Slot is { HoldsNumbers: false });
        var hasTimes = Table.Columns.Exists(column => column.Slot?.Cell.Kind == ValueKind.Time);
        foreach (var column in Table.Columns.Where(column => column.Role is Role.Id or Role.Date || column.Slot is { IsSingle: true, HoldsNumbers: false }))
        {
            var isBlank = Table.TextsOf(column).ConvertAll(text => text.Length == 0);
            if (isBlank is not [false, ..] || !isBlank.Contains(true))
                continue;
            var isNeeded = column.Slot is { } slot && !Wanted.IsPreset(slot) && (Wanted.IsRequired(slot) || slot == Wanted.DateInput || (slot == Wanted.Lexicon.Period && !hasTimes));
            var leads = column.Index < (Table.Id ?? Table.Columns.Find(other => other.Slot?.HoldsNumbers == true) ?? column).Index && (Table.Id is not null || column.Index == 0);
            if (column.Slot is null ? hasKeys : isNeeded && (leads || isBlank.LastIndexOf(false) == 0))
                column.Meaning = column.Meaning! with { FillsDown = true };
            if (column is { Slot: { } filled, Meaning.FillsDown: true } && !Table.Gathers)
                Table.Notices.Add(ReadProblems.FilledDown.At(column.Place, filled.Shown));
        }
    }
}
