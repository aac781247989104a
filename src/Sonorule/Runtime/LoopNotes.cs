namespace Sonorule.Runtime;

/// <summary>Gathers the notes that the items of one loop raise, so that each is given once and names its items.</summary>
internal sealed class LoopNotes(Run run, int items)
{
    private readonly int start = run.Notes.Count;
    private OrderedDictionary<Note, List<string>>? raised;

    /// <summary>Whether the item just worked out raised any. An only item needs no name.</summary>
    public bool HasNew => items > 1 && run.Notes.Count > start;

    /// <param name="position">The item's place, from 1.</param>
    /// <param name="name">What it is called, if it has a name.</param>
    public void Take(int position, string? name)
    {
        raised ??= [];
        foreach (var note in run.Notes.Skip(start))
        {
            raised.TryAdd(note, []);
            raised[note].Add(LoopItems.Name(run, position, name));
        }

        run.Notes.RemoveRange(start, run.Notes.Count - start);
    }

    public void Finish()
    {
        foreach (var (note, names) in raised ?? [])
            run.Add(note with { Text = LoopItems.Lead(run, names) + note.Text });
    }
}
