using Sonorule.Reading.Blocks;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Guessing;

/// <summary>Guesses the layout of sheets whose tables hold records.</summary>
internal sealed class RecordsGuess(List<Page> pages, List<Page> others, Wanted wanted)
{
    private const int MostListed = 8;

    private readonly List<ReadProblem> notices = [];

    /// <exception cref="InputException">There is a question that the sheets do not settle.</exception>
    public Guess Make()
    {
        var guesses = GuessTables(pages, takesNames: false);
        if (!guesses.Exists(guess => guess.HasMeasurements))
        {
            notices.Clear();
            guesses = GuessTables(pages, takesNames: true);
        }

        var mains = guesses.FindAll(guess => guess.HasMeasurements).ConvertAll(guess => guess.Table);
        if (mains.Count == 0 && guesses.SelectMany(guess => guess.Foreign).Take(MostListed).ToList() is { Count: > 0 } foreign && wanted.IsRequired(wanted.Main!))
            return new(pages) { Fit = Fit.Part, Question = ReadProblems.OtherQuantity.At(pages[0].Outline.Place, foreign, wanted.Main!.Shown, wanted.Main.Name) };
        foreach (var guess in guesses.Where(guess => mains.Count > 0 && !guess.Table.IsMain))
            Serve(guess.Table, mains);
        JoinFolds(mains);

        var used = guesses.FindAll(guess => guess.Table.IsUsed);
        var notes = new NoteGuess(pages, used.ConvertAll(guess => guess.Table), wanted, notices);
        notes.Decide(isLog: false);
        var elsewhere = mains.Count == 0 ? [] : others.SelectMany(page => Elsewhere(page, mains, notes)).ToList();
        if (wanted.Main is { } main && wanted.IsRequired(main) && !notes.Given.Any(wanted.IsMain) && !notes.Given.Any(slot => slot.Input == main.Input))
            return new(pages) { Fit = used.Count > 0 ? Fit.Part : Fit.None, Question = TableRecords.Lacks(main, pages[0], wanted) };
        used.ForEach(guess => guess.WarnOfUnused(notes.Given));

        var listed = guesses.Select(guess => guess.Table).Where(table => table.IsUsed || FittedSheet.Matters(table.Blocks[0], wanted)).ToList();
        var layouts = listed.ConvertAll(table => table.ToLayout());
        var hasRows = used.Exists(guess => guess.Table.Rows.Count > 0) || notes.Given.Any(wanted.IsMain) && used.Count == 0;
        return new(pages)
        {
            Layout = new() { Details = notes.Details, Tables = [.. layouts.DistinctBy(LayoutWriter.Describe), .. elsewhere] },
            Fit = hasRows ? Fit.Whole : used.Count > 0 ? Fit.Empty : Fit.None,
            Notices = notices,
            Shape = string.Join('\n', layouts.Where((_, i) => listed[i].IsMain).Select(table => string.Join('\t', table.Columns.Select(rule => RuleSet.KeyOf(rule.Texts)))).Distinct()),
        };
    }

    private List<TableGuess> GuessTables(List<Page> sheets, bool takesNames) =>
        [.. sheets.SelectMany(page => page.Tables).GroupBy(block => block.Key).Select(same => new TableGuess(new([.. same], wanted, notices), takesNames))];

    // A table without measurements serves the records: all of them, unless it names their points.
    private static void Serve(TableDraft table, List<TableDraft> mains)
    {
        var names = mains.SelectMany(main => main.Columns.SelectMany(column => column.Role == Role.Id ? main.TextsOf(column) : [column.Name ?? ""]))
            .Select(name => Folding.Id(name)).ToHashSet();
        if (table.Id is { } id && !id.Cells.Exists(cell => names.Contains(Folding.Id(cell.Text))) && !(id.Sense.Is(WordKind.Station) && mains.Exists(main => main.Id is not null)))
            id.Decide(Role.Unused, Reasons.Unknown);
        var givesAny = table.Columns.Exists(column => column.Slot is { HoldsNumbers: true });
        foreach (var column in table.Columns.Where(column => column.Slot?.Cell.Kind == ValueKind.Time || column.Role == Role.Own && givesAny || !givesAny && column.Slot == table.Wanted.Lexicon.Period && column.Slot is not null))
            column.Decide(Role.Unused, Reasons.Unknown);
    }

    // A spectrum that is too wide for the page goes on in a second block.
    private static void JoinFolds(List<TableDraft> mains)
    {
        var across = mains.FindAll(table => table.HasBandsAcross);
        var bands = across.ConvertAll(table => table.Columns.Where(column => column.Slot is not null).Select(column => column.Sense.Band).OfType<double>().ToHashSet());
        foreach (var (table, own) in across.Zip(bands))
            table.Gathers |= bands.Exists(other => !other.Overlaps(own));
    }

    private IEnumerable<TableLayout> Elsewhere(Page page, List<TableDraft> mains, NoteGuess notes)
    {
        var open = wanted.Slots.FindAll(slot => (slot.HoldsNumbers || (slot.IsChoice && slot != wanted.Lexicon.Period)) && !notes.Given.Contains(slot));
        var tables = page.Tables.GroupBy(block => block.Key).Select(same => new TableDraft([.. same], wanted, []))
            .Where(table => table.Columns.Exists(column => column.Sense is { Name: null } sense && sense.Slots.Exists(slot => open.Contains(slot) && (column.IsNumeric || slot.IsChoice))))
            .Select(table => new TableGuess(table, takesNames: false).Table).Where(table => !table.IsMain).ToList();
        tables.ForEach(table => Serve(table, mains));
        notes.DecideElsewhere(page);
        notes.Given.UnionWith(tables.SelectMany(table => table.Given));
        return tables.Select(table => table.ToLayout() with { Sheet = page.Outline.Place.Sheet });
    }
}
