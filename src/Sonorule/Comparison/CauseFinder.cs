using Sonorule.Runtime;

namespace Sonorule.Comparison;

/// <summary>
/// Follows each changed output back through both workings to where the packs part. It goes only through values that differ,
/// so a difference that a rounding or a maximum has swallowed on the way is not blamed.
/// </summary>
internal sealed class CauseFinder(Working first, Working second)
{
    private static readonly Comparer<int[]> InWorkingOrder = Comparer<int[]>.Create((one, other) => one.AsSpan().SequenceCompareTo(other));

    private readonly Dictionary<(Node, Node), List<Parting>> traced = [];

    /// <summary>The partings behind the first output in working order, then the others'.</summary>
    public IEnumerable<Parting> Find(IEnumerable<string> outputs) =>
        from output in outputs
        let ends = (First: first.SourceOf(output), Second: second.SourceOf(output))
        where ends is ({ }, { })
        from parting in OrElse(Trace(ends.First!, ends.Second!), new(ends.First, ends.Second)).OrderBy(parting => parting.Either.Position, InWorkingOrder).ToList()
        group (output, parting) by (Identity(parting.First), Identity(parting.Second)) into same
        select same.First().parting with { Outputs = [.. same.Select(each => each.output).Distinct()] };

    // A figure that several rules read is one cause.
    private static (string?, string?, Origin?) Identity(Node? node) => (node?.Name, node?.Step.Condition, node?.Step.Origin);

    private static List<Parting> OrElse(List<Parting> found, Parting here) => found.Count > 0 ? found : [here];

    private static bool Differ(Node one, Node other) => !OutputChanges.AreSame(one.Value, other.Value);

    private static bool HaveOneFormula(Node one, Node other) => one.Step.Formula is not null && one.Step.Formula == other.Step.Formula;

    private static bool IsFigure(Node node) => node.Kind is WorkingStepKind.Figure or WorkingStepKind.Row;

    private static bool Knows(Manifest pack, Node node) => pack.Sites.Any(site => site.Kind == node.Kind && site.Name == node.Name);

    private static bool HasCase(Manifest pack, WorkingStep step) => pack.Sites.Any(site => site.Name == step.Name && site.Condition == step.Condition && site.Formula == step.Formula && site.Kind == step.Kind);

    private static bool HasRow(Manifest pack, WorkingStep row) => pack.Sites.Any(site => site.Kind == row.Kind && site.Name == row.Name && (site.Condition == row.Condition || site.Origin == row.Origin));

    private static IEnumerable<(Node One, Node Other)> Pair(IEnumerable<Node> ones, IEnumerable<Node> others)
    {
        var rest = others.ToList();
        foreach (var one in ones)
        {
            if (rest.Find(other => other.Name == one.Name && IsFigure(other) == IsFigure(one)) is { } match && rest.Remove(match))
                yield return (one, match);
        }
    }

    /// <summary>What lies behind a step, nearest first, going no further than those that <paramref name="isEnd"/> accepts.</summary>
    private static List<Node> Behind(Node start, Func<Node, IEnumerable<Node>> next, Func<Node, bool> isEnd)
    {
        List<Node> reached = [start];
        HashSet<Node> seen = [start];
        for (var i = 0; i < reached.Count; i++)
        {
            if (i == 0 || !isEnd(reached[i]))
                reached.AddRange([.. next(reached[i]).Where(seen.Add)]);
        }

        return reached[1..];
    }

    private static IEnumerable<Node> Sources(Node node) => node.Alias is { } alias && !node.Parts.Contains(alias) ? [alias, .. node.Parts.Where(part => part.Value.Kind != ValueKind.Record)] : node.Parts;

    private List<Parting> Trace(Node one, Node other)
    {
        if (!Differ(one, other))
            return [];
        if (!traced.TryGetValue((one, other), out var found))
            traced[(one, other)] = found = [.. TraceAnew(one, other).Distinct()];
        return found;
    }

    private List<Parting> TraceAnew(Node one, Node other)
    {
        if (IsFigure(one) && IsFigure(other))
            return [new(one, other)];
        if ((one.Untightened ?? other.Untightened) is not null && (one.Step.Condition, one.Step.Formula) != (other.Step.Condition, other.Step.Formula))
            return TraceTightening(one, other);
        if (TraceCondition(one, other) is { Count: > 0 } behind)
            return behind;
        var isSameCase = one.Step.Condition == other.Step.Condition && one.Step.Formula == other.Step.Formula && one.Kind == other.Kind;
        if (isSameCase && one.Alias is { } oneAlias && other.Alias is { } otherAlias)
            return Trace(oneAlias, otherAlias);
        var isSameRule = isSameCase || HaveOneFormula(one, other) || (HasCase(second.Manifest, one.Step) && HasCase(first.Manifest, other.Step));
        return isSameRule ? TraceSameRule(one, other) : TraceOtherRule(one, other);
    }

    // If both packs have the condition that one finds broken, what differs is in the condition.
    private List<Parting> TraceCondition(Node one, Node other) =>
        (other.BrokenCondition ?? one.BrokenCondition)?.Name is { } name && one.Scope.Find(name) is { } own && other.Scope.Find(name) is { } others
            ? Trace(own, others)
            : [];

    // The value before it may differ as well.
    private List<Parting> TraceTightening(Node one, Node other) => other.Untightened is { } earlier
        ? [new(null, other), .. Trace(one, earlier).Where(parting => parting.Second?.Untightened is null)]
        : [new(one, null), .. Trace(one.Untightened!, other).Where(parting => parting.First?.Untightened is null)];

    // With one rule in both packs, what it read must differ; or else the packs round differently.
    private List<Parting> TraceSameRule(Node one, Node other)
    {
        List<Parting> found = [];
        var pairs = Pair(one.Parts, other.Parts).Where(pair => Differ(pair.One, pair.Other)).ToList();

        // What a call was given is reached through the call, and only if it bears on what the call gave.
        if (pairs is [.., ({ Kind: WorkingStepKind.Function or WorkingStepKind.Procedure } call, var otherCall)] && call.Value.Equals(one.Value) && otherCall.Value.Equals(other.Value) && HaveOneFormula(one, other))
            return OrElse(Trace(call, otherCall), new(one, other));
        foreach (var (part, otherPart) in pairs)
        {
            // Another key finds another row, which is no cause in itself if each pack has both rows.
            var isOtherKey = part.Kind == WorkingStepKind.Row && part.Step.Condition != otherPart.Step.Condition && found.Count > 0;
            var areShared = part.Step.Origin?.File == otherPart.Step.Origin?.File || (HasRow(second.Manifest, part.Step) && HasRow(first.Manifest, otherPart.Step));
            if (!(isOtherKey && areShared))
                found.AddRange(Trace(part, otherPart));
        }

        // A check that only one pack has bears on a verdict that is the same as its own; one that passes, only for want of anything else.
        var added = Added(one, other, second).Select(part => new Parting(part, null)).Concat(Added(other, one, first).Select(part => new Parting(null, part)));
        found.AddRange(added.Where(check => check.Either.Value != Verdicts.Pass));
        if (found.Count == 0)
            found.AddRange(Doubted(one, other) is { } doubt ? [doubt] : added);
        return OrElse(found, one.Caller is { } caller && other.Caller is { } otherCaller ? new(caller, otherCaller) : new(one, other));
    }

    // A verdict that is undetermined although all that it read is the same.
    private static Parting? Doubted(Node one, Node other) =>
        other.Value == Verdicts.Undetermined && other.Scope.Doubts.FirstOrDefault() is { } doubt ? new(null, doubt)
        : one.Value == Verdicts.Undetermined && one.Scope.Doubts.FirstOrDefault() is { } own ? new(own, null)
        : null;

    // A local rule's condition is a part that is false.
    private static bool Explains(Node part, Node rule) => part.Value == rule.Value || (rule.Value == Verdicts.Undetermined && part.Value == false);

    private static IEnumerable<Node> Added(Node own, Node other, Working others) =>
        own.Parts.Where(part => part.Kind == WorkingStepKind.Rule && !part.Value.IsAbsent && Explains(part, own)
            && !other.Parts.Any(known => known.Name == part.Name) && !Knows(others.Manifest, part));

    private List<Parting> TraceOtherRule(Node one, Node other)
    {
        // The same formula may stand under another name, or inside a call.
        var (ones, others) = (one.Chain.ToList(), other.Chain.ToList());
        foreach (var link in ones)
        {
            if (others.Find(match => HaveOneFormula(link, match) && link.Alias is null) is { } same && (link, same) != (one, other))
                return Trace(link, same);
        }

        if (ones[^1] is var end && others[^1] is var otherEnd && IsFigure(end) && IsFigure(otherEnd))
            return [new(end, otherEnd)];

        // A figure that only has another name is no difference.
        var (own, otherOwn) = (OwnFigures(one, second), OwnFigures(other, first));
        var here = new Parting(one, other)
        {
            OnlyFirst = own.FindAll(figure => otherOwn.TrueForAll(match => Differ(figure, match))),
            OnlySecond = otherOwn.FindAll(figure => own.TrueForAll(match => Differ(figure, match))),
        };

        // A pack that also works the other's formula shows what the earlier differences come to by themselves.
        if (Twin(others, one) is var (twin, model))
            return Differ(twin, model) ? [here, .. Trace(twin, model)] : [here];
        if (Twin(ones, other) is var (otherTwin, otherModel))
            return Differ(otherTwin, otherModel) ? [here, .. Trace(otherModel, otherTwin)] : [here];

        var theirs = Behind(other, Sources, _ => false);
        var names = theirs.Select(node => node.Name).ToHashSet();
        var shared = Pair(Behind(one, Sources, node => names.Contains(node.Name)).Where(node => names.Contains(node.Name)), theirs);
        var earlier = shared.Where(pair => pair.One.Value.Kind == pair.Other.Value.Kind || pair.One.Value.IsAbsent || pair.Other.Value.IsAbsent).SelectMany(pair => Trace(pair.One, pair.Other)).ToList();
        return earlier.Count == 0 || here.OnlyFirst.Count + here.OnlySecond.Count > 0 ? [.. earlier, here] : earlier;
    }

    private static (Node Twin, Node Model)? Twin(List<Node> models, Node beside) =>
        models[^1] is { Parts.Count: > 0 } model && Behind(beside, Sources, _ => false).Find(node => HaveOneFormula(node, model)) is { } twin ? (twin, model) : null;

    private static List<Node> OwnFigures(Node node, Working others) =>
        [.. Behind(node, part => part.Alias is { } alias ? [alias] : part.Operands.Any() ? part.Operands : part.Parts, part => part.Kind == WorkingStepKind.Rule && part.Scope == node.Scope && others.Find(part.Name) is not null)
            .Where(part => IsFigure(part) && !part.Value.IsAbsent && !Knows(others.Manifest, part)).DistinctBy(part => part.Name)];
}
