using Sonorule.Reading.Cells;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Logs;

/// <summary>
/// Reads the further columns that a log's input declares. Unless the layout places it, each is found by the pack's
/// own names for it and by nothing else, since L10 must never pass for L90.
/// </summary>
internal sealed class FurtherColumns
{
    private readonly IReadOnlyList<Field> fields;
    private readonly (int Column, double Factor)[] places;

    /// <exception cref="InputException">Two headings name one of them, or a heading has another unit.</exception>
    public FurtherColumns(LogTable table, Wanted wanted)
    {
        fields = wanted.Log!.Cell.Fields;
        var names = new FieldNames(fields);

        // Where a row holds several samples or several points, a cell beside them belongs to none.
        var hasOwnRows = table.Columns.Levels is [var only] && table.SourceOf(only.Column) >= 0;
        var headed = hasOwnRows ? table.Block?.Columns.ToList() ?? [] : [];
        places = new (int, double)[fields.Count];
        for (var i = 0; i < fields.Count; i++)
        {
            var own = headed.FindAll(column => table.Columns.Further.TryGetValue(column, out var name)
                ? name == fields[i].Name
                : names.Match(table.HeadingOf(column)).Fields.Contains(i));
            places[i] = Place(fields[i], own, table, wanted);
        }
    }

    /// <summary>The cell at fault and why, after a failure.</summary>
    public (int Column, ReadProblem? Problem) Fault { get; private set; }

    /// <summary>The row's value in each column, NaN where it has none; null if a cell cannot be read.</summary>
    public double[]? Read(RowReader rows)
    {
        var values = new double[places.Length];
        for (var i = 0; i < values.Length; i++)
        {
            var (column, factor) = places[i];
            var cell = column < 0 ? default : rows[column];
            values[i] = NumberText.TryParse(cell, out var number) && number.Suffix.Length == 0 ? number.Value * factor : double.NaN;
            if (Folding.IsEmpty(cell) || LevelLogBuilder.Allows(fields[i], values[i]))
                continue;
            Fault = (column, ReadProblems.BadFurtherValue.Of(Folding.Quoted(cell), fields[i].Label));
            return null;
        }

        return values;
    }

    private static string Letter(int column) => Reading.Place.Letters(column + 1);

    private static (int, double) Place(Field field, List<int> own, LogTable table, Wanted wanted)
    {
        if (own.Count > 1)
        {
            object[] arguments = [field.Label, field.Name, Letter(own[0]), Letter(own[1])];
            throw new InputException(ReadProblems.FurtherColumnTwice.At(table.PlaceOf(0, own[1]), arguments));
        }

        if (own is not [var column])
        {
            var headings = FieldNames.Of(field).Distinct().ToList();
            wanted.Once(field.Name, ReadProblems.NoFurtherColumn.At(table.Outline.Place, field.Label, headings, field.Name));
            return (-1, 1);
        }

        var place = table.PlaceOf(0, column);
        wanted.Once($"{field.Name} {column}", ReadProblems.FurtherColumn.At(place, field.Label));
        return Heading.Parse(table.HeadingOf(column)).Unit is { } unit
            ? (column, unit.FactorTo(field) ?? throw new InputException(unit.Mismatch(field).At(place)))
            : (column, 1);
    }
}
