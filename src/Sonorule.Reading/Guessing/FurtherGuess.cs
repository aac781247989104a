using Sonorule.Reading.Layouts;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Guessing;

/// <summary>Puts into the layout what <c>--column</c> says of a log's further columns, which else go by their own names.</summary>
internal static class FurtherGuess
{
    /// <exception cref="InputException">A verdict would rest on a column whose heading states another quantity.</exception>
    public static void Decide(TableDraft table)
    {
        var wanted = table.Wanted;
        foreach (var pin in wanted.Pins.Where(pin => pin.Role == Role.Further))
        {
            var field = wanted.Log!.Cell.Fields.First(each => each.Name == pin.Name);
            var names = new FieldNames([field]);
            foreach (var column in table.Columns)
            {
                if (column.Pin == pin)
                    Give(column, field, table);
                else if (column.Pin is null && names.Match(column.Sense.Text).Fields.Count > 0)
                    column.Decide(Role.Further, Reasons.PassedOver);
            }
        }
    }

    private static void Give(ColumnDraft column, Field field, TableDraft table)
    {
        column.Decide(new Meaning(Role.Further) { Input = field.Name }, Reasons.Pinned);
        var (own, stated) = (QuantitiesIn(FieldNames.Of(field), table.Wanted), QuantitiesIn(column.Sense.Cells, table.Wanted));
        if (own.Count > 0 && stated.Count > 0 && !own.Overlaps(stated))
            MainGuess.DoubtPinned(column, field.Label, table);
    }

    // L10 and L90 are one word to the vocabulary, so their digits count too.
    private static HashSet<string> QuantitiesIn(IEnumerable<string> texts, Wanted wanted) =>
    [
        .. from phrase in texts.Select(wanted.Lexicon.Parse)
           from term in phrase.Terms
           from quantity in term.Word?.Quantities ?? []
           select quantity.Name + string.Concat(phrase.TextOf(term).Where(char.IsAsciiDigit)),
    ];
}
