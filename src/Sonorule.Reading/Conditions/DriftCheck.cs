using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Conditions;

/// <summary>
/// Watches a column that states the calibration's drift where the two readings are not given. No input takes it, so the
/// pack is asked whether readings that far apart would change the verdict.
/// </summary>
internal sealed class DriftCheck(Wanted wanted)
{
    private readonly Slot? before = wanted.Slots.Find(slot => slot.Name == "calibration_before");
    private readonly Slot? after = wanted.Slots.Find(slot => slot.Name == "calibration_after");
    private IReadOnlyList<InputColumn>? columns;
    private List<int> drifts = [];

    /// <summary>Why the record is refused, if it is.</summary>
    public ReadProblem? Check(InputRecord record)
    {
        if (before is null || after is null || record.Error is not null || !record.Values[before.Input].IsAbsent)
            return null;
        if (columns != record.Columns)
            (columns, drifts) = (record.Columns, DriftsAmong(record.Columns));
        foreach (var column in drifts)
        {
            var text = record.Cells[column];
            if (Folding.IsEmpty(text))
                continue;
            var place = record.PlaceOfCell(column);
            if (NumberText.TryParse(text, out var drift) && Matters(record, Math.Abs(drift.Value)))
                return ReadProblems.DriftMatters.At(place, Folding.Quoted(text), before.Shown, after.Shown);
            wanted.Once(record.Columns[column].Heading, ReadProblems.DriftUnused.At(place, before.Shown, after.Shown));
        }

        return null;
    }

    private List<int> DriftsAmong(IReadOnlyList<InputColumn> all) => [.. Enumerable.Range(0, all.Count).Where(i =>
        all[i].Input is null && wanted.Lexicon.Vocabulary.Conditions.IsIn(all[i].Heading, ConditionWord.DriftHeading))];

    private bool Matters(InputRecord record, double drift)
    {
        if (wanted.Options.Procedure is not { } procedure || !wanted.GivesVerdict || drift == 0)
            return false;

        // Only the difference counts, so any reading that the input admits will do.
        var reading = before!.Cell.Range is { } range && double.IsFinite(range.Low + range.High) ? Math.Round((range.Low + range.High) / 2) : 0;
        Value? VerdictWith(double second)
        {
            Value[] values = [.. record.Values];
            (values[before.Input], values[after!.Input]) = (reading, second);
            var result = procedure.Evaluate(new(wanted.Inputs.Select((input, i) => (input.Name, values[i])).Where(pair => !pair.Item2.IsAbsent)));
            return result.Refusal is null ? result.Outputs["verdict"] : (Value?)null;
        }

        return VerdictWith(reading) != VerdictWith(Exact.Snap(reading + drift));
    }
}
