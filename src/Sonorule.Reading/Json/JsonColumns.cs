using Sonorule.Reading.Guessing;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Json;

/// <summary>What the keys of JSON records give. An object is one record, so "night_level" is only a key that no input uses.</summary>
internal sealed class JsonColumns
{
    /// <param name="keys">The keys of all the records.</param>
    /// <param name="everywhere">Those that every record has.</param>
    /// <param name="wanted">What is looked for.</param>
    /// <exception cref="InputException">Two keys give one input, or <c>--column</c> names a key that no record has.</exception>
    public JsonColumns(string[] keys, HashSet<string> everywhere, Wanted wanted)
    {
        if (wanted.Pins.Find(pin => !pin.IsNone && !Array.Exists(keys, pin.Names)) is { } absent)
            throw new InputException(ReadProblems.NoSuchColumn.At(wanted.File, absent.Name, absent.Heading, Spelling.Suggest(absent.Heading, keys)));
        var table = new TableDraft(keys, wanted.File, wanted, []);
        foreach (var column in table.Columns.Where(column => column.Pin is null && !IsPlain(column.Sense, wanted)))
            column.Decide(Role.Unused, Reasons.Unknown);
        var guess = new TableGuess(table, takesNames: false);

        // One record may misspell a key that the others get right.
        guess.WarnOfUnused([.. table.Columns.Where(column => everywhere.Contains(column.Sense.Text)).Select(column => column.Slot).OfType<Slot>()]);
        table.Notices.ForEach(wanted.Options.Report);
        All = table.Columns.ConvertAll(column => Describe(column, wanted));
        Implied = table.Columns.Where(column => column.Slot is not null).SelectMany(column => column.Sense.With).FirstOrDefault(chosen => chosen.Slot == wanted.Lexicon.Symbol);
        if (All.Where(each => each.Use is { Slot: not { IsItem: true, Part: < 0 } }).GroupBy(each => each.Use! with { Factor = 1 }).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            var (one, other, slot) = (twice.First().Column.Heading, twice.Last().Column.Heading, twice.Key.Slot);
            throw new InputException(ReadProblems.TwoColumns.At(wanted.File with { Heading = other }, one, other, slot.Shown, slot.Name, one, other));
        }
    }

    public List<(InputColumn Column, ColumnUse? Use)> All { get; }

    /// <summary>The choice that a key such as DnT makes.</summary>
    public Chosen? Implied { get; }

    private static bool IsPlain(Sense sense, Wanted wanted) => sense.With.TrueForAll(chosen => chosen.Slot == wanted.Lexicon.Symbol) && sense.Date is null
        && (sense.IsExplicit || sense.Band is not null || sense.Is(WordKinds.Names) || sense.Foreign is not null);

    private static (InputColumn, ColumnUse?) Describe(ColumnDraft column, Wanted wanted)
    {
        var key = column.Sense.Text;
        if (column.Slot is not { } slot)
            return (new(key) { IsId = column.Role == Role.Id }, null);
        var use = ColumnUse.Checked(slot, column.Meaning!.Unit is null ? null : column.Sense.Unit, column.Sense.Band, column.Place, wanted);
        return (use.Describe(key), use);
    }
}
