using Sonorule.Runtime;

namespace Sonorule.Comparison;

/// <summary>The working of one procedure, in which a step can be followed back to what it read.</summary>
internal sealed class Working
{
    private readonly ProcedureManifest? procedure;
    private readonly Dictionary<string, Node> named = [];
    private readonly List<Node> idle = [];

    public Working(Procedure evaluated, IReadOnlyList<WorkingStep> steps)
        : this(evaluated.Pack.Manifest, evaluated.Manifest, steps, null)
    {
    }

    public Working(Manifest manifest, ProcedureManifest? procedure, IReadOnlyList<WorkingStep> steps, Node? call)
    {
        Manifest = manifest;
        Call = call;
        this.procedure = procedure;
        foreach (var (i, step) in steps.Index())
            Add(new(step, this, null, i) { Untightened = IsTightening(step) ? Find(step.Name) : null });
    }

    public Manifest Manifest { get; }

    /// <summary>The step that called this procedure; null for the one that was evaluated.</summary>
    public Node? Call { get; }

    /// <summary>Its inputs and rules.</summary>
    public IEnumerable<Node> Nodes => named.Values;

    /// <summary>The tightenings that could not be decided, since they read an input that the record lacks.</summary>
    public IEnumerable<Node> Doubts => idle.Where(node => node.Lacking is not null);

    public Node? Find(string name) => named.GetValueOrDefault(name);

    public Node? SourceOf(string output) => Find(procedure?.Sources.GetValueOrDefault(output) ?? output);

    // It follows the rule that it tightens, has that rule's name, and reads it.
    private bool IsTightening(WorkingStep step) => step.Kind == WorkingStepKind.Rule
        && Find(step.Name)?.Kind == WorkingStepKind.Rule
        && step.Parts.Any(part => part.Kind == WorkingStepKind.Reference && part.Name == step.Name);

    // A name stands for the last tightening that applied.
    private void Add(Node node)
    {
        if (node.Untightened is null)
            named.TryAdd(node.Name, node);
        else if (node.Step.Formula == node.Name)
            idle.Add(node);
        else
            named[node.Name] = node;
    }
}
