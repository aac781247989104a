using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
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
        if (ItemSpectraGuess.Applies(table))
            new ItemSpectraGuess(table).Decide();
        else
            labels.FindWords();
        var conditions = new ConditionGuess(Wanted);
        inputs.ByHeadings();
        conditions.SetAside(table);
        inputs.ByValues();
        FindNamedId();
        if (!table.HasItemSpectra)
            new MainGuess(table, takesNames).Decide();
        inputs.OfPoints();
        var hasItems = table.Columns.Exists(column => column.Slot?.IsItem == true);
        if (!hasItems || (table.HasItemSpectra && table.Labelled.Count > 0))
            FindUnnamedId();
        if (hasItems)
            new ItemGuess(table).Group();
        if (table.Id is { } id && !table.HasItemSpectra)
            labels.FindSuffixes(id);
        labels.FindMeans();
        inputs.ByMentions();
        foreach (var column in table.Open.ToList())
            Carry(column);
        conditions.Decide(table);
        FillDown();
    }

    public TableDraft Table { get; }

    /// <summary>The headings and labels of numbers that no input takes.</summary>
    public IEnumerable<string> Foreign => Table.Columns
        .Where(column => column is { Sense.Foreign.IsWorking: false, Slot: null, Figures: > 0 })
        .Select(HeadingWithoutBand)
        .Concat(labels.Foreign)
        .Distinct();

    /// <summary>Whether some of its rows are measurements.</summary>
    public bool HasMeasurements => Table.IsMain && (Table.RunsDown || Table.With(Role.Labels) is null || LabelsValues);

    private bool LabelsValues => Table.Labels.Exists(rule => rule.Meaning.Role == Role.Value);

    private Wanted Wanted => Table.Wanted;

    private static string HeadingWithoutBand(ColumnDraft column)
    {
        if (column.Sense.Band is null)
            return column.Shown;
        var heading = string.Join(' ', column.Sense.Literal());
        return Folding.Quoted(heading.Replace(Placeholder.Band, "", StringComparison.Ordinal));
    }

    private void FindNamedId()
    {
        if (Wanted.IsPinned(Role.Id))
        {
            Table.Open.FirstOrDefault(column => column.Pin?.Role == Role.Id)?.Decide(Role.Id, Reasons.Pinned);
            foreach (var column in Table.Open.Where(column => column.Pin?.Role == Role.Id))
                column.Decide(Role.Key, Reasons.Pinned);
            return;
        }

        // "Sample" over a column of levels beside frequencies is a specimen.
        var labelsAt = Table.With(Role.Labels)?.Index ?? int.MaxValue;
        static bool Repeats(ColumnDraft column) => column.Cells.Distinct().Count() * 2 <= column.Cells.Count;
        bool CanName(ColumnDraft column) =>
            !column.IsNumeric || (column.Sense.Name is null && (column.Index < labelsAt || Repeats(column)));
        var best = Table.Open
            .Where(column => column is { Pin: null, Sense: { Band: null, Foreign: null } })
            .Where(column => column.Sense.Is(WordKinds.Names) && CanName(column))
            .OrderBy(column => column.Cells.Count == 0 && Table.Rows.Count > 0)
            .ThenBy(column => column.Sense.Rank)
            .FirstOrDefault();
        best?.Decide(Role.Id, Reasons.Names);
    }

    // With no heading for it, the names in the first column are still what the user calls the records.
    private void FindUnnamedId()
    {
        if (Table.Id is not null || Wanted.IsPinned(Role.Id))
            return;
        var first = Table.Columns.Find(column => column.Cells.Count > 0 && !column.IsCounter && column.Role != Role.Date);
        if (first is not { IsOpen: true, Pin: null } || first.Sense.Is(WordKinds.Moments | WordKind.Detail))
            return;
        var mayBeNames = Table.With(Role.Labels) is { } labelled ? first.Index < labelled.Index : !first.IsNumeric;
        if (mayBeNames && !first.Holds(text => Fields.Moments.IsTime(text)))
            first.Decide(Role.Id, Reasons.FirstNames);
    }

    private void Carry(ColumnDraft column)
    {
        var sense = column.Sense;
        var meaning = Meaning.Of(sense.With.Where(chosen => chosen.Slot == Wanted.Lexicon.Period && !sense.IsOther));
        if (sense.Cells.Select(Wanted.Lexicon.AddedUnder).FirstOrDefault(slot => slot is not null) is { } added)
            column.Give(added, Reasons.Named);
        else if (sense.IsOther)
            column.Decide(meaning, Reasons.OtherQuantity);
        else if (sense.Foreign is { Output: not null } own && (sense.Name is null || !sense.IsNameInline))
            column.Decide(meaning.Own(own), Reasons.Own);
        else
            column.Decide(meaning, column.ReasonUnused);
    }

    // A text file saves a merged cell in its first row only.
    private void FillDown()
    {
        static bool IsKey(ColumnDraft column) =>
            column.Role is Role.Date or Role.Labels || column.Slot is { HoldsNumbers: false };
        static bool MayBeMerged(ColumnDraft column) =>
            column.Role is Role.Id or Role.Key or Role.Date || column.Slot is { IsSingle: true, HoldsNumbers: false } or { IsWorded: true };
        var hasKeys = Table.Gathers || Table.Columns.Exists(IsKey);
        foreach (var column in Table.Columns.Where(MayBeMerged))
        {
            var isBlank = Table.TextsOf(column).ConvertAll(text => text.Length == 0);
            if (isBlank is not [false, ..] || !isBlank.Contains(true))
                continue;
            var isOnlyInFirstRow = isBlank.LastIndexOf(false) == 0;
            var fillsDown = column.Slot is { } slot && !(slot.IsFreeText && Table.Gathers) ? IsNeeded(slot) && (slot.IsItem || Leads(column) || isOnlyInFirstRow) : hasKeys;

            // A workbook shows its merged cells, so there a blank date amid a row is just blank.
            var isDate = column.Role == Role.Date || column.Slot?.Cell.Kind == ValueKind.Date;
            var isLeftBlank = isDate && column.Place.Sheet is not null && Table.Id is not null && !Leads(column);
            if (fillsDown && !isLeftBlank)
                column.Meaning = column.Meaning! with { FillsDown = true };
            if (column is { Slot: { } filled, Meaning.FillsDown: true } && (!Table.Gathers || filled.IsItem) && !isDate)
                Table.Notices.Add(ReadProblems.FilledDown.At(column.Place, filled.Shown));
        }
    }

    private bool IsNeeded(Slot slot)
    {
        if (Wanted.IsPreset(slot))
            return false;
        var hasTimes = Table.Columns.Exists(column => column.Slot?.Cell.Kind == ValueKind.Time);
        return Wanted.IsRequired(slot) || slot == Wanted.DateInput || (slot == Wanted.Lexicon.Period && !hasTimes);
    }

    private bool Leads(ColumnDraft column)
    {
        if (Table.Id is { } id)
            return column.Index < id.Index;
        var numbers = Table.Columns.Find(other => other.Slot?.HoldsNumbers == true);
        return column.Index == 0 && numbers?.Index > 0;
    }
}
