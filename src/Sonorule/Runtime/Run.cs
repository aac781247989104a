using System.Runtime.CompilerServices;

namespace Sonorule.Runtime;

/// <summary>The state of one evaluation, through which compiled code reaches the engine. It is reused from record to record.</summary>
internal sealed class Run(Manifest manifest, EvaluationOptions options, CancellationToken cancellation)
{
    private const long WorkBetweenLooks = 1 << 16;

    private double[] scratch = new double[64];
    private long work;
    private long nextLook;
    private long items;
    private Site? weakest;
    private Site? packNotesFor;
    private List<Note>? packNotes;
    private Note?[]? uncheckedAt;

    public Manifest Manifest { get; } = manifest;

    public Language Language { get; } = options.Language;

    /// <summary>Whether statements and notes are wanted.</summary>
    public bool Words { get; } = options.Fullness != Fullness.Values;

    public bool IsChinese { get; } = options.Language == Language.Chinese;

    public Recorder Recorder { get; } = new(manifest.Sites, options.Language);

    public List<Note> Notes { get; } = [];

    public List<Note> Unchecked { get; } = [];

    /// <summary>The steps taken since the start.</summary>
    public long Work => work;

    public Doubts Doubts { get; private set; }

    /// <summary>Whether a tightening could not be decided.</summary>
    public bool HasDoubt { get; private set; }

    /// <summary>The site of the rule being worked out, which a refusal names.</summary>
    public int Rule { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Start(Doubts doubts)
    {
        (work, items, nextLook, Rule) = (0, 0, WorkBetweenLooks, -1);
        (Doubts, HasDoubt) = (doubts, false);
        if (Words)
        {
            weakest = null;
            Notes.Clear();
            Unchecked.Clear();
        }
    }

    /// <summary>Counts work, so that no pack can run for ever.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Spend(int amount)
    {
        if ((work += amount) > nextLook)
            Look();
    }

    /// <summary>Counts memory, so that no pack can exhaust it.</summary>
    public int Allocate(int count) => (items += count) <= Limits.Items ? count : throw new RefusedException(
        $"it passes the limit of {Limits.Items} items in one evaluation.", $"超出单次计算 {Limits.Items} 项的上限。")
    { IsPastLimit = true };

    /// <summary>Room for numbers that are used up before any other expression is worked out.</summary>
    public Span<double> Scratch(int count)
    {
        if (count > scratch.Length)
            scratch = new double[count];
        return scratch.AsSpan(0, count);
    }

    public Value Admit(int procedure, int input, Value value) => Admission.Admit(Manifest.Procedures[procedure].Inputs[input], value);

    public void Note(int site, string text) => Add(new(Manifest.Sites[site].Name, text, Manifest.Sites[site].Clause));

    public void Add(Note note)
    {
        Spend(Notes.Count);
        if (!Notes.Contains(note))
            Notes.Add(note);
    }

    public void LeaveUnchecked(int site)
    {
        var at = Manifest.Sites[site];
        uncheckedAt ??= new Note?[Manifest.Sites.Count];
        var open = uncheckedAt[site] ??= new(at.Name, at.Label?.In(Language) ?? at.Name, at.Clause);
        Spend(Unchecked.Count);
        if (!Unchecked.Contains(open))
            Unchecked.Add(open);
    }

    /// <summary>Whether to apply a tightening for which the record lacks the input at this site.</summary>
    public bool Doubt(int site)
    {
        HasDoubt = true;
        if (Words)
            LeaveUnchecked(site);
        if (Words && Doubts == Doubts.Decide)
        {
            var (name, label) = (Manifest.Sites[site].Name, uncheckedAt![site]!.Text);
            Note(site, IsChinese
                ? $"是否适用更严的限值取决于{label}（{name}）。记录未给出该项，而按更严的限值不能判为达标。"
                : $"Whether a stricter limit applies depends on '{label}' ({name}). The record does not give it, and would not pass under that limit.");
        }

        return Doubts == Doubts.Tighten;
    }

    /// <summary>Notes that the result rests on a figure or a rule that was not read in its standard's text.</summary>
    public void Rests(int site)
    {
        if (Manifest.Sites[site].Provenance > (weakest?.Provenance ?? Manifest.Header.Provenance))
            weakest = Manifest.Sites[site];
    }

    public void Finish()
    {
        // They are nearly always those of the record before.
        if (packNotes is null || !ReferenceEquals(weakest, packNotesFor))
            (packNotes, packNotesFor) = (PackNotes.Of(Manifest.Header, weakest, Language), weakest);
        foreach (var note in packNotes)
            Notes.Add(note);
    }

    public RefusedException Unmet(int site, string message)
    {
        Rule = site;
        return new(message, message) { Input = Manifest.Sites[site].Input, IsAboutInput = true };
    }

    public static RefusedException Absent(string written) => new($"it needs '{written}', which has no value.", $"需要“{written}”，但它没有值。") { Input = written };

    private void Look()
    {
        cancellation.ThrowIfCancellationRequested();
        if (work > Limits.Work)
            throw new RefusedException(
                $"it passes the limit of {Limits.Work} steps in one evaluation.", $"超出单次计算 {Limits.Work} 步的上限。")
            { IsPastLimit = true };
        nextLook = work + WorkBetweenLooks;
    }
}
