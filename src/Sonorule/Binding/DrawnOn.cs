namespace Sonorule.Binding;

/// <summary>Finds the packs whose rules or figures a procedure reaches. Its pack may use others for other procedures.</summary>
internal static class DrawnOn
{
    /// <summary>Their designations.</summary>
    public static string[] By(BoundProcedure procedure)
    {
        var names = new SortedSet<string>(StringComparer.Ordinal);
        var seen = new HashSet<object>(ReferenceEqualityComparer.Instance);
        var open = new Stack<BoundNode>();
        void Add(BoundRule rule)
        {
            names.Add(rule.Definition.Citation.Origin.Pack);
            foreach (var expression in rule.Expressions)
                open.Push(expression);
        }

        foreach (var rule in procedure.Rules)
            Add(rule);
        while (open.TryPop(out var node))
        {
            if (node is BoundProcedureCall call)
                names.UnionWith(call.Procedure.Layout.Standards);
            else if (node is BoundFunctionCall { Function: var function } && seen.Add(function))
                Add(function.Rule);
            else if (node is BoundFigure or BoundLookup)
                names.Add((node is BoundFigure figure ? figure.Figure.Citation : ((BoundLookup)node).Table.Citation).Origin.Pack);
            foreach (var part in node.Parts.Where(seen.Add))
                open.Push(part);
        }

        return [.. names];
    }
}
