using System.Text;
using Sonorule.Binding;

namespace Sonorule.Emit;

/// <summary>Writes operators and built-ins. A whole formula across bands or items becomes one loop, with no spectrum in between.</summary>
internal sealed class BuiltinEmitter(MethodContext method)
{
    private readonly CodeWriter code = method.Code;
    private readonly ExpressionEmitter expressions = new(method);

    public string Emit(BoundBuiltin call)
    {
        if (IsOneByOne(call))
            return EmitKept(call);
        if (call.Builtin.SumsUpSpectra(call.Arguments))
            return EmitOverSpectra(call);

        bool IsSpan(int i) => call.Builtin.Parameters.ElementAtOrDefault(i) is { IsSpan: true };
        string[] arguments = [.. call.Arguments.Select((argument, i) => IsSpan(i) ? EmitNumbers(call, argument) : expressions.Emit(argument))];
        if (method is { IsTrial: true, Explains: true } && call.Builtin.IsComparison)
        {
            var (left, right) = (CSharp.Box(arguments[0], call.Arguments[0].Type), CSharp.Box(arguments[1], call.Arguments[1].Type));
            code.Line($"run.Recorder.Compared({left}, {CSharp.Text(call.Builtin.Name)}, {right});");
        }

        // What a built-in does with a whole spectrum takes time in proportion.
        foreach (var spectrum in arguments.Where((_, i) => call.Arguments[i].Type is { HasBands: true, IsOptional: false } && !IsSpan(i)))
            code.Line($"run.Spend({spectrum}.Count);");
        var result = Fill(call, call.Builtin.Code, arguments);
        return code.Local(CSharp.TypeOf(call.Type), call.Builtin.GivesValue ? CSharp.Unbox(code.Local("Value", result), call.Type) : result);
    }

    private static bool IsOneByOne(BoundNode node) => node is BoundBuiltin { Builtin.IsBandwise: true, Type.IsSeveral: true };

    private static bool HasLogarithm(BoundNode node) => node is BoundBuiltin call && (call.Builtin.IsLogarithm || call.Arguments.Any(HasLogarithm));

    private static bool MayRefuse(BoundNode node) =>
        IsOneByOne(node) && node is BoundBuiltin call && (call.Builtin.HasDomain || call.Arguments.Any(MayRefuse));

    // Operands hold no '$': it is escaped in every string literal.
    private static string Fill(BoundBuiltin call, string template, string[] arguments)
    {
        var text = new StringBuilder(template).Replace("$rounding", $"Rounding.{call.Rounding}").Replace("$subject", CSharp.Text(call.Subject));
        for (var i = arguments.Length - 1; i >= 0; i--)
            text.Replace($"${i}", arguments[i]);
        return text.ToString();
    }

    private string EmitKept(BoundBuiltin formula)
    {
        var (numbers, first) = EmitLoop(formula, isKept: true);
        return code.Local(CSharp.TypeOf(formula.Type), formula.Type switch
        {
            { HasBands: true } => $"new Spectrum({first}.Hertz, {numbers})",
            { Element.Kind: TypeKind.Boolean } => $"Lists.OfTruths({numbers})",
            _ => $"Lists.Of(run, {numbers})",
        });
    }

    private string EmitOverSpectra(BoundBuiltin call)
    {
        var spectra = expressions.Emit(call.Arguments[0]);
        string[] others = [.. call.Arguments.Skip(1).Select(argument => EmitNumbers(call, argument))];
        var hertz = code.Local("double[]", $"Bands.Shared({spectra})");
        var levels = code.Local("double[]", $"new double[run.Allocate({hertz}.Length)]");
        var band = code.NewLocal();
        code.Block($"for (int {band} = 0; {band} < {levels}.Length; {band}++)", () =>
        {
            code.Line($"run.Spend({spectra}.Length);");
            var column = $"Bands.Column({spectra}, {band}, run.Scratch({spectra}.Length))";
            code.Line($"{levels}[{band}] = Arithmetic.Finite({Fill(call, call.Builtin.Code, [column, .. others])});");
        });
        return code.Local("Spectrum", $"new Spectrum({hertz}, {levels})");
    }

    private string EmitNumbers(BoundBuiltin call, BoundNode argument) => IsOneByOne(argument) && call.Arguments.Count == 1
        ? EmitLoop(argument, isKept: false).Numbers
        : code.Local("double[]", $"Lists.Numbers(run, {expressions.Emit(argument)})");

    /// <summary>Gives the numbers, with ones and zeros for truths, and the first spectrum or list that they were made from.</summary>
    private (string Numbers, string First) EmitLoop(BoundNode formula, bool isKept)
    {
        var (at, hasBands) = (code.NewLocal(), formula.Type.HasBands);
        var mayBeRough = !isKept && !HasLogarithm(formula);
        string? first = null;
        string One(BoundNode node)
        {
            if (IsOneByOne(node) && node is BoundBuiltin call)
                return $"({Fill(call, (mayBeRough ? call.Builtin.RoughCode : null) ?? call.Builtin.Code, [.. call.Arguments.Select(One)])})";
            var operand = expressions.Emit(node);
            if (!node.Type.IsSeveral)
                return operand;
            if (first is not null)
                code.Line(hasBands ? $"Bands.Match({first}, {operand});" : $"Statistics.EquallyLong({first}.Length, {operand}.Length);");
            first ??= operand;
            var number = $"{code.Local("double[]", hasBands ? $"{operand}.Decibels" : $"Lists.Numbers(run, {operand})")}[{at}]";
            return node.Type.Element.Kind == TypeKind.Number ? number : $"({number} != 0)";
        }

        var one = One(formula);
        var value = formula.Type.Element.Kind == TypeKind.Boolean ? $"{one} ? 1d : 0d" : isKept ? $"Arithmetic.Finite{one}" : one;
        var count = $"{first}.{(hasBands ? "Count" : "Length")}";
        var numbers = isKept ? code.Local("double[]", $"new double[run.Allocate({count})]") : code.Local("Span<double>", $"run.Scratch({count})");
        code.Line($"run.Spend({numbers}.Length);");
        void Work() => code.Line($"{numbers}[{at}] = {value};");
        string Name() => hasBands ? LoopEmitter.NameOfBand(first!, at) : "null";
        code.Block(
            $"for (int {at} = 0; {at} < {numbers}.Length; {at}++)",
            MayRefuse(formula) ? () => new LoopEmitter(method).EmitBlaming(formula, count, at, Work, Name) : Work);
        return (numbers, first!);
    }
}
