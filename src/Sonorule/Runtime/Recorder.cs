namespace Sonorule.Runtime;

/// <summary>Builds the working as the explaining form of a compiled procedure reports each step.</summary>
internal sealed class Recorder(IReadOnlyList<Site> sites, Language language)
{
    private static readonly WorkingStep More = new(WorkingStepKind.Reference, "…");

    private readonly Stack<Frame> open = new();
    private int recorded;

    public void Start()
    {
        open.Clear();
        recorded = 0;
        Open();
    }

    public IReadOnlyList<WorkingStep> Finish() => open.Pop().Parts;

    public void Open() => open.Push(new());

    /// <summary>Ends the step opened last, with what was recorded since as its parts.</summary>
    public void Close(int site, Value value)
    {
        var parts = open.Pop().Parts;
        Add(StepAt(site, value) with { Parts = parts });
    }

    /// <summary>Records something that the open step read, once however often it is read.</summary>
    public void Read(int site, Value value)
    {
        var frame = open.Peek();
        if (Math.Max(frame.Parts.Count, frame.Seen.Count) <= Limits.PartsOfAStep && frame.Seen.Add((site, value)))
            Add(StepAt(site, value));
    }

    public void Compared(Value left, string sign, Value right) => open.Peek().Comparisons.Add($"{left} {sign} {right}");

    public void CloseTrial(string variable, double tried, bool holds)
    {
        var frame = open.Pop();
        Add(new(WorkingStepKind.Trial, $"{variable} = {Exact.Format(tried)}")
        {
            Formula = frame.Comparisons.Count > 0 ? string.Join("; ", frame.Comparisons.Take(8)) : null,
            Value = holds,
            Parts = [.. frame.Parts.Where(part => !IsSameInEveryTrial(part))],
        });

        // Figures and earlier rules belong to the rule, ahead of its trials.
        var rule = open.Peek().Parts;
        foreach (var part in frame.Parts.Where(part => IsSameInEveryTrial(part) && !rule.Any(known => known.Name == part.Name && known.Value == part.Value)))
            rule.Insert(rule.FindIndex(known => known.Kind == WorkingStepKind.Trial) is >= 0 and var first ? first : rule.Count, part);
    }

    private static bool IsSameInEveryTrial(WorkingStep part) => part.Kind is WorkingStepKind.Figure || part is { Kind: WorkingStepKind.Reference, Formula: null };

    private void Add(WorkingStep step)
    {
        // A rule that loops over thousands of lines shows its first ones. The evaluated procedure's own rules are all kept.
        var parts = open.Peek().Parts;
        if (open.Count == 1 || (++recorded <= Limits.WorkingSteps && (step.Kind == WorkingStepKind.Rule || parts.Count < Limits.PartsOfAStep)))
            parts.Add(step);
        else if (parts is not [.., { Name: "…" }])
            parts.Add(More);
    }

    private WorkingStep StepAt(int index, Value value)
    {
        var site = sites[index];
        return new(site.Kind, site.Name)
        {
            Label = site.Label?.In(language),
            Clause = site.Clause,
            Condition = site.Condition,
            Formula = site.Formula,
            Value = value,
            Unit = site.Unit,
            Choices = site.Choices,
            IsWording = site.IsWording,
            Match = site.Match?.In(language),
            Reading = site.Reading?.In(language),
            Origin = site.Origin,
        };
    }

    private sealed class Frame
    {
        public List<WorkingStep> Parts { get; } = [];

        public HashSet<(int Site, Value Value)> Seen { get; } = [];

        public List<string> Comparisons { get; } = [];
    }
}
