using Sonorule.Reading.Layouts;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Logs;

/// <summary>Gives each source of levels the columns of maxima that the layout says are its own.</summary>
internal static class MaximaOfLevels
{
    /// <exception cref="InputException">A verdict may turn on a maximum that belongs to none of several columns.</exception>
    public static List<LevelSource> Pair(List<LevelSource> levels, Composition composition)
    {
        var (table, wanted) = (composition.Table, composition.Wanted);
        List<int> maxima = wanted.Log is null ? [] : [.. table.ColumnsWith(Role.Lmax).Except(composition.Spread)];
        bool Owns(LevelSource source, int column) => table[column].Name is { } name ? name == source.Name : levels.Count == 1;
        foreach (var column in maxima)
        {
            var place = table.Block.PlaceOf(column);
            if (levels.Exists(source => Owns(source, column)))
                wanted.Once($"{column}", (composition.Spread.Count > 0 ? ReadProblems.LmaxOfRow : ReadProblems.LmaxColumn).At(place));
            else
                wanted.Once("", Unowned(place, wanted));
        }

        return levels.ConvertAll(source => source with { Maxima = [.. maxima.Where(column => Owns(source, column))] });
    }

    /// <summary>The warning for a maximum that belongs to none of several columns of levels.</summary>
    /// <exception cref="InputException">A verdict may turn on it.</exception>
    public static ReadProblem Unowned(Place place, Wanted wanted) =>
        wanted.GivesVerdict ? throw new InputException(ReadProblems.WhoseLmax.At(place)) : ReadProblems.LmaxOfSeveral.At(place);
}
