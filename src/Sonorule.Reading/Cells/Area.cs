namespace Sonorule.Reading.Cells;

/// <summary>A rectangle of cells, with its edges. Positions count from 0.</summary>
internal readonly record struct Area(long Top, int Left, long Bottom, int Right);
