using Sonorule.Diagnostics;
using Sonorule.Packs;
using Sonorule.Syntax;

namespace Sonorule.Binding;

// Calls of functions, procedures and built-ins.
internal sealed partial class ExpressionBinder
{
    public static readonly string[] SpecialForms = ["present", "required", "record", "unmet", "possible", "given"];

    private BoundNode BindCall(CallExpression call, Scope scope)
    {
        // The pack's own names come before built-ins, so that a new built-in cannot change an old pack. Facts rely on 'present'.
        var name = (call.Target as NameExpression)?.Written ?? call.Target.ToString();
        switch (name == "present" || MeansLaterBuiltin(name, call.Location) ? default : FindItem(call.Target, scope))
        {
            case ({ } owner, RuleDefinition function):
                var parameters = BindArguments(call, function.Parameters, scope, fillsDefaults: true);
                if (owner.FunctionOf(function, call.Target.Location) is not { } bound || !pack.AllowsCall(bound.Height, call.Location))
                    return BoundNode.Error;
                var parts = bound.Rule.Cases.SelectMany(part => (BoundNode?[])[part.When, part.Value]).Append(bound.Rule.Guard).Concat(parameters);
                return new BoundFunctionCall(bound, parameters) { CallsProcedure = parts.Any(part => part?.CallsProcedure == true) };
            case ({ } owner, ProcedureDefinition procedure):
                var inputs = BindArguments(call, procedure.Inputs, scope, fillsDefaults: false);
                return owner.ProcedureOf(procedure, call.Target.Location) is { } called && pack.AllowsCall(called.Height, call.Location) ? new BoundProcedureCall(called, inputs) : BoundNode.Error;
            case (_, { } item) when !Builtins.Named(name).Any():
                return Fail(Problems.WrongUse, call.Target.Location, name, item is FigureDefinition ? name : $"{name}[…]");
        }

        if (name == "record")
            return BindRecord(call, scope);
        if (!SpecialForms.Contains(name) && !Builtins.Named(name).Any())
            return ReportUnknownCall(call.Target, scope);
        if (call.Arguments.FirstOrDefault(argument => argument.Name is not null) is { } named)
            return Fail(Problems.WrongUse, named.Name!.Location, $"{named.Name} =", $"{named.Name} == {named.Value}");
        return BindBuiltinCall(call, name, [.. call.Arguments.Select(argument => argument.Value)], scope);
    }

    private BoundNode ReportUnknownCall(Expression target, Scope scope)
    {
        if (target is not NameExpression name || pack.Model.BrokenNames.Contains(name.Name))
            return ReportUnknown(target, scope);
        if (scope.Declares(name.Name))
            return Fail(Problems.WrongUse, name.Location, $"{name}(…)", name);
        var own = pack.Model.Items.Where(item => item is RuleDefinition or ProcedureDefinition).Select(item => item.Name);
        var callable = own.Concat(SpecialForms).Concat(Builtins.All.Select(builtin => builtin.Name));
        return Fail(Problems.UnknownName, name.Location, name, BuiltinAdvice.InPlaceOf(name.Name) ?? Spelling.Suggest(name.Name, callable));
    }

    // A function that an extending pack named before there was such a built-in does not capture its parent's calls.
    private bool MeansLaterBuiltin(string name, Location at) =>
        !Builtins.Reserved.Contains(name) && (SpecialForms.Contains(name) || Builtins.Named(name).Any()) && pack.Layer.ThatWrote(at).Find(name) is null;

    private BoundNode BindBuiltinCall(CallExpression call, string name, Expression[] arguments, Scope scope)
    {
        if (SpecialForms.Contains(name))
            return BindSpecialForm(call, name, arguments, scope);

        var forms = Builtins.Named(name).ToList();
        if (forms.Find(form => form.Parameters.Count == arguments.Length || (form.Repeats && arguments.Length > form.Parameters.Count)) is { } builtin)
            return BindBuiltin(builtin, arguments, scope);
        if (forms is [{ GathersArguments: true } gathering] && arguments.Length > 1)
            return BindBuiltin(gathering, [new ListExpression(call.Location, arguments)], scope);
        return Fail(Problems.ArgumentCount, call.Location, name, BuiltinAdvice.Usage(name), arguments.Length);
    }

    private BoundNode BindSpecialForm(CallExpression call, string name, Expression[] arguments, Scope scope)
    {
        var count = name == "unmet" ? 0 : 1;
        if (arguments.Length != count)
            return Fail(Problems.ArgumentCount, call.Location, name, BuiltinAdvice.Usage(name), arguments.Length);
        if (name == "unmet")
            return scope.Procedure?.Conditions.Unmet(call.Location)
                ?? Fail(Problems.UnknownName, call.Target.Location, name, new Wording("Only a procedure has conditions.", "只有计算过程才有测量条件。"));

        if (name == "given")
            return scope.Procedure?.PositionOf(arguments[0].ToString()) is >= 0 and int input
                ? new BoundGiven(input)
                : Fail(Problems.WrongUse, arguments[0].Location, arguments[0], "given(input)");

        var operand = BindValue(arguments[0], scope);
        return name == "present" ? new BoundPresent(operand)
            : name == "possible" ? BindPossible(operand, arguments[0])
            : operand.Type.Kind == TypeKind.Nothing ? Fail(Problems.WrongUse, call.Location, "none", "required(name)")
            : new BoundRequired(operand, arguments[0].ToString());
    }

    // The one value that a choice or a boolean has or, if it is absent, all that it could have.
    private BoundNode BindPossible(BoundNode operand, Expression written)
    {
        if (operand.Type.Kind is not (TypeKind.Choice or TypeKind.Boolean))
            return operand.Type.IsError ? operand : Fail(Problems.WrongType, written.Location, Shape.Choice.Description, operand.Type.Describe());
        var (choice, list) = (operand.Type.Required, DataType.ListOf(operand.Type.Required));
        var values = choice.Kind == TypeKind.Boolean ? [true, false] : choice.Choices.Select(value => (Value)value.Key);
        var all = new BoundLiteral(list, Value.List(values));
        return new BoundIf(list, new BoundPresent(operand), new BoundList(list, [operand]), all);
    }

    private BoundNode BindBuiltin(Builtin builtin, Expression[] written, Scope scope)
    {
        BoundNode BindArgument(Expression argument, int position) =>
            argument is ListExpression list && builtin.Parameters.ElementAtOrDefault(position) == Shape.ShownItems
                ? BindShownList(list, scope)
                : Bind(argument, scope);
        BoundNode[] arguments = [.. written.Select(BindArgument)];
        return BuiltinAdvice.Meant(builtin, arguments[0], written[0]) is { } meant
            ? Fail(Problems.WrongUse, written[0].Location, $"{builtin.Name}({written[0]})", meant)
            : Apply(builtin, written, arguments);
    }

    private BoundNode Apply(Builtin builtin, Expression[] written, BoundNode[] given)
    {
        BoundNode[] arguments = [.. given.Select((argument, i) => Shaped(argument, builtin.Parameters[Math.Min(i, builtin.Parameters.Count - 1)], written[i]))];
        if (arguments.Any(argument => argument.Type.IsError))
            return BoundNode.Error;
        if (arguments.Length > Limits.ExpressionNesting)
            return Fail(Problems.PastLimit, written[0].Location, Limits.ExpressionNesting, new Wording("arguments", "参数个数"));

        BoundNode To(params BoundNode[] operands)
        {
            var call = new BuiltinCall(operands, written, types, FieldTypes.Of(pack.Model.Verdict));
            return Builtins.Apply(builtin, call, pack.Model.Rounding, written[0].ToString());
        }

        return builtin.Repeats ? arguments.Skip(1).Aggregate(arguments[0], (sofar, next) => To(sofar, next)) : To(arguments);
    }

    private BoundNode Shaped(BoundNode bound, Shape shape, Expression written)
    {
        if (bound.Type.IsError)
            return bound;
        if (shape.Exactly is { } needed)
            return As(bound, needed, written);
        var isOnlyAbsence = bound.Type.Item is { IsOptional: true } item && shape.Accepts(DataType.ListOf(item.Required));
        if (isOnlyAbsence && !shape.Accepts(bound.Type))
            return Fail(Problems.AbsentItems, written.Location, written);
        if (!shape.Accepts(bound.Type))
            return Fail(Problems.WrongType, written.Location, shape.Description, bound.Type.Describe());
        if (!types.RequirePresent(bound.Type, written))
            return BoundNode.Error;
        return shape == Shape.Shown ? Show(bound, written) : shape == Shape.ShownItems ? ShowEach(bound, written) : bound;
    }

    private BoundNode[] BindArguments(CallExpression call, IReadOnlyList<InputDefinition> parameters, Scope scope, bool fillsDefaults)
    {
        var errors = diagnostics.ErrorCount;
        Field[] fields = [.. parameters.Select(parameter => parameter.Field)];
        var given = new BoundNode?[fields.Length];
        foreach (var (position, (name, value)) in call.Arguments.Index())
        {
            // A procedure's inputs go by name, so that their order is no part of what callers rely on; a bare name stands for itself.
            var wanted = name ?? (fillsDefaults ? null : value as NameExpression);
            var index = wanted is not null ? IndexOf(wanted, fields) : fillsDefaults ? position : -1;
            if (index < 0 && wanted is not null)
                diagnostics.Report(Problems.UnknownMember, wanted.Location, call.Target, wanted, Spelling.Suggest(wanted.Name, fields.Select(field => field.Name)));
            else if (index < 0)
                diagnostics.Report(Problems.WrongUse, value.Location, value, $"{fields.ElementAtOrDefault(position)?.Name ?? "input"} = {value}");
            else if (index >= fields.Length)
                diagnostics.Report(Problems.ArgumentCount, call.Location, call.Target, $"{call.Target}({string.Join(", ", fields.Select(field => field.Name))})", call.Arguments.Count);
            else if (given[index] is not null)
                diagnostics.Report(Problems.RepeatedKey, (name ?? value).Location, fields[index].Name);
            else
                given[index] = Bind(value, scope, fillsDefaults ? FieldTypes.Of(fields[index]) with { IsOptional = fields[index].IsOptional } : FieldTypes.Accepted(fields[index]));
        }

        var isSound = diagnostics.ErrorCount == errors;
        foreach (var missing in fields.Where((field, i) => isSound && given[i] is null && !field.IsOptional))
            diagnostics.Report(Problems.MissingArgument, call.Location, call.Target, missing.Name);
        return [.. fields.Zip(given, (field, argument) => fillsDefaults ? OrDefault(argument ?? BindLiteral(default), field) : argument ?? BindLiteral(default))];
    }

    private static int IndexOf(NameExpression wanted, Field[] fields) =>
        Array.FindIndex(fields, field => field.Name == wanted.Name) is >= 0 and var found
            ? found
            : Array.FindIndex(fields, field => field.Name == wanted.Written);

    private static BoundNode OrDefault(BoundNode argument, Field parameter) => argument.Type.IsOptional && !parameter.Default.IsAbsent
        ? new BoundOtherwise(FieldTypes.Of(parameter), argument, new BoundLiteral(FieldTypes.Of(parameter), parameter.Default))
        : argument;

    private BoundNode BindRecord(CallExpression call, Scope scope)
    {
        var fields = new OrderedDictionary<string, (Member Member, BoundNode Value)>();
        foreach (var (written, value) in call.Arguments)
        {
            if ((written ?? value as NameExpression ?? (value as MemberExpression)?.Member) is not { } name)
                return Fail(Problems.WrongUse, value.Location, value, $"name = {value}");
            var bound = BindValue(value, scope);
            var source = (bound as BoundRequired)?.Operand ?? bound;
            var shown = (source as BoundMember)?.Target.Type.Find(((BoundMember)source).Name);
            var variable = (source as BoundVariable)?.Variable;
            if (!fields.TryAdd(name.Written, (new(name.Written, bound.Type, shown?.Label ?? variable?.Label, shown?.Report ?? variable?.Report), bound)))
                return Fail(Problems.RepeatedKey, name.Location, name);
        }

        return new BoundRecord(DataType.RecordOf(fields.Values.Select(field => field.Member)), [.. fields.Values.Select(field => field.Value)]);
    }
}
