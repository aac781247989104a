using System.Buffers;

namespace Sonorule.Writing;

/// <summary>Joins a record's notes, each with its clause, into one cell's text. It reuses its memory from record to record.</summary>
internal sealed class NoteCell(Language language)
{
    private readonly ArrayBufferWriter<char> text = new();
    private readonly Dictionary<string, string> citations = [];

    /// <summary>The text, which is good until the next call.</summary>
    public ReadOnlySpan<char> Join(IReadOnlyList<Note> notes)
    {
        text.ResetWrittenCount();
        for (var i = 0; i < notes.Count; i++)
        {
            if (i > 0)
                text.Write(" | ");
            text.Write(notes[i].Text);
            if (notes[i].Clause is not { } clause)
                continue;
            if (!citations.TryGetValue(clause, out var citation))
                citations[clause] = citation = language.Bracket("", Terms.Cite(clause, language));
            text.Write(citation);
        }

        return text.WrittenSpan;
    }
}
