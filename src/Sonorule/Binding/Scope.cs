using System.Collections.Immutable;
using Sonorule.Syntax;

namespace Sonorule.Binding;

/// <summary>The names and facts that an expression can draw on, apart from the pack's own items.</summary>
/// <param name="Procedure">Null inside a function.</param>
/// <param name="Rule">The rule being bound. Within it, its name means the pack's item of that name, if there is one.</param>
internal sealed record Scope(ProcedureBinder? Procedure, string Rule)
{
    public ImmutableDictionary<string, Variable> Locals { get; private init; } = ImmutableDictionary<string, Variable>.Empty;

    public IEnumerable<string> Names => Locals.Keys.Order().Concat(Procedure?.Names ?? []);

    private Facts Facts { get; init; } = Facts.None;

    public bool Declares(string name) => Locals.ContainsKey(name) || Procedure?.Declares(name) == true;

    public Scope With(Variable local) => this with { Locals = Locals.SetItem(local.Name, local) };

    public Scope Assuming(Expression? condition, bool truth) => this with { Facts = Facts.And(FactsOf(condition, truth)) };

    public Scope AssumingPresent(NameExpression name) =>
        Assuming(new CallExpression(name.Location, new NameExpression(name.Location, "present"), [new(null, name)]), true);

    public Facts FactsOf(Expression? condition, bool truth) => Facts.Of(condition, truth, FactsOfRule);

    public bool ShowsPresent(Expression value) => Facts.ShowPresent(value, FactsOfRule);

    private RuleFacts? FactsOfRule(string name) => Locals.ContainsKey(name) ? null : Procedure?.FactsOf(name);
}
