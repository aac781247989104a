using Sonorule.Binding;
using Sonorule.Runtime;

namespace Sonorule.Emit;

/// <summary>Writes the statements that work out an expression, and gives the name or literal that then holds its value.</summary>
internal sealed class ExpressionEmitter(MethodContext method)
{
    private readonly CodeWriter code = method.Code;
    private readonly ScriptBuilder script = method.Script;

    public string Emit(BoundNode node, DataType needed) => CSharp.Convert(Emit(node), node.Type, needed);

    public string EmitBoxed(BoundNode node) => CSharp.Box(Emit(node), node.Type);

    public string Emit(BoundNode node) => node switch
    {
        BoundLiteral literal => script.Constant(literal.Value),
        BoundVariable read => EmitVariable(read.Variable),
        BoundFigure figure => EmitFigure(figure),
        BoundPeriods periods => EmitPeriods(periods),
        BoundPresent present => code.Local("bool", Emit(present.Operand) is var tested && present.Operand.Type.IsOptional ? $"{tested} != null" : "true"),
        BoundGiven given => Keep(node, $"!inputs[{given.Input}].IsAbsent"),
        BoundDoubt doubt => Keep(node,
            $"run.Doubt({script.Number(script.SiteOf(WorkingStepKind.Input, doubt.Input.Name, doubt.Citation) with { Label = doubt.Input.Label })})"),
        BoundDoubtDecides => Keep(node, "run.Doubts == Doubts.Decide"),
        BoundRequired required => Keep(node, Emit(required.Operand) + (required.Operand.Type.IsOptional ? $" ?? throw Run.Absent({CSharp.Text(required.Written)})" : "")),
        BoundOtherwise otherwise => EmitOtherwise(otherwise),
        BoundIf choice => Choose(node, Emit(choice.Condition), () => Emit(choice.Then, node.Type), () => Emit(choice.Else, node.Type)),
        BoundLogical { IsAnd: true } both => Choose(node, Emit(both.Left), () => Emit(both.Right), () => "false"),
        BoundLogical either => Choose(node, Emit(either.Left), () => "true", () => Emit(either.Right)),
        BoundLet let => EmitLet(let),
        BoundFor loop => new LoopEmitter(method).EmitFor(loop),
        BoundSearch search => new LoopEmitter(method).EmitSearch(search),
        BoundBuiltin builtin => new BuiltinEmitter(method).Emit(builtin),
        BoundFunctionCall call => Call(node, script.MethodOf(call.Function, method.Fullness), call.Arguments.Zip(call.Function.Parameters, (argument, parameter) => Emit(argument, parameter.Type))),
        BoundProcedureCall call => EmitProcedureCall(call),
        BoundLookup lookup => Call(node, script.MethodOf(lookup, method.Fullness), lookup.Keys.Select(Emit)),
        BoundPeriodAt period => EmitPeriodAt(period),
        BoundElement { Target.Type.Kind: TypeKind.Spectrum } band => Keep(node, $"{Emit(band.Target)}?[{Emit(band.Key)}]"),
        BoundElement item => Unboxed(node, $"Lists.At({Emit(item.Target)}, {Emit(item.Key)})"),
        BoundMember member => Unboxed(node, $"{Emit(member.Target)}?[{CSharp.Text(member.Name)}] ?? default(Value)"),
        BoundList list => Keep(node, EmitValues(list.Items)),
        BoundRecord record => Keep(node, $"new ValueRecord({script.Constant(node.Type.Members.Select(member => member.Name))}, {EmitValues(record.Values)})"),
        BoundWording wording => ReferenceEquals(wording.English, wording.Chinese)
            ? Keep(node, EmitText(wording.English))
            : Choose(node, "run.IsChinese", () => EmitText(wording.Chinese), () => EmitText(wording.English)),
        BoundShown shown => EmitShown(shown),
        _ => throw new ArgumentOutOfRangeException(nameof(node)),
    };

    private string Keep(BoundNode node, string value) => code.Local(CSharp.TypeOf(node.Type), value);

    private string Unboxed(BoundNode node, string value) => Keep(node, CSharp.Unbox(code.Local("Value", value), node.Type));

    private string Call(BoundNode node, string name, IEnumerable<string> arguments) => Keep(node, $"{name}({string.Join(", ", ["run", .. arguments])})");

    private string Choose(BoundNode node, string condition, Func<string> then, Func<string> otherwise)
    {
        var result = code.NewLocal();
        code.Line($"{CSharp.TypeOf(node.Type)} {result};");
        code.Block($"if ({condition})", () => code.Line($"{result} = {then()};"));
        code.Block("else", () => code.Line($"{result} = {otherwise()};"));
        return result;
    }

    private string EmitVariable(Variable variable)
    {
        var local = method.Locals[variable];
        void Read() => method.Read(new Site(WorkingStepKind.Reference, variable.Name) { Label = variable.Label }.Holding(variable.Type),
            CSharp.Box(local, variable.Type));
        if (variable.IsCondition)
            code.Block($"if ({local} == false)", Read);
        else if (!variable.IsLoop && !method.Shown.Contains(variable))
            Read();
        return local;
    }

    private string EmitFigure(BoundFigure read)
    {
        var value = Keep(read, script.Constant(read.Figure.Value));
        method.Read(script.SiteOf(WorkingStepKind.Figure, read.Figure.Name, read.Figure.Citation).Holding(read.Type), CSharp.Box(value, read.Type));
        return value;
    }

    private string EmitPeriods(BoundPeriods read)
    {
        var periods = read.Periods.Periods;
        var starts = new ValueRecord(periods.Keys.Distinct().Select(key => (key, periods.StartsOf(key).ToList() is [var only] ? only : Value.List(periods.StartsOf(key)))));
        method.Read(script.SiteOf(WorkingStepKind.Figure, read.Periods.Name, read.Periods.Citation), script.Constant(starts));
        return script.Constant(periods);
    }

    private string EmitPeriodAt(BoundPeriodAt lookup)
    {
        var periods = lookup.Periods.Periods;
        var stretch = code.Local("int", $"{script.Constant(periods)}.IndexAt({Emit(lookup.Time)})");
        var period = Keep(lookup, $"{script.Constant(periods)}.Keys[{stretch}]");
        for (var i = 0; i < periods.Keys.Length; i++)
        {
            var span = $"{new Value(ValueKind.Time, periods.Starts[i])}–{new Value(ValueKind.Time, periods.EndOf(i))}";
            var site = script.SiteOf(WorkingStepKind.Row, lookup.Periods.Name, lookup.Periods.Citation).Holding(lookup.Type) with { Condition = span, Match = new(span) };
            code.Block($"if ({stretch} == {i})", () => method.Read(site, period));
        }

        return period;
    }

    private string EmitOtherwise(BoundOtherwise otherwise)
    {
        var first = Emit(otherwise.First);
        return Choose(otherwise, $"{first} != null", () => CSharp.Convert(first, otherwise.First.Type, otherwise.Type), () => Emit(otherwise.Fallback, otherwise.Type));
    }

    private string EmitLet(BoundLet let)
    {
        var local = method.Locals[let.Variable] = Keep(let.Value, Emit(let.Value));
        method.Shown.Add(let.Variable);
        method.Read(new(WorkingStepKind.Reference, let.Variable.Name) { Formula = let.Formula, Unit = let.Value.Type.Element.Unit }, CSharp.Box(local, let.Value.Type));
        return Emit(let.Body);
    }

    private string EmitProcedureCall(BoundProcedureCall call)
    {
        var procedure = call.Procedure;
        var inputs = code.Local("Value[]", EmitValues(call.Arguments));
        var outputs = code.Local("Value[]", $"new Value[run.Allocate({procedure.Outputs.Count})]");
        var caller = code.Local("int", "run.Rule");
        method.Open();
        code.Line($"run.Spend({procedure.Rules.Count + 1});");
        code.Line($"{script.MethodOf(procedure, method.Fullness)}(run, {inputs}, {outputs});");
        code.Line($"run.Rule = {caller};");
        var result = Keep(call, $"new ValueRecord({script.Constant(procedure.OutputFields.Select(output => output.Name))}, {outputs})");
        method.Close(script.SiteOf(WorkingStepKind.Procedure, procedure.Definition.Name, procedure.Definition.Citation) with { Label = procedure.Definition.Title }, result);
        return result;
    }

    private string EmitValues(IEnumerable<BoundNode> values)
    {
        string[] boxed = [.. values.Select(EmitBoxed)];
        code.Line($"run.Allocate({boxed.Length});");
        return CSharp.Array("Value", boxed);
    }

    private string EmitText(IReadOnlyList<BoundNode> parts) => parts is [var only] ? Emit(only) : $"Wordings.Concat(run, {CSharp.Array("string", parts.Select(Emit))})";

    private string EmitShown(BoundShown shown)
    {
        var (value, type) = (Emit(shown.Operand), shown.Operand.Type);
        var text = type.Kind switch
        {
            TypeKind.Number => $"Exact.Format((double){value})",
            TypeKind.Boolean => $"Wordings.Truth(run, (bool){value})",
            TypeKind.Choice => $"{value} switch {{ {string.Concat(type.Choices.Select(LabelArm))}_ => {value} }}",
            _ => $"{CSharp.Box(value, type)}.ToString()",
        };
        return Keep(shown, type.IsOptional ? $"{value} == null ? null : {text}" : text);
    }

    private static string LabelArm(Choice choice) => $"{CSharp.Text(choice.Key)} => run.IsChinese ? {CSharp.Text(choice.Label.Chinese)} : {CSharp.Text(choice.Label.English)}, ";
}
