using Sonorule.Binding;

namespace Sonorule.Emit;

/// <summary>Writes the two forms that repeat: lists made from lists, and searches.</summary>
internal sealed class LoopEmitter(MethodContext method)
{
    private readonly CodeWriter code = method.Code;
    private readonly ExpressionEmitter expressions = new(method);

    public string EmitFor(BoundFor loop)
    {
        var source = expressions.Emit(loop.Source);
        var overBands = loop.Source.Type.Kind == TypeKind.Spectrum;
        var count = code.Local("int", $"{source}.{(overBands ? "Count" : "Length")}");
        var items = code.Local("var", "new System.Collections.Generic.List<Value>()");
        var i = code.NewLocal();
        var notes = method.HasWords && loop.Parts.Skip(1).Any(part => part.CallsProcedure) ? code.Local("var", $"new LoopNotes(run, {count})") : null;
        code.Line($"run.Spend({count} * 4);");
        code.Block($"for (int {i} = 0; {i} < {count}; {i}++)", () =>
        {
            if (loop.Key is not null)
                method.Locals[loop.Key] = code.Local("double", overBands ? $"{source}.Hertz[{i}]" : $"{i} + 1");
            var item = !overBands ? CSharp.Unbox($"{source}[{i}]", loop.Item.Type) : loop.Item.Type.IsOptional ? $"{source}.LevelAt({i})" : $"{source}.Decibels[{i}]";
            method.Locals[loop.Item] = code.Local(CSharp.TypeOf(loop.Item.Type), item);
            string Name() => overBands ? NameOfBand(source, i) : EmitNameOf(loop.Item);
            void Body()
            {
                var head = loop.Filter is null ? "" : $"if ({expressions.Emit(loop.Filter)})";
                code.Block(head, () => code.Line($"{items}.Add({expressions.EmitBoxed(loop.Body)});"));
            }

            if (loop is { Filter: null, Body: BoundMember { Target: BoundVariable } })
                Body();
            else
                EmitBlaming(loop.Source, count, i, Body, Name);
            if (notes is not null)
                code.Block($"if ({notes}.HasNew)", () => code.Line($"{notes}.Take({i} + 1, {Name()});"));
        });
        if (notes is not null)
            code.Line($"{notes}.Finish();");
        code.Line($"run.Allocate({items}.Count);");
        return code.Local("Value[]", $"{items}.ToArray()");
    }

    /// <summary>Writes the work on one item, so that a refusal from it names the item.</summary>
    public void EmitBlaming(BoundNode source, string count, string index, Action work, Func<string> name)
    {
        var refused = code.NewLocal();
        var list = ListBehind(source) is { } known ? CSharp.Text(known) : "null";
        code.Block("try", work);
        code.Block($"catch (RefusedException {refused})", () =>
        {
            code.Line($"LoopItems.Blame(run, {refused}, {list}, {count}, {index} + 1, {name()});");
            code.Line("throw;");
        });
    }

    public static string NameOfBand(string spectrum, string index) => $"Exact.Format({spectrum}.Hertz[{index}]) + \" Hz\"";

    public string EmitSearch(BoundSearch search)
    {
        string Bound(BoundNode? bound) => bound is null ? "null" : expressions.Emit(bound);
        var state = code.Local("var", $"new Search({Bound(search.From)}, {Bound(search.To)}, {expressions.Emit(search.Step)}, {CSharp.Truth(search.Highest)}, {CSharp.Truth(search.Bisects)})");
        code.Block($"while (!{state}.IsDone)", () =>
        {
            code.Line("run.Spend(8);");
            method.Locals[search.Variable] = code.Local("double", $"{state}.Next()");
            code.Line($"{state}.Report({new ExpressionEmitter(method.Unrecorded()).Emit(search.Condition)});");
        });
        var answer = code.Local("double", $"{state}.Answer");
        if (!method.Explains)
            return answer;

        // The answer and the value just past it are all that a reader needs to check the search.
        var tried = method.Locals[search.Variable] = code.NewLocal();
        code.Block($"foreach (double {tried} in {state}.Beyond == null ? new[] {{ {answer} }} : new[] {{ {answer}, {state}.Beyond.Value }})", () =>
        {
            method.Open();
            var holds = new ExpressionEmitter(method with { IsTrial = true }).Emit(search.Condition);
            code.Line($"run.Recorder.CloseTrial({CSharp.Text(search.Variable.Name)}, {tried}, {holds});");
        });
        return answer;
    }

    // The list whose items these are, one for one.
    private static string? ListBehind(BoundNode items) => items switch
    {
        BoundVariable read => read.Variable.Name,
        BoundRequired required => ListBehind(required.Operand),
        BoundFor { Filter: null } loop => ListBehind(loop.Source),
        BoundBuiltin { Builtin.IsBandwise: true } formula =>
            formula.Arguments.Where(argument => argument.Type.IsSeveral).Select(ListBehind).FirstOrDefault(),
        _ => null,
    };

    // An item is called by its own value or, if it is a record, by its first text or date, or by the key of its group.
    private string EmitNameOf(Variable item)
    {
        static bool IsName(DataType type) => type.Kind is TypeKind.Text or TypeKind.Date;
        static bool IsKey(DataType type) => IsName(type) || type.Kind is TypeKind.Choice or TypeKind.Time;
        static bool Names(Member field) => IsName(field.Type) || (field.Name == "key" && (IsKey(field.Type) || field.Type.Kind == TypeKind.Number));

        BoundNode whole = new BoundVariable(item);
        var name = item.Type.Members.FirstOrDefault(Names) is { } field ? new BoundMember(field.Type.Optional, whole, field.Name)
            : IsKey(item.Type) ? whole
            : null;
        return name is null ? "null" : expressions.Emit(new BoundShown(name));
    }
}
