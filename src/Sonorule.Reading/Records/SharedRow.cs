using Sonorule.Reading.Blocks;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Conditions;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>A cell that a record's row must have too, for a shared row to serve it.</summary>
internal sealed record KeyCell(int Column, string Text);

/// <summary>A row of limits, backgrounds or the like. It serves the points of its table that have its period and its zone.</summary>
internal sealed class SharedRow
{
    public SharedRow(FittedTable table, Row row, Coordinates says, string label, Wanted wanted)
    {
        (Table, Row, Label) = (table, row, label);
        var columns = Looks.Filled(row, table.Block.Left, table.Block.Right).FindAll(i => row.Text(i) != label);
        var figures = columns.FirstOrDefault(i => table[i].Slot?.HoldsNumbers == true && Looks.IsFigure(row[i]), int.MaxValue);

        // What follows the figures may be a remark.
        columns.RemoveAll(i => i > figures && table[i].Slot?.IsWorded != true && !IsHeadedAsKey(table, i, wanted));
        var choices = columns.SelectMany(i => ChoicesIn(table, row, i, wanted)).Where(chosen => chosen.Slot != says.Slot);
        Says = says with { With = [.. says.With.Union(choices)] };
        Keys = [.. columns.Where(i => IsUntakenKey(table, row, i, wanted)).Select(i => new KeyCell(i, Folding.Key(row[i])))];
    }

    public FittedTable Table { get; }

    public Row Row { get; }

    public string Label { get; }

    /// <summary>What it holds, with the choices that its label and its cells make.</summary>
    public Coordinates Says { get; }

    /// <summary>Its period or zone, where the procedure has no input for that.</summary>
    public KeyCell[] Keys { get; }

    /// <summary>Under "Limit | day | 60", the row "| night | 50" is the rest of that merged label, and not of the last point.</summary>
    public static Row WithMergedLabel(Row row, Row above, FittedTable table, RowLabels labels, Wanted wanted)
    {
        var first = Looks.First(row);
        if (first <= Looks.First(above) || above.Count == 0 || first < table.Block.Left || first >= table.Block.Right)
            return row;
        bool IsKey(Row each) => ChoicesIn(table, each, first, wanted).Any() || IsUntakenKey(table, each, first, wanted);
        if (labels.InPlaceOfName(above, out _) is null || !IsKey(row) || !IsKey(above))
            return row;
        return Row.Of(row.Line, [.. above.ToCells(first), .. row.ToCells(row.Count)[first..]]);
    }

    private static IEnumerable<Chosen> ChoicesIn(FittedTable table, Row row, int column, Wanted wanted)
    {
        var text = row.Text(column);
        Chosen? Of(Slot slot, string? key) => key is null ? null : new(slot, key);
        if (table[column].Slot is { IsSingle: true, IsWorded: true } own && Of(own, LooseCells.ChoiceIn(text, own, wanted)) is { } chosen)
            return [chosen];
        var slots = wanted.Lexicon.Parse(text).IsWhole ? wanted.Slots.FindAll(slot => slot is { IsSingle: true, IsWorded: true }) : [];
        return slots.Select(slot => Of(slot, wanted.Lexicon.Mentioned(text, slot))).OfType<Chosen>();
    }

    private static bool IsHeadedAsKey(FittedTable table, int column, Wanted wanted)
    {
        var word = wanted.Lexicon.Vocabulary[Folding.Key(table.Block.HeadingOf(column))];
        return word?.Quantities.Exists(quantity => quantity.Name is "period" or "zone") == true;
    }

    private static bool IsUntakenKey(FittedTable table, Row row, int column, Wanted wanted)
    {
        var words = wanted.Lexicon.Vocabulary.Conditions;
        var isPeriod = words[ConditionWord.PartOfDay].Contains(ConditionWords.Fold(row[column]));
        return table[column].Role == Role.Unused
            && (isPeriod || IsHeadedAsKey(table, column, wanted))
            && !ChoicesIn(table, row, column, wanted).Any();
    }
}
