using Sonorule.Reading.Fields;
using Sonorule.Reading.Headings;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Tables.Across;

/// <summary>Looks at the first cells of each column for what its heading does not say.</summary>
internal sealed class ColumnContents(AcrossTable table, MeaningReader reader)
{
    private const int RowsLookedAt = 12;

    private Wanted Wanted => table.Wanted;

    private ColumnMap Map => table.Map;

    /// <summary>Gives a column to the input whose values it plainly holds: clock times under "period", or a quantity's symbol beside its bands.</summary>
    public void Reassign()
    {
        foreach (var i in table.Columns)
        {
            var (texts, use) = (Texts(i), Map.Uses[i]);
            Slot? slot = null;
            if (texts.Count > 0 && use is { Slot.IsChoice: true } && !Wanted.IsMapped(use.Slot) && texts.TrueForAll(text => Moments.IsTime(text)))
                slot = Wanted.Slots.Find(other => other.Cell.Kind == ValueKind.Time);
            else if (texts.Count > 0 && use is null && Wanted.Spectra.Count == 1 && texts.TrueForAll(text => Wanted.SpectrumNamed(text) is not null))
                slot = reader.ChoiceNamed(texts[0], namesInput: true)?.Slot;
            if (slot is null || !IsOpen(slot, Map.Given))
                continue;
            Map.Uses[i] = new(slot);
            Map.IdColumn = Map.IdColumn == i ? -1 : Map.IdColumn;
            Wanted.Options.Tell(table.PlaceOf(i), new($"Took this column as {slot.Name}, going by its values.", $"已按内容将此列作为{slot.Cell.Label.Chinese}。"));
        }
    }

    /// <summary>Warns of unused columns that say something about the inputs.</summary>
    public void Warn(HashSet<Slot> given, int roleColumn)
    {
        foreach (var i in table.Columns.Where(i => Map.Uses[i] is null && i != roleColumn))
        {
            var texts = Texts(i);
            var choices = texts.ConvertAll(text => reader.ChoiceNamed(text));
            if (choices is [{ Slot: var slot }, ..] && choices.TrueForAll(choice => choice?.Slot == slot) && IsOpen(slot, given))
            {
                Wanted.Options.Warn(table.PlaceOf(i), new(
                    $"This column is not used, but holds values of {slot.Name}. If it gives that input, add --column {slot.Name}={Place.Letters(i + 1)}.",
                    $"此列未被使用，但其内容是{slot.Cell.Label.Chinese}的取值。如确为该输入，请加上 --column {slot.Name}={Place.Letters(i + 1)}。"));
            }
            else if (texts.Select(text => (Text: text, Slot: LevelNamed(text, given))).FirstOrDefault(named => named.Slot is not null) is ({ } text, { } level))
            {
                Wanted.Options.Warn(table.PlaceOf(i), new(
                    $"A row is marked '{Folding.Quoted(text)}', but is read as a record of its own and not as {level.Name}. Give {level.Name} its own column, or mark every row with just its input's name.",
                    $"有一行标为“{Folding.Quoted(text)}”，但它被当作单独的记录，而不是{level.Cell.Label.Chinese}。请为{level.Cell.Label.Chinese}单设一列，或在每行只标注所属输入的名称。"));
                return;
            }
        }

        if (roleColumn < 0 && Wanted.Spectra.Count > 1 && Wanted.Spectra.Count(given.Contains) == 1 && HasTwins())
        {
            var other = Wanted.Spectra.Find(spectrum => !given.Contains(spectrum))!;
            Wanted.Options.Warn(table.PlaceOf(Map.IdColumn), new(
                $"Rows with the same name are read as separate records. If some are {other.Name}, say so in a column, or name their mark: --column {other.Name}=MARK.",
                $"名称相同的各行被当作不同的记录。如其中有{other.Cell.Label.Chinese}，请用一列注明，或指定其标记：--column {other.Name}=标记。"));
        }
    }

    private List<string> Texts(int column) => [.. table.FirstRows.Take(RowsLookedAt).Select(row => row.Text(column)).Where(text => !Folding.IsEmpty(text))];

    private bool IsOpen(Slot slot, HashSet<Slot> given) => !given.Contains(slot) && Wanted.Preset[slot.Input].IsAbsent && !Wanted.IsMapped(slot);

    private Slot? LevelNamed(string text, HashSet<Slot> given) => NumberText.IsNumber(text) ? null
        : MeaningReader.Halves(text).Select(half => half.One).Prepend(text).Where(part => part.Length > 2)
            .SelectMany(part => Wanted.Match(part).Slots).FirstOrDefault(slot => slot is { HoldsNumbers: true, Part: < 0 } && slot.Cell.Unit == "dB" && IsOpen(slot, given));

    private bool HasTwins()
    {
        var keys = table.Columns.Where(i => i == Map.IdColumn || Map.Uses[i]?.Slot.IsChoice == true).ToList();
        var rows = table.FirstRows.Take(RowsLookedAt).Where(row => !row[Map.IdColumn].IsWhiteSpace()).ToList();
        return rows.DistinctBy(row => string.Join('\n', keys.Select(row.Text))).Count() < rows.Count;
    }
}
