using Sonorule.Diagnostics;
using Sonorule.Packs;
using Sonorule.Syntax;

namespace Sonorule.Binding;

/// <summary>Binds a tightening: a rule that gives the stricter of its own value and the value so far, so that it can never loosen.</summary>
/// <param name="pack">The pack.</param>
/// <param name="procedure">The procedure of the rule that is tightened.</param>
/// <param name="direction">What that rule allows.</param>
internal sealed class TighteningBinder(PackBinder pack, ProcedureBinder procedure, LocalChange direction)
{
    private readonly ExpressionBinder expressions = new(pack);

    /// <param name="tightening">The tightening.</param>
    /// <param name="inherited">What the rule's name means in it: the value that the parent pack gives.</param>
    /// <param name="sofar">The rule with all earlier tightenings.</param>
    public BoundRule Bind(RuleDefinition tightening, Variable inherited, BoundRule sofar)
    {
        var old = sofar.Variable;
        if (old.Type.Kind is not (TypeKind.Number or TypeKind.Error))
            pack.Diagnostics.Report(Problems.WrongType, tightening.Location, DataType.Number.Describe(), old.Type.Describe());
        if (old.Type.Kind != TypeKind.Number || tightening.Cases[0].Value is not { } formula || pack.Parser.Parse(formula) is not { } written)
            return sofar;

        var scope = new Scope(procedure, "").With(inherited).AssumingPresent(new(tightening.Location, inherited.Name));
        var when = tightening.When is null ? null : pack.Parser.Parse(tightening.When);
        var value = expressions.Bind(written, AssumingKnownParts(when, scope), old.Type.Required);
        var before = new BoundRequired(new BoundVariable(old), old.Name);
        var isStricter = Nodes.Compare(value, direction == LocalChange.LowerOnly ? "<" : ">", before);
        var applies = Nodes.And(Nodes.And(new BoundPresent(new BoundVariable(old)), BindWhen(when, scope, tightening.Citation)), isStricter);

        var type = old.Type with { Grain = Grains.Common(old.Type.Grain, value.Type.Grain) };
        var variable = new Variable(old.Name, type) { Label = old.Label, Report = old.Report };
        var notice = tightening.Message is { } message
            ? expressions.BindTemplate(message, scope.With(variable).AssumingPresent(new(tightening.Location, old.Name)))
            : NoticeOf(variable, before);
        BoundCase[] cases =
        [
            new(tightening.Cases[0], applies, value, when?.ToString(), written.ToString()) { Notice = notice },
            new(tightening.Cases[0] with { Citation = tightening.Citation with { Clause = null } }, null, new BoundVariable(old), null, old.Name),
        ];
        return new(tightening, variable, null, null, cases) { Facts = sofar.Facts };
    }

    private static IEnumerable<Expression> Conjuncts(Expression? condition) => condition switch
    {
        null => [],
        BinaryExpression { Operator: "and" } both => [.. Conjuncts(both.Left), .. Conjuncts(both.Right)],
        _ => [condition],
    };

    private static BoundWording NoticeOf(Variable rule, BoundNode before)
    {
        var (label, unit) = (rule.Label ?? new(rule.Name), rule.Type.Unit is { } named ? $" {named}" : "");
        var (now, was) = (new BoundShown(new BoundRequired(new BoundVariable(rule), rule.Name)), new BoundShown(before));
        return new(
            [Nodes.Text($"{label.English}: "), now, Nodes.Text($"{unit} applies here, in place of "), was, Nodes.Text($"{unit}.")],
            [Nodes.Text($"{label.Chinese}在此情形下由 "), was, Nodes.Text($"{unit} 收严为 "), now, Nodes.Text($"{unit}。")]);
    }

    private Scope AssumingKnownParts(Expression? when, Scope scope) =>
        Conjuncts(when).Where(part => Unknowns(part, when!).Count == 0).Aggregate(scope, (known, part) => known.Assuming(part, true));

    // A part that cannot be decided raises a doubt only if all the others hold.
    private BoundNode BindWhen(Expression? when, Scope scope, Citation citation)
    {
        var (holds, doubts) = (Nodes.Truth(true), Nodes.Truth(true));
        foreach (var part in Conjuncts(when))
        {
            var unknowns = Unknowns(part, when!);
            var term = expressions.Bind(part, unknowns.Aggregate(scope, (known, name) => known.AssumingPresent(name)), DataType.Boolean);
            foreach (var input in unknowns.Select(name => (BoundVariable)procedure.Resolve(name.Name, name.Location)))
            {
                term = new BoundIf(DataType.Boolean, new BoundPresent(input), term, Nodes.Truth(true));
                doubts = Nodes.And(doubts, new BoundLogical(IsAnd: false, new BoundPresent(input), new BoundDoubt(input.Variable, citation)));
            }

            holds = Nodes.And(holds, term);
            scope = unknowns.Count == 0 ? scope.Assuming(part, true) : scope;
        }

        return Nodes.And(holds, doubts);
    }

    /// <summary>The optional inputs that a part reads, unless the condition says itself what happens without them.</summary>
    private List<NameExpression> Unknowns(Expression part, Expression whole)
    {
        var handled = whole.Descendants().Select(each => each switch
        {
            CallExpression { Target: NameExpression { Name: "present" or "required" }, Arguments: [{ Value: NameExpression name }] } => name.Name,
            BinaryExpression { Operator: "otherwise", Left: NameExpression name } => name.Name,
            _ => null,
        }).ToHashSet();
        var inputs = part.Descendants().OfType<NameExpression>().Where(name => procedure.PositionOf(name.Name) >= 0 && !handled.Contains(name.Name));
        return [.. inputs.Where(name => procedure.Resolve(name.Name, name.Location).Type.IsOptional).DistinctBy(name => name.Name)];
    }
}
