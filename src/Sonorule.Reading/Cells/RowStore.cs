namespace Sonorule.Reading.Cells;

/// <summary>Packs rows into small shared blocks, which the collector frees once their rows are no longer used.</summary>
internal sealed class RowStore
{
    private const int Block = 8192;

    private char[] characters = [];
    private int[] starts = [];
    private int usedCharacters;
    private int usedStarts;

    /// <summary>Makes a row of a line whose cells lie one character apart. The caller writes each cell's length into <paramref name="lengths"/> and then calls <see cref="Seal"/>.</summary>
    public Row Begin(long line, ReadOnlySpan<char> text, int count, out Span<int> lengths)
    {
        if (usedCharacters + text.Length > characters.Length)
            (characters, usedCharacters) = (GC.AllocateUninitializedArray<char>(Math.Max(Block, text.Length)), 0);
        if (usedStarts + count + 1 > starts.Length)
            (starts, usedStarts) = (GC.AllocateUninitializedArray<int>(Math.Max(Block / 2, count + 1)), 0);
        text.CopyTo(characters.AsSpan(usedCharacters));
        starts[usedStarts] = usedCharacters;
        usedCharacters += text.Length;
        lengths = starts.AsSpan(usedStarts + 1, count);
        return new(line, characters, starts, usedStarts, count);
    }

    /// <summary>Turns the lengths into positions.</summary>
    public void Seal(Span<int> lengths)
    {
        var position = starts[usedStarts];
        for (var i = 0; i < lengths.Length; i++)
            lengths[i] = position += lengths[i] + 1;
        usedStarts += lengths.Length + 1;
    }
}
