using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Guessing;

/// <summary>Picks a log's column of A-weighted maxima from among a meter's many.</summary>
internal static class LmaxGuess
{
    // Limits of a maximum are set for the time weighting F. S reads lower, and I higher.
    private static readonly string[] Speeds = ["fmax", "", "smax", "imax"];

    /// <exception cref="InputException">The column that the user names is another quantity.</exception>
    public static void Decide(TableDraft table)
    {
        var wanted = table.Wanted;
        if (wanted.IsPinned(Role.Lmax) && table.With(Role.Lmax) is { } pinned && IsOtherQuantity(pinned.Sense, wanted))
            throw new InputException(ReadProblems.NotAnLmax.At(pinned.Place));
        if (wanted.Log is null || wanted.IsPinned(Role.Lmax) || table.With(Role.Lmax) is not null)
            return;
        var levels = table.Columns.FindAll(column => column.Slot == wanted.Log);
        bool GoesWithLevels(ColumnDraft column) =>
            column.Sense.Name is null || levels.Exists(level => level.Sense.Name == column.Sense.Name);
        var best = table.Open
            .Where(column => column.Pin is null && IsMaximum(column.Sense, wanted) && GoesWithLevels(column))
            .GroupBy(column => (column.Sense.Unit?.Weighting is null, SpeedOf(column.Sense)))
            .MinBy(group => group.Key);
        foreach (var column in best?.ToList() ?? [])
            column.Decide(Role.Lmax, Reasons.Named);
    }

    private static bool IsMaximum(Sense sense, Wanted wanted) =>
        sense is { Band: null, HasQuantity: true, IsOther: false } && !IsOtherQuantity(sense, wanted);

    private static bool IsOtherQuantity(Sense sense, Wanted wanted)
    {
        var maximum = wanted.Lexicon.Vocabulary.QuantityNamed("maximum_level")!;
        var terms = sense.Cells.SelectMany(cell => wanted.Lexicon.Parse(cell).Terms);
        return sense.Unit is not (null or { Base: "dB", Weighting: null or 'A' })
            || terms.Any(term => term.IsQuantity && !term.Word!.Quantities.Contains(maximum));
    }

    private static int SpeedOf(Sense sense)
    {
        var key = Folding.Key(sense.Text);
        var stated = Array.FindIndex(Speeds, speed => speed.Length > 0 && key.Contains(speed, StringComparison.Ordinal));
        return stated >= 0 ? stated : Array.IndexOf(Speeds, "");
    }
}
