using System.Text.RegularExpressions;

namespace Sonorule.Comparison;

/// <summary>A step of a working, with the way back to the steps that gave what it read.</summary>
/// <param name="step">The step.</param>
/// <param name="scope">The procedure in which it was worked.</param>
/// <param name="owner">The step that it is a part of; null for an input or a rule.</param>
/// <param name="index">Its position among its fellows.</param>
internal sealed partial class Node(WorkingStep step, Working scope, Node? owner, int index)
{
    private readonly WorkingStep step = step;
    private List<Node>? parts;
    private Working? inner;

    public WorkingStep Step => step;

    public Working Scope => scope;

    public Node? Owner => owner;

    /// <summary>For an input of a function or a called procedure, the rule that gave it.</summary>
    public Node? Caller => Kind == WorkingStepKind.Input ? (owner ?? scope.Call)?.Owner : null;

    /// <summary>For a local rule's tightening, the step whose value it tightens.</summary>
    public Node? Untightened { get; init; }

    /// <summary>The rule before all its tightenings.</summary>
    public Node Original => Untightened?.Original ?? this;

    /// <summary>For a verdict that a condition has taken away, that condition, whose place it cites.</summary>
    public Node? BrokenCondition => Value == Verdicts.Undetermined && step.Origin is not null
        ? scope.Nodes.FirstOrDefault(node => node.Value == false && node.Step.Origin == step.Origin)
        : null;

    /// <summary>An input that it read and the record lacks.</summary>
    public Node? Lacking => Parts.FirstOrDefault(part => part is { Kind: WorkingStepKind.Input, Value.IsAbsent: true });

    public string Name => step.Name;

    public Value Value => step.Value;

    public WorkingStepKind Kind => step.Kind;

    /// <summary>Its place in the order of the whole working, to be compared item by item.</summary>
    public int[] Position => [.. (owner ?? scope.Call)?.Position ?? [], index];

    /// <summary>What it read, with each input or rule that it refers to in place of the reference. A call's parts are the callee's outputs.</summary>
    public IReadOnlyList<Node> Parts => parts ??= Kind == WorkingStepKind.Procedure
        ? [.. Value.AsRecord().Keys.Select(Inner.SourceOf).OfType<Node>().Distinct()]
        : Kind == WorkingStepKind.Input ? Arguments() : [.. PartsOf(step.Parts)];

    /// <summary>The step whose value it merely hands on: a rule that it names, an output of a call, or the argument that an input was given.</summary>
    public Node? Alias => Kind == WorkingStepKind.Input ? Parts is [var only] && only.Value.Equals(Value) ? only : null
        : step.Formula is null || Handover().Match(step.Formula) is not { Success: true } match ? null
        : Parts.FirstOrDefault(part => part.Name == match.Groups[1].Value) is not { } read ? null
        : match.Groups[2].Success ? read.Chain.SelectMany(link => link.Parts).FirstOrDefault(part => part.Kind == WorkingStepKind.Procedure && part.Value.Equals(read.Value))?.Inner.SourceOf(match.Groups[2].Value)
        : read;

    /// <summary>Itself, its alias, that one's alias and so on.</summary>
    public IEnumerable<Node> Chain => Alias is { } next ? [this, .. next.Chain] : [this];

    /// <summary>The parts that its formula names, as against those that only chose its case.</summary>
    public IEnumerable<Node> Operands => step.Formula is null || Kind == WorkingStepKind.Procedure
        ? Parts
        : Parts.Where(part => Words().Matches(step.Formula).Any(word => word.Value == part.Name) || (part.Kind == WorkingStepKind.Rule && Words().Matches(step.Formula).Any(word => word.Value == Packs.Names.Checks)));

    private Working Inner => inner ??= new(scope.Manifest, scope.Manifest.Procedures.FirstOrDefault(known => known.Name == Name && known.Outputs.Select(output => output.Name).SequenceEqual(Value.AsRecord().Keys)), step.Parts, this);

    [GeneratedRegex(@"^(?:required\()?(\w+)(?:\.(\w+))?\)?$")]
    private static partial Regex Handover();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Words();

    // A search's trials depend on its answer, so only what they read counts. A name from 'let' has its own reads beside it.
    private IEnumerable<Node> PartsOf(IReadOnlyList<WorkingStep> steps) => steps.SelectMany((part, i) => part.Kind switch
    {
        WorkingStepKind.Trial => PartsOf(part.Parts).Where(read => read.Kind is not (WorkingStepKind.Function or WorkingStepKind.Procedure)).Concat(FiguresIn(part, i)),
        WorkingStepKind.Reference when part.Name == Name && Untightened is { } earlier => [earlier],
        WorkingStepKind.Reference => part.Formula is null && scope.Find(part.Name) is { } source ? [source] : [],
        _ => (IEnumerable<Node>)[new(part, scope, this, i)],
    }).Distinct();

    private IEnumerable<Node> FiguresIn(WorkingStep call, int at) => call.Parts.Where(part => part.Kind is WorkingStepKind.Function or WorkingStepKind.Procedure or WorkingStepKind.Rule)
        .SelectMany(part => part.Parts.Where(read => read.Kind == WorkingStepKind.Figure).Select(read => new Node(read, scope, this, at)).Concat(FiguresIn(part, at)));

    // The working does not say which argument went where, so it is the one with this value; failing that, any of them.
    private List<Node> Arguments()
    {
        if ((owner ?? scope.Call) is not { Owner: { } caller } call)
            return [];
        var given = caller.Parts.TakeWhile(part => part != call).ToList();
        var equal = given.FindAll(part => part.Value.Equals(Value));
        return equal.Find(part => part.Name == Name) is { } namesake ? [namesake] : equal.Count > 0 ? equal : given;
    }
}
