using Sonorule.Reading.Guessing;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Json;

/// <summary>
/// What the keys of JSON records give. An object is one record, so "night_level" is only a key that no input uses.
/// </summary>
internal sealed class JsonColumns
{
    /// <param name="keys">The keys of all the records.</param>
    /// <param name="everywhere">Those that every record has.</param>
    /// <param name="wanted">What is looked for.</param>
    /// <exception cref="InputException">Two keys give one input, or <c>--column</c> names a key that no record has.</exception>
    public JsonColumns(string[] keys, HashSet<string> everywhere, Wanted wanted)
    {
        if (wanted.Pins.Find(pin => !pin.IsNone && !Array.Exists(keys, pin.Names)) is { } absent)
        {
            var suggestion = Spelling.Suggest(absent.Heading, keys);
            throw new InputException(ReadProblems.NoSuchColumn.At(wanted.File, absent.Name, absent.Heading, suggestion));
        }

        var table = new TableDraft(keys, wanted.File, wanted, []);
        foreach (var column in table.Columns.Where(column => column.Pin is null && !IsPlain(column.Sense, wanted)))
            column.Decide(Role.Unused, Reasons.Unknown);
        var columns = new TableGuess(table, takesNames: false).Table.Columns;

        // One record may misspell a key that the others get right.
        var shared = columns.Where(column => everywhere.Contains(column.Sense.Text));
        new UnusedCheck(table, [.. shared.Select(column => column.Slot).OfType<Slot>()]).Run();
        table.Notices.ForEach(wanted.Options.Report);
        All = columns.ConvertAll(column => Describe(column, wanted));
        Implied = columns.Where(column => column.Slot is not null)
            .SelectMany(column => column.Sense.With)
            .FirstOrDefault(chosen => chosen.Slot == wanted.Lexicon.Symbol);
        RefuseTwins(wanted.File);
    }

    public List<(InputColumn Column, ColumnUse? Use)> All { get; }

    /// <summary>The choice that a key such as DnT makes.</summary>
    public Chosen? Implied { get; }

    private static bool IsPlain(Sense sense, Wanted wanted)
    {
        var hasKey = sense.Date is not null || sense.With.Exists(chosen => chosen.Slot != wanted.Lexicon.Symbol);
        var isKnown = sense.IsExplicit || sense.Band is not null || sense.Is(WordKinds.Names) || sense.Foreign is not null;
        return isKnown && !hasKey;
    }

    private static (InputColumn, ColumnUse?) Describe(ColumnDraft column, Wanted wanted)
    {
        var key = column.Sense.Text;
        var says = Coordinates.Of(new([key], column.Meaning!), wanted);
        var tells = says.Tells;
        if ((column.Slot ?? says.Slot) is not { } slot)
            return (new(key) { IsId = column.Role == Role.Id, Tells = tells }, null);
        var unit = column.Meaning!.Unit is null ? null : column.Sense.Unit;
        var use = ColumnUse.Checked(slot, unit, column.Sense.Band, column.Place, wanted) with { Also = says.Also };
        return (use.Describe(key) with { Tells = tells }, use);
    }

    // Only the items of a list may come from several keys.
    private void RefuseTwins(Place file)
    {
        var twins = All.Where(each => each.Use is { Slot: not { IsItem: true, Part: < 0 } })
            .GroupBy(each => each.Use! with { Factor = 1 })
            .FirstOrDefault(same => same.Count() > 1);
        if (twins is null)
            return;
        var (one, other) = (twins.First().Column.Heading, twins.Last().Column.Heading);
        var slot = twins.Key.Slot;
        var place = file with { Heading = other };
        throw new InputException(ReadProblems.TwoColumns.At(place, one, other, slot.Shown, slot.Name, one, other));
    }
}
