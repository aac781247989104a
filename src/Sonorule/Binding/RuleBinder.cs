using Sonorule.Diagnostics;
using Sonorule.Packs;
using Sonorule.Syntax;
using Sonorule.Yaml;

namespace Sonorule.Binding;

/// <summary>Binds the guard, cases and message of a rule, check, condition, note, requirement or function.</summary>
internal sealed class RuleBinder(PackBinder pack)
{
    private readonly ExpressionBinder expressions = new(pack);

    public BoundRule Bind(RuleDefinition rule, Scope outer)
    {
        var (guard, boundGuard) = BindCondition(rule.When, outer);
        var (needs, guarded) = BindNeeds(rule, outer.Assuming(guard, true));
        var scope = guarded;
        var type = rule.Cases.Count > 0 ? DataType.Nothing : DataType.Error;
        Expression? soleCondition = null;
        List<BoundCase> cases = [];
        foreach (var part in rule.Cases)
        {
            var (when, boundWhen) = BindCondition(part.When, scope);
            var written = Parse(part.Value);
            var value = BindValue(rule, part, written, scope.Assuming(when, true));
            if (rule.Cases is [{ When: null }] && value.Type.Kind == TypeKind.Boolean)
                soleCondition = written;
            if (rule.Kind == PackItemKind.Check && written is not null)
                value = AsVerdict(value, written);

            type = pack.Types.Unify(type, Declared(rule, value.Type, written), written?.Location ?? part.Citation.Location);
            cases.Add(new(part, boundWhen, value, when?.ToString(), written?.ToString()));
            scope = scope.Assuming(when, false);
        }

        var isTotal = !type.IsOptional && rule.Cases is [.., { When: null }];
        type = Presented(rule, type) with { IsOptional = !isTotal || rule.When is not null || rule.Kind == PackItemKind.Condition };
        var variable = new Variable(rule.Name, type)
        {
            Label = rule.Citation.Label ?? rule.Choice?.Label,
            Report = rule.Report,
            IsCondition = rule.Kind == PackItemKind.Condition,
        };
        return new(rule, variable, boundGuard, guard?.ToString(), cases)
        {
            Needs = needs,
            Message = rule.Message is null ? null : expressions.BindTemplate(rule.Message, guarded.Assuming(soleCondition, false)),
            Facts = new(outer.FactsOf(guard, true), isTotal && guard is not null ? outer.FactsOf(guard, false) : null,
                FactsIf(true), FactsIf(false)),
        };

        Facts? FactsIf(bool truth) => soleCondition is null || rule.Kind != PackItemKind.Rule ? null : outer.FactsOf(guard, true).And(outer.FactsOf(soleCondition, truth));
    }

    private (BoundNode? Needs, Scope Scope) BindNeeds(RuleDefinition rule, Scope scope)
    {
        BoundNode? all = null;
        foreach (var name in rule.Needs.Select(needed => new NameExpression(needed.Location, needed.Text)))
        {
            var present = new BoundPresent(expressions.BindValue(name, scope));
            BoundNode has = scope.Procedure!.PositionOf(name.Name) is >= 0 and var input ? Nodes.And(new BoundGiven(input), present) : present;
            all = all is null ? has : Nodes.And(all, has);
            scope = scope.AssumingPresent(name);
        }

        return (all, scope);
    }

    private Expression? Parse(YamlScalar? source) => source is null ? null : pack.Parser.Parse(source);

    private (Expression? Written, BoundNode? Bound) BindCondition(YamlScalar? source, Scope scope) =>
        Parse(source) is { } written ? (written, expressions.Bind(written, scope, DataType.Boolean)) : default;

    private BoundNode BindValue(RuleDefinition rule, CaseDefinition part, Expression? written, Scope scope) =>
        part.Text is not null ? expressions.BindTemplate(part.Text, scope)
        : part.Value is null && rule.Kind == PackItemKind.Condition ? Nodes.Truth(true)
        : written is null ? BoundNode.Error
        : rule.Kind is PackItemKind.Requirement or PackItemKind.Condition ? expressions.Bind(written, scope, DataType.Boolean)
        : expressions.BindValue(written, scope);

    private BoundNode AsVerdict(BoundNode value, Expression written)
    {
        var verdict = FieldTypes.Of(pack.Model.Verdict);
        if (value.Type.Kind != TypeKind.Boolean)
            return pack.Types.Require(value.Type, verdict.Optional, written) ? value : BoundNode.Error;
        return pack.Types.RequirePresent(value.Type, written) ? new BoundIf(verdict, value, new BoundLiteral(verdict, Verdicts.Pass), new BoundLiteral(verdict, Verdicts.Fail)) : BoundNode.Error;
    }

    // The value's type as the rule's own unit or choice refines it.
    private DataType Declared(RuleDefinition rule, DataType type, Expression? written)
    {
        if (written is null || type.Kind is TypeKind.Error or TypeKind.Nothing)
            return type;
        var choice = rule.Choice ?? (rule.Kind == PackItemKind.Check || type.Choices.Select(value => value.Key).Order().SequenceEqual(Verdicts.Field.Choices.Select(value => value.Key).Order()) ? pack.Model.Verdict : null);
        if (choice is not null)
        {
            var declared = FieldTypes.Of(choice) with { IsOptional = type.Element.IsOptional };
            declared = type.Kind == TypeKind.List ? type with { Item = declared } : declared;
            return pack.Types.Require(type, declared, written) ? declared : DataType.Error;
        }

        return WithUnit(type, rule.Unit, written.Location);
    }

    private DataType WithUnit(DataType type, string? unit, Location at)
    {
        if (unit is null || type.Kind is TypeKind.Error or TypeKind.Nothing)
            return type;
        if (type.Kind == TypeKind.List)
            return type with { Item = WithUnit(type.Item!, unit, at) };
        if (type.Kind is not (TypeKind.Number or TypeKind.Spectrum))
            pack.Diagnostics.Report(Problems.WrongType, at, new Wording($"a number in {unit}", $"以 {unit} 为单位的数值"), type.Describe());
        return type with { Unit = pack.Types.CommonUnit(unit, type.Unit, at) };
    }

    private DataType Presented(RuleDefinition rule, DataType type)
    {
        if (rule.Fields.Count == 0 || type.IsError)
            return type;
        if (type.Kind == TypeKind.List)
            return type with { Item = Presented(rule, type.Item!) };
        foreach (var (name, unknown) in rule.Fields.Where(field => type.Find(field.Key) is null))
            pack.Diagnostics.Report(Problems.UnknownMember, unknown.Location, rule.Name, name, Spelling.Suggest(name, type.Members.Select(member => member.Name)));
        return type with
        {
            Members = [.. type.Members.Select(member => rule.Fields.GetValueOrDefault(member.Name) is { } shown
                ? new Member(member.Name, WithUnit(member.Type, shown.Unit, shown.Location), shown.Label ?? member.Label, shown.Report ?? member.Report)
                : member)],
        };
    }
}
