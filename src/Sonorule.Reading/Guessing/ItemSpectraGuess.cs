using Sonorule.Reading.Blocks;
using Sonorule.Reading.Conditions;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Guessing;

/// <summary>Where each item of a list has a spectrum, says which columns or rows are items, and what kind each is.</summary>
internal sealed class ItemSpectraGuess(TableDraft table)
{
    private Wanted Wanted => table.Wanted;

    private Slot Levels => Wanted.MainSpectrum!;

    /// <summary>Beside a single spectrum, a list that is optional has to be named.</summary>
    public static bool Applies(TableDraft table)
    {
        var wanted = table.Wanted;
        if (wanted.NestedSpectrum is null || !(table.RunsDown || table.HasBandsAcross))
            return false;
        var texts = table.Columns.SelectMany(column => column.Cells.Select(cell => cell.Text).Prepend(column.Sense.Text));
        return wanted.ItemSpectrum is not null || texts.Any(text => !Looks.IsFigure(text) && new ItemName([text], wanted).Slot?.IsNested == true);
    }

    public void Decide()
    {
        foreach (var column in table.Open.Where(column => column.Sense.Band is null).ToList())
        {
            if (HoldsLabels(column))
                TakeLabels(column);
            else if (CountsMicrophones(column))
                column.Decide(Role.Unused, Reasons.Counter);
        }

        TakeColumns();
        table.LabelsQuantity = table.Given.Any(Wanted.Lexicon.IsKind);
        table.Gathers = true;
        table.HasItemSpectra = true;
    }

    // A mean of the list's items is left out beside them. Of any other input it is all that can be used.
    private static bool IsLeftOut(ItemName name, List<ItemName> all) => name.IsMean != name.Slot is { IsNested: false }
        && all.Exists(other => other.IsMean != name.IsMean && other.Kind == name.Kind && other.Name == name.Name);

    // Names tell records apart if each has spectra of several kinds. If not, they tell the readings apart.
    private static bool NamesRecords(List<ItemName> all) =>
        all.Where(each => each.Name?.Length > 1).GroupBy(each => each.Name).Count(same => same.DistinctBy(each => each.Kind).Count() > 1) > 1;

    private List<string> TextsIn(ColumnDraft column) =>
        [.. table.TextsOf(column).Distinct().Where(text => !Folding.IsEmpty(text) && !Wanted.Lexicon.Vocabulary.IsDitto(text))];

    private bool HoldsLabels(ColumnDraft column)
    {
        if (column.Pin is { } pin)
            return pin.Slot is { } slot && Wanted.Lexicon.IsKind(slot);
        var texts = TextsIn(column);
        bool Labels(string text) => !Looks.IsFigure(text) && new ItemName([text], Wanted) is { Slot.IsSpectrum: true, IsOther: false } name
            && (name.Name is null || !column.Sense.Is(WordKinds.Names) || Wanted.Lexicon.Parse(text).Terms.Exists(term => term.IsQuantity));
        return !column.IsNumeric && texts.Count(Labels) * 2 >= Math.Max(1, texts.Count(text => RowWords.Of(text, Wanted) is not { Role: not Role.Value }));
    }

    private bool CountsMicrophones(ColumnDraft column)
    {
        var words = Wanted.Lexicon.Vocabulary.Conditions;
        var heading = Heading.Parse(column.Sense.Text).Name;
        bool IsNumbering(string text) => text.Any(char.IsDigit) && !words.Without(text, ConditionWord.Microphone).TrimStart('p').TrimEnd('号').Any(char.IsLetter);
        var mayBeLevels = table.RunsDown && heading.Any(char.IsDigit);
        return column.Pin is null && !mayBeLevels && words.IsIn(heading, ConditionWord.Microphone) && column.MostlyHolds(IsNumbering)
            && !column.Sense.Slots.Exists(slot => slot.IsSpectrum);
    }

    private void TakeLabels(ColumnDraft column)
    {
        column.Decide(new Meaning(Role.Labels) { FillsDown = IsMerged(column) }, Reasons.Labels);
        var names = TextsIn(column).ToDictionary(text => text, text => new ItemName([text], Wanted));
        var used = names.Values.Where(name => name is { Slot: not null, IsOther: false }).ToList();
        foreach (var (text, name) in names)
        {
            if (used.Contains(name) && !IsLeftOut(name, used))
            {
                var meaning = MeaningOf(name, used, text, column) with { Name = NamesRecords(used) ? name.Name : null, Unit = new Sense([text], Wanted).Unit?.Text };
                table.Labels.Add(new([text], meaning) { Reason = Reasons.Named });
                table.Labelled.Add(name.Slot!);
            }
            else if (name.IsMean || used.Contains(name))
            {
                table.Labels.Add(new([text], new(name.IsMean ? Role.Summary : Role.Skipped)) { Reason = Reasons.Summary });
            }
            else if (name.IsOther && !Wanted.Lexicon.Parse(text).Terms.Exists(term => term.Word?.Quantities.Exists(quantity => quantity.MayBeName) == true))
            {
                table.Labels.Add(new([text], new(Role.Skipped)) { Reason = Reasons.OtherQuantity });
            }
        }
    }

    private bool IsMerged(ColumnDraft column) => table.TextsOf(column) is [not "", ..] texts && texts.Contains("");

    private Meaning MeaningOf(ItemName name, List<ItemName> all, string text, ColumnDraft column)
    {
        // Beside L2, "L2 corr" may be anything.
        var isOfKind = name.Fields.Count > 0 || all.Exists(other => other.Slot is { IsNested: true } slot && slot != Levels);
        var standsOut = name.Name is not null && isOfKind && all.Exists(other => other.Kind == name.Kind && other.Name is null);
        if (standsOut && column.Pin is null && !NamesRecords(all))
            throw new InputException(ReadProblems.MayBeItem.At(column.Place, Folding.Quoted(text), name.Name));
        var numbered = Wanted.Slots.Find(slot => slot is { Part: >= 0, Cell.Kind: ValueKind.Number } && slot.Input == Levels.Input);
        if (name.HasBareNumber && numbered is not null && !table.Notices.Exists(notice => notice.Kind == ReadProblems.NumberOfRepeat))
            table.Notices.Add(ReadProblems.NumberOfRepeat.At(column.Place, Folding.Quoted(text), numbered.Cell.Label));
        return Meaning.Of(name.Fields) with { Role = Role.Value, Input = (name.Slot ?? Levels).Name };
    }

    private void TakeColumns()
    {
        bool MayHoldBands(ColumnDraft column) => column.Pin is { } pin
            ? pin.Slot is { IsNested: true, IsSpectrum: true }
            : column.Sense.Band is not null || (table.RunsDown && column.Figures > 0 && !column.IsCounter && !NamesOtherField(column));
        var names = table.Open.Where(MayHoldBands).ToDictionary(column => column, column => new ItemName(CellsOf(column), Wanted));
        var saysKinds = names.Values.Any(name => name.Fields.Exists(field => field.Slot.IsWorded));

        // Of several lists, a column that names none may belong to any.
        var saysLists = names.Values.Any(name => name.Slot is { IsNested: true } other && other != Levels)
            && names.Values.Any(name => name.Slot == Levels);
        bool IsUsed(ColumnDraft column, ItemName name) => column.Pin is not null || name switch
        {
            { IsOther: true } or { Slot.IsSpectrum: false } => false,
            { Slot: { } slot } when slot != Levels => true,
            { Slot: null } when saysLists => false,
            _ => !Wanted.IsPinned(Levels) && (saysKinds ? name.Fields.Exists(field => field.Slot.IsWorded) : IsBare(column, name)),
        };
        var used = names.Where(each => IsUsed(each.Key, each.Value)).ToDictionary();
        var all = used.Values.ToList();
        foreach (var (column, name) in used)
        {
            if (IsLeftOut(name, all) || (name is { IsMean: true, Slot: null } && all.Exists(other => !other.IsMean)))
            {
                column.Decide(Role.Unused, Reasons.Summary);
                continue;
            }

            column.Give(column.Pin?.Slot ?? name.Slot ?? Levels, Reasons.Named);
            column.Meaning = MeaningOf(name, all, column.Sense.Text, column) with { Input = column.Slot!.Name, Unit = column.Meaning!.Unit };
            column.Name = NamesRecords(all) ? name.Name : null;
            column.Pattern = column.Sense.Literal();
        }
    }

    private bool NamesOtherField(ColumnDraft column) =>
        Wanted.Names.Match(column.Sense.Text).Fields.Exists(i => !Wanted.Slots[i].IsSpectrum && Wanted.Slots[i].Cell.Kind != ValueKind.List)
        || (column.Index < table.With(Role.Labels)!.Index && column.Sense.Is(WordKinds.Names));

    // Beside a column of labels, only the plain levels are items.
    private bool IsBare(ColumnDraft column, ItemName name) =>
        ColumnUse.Fits(Levels, column.Sense.Unit) && (column.Sense.Band is not null || table.Labelled.Count == 0 || name.Name is null || name.Slot is not null);

    private static IEnumerable<string> CellsOf(ColumnDraft column) =>
        column.Sense.Literal().Select(cell => cell.Replace(Placeholder.Band, "", StringComparison.Ordinal));
}
