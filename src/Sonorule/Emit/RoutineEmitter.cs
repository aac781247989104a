using Sonorule.Binding;
using Sonorule.Runtime;

namespace Sonorule.Emit;

/// <summary>Writes a procedure or a function as a C# method.</summary>
internal sealed class RoutineEmitter(MethodContext method)
{
    private readonly CodeWriter code = method.Code;
    private readonly ScriptBuilder script = method.Script;

    public void WriteFunction(string name, BoundFunction function)
    {
        var parameters = string.Concat(function.Parameters.Select(parameter => $", {CSharp.TypeOf(parameter.Type)} {method.Locals[parameter] = code.NewLocal()}"));
        code.Block($"static {CSharp.TypeOf(function.Rule.Variable.Type)} {name}(Run run{parameters})", () =>
        {
            code.Line("run.Spend(8);");
            var result = Declare(function.Rule.Variable);
            method.Open();
            method.Shown.UnionWith(function.Parameters);
            foreach (var parameter in function.Parameters)
                RecordInput(parameter);
            WriteCases(function.Rule, method);
            code.Line($"return {result};");
        });
    }

    public void WriteProcedure(string name, BoundProcedure procedure) => code.Block($"static void {name}(Run run, ReadOnlySpan<Value> inputs, Span<Value> outputs)", () =>
    {
        foreach (var (i, input) in procedure.Inputs.Index())
        {
            var (given, field) = ($"inputs[{i}]", procedure.InputFields[i]);
            var local = method.Locals[input] = code.Local(CSharp.TypeOf(input.Type), field.Default.IsAbsent ? "default" : script.Constant(field.Default));
            code.Line($"if ({IsPlainlyAllowed(given, field)}) {local} = {CSharp.Unbox(given, input.Type.Required)};");
            code.Block(field.IsOptional ? $"else if (!{given}.IsAbsent)" : "else",
                () => code.Line($"{local} = {CSharp.Unbox(code.Local("Value", $"run.Admit({script.IndexOf(procedure)}, {i}, {given})"), input.Type)};"));
            RecordInput(input);
        }

        foreach (var rule in procedure.Rules.Where(rule => procedure.Used.Contains(rule.Variable)))
        {
            Declare(rule.Variable);
            if (method.HasWords || procedure.NeededForValues.Contains(rule.Variable))
                code.Block("", () => WriteRule(rule));
        }

        foreach (var (i, (_, source)) in procedure.Outputs.Index())
            code.Line($"outputs[{i}] = {CSharp.Box(method.Locals[source], source.Type)};");
    });

    // Inputs that are well within bounds pass in line; all others go to the engine, which decides and says what is wrong.
    private static string IsPlainlyAllowed(string value, Field input)
    {
        var (low, high) = (CSharp.Number(Math.Max(input.Range?.Low ?? double.MinValue, -Limits.Magnitude)), CSharp.Number(Math.Min(input.Range?.High ?? double.MaxValue, Limits.Magnitude)));
        var allowed = input switch
        {
            { Kind: ValueKind.Number, IsWhole: false, OneOf.Count: 0 } => $" && {value}.Scalar > {low} + 1e-6 && {value}.Scalar < {high} - 1e-6",
            { Kind: ValueKind.Spectrum, Bands: not BandSpacing.Lines } => $" && Bands.LieWithin((Spectrum){value}.Reference, {low} + 1e-6, {high} - 1e-6)"
                + $" && NominalBands.AreCentres(((Spectrum){value}.Reference).Hertz, {CSharp.Truth(input.Bands == BandSpacing.Octave)})",
            { Kind: ValueKind.Text, Choices.Count: > 0 and <= 64 } => $" && (string){value}.Reference is ({string.Join(" or ", input.Choices.Select(choice => CSharp.Text(choice.Key)))})",
            { Kind: ValueKind.Boolean or ValueKind.Time or ValueKind.Date } => "",
            _ => " && false",
        };
        return $"{value}.Kind == ValueKind.{input.Kind}{allowed}";
    }

    // A wording that nobody asked for stays empty.
    private string Declare(Variable variable) =>
        method.Locals[variable] = code.Local(CSharp.TypeOf(variable.Type), variable.Type is { Kind: TypeKind.Wording, IsOptional: false } ? "\"\"" : "default");

    private void RecordInput(Variable input) =>
        method.Read(new Site(WorkingStepKind.Input, input.Name) { Label = input.Label }.Holding(input.Type), CSharp.Box(method.Locals[input], input.Type));

    private void WriteRule(BoundRule rule)
    {
        var site = script.Number(SiteOf(rule, null) with { Input = rule.Definition.Input?.Text });
        var value = method.Locals[rule.Variable];
        var quiet = method.Unrecorded();
        code.Line($"run.Rule = {site};");
        var isShown = rule.Definition.Kind is not (PackItemKind.Note or PackItemKind.Requirement);
        if (isShown)
            method.Open();
        WriteCases(rule, isShown ? method : quiet);

        if (rule.Definition.Kind == PackItemKind.Requirement)
            code.Block($"if ({value} == false)", () => code.Line($"throw run.Unmet({site}, {new ExpressionEmitter(quiet).Emit(rule.Message!)});"));
        else if (method.HasWords && rule.Message is { } message)
            code.Block($"if ({IsUnmet(rule, value)})", () => code.Line($"run.Note({site}, {new ExpressionEmitter(quiet).Emit(message)});"));
    }

    private string IsUnmet(BoundRule rule, string value) => rule.Definition.Kind == PackItemKind.Condition
        ? $"{value} == false"
        : $"{value} != null && {value} != Verdicts.Pass && {(rule.Needs is null ? "true" : new ExpressionEmitter(method.Unrecorded()).Emit(rule.Needs))}";

    // A limit that applies and was not measured cannot pass; a condition of which nothing is said leaves the verdict standing.
    private void WriteUnchecked(BoundRule rule, MethodContext context)
    {
        var (result, site, isCheck) = (method.Locals[rule.Variable], SiteOf(rule, null), rule.Definition.Kind == PackItemKind.Check);
        if (isCheck)
            code.Line($"{result} = Verdicts.Undetermined;");
        if (method.HasWords)
            code.Line($"run.LeaveUnchecked({script.Number(site)});");

        // The working gives the condition that held for a value, and the one that failed for none.
        var needs = string.Join(isCheck ? " or " : " and ", rule.Definition.Needs.Select(name => $"{(isCheck ? "not " : "")}present({name.Text})"));
        context.Close(site with { Condition = needs }, CSharp.Box(result, rule.Variable.Type));
        code.Line("break;");
    }

    private void WriteCases(BoundRule rule, MethodContext context) => code.Block("do", () =>
    {
        var expressions = new ExpressionEmitter(context);
        if (rule.Guard is not null)
        {
            code.Block($"if (!{expressions.Emit(rule.Guard)})", () =>
            {
                context.Close(SiteOf(rule, null) with { Condition = rule.Condition }, "default(Value)");
                code.Line("break;");
            });
        }

        if (rule.Needs is not null)
            code.Block($"if (!{new ExpressionEmitter(context.Unrecorded()).Emit(rule.Needs)})", () => WriteUnchecked(rule, context));
        foreach (var part in rule.Cases)
            code.Block(part.When is null ? "" : $"if ({expressions.Emit(part.When)})", () => WriteCase(rule, part, context));
        if (rule.Cases[^1].When is not null)
            context.Close(SiteOf(rule, null) with { Condition = string.Join(" or ", rule.Cases.Select(part => part.Condition)) }, "default(Value)");
    }, " while (false);");

    private void WriteCase(BoundRule rule, BoundCase part, MethodContext context)
    {
        var (result, type) = (method.Locals[rule.Variable], rule.Variable.Type);
        var value = new ExpressionEmitter(context).Emit(part.Value, type);
        code.Line($"{result} = {value};");
        if (part.Value is { Type: { Kind: TypeKind.Number, IsOptional: false }, Constant: null })
            code.Line($"Arithmetic.Finite((double){result});");

        // Notes and requirements shape no figure, so the result does not rest on them.
        var site = SiteOf(rule, part) with { Condition = rule.ConditionOf(part), Formula = part.Formula };
        if (part.Notice is not null && method.HasWords)
            code.Line($"run.Note({script.Number(site)}, {new ExpressionEmitter(context.Unrecorded()).Emit(part.Notice)});");
        if (rule.Definition.Kind == PackItemKind.Note)
            code.Line($"run.Note({script.Number(site)}, {result});");
        else if (rule.Definition.Kind != PackItemKind.Requirement)
            context.Close(site, CSharp.Box(result, type));
        code.Line("break;");
    }

    private Site SiteOf(BoundRule rule, BoundCase? part)
    {
        var kind = rule.Definition.Kind == PackItemKind.Function ? WorkingStepKind.Function : WorkingStepKind.Rule;
        var citation = part?.Definition.Citation ?? rule.Definition.Citation with
        {
            Clause = rule.Definition.Citation.Clause ?? (string.Join(", ", rule.Cases.Select(each => each.Definition.Citation.Clause).OfType<string>().Distinct()) is { Length: > 0 } all ? all : null),
        };
        return script.SiteOf(kind, rule.Definition.Name, citation).Holding(rule.Variable.Type) with { Label = rule.Variable.Label };
    }
}
