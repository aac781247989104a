using Sonorule.Diagnostics;
using Sonorule.Overlays;
using Sonorule.Packs;

namespace Sonorule.Binding;

/// <summary>Binds one procedure. A rule is bound when first named, which puts the rules in working order.</summary>
internal sealed class ProcedureBinder(PackBinder pack, ProcedureDefinition procedure)
{
    private readonly OrderedDictionary<string, Variable> inputs = [];
    private readonly OrderedDictionary<string, RuleDefinition> named = [];
    private readonly Dictionary<string, BoundRule> bound = [];
    private readonly List<BoundRule> order = [];
    private readonly DependencyChain chain = new(pack.Diagnostics);

    public ConditionBinder Conditions => field ??= new(pack, this, procedure);

    public IEnumerable<string> Names => inputs.Keys.Concat(named.Keys);

    public bool Declares(string name) => inputs.ContainsKey(name) || named.ContainsKey(name) || name == Packs.Names.Checks;

    /// <summary>Whether a name within an expression would hide an input or a rule that its author could have known of.</summary>
    public bool Forbids(Syntax.NameExpression local)
    {
        var known = pack.Layer.ThatWrote(local.Location);
        var hidden = Target.AllOf(known.Tree).Where(target => target.IsVariable && target.Path[1] == procedure.Name && target.Name == local.Name);
        return Declares(local.Name) && hidden.Any(target => target.Location.Author == local.Location.Author || !known.History.Gained.Contains(target.FullName));
    }

    /// <summary>The position of an input; negative for any other name.</summary>
    public int PositionOf(string name) => inputs.IndexOf(name);

    public RuleFacts? FactsOf(string name) => bound.GetValueOrDefault(name)?.Facts;

    public BoundProcedure Bind()
    {
        DeclareNames();

        // Requirements come first, so that a record is refused in the pack's words before a rule can trip over it.
        foreach (var rule in procedure.Rules)
        {
            if (rule.Kind is PackItemKind.Requirement or PackItemKind.Note)
                order.Add(new RuleBinder(pack).Bind(rule, new(this, "")));
            else if (rule.Kind == PackItemKind.Condition)
                BindCondition(rule, rule.Location);
            else
                Resolve(rule.Name, rule.Location);
            if (rule.Input is { } blamed && !inputs.ContainsKey(blamed.Text))
                pack.Diagnostics.Report(Problems.UnknownMember, blamed.Location, procedure.Name, blamed.Text, Spelling.Suggest(blamed.Text, inputs.Keys));
        }

        var outputs = BindOutputs();
        IEnumerable<Variable> Of(PackItemKind kind) => order.Where(rule => rule.Definition.Kind == kind).Select(rule => rule.Variable);
        var used = Reach([.. outputs.Select(output => output.Source), .. Of(PackItemKind.Requirement),
            .. Of(PackItemKind.Condition), .. Of(PackItemKind.Note)], throughMessages: true);
        foreach (var rule in order.Where(rule => !pack.Diagnostics.HasErrors && !used.Contains(rule.Variable)))
            pack.Diagnostics.Report(Problems.Unused, rule.Definition.Location, rule.Definition.Name);

        var figures = outputs.Select(output => output.Source).Where(source => source.Type.Kind != TypeKind.Wording);
        var whole = new BoundProcedure(procedure, [.. inputs.Values], order.ConvertAll(Conditions.Voiced), outputs, Height: 0)
        {
            Used = used,
            NeededForValues = Reach([.. figures, .. Of(PackItemKind.Requirement)], throughMessages: false),
        };
        return whole with { Layout = ChartBinder.BindLayout(pack, whole) };
    }

    /// <summary>The value of an input, of a rule, or of all the checks.</summary>
    public BoundNode Resolve(string name, Location namedAt)
    {
        if (name == Packs.Names.Checks)
        {
            var checks = named.Values.Where(rule => rule.Kind == PackItemKind.Check).Select(check => Resolve(check.Name, namedAt));
            var all = new BoundList(DataType.ListOf(FieldTypes.Of(pack.Model.Verdict).Optional), [.. checks]);
            return Builtins.Apply(Builtins.Known, pack.Model.Rounding, name, all);
        }

        if (inputs.TryGetValue(name, out var input))
            return new BoundVariable(input);
        return BindOnce(name, namedAt, () => BindNamed(named[name])) is { } rule ? new BoundVariable(rule.Variable) : BoundNode.Error;
    }

    /// <summary>The bound condition, or null after a circle. No expression can name it, so it takes no name away from a rule.</summary>
    public BoundRule? BindCondition(RuleDefinition condition, Location namedAt) =>
        BindOnce($"conditions.{condition.Name}", namedAt, () => Ordered(new RuleBinder(pack).Bind(condition, new(this, ""))));

    private BoundRule? BindOnce(string key, Location namedAt, Func<BoundRule> bind) =>
        bound.GetValueOrDefault(key) ?? chain.Enter(key, namedAt, () => bound[key] = bind());

    private BoundRule BindNamed(RuleDefinition definition)
    {
        var rule = new RuleBinder(pack).Bind(definition, new(this, definition.Name));
        var isVerdict = procedure.Outputs.Any(output => output.Name.Text == Verdicts.Name && output.Source.Text == definition.Name);
        rule = Ordered(isVerdict ? Conditions.Gate(rule) : rule);

        var binder = new TighteningBinder(pack, this, definition.Citation.Local);
        foreach (var ofOnePack in procedure.Tightenings.Where(each => each.Name == definition.Name).GroupBy(each => each.Location.Author))
        {
            var inherited = rule.Variable;
            foreach (var tightening in ofOnePack)
                rule = Ordered(binder.Bind(tightening, inherited, rule));
        }

        return rule;
    }

    private BoundRule Ordered(BoundRule rule)
    {
        order.Add(rule);
        return rule;
    }

    private void DeclareNames()
    {
        foreach (var (field, _) in procedure.Inputs)
            inputs[field.Name] = new(field.Name, FieldTypes.Of(field)) { Label = field.Label };
        foreach (var rule in procedure.Rules.Where(rule => rule.Kind is PackItemKind.Rule or PackItemKind.Check))
        {
            var earlier = procedure.Inputs.FirstOrDefault(input => input.Field.Name == rule.Name)?.Location ?? named.GetValueOrDefault(rule.Name)?.Location;
            if (earlier is null)
                named[rule.Name] = rule;
            else
                pack.Diagnostics.ReportBoth(Problems.RepeatedName, rule.Location, earlier, rule.Name);
        }
    }

    private List<BoundOutput> BindOutputs()
    {
        List<BoundOutput> outputs = [];
        foreach (var (name, source) in procedure.Outputs)
        {
            if (outputs.Any(output => output.Member.Name == name.Text))
                pack.Diagnostics.Report(Problems.RepeatedKey, name.Location, name.Text);
            else if (!Declares(source.Text) || source.Text == Packs.Names.Checks)
                pack.Diagnostics.Report(Problems.UnknownName, source.Location, source.Text, Spelling.Suggest(source.Text, Names));
            else if (Resolve(source.Text, source.Location) is BoundVariable { Variable: var variable })
                outputs.Add(new(new(name.Text, variable.Type, variable.Label ?? (name.Text == Verdicts.Name ? pack.Model.Verdict.Label : null), variable.Report), variable));

            // Scripts rely on what these two hold.
            var needed = name.Text switch { Verdicts.Name => FieldTypes.Of(pack.Model.Verdict), "statement" => DataType.Wording, _ => null };
            if (needed is not null && outputs.Find(output => output.Member.Name == name.Text) is { } special)
                pack.Types.Require(special.Source.Type, needed.Optional, new Syntax.NameExpression(source.Location, source.Text));
        }

        return outputs;
    }

    // A requirement's message is needed even when no wording is asked for, since a refusal always says why.
    private HashSet<Variable> Reach(IEnumerable<Variable> roots, bool throughMessages)
    {
        HashSet<Variable> reached = [.. roots];
        foreach (var rule in Enumerable.Reverse(order).Where(rule => reached.Contains(rule.Variable)))
        {
            reached.UnionWith(rule.Expressions.SelectMany(expression => expression.Variables()));
            if (throughMessages || rule.Definition.Kind == PackItemKind.Requirement)
                reached.UnionWith(rule.Message?.Variables() ?? []);
        }

        return reached;
    }
}
