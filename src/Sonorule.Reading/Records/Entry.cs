using Sonorule.Reading.Cells;
using Sonorule.Reading.Conditions;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>One cell of a record that is put together from several places.</summary>
/// <param name="Row">The row that holds it.</param>
/// <param name="Column">Its column there.</param>
/// <param name="Use">What it gives, if anything.</param>
/// <param name="Shown">The record's own column in which it is given back, or -1.</param>
internal sealed record Entry(Row Row, int Column, ColumnUse? Use, int Shown)
{
    /// <summary>The value, where a heading or a caption has settled it.</summary>
    public Value Given { get; init; }

    /// <summary>The line of the item that it goes to, where it is the cell of a row above.</summary>
    public long? ItemLine { get; init; }

    /// <summary>What it tells of the measurement's circumstances.</summary>
    public Telling? Tells { get; init; }

    /// <summary>The choices that a record must have, if it makes them at all, for the entry to count.</summary>
    public Chosen[] When { get; init; } = [];

    /// <summary>The day of which a detail speaks, if it names one.</summary>
    public string? Day { get; init; }

    /// <summary>Whether it yields to the record's own cells and to <c>--set</c>, as a detail or a caption does.</summary>
    public bool Yields { get; init; }

    /// <summary>Whether it is a maximum level that the row's night has too.</summary>
    public bool IsAlsoOfNight { get; init; }

    /// <summary>Whether the user is told when it is taken.</summary>
    public bool IsAnnounced { get; init; }

    /// <summary>Where it stands, if that is not on the record's sheet.</summary>
    public string? Sheet { get; init; }

    public ReadOnlySpan<char> Text => Row[Column];

    /// <summary>An entry for a text that is no cell of its own, placed at the cell that it came from.</summary>
    public static Entry Of(Cell cell, long line, int column, ColumnUse? use, int shown) =>
        new(Row.Of(line, [.. Enumerable.Repeat(Cell.Empty, column), cell]), column, use, shown);
}
