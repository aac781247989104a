using System.Runtime.CompilerServices;
using Sonorule.Diagnostics;
using Sonorule.Syntax;

namespace Sonorule.Binding;

/// <summary>Gives an expression its meaning and its type. This part has the keyword forms and the operators.</summary>
internal sealed partial class ExpressionBinder(PackBinder pack)
{
    private const int LargestType = 400;

    private readonly DiagnosticBag diagnostics = pack.Diagnostics;
    private readonly TypeRules types = pack.Types;

    public BoundNode Bind(Expression written, Scope scope, DataType needed) => As(Bind(written, scope), needed, written);

    /// <summary>An expression whose value can be kept; the periods of a day can only be handed to a built-in.</summary>
    public BoundNode BindValue(Expression written, Scope scope)
    {
        var bound = Bind(written, scope);
        return bound.Type.Kind == TypeKind.Periods ? Fail(Problems.WrongUse, written.Location, written, $"{written}[time]") : bound;
    }

    private static BoundLiteral BindLiteral(Value value) => new(value.Kind switch
    {
        ValueKind.Number => DataType.Number with { Grain = Grains.Of(value.Scalar) },
        ValueKind.Boolean => DataType.Boolean,
        ValueKind.Time => DataType.Time,
        ValueKind.Date => DataType.Date,
        ValueKind.Text => DataType.Quoted(value.AsText()),
        _ => DataType.Nothing.Optional,
    }, value);

    private BoundNode As(BoundNode bound, DataType needed, Expression written) => types.Require(bound.Type, needed, written) ? bound : BoundNode.Error;

    private BoundNode Bind(Expression written, Scope scope)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            return Fail(Problems.PastLimit, written.Location, Limits.DependencyDepth, DependencyChain.Links);
        var bound = written switch
        {
            LiteralExpression literal => BindLiteral(literal.Value),
            VerdictExpression verdict => new BoundLiteral(FieldTypes.Of(pack.Model.Verdict), verdict.Key),
            NameExpression name => BindName(name, scope),
            UnaryExpression { Operator: "-", Operand: LiteralExpression { Value.Kind: ValueKind.Number } number } => BindLiteral(0.0 - number.Value.Scalar),
            UnaryExpression unary => BindBuiltin(Operators.Unary(unary.Operator), [unary.Operand], scope),
            BinaryExpression binary => BindBinary(binary, scope),
            IfExpression choice => BindIf(choice, scope),
            LetExpression let => BindLet(let, 0, scope),
            ForExpression loop => BindFor(loop, scope),
            SearchExpression search => BindSearch(search, scope),
            CallExpression call => BindCall(call, scope),
            IndexExpression index => BindIndex(index, scope),
            MemberExpression member => BindMember(member, scope),
            ListExpression list => BindList(list.Items, scope),
            _ => throw new ArgumentOutOfRangeException(nameof(written)),
        };
        if (bound.Type.Size > LargestType)
            return Fail(Problems.PastLimit, written.Location, LargestType, new Wording("fields in one value", "单个值的字段数"));
        return bound.Type is { IsOptional: true, Kind: not TypeKind.Nothing } && scope.ShowsPresent(written) ? new BoundRequired(bound, written.ToString()) : bound;
    }

    private BoundNode BindBinary(BinaryExpression binary, Scope scope)
    {
        switch (binary.Operator)
        {
            case "and" or "or":
                return BindLogical(binary, scope);
            case "otherwise":
                var (first, fallback) = (BindValue(binary.Left, scope), BindValue(binary.Right, scope));
                var either = types.Unify(first.Type.Required, fallback.Type, binary.Right.Location);
                return first.Type.IsOptional ? new BoundOtherwise(either, first, fallback) : either.IsError ? BoundNode.Error : first;
            case "==" or "!=" or "<" or "<=" or ">" or ">=" or "in":
                return BindComparison(binary, BindValue(binary.Left, scope), BindValue(binary.Right, scope));
            default:
                var (left, right) = (Bind(binary.Left, scope), Bind(binary.Right, scope));
                if (binary.Operator == "-" && left.Type.Kind == TypeKind.Time && right.Type.Kind == TypeKind.Time)
                    return Fail(Problems.WrongUse, binary.Location, binary, $"minutes_between({binary.Right}, {binary.Left})");
                var builtin = CalendarBuiltins.Operator(binary.Operator, left.Type, right.Type) ?? Operators.Binary(binary.Operator);
                return Apply(builtin, [binary.Left, binary.Right], [left, right]);
        }
    }

    private BoundNode BindLogical(BinaryExpression binary, Scope scope)
    {
        var left = Bind(binary.Left, scope);
        if (left.Type.IsSeveral)
            return Apply(Operators.Binary(binary.Operator), [binary.Left, binary.Right], [left, Bind(binary.Right, scope)]);
        var isAnd = binary.Operator == "and";
        var first = As(left, DataType.Boolean, binary.Left);
        return new BoundLogical(isAnd, first, Bind(binary.Right, scope.Assuming(binary.Left, isAnd), DataType.Boolean));
    }

    private BoundNode BindComparison(BinaryExpression binary, BoundNode left, BoundNode right)
    {
        if (right.Type.Kind == TypeKind.Nothing)
            return Fail(Problems.WrongUse, binary.Right.Location, binary.Right, $"{(binary.Operator == "==" ? "not " : "")}present({binary.Left})");
        if (!types.RequirePresent(left.Type, binary.Left) | !types.RequirePresent(right.Type, binary.Right))
            return BoundNode.Error;
        var isMembership = binary.Operator == "in";
        if (!isMembership && (left.Type.IsSeveral || right.Type.IsSeveral))
            return Apply(Operators.ComparisonOfEach(binary.Operator), [binary.Left, binary.Right], [left, right]);
        if (isMembership && right.Type.Kind != TypeKind.List)
            return Fail(Problems.WrongType, binary.Right.Location, Admission.Describe(ValueKind.List), right.Type.Describe());

        var other = isMembership ? right.Type.Item! : right.Type;
        var isOrdered = left.Type.Kind is TypeKind.Number or TypeKind.Time or TypeKind.Date;
        if (!isOrdered && !(left.Type.Kind is TypeKind.Boolean or TypeKind.Text or TypeKind.Choice && binary.Operator is "==" or "!=" or "in"))
            return Fail(Problems.WrongType, binary.Left.Location, DataType.Number.Describe(), left.Type.Describe());

        var quoted = !isMembership && right is BoundLiteral { Type.IsQuoted: true } word ? word.Value.AsText() : null;
        if (quoted is not null && pack.Layer.WasRemovedUnseen(left.Type.Choices, quoted, binary.Location))
            return Nodes.Truth(binary.Operator == "!=");

        // A misspelt word would otherwise merely never be equal.
        var isWord = left.Type.IsQuoted && other.IsQuoted && binary.Left is not LiteralExpression;
        var common = isWord ? types.Unify(left.Type with { IsQuoted = false }, other, binary.Right.Location) : types.Unify(left.Type, other, binary.Right.Location);
        if (common.Kind == TypeKind.Wording)
            return Fail(Problems.WrongType, binary.Right.Location, left.Type.Describe(), other.Describe());
        return common.IsError ? BoundNode.Error
            : WithLikes(binary, left, right) ?? WithLikes(binary, right, left)
                ?? Builtins.Apply(Operators.Comparison(binary.Operator, isOrdered), pack.Model.Rounding, "", left, right);
    }

    // What a pack says of 'night' holds for a period that a later one adds like night.
    private BoundNode? WithLikes(BinaryExpression binary, BoundNode subject, BoundNode named)
    {
        var literals = named is BoundList list ? list.Items : [named];
        if (subject.Type is not { Kind: TypeKind.Choice, IsQuoted: false } || !literals.All(literal => literal is BoundLiteral { Type.IsQuoted: true }))
            return null;
        string[] keys = [.. literals.Select(literal => ((BoundLiteral)literal).Value.AsText())];
        if (pack.Layer.AddedLike(subject.Type.Choices, keys, binary.Location).ToList() is not { Count: > 0 } added)
            return null;
        var all = new BoundLiteral(DataType.ListOf(subject.Type), Value.List(keys.Concat(added).Select(key => (Value)key)));
        var isAmong = Nodes.Compare(subject, "in", all);
        return binary.Operator == "!=" ? Nodes.Not(isAmong) : isAmong;
    }

    private BoundNode BindIf(IfExpression choice, Scope scope)
    {
        var condition = Bind(choice.Condition, scope);
        if (condition.Type.IsSeveral)
            return BindIfOfEach(choice, condition, scope);
        condition = As(condition, DataType.Boolean, choice.Condition);
        var then = BindValue(choice.Then, scope.Assuming(choice.Condition, true));
        var other = BindValue(choice.Else, scope.Assuming(choice.Condition, false));
        return new BoundIf(types.Unify(then.Type, other.Type, choice.Else.Location), condition, then, other);
    }

    // Only numbers are chosen one by one, so before a verdict or a text it is the condition that is wrong.
    private BoundNode BindIfOfEach(IfExpression choice, BoundNode condition, Scope scope)
    {
        var (then, other) = (Bind(choice.Then, scope), Bind(choice.Else, scope));
        var written = choice.Condition;
        return then.Type.Kind is TypeKind.Choice or TypeKind.Text or TypeKind.Wording && Shape.Conditions.Accepts(condition.Type)
            ? Fail(Problems.WrongUse, written.Location, written, Either($"all({written})", $"any({written})"))
            : Apply(Operators.Choose, [written, choice.Then, choice.Else], [condition, then, other]);
    }

    private static Wording Either(string one, string other) => new($"{one} or {other}", $"{one} 或 {other}");

    private BoundNode BindLet(LetExpression let, int index, Scope scope)
    {
        if (index == let.Bindings.Count)
            return BindValue(let.Body, scope);
        if (index == Limits.ExpressionNesting)
            return Fail(Problems.PastLimit, let.Location, Limits.ExpressionNesting, new Wording("names in one 'let'", "一个 let 中的名称数"));
        var value = BindValue(let.Bindings[index].Value, scope);
        var variable = Declare(let.Bindings[index].Name!, value.Type, scope, isLoop: false);
        return new BoundLet(variable, let.Bindings[index].Value.ToString(), value, BindLet(let, index + 1, scope.With(variable)));
    }

    private BoundNode BindFor(ForExpression loop, Scope scope)
    {
        var source = BindValue(loop.Source, scope);
        if (!types.RequirePresent(source.Type, loop.Source))
            source = BoundNode.Error;
        else if (source.Type.Kind is not (TypeKind.List or TypeKind.Spectrum))
            source = Fail(Problems.WrongType, loop.Source.Location, Shape.Items.Description, source.Type.Describe());

        var key = loop.Key is null ? null : Declare(loop.Key, source.Type.Kind == TypeKind.Spectrum ? DataType.Hertz : DataType.WholeNumber, scope, isLoop: true);
        var inner = key is null ? scope : scope.With(key);
        var item = Declare(loop.Item, source.Type.Element, inner, isLoop: true);
        inner = inner.With(item);
        var filter = loop.Filter is null ? null : Bind(loop.Filter, inner, DataType.Boolean);
        inner = inner.Assuming(loop.Filter, true);
        var body = WithTestedFields(BindValue(loop.Body, inner), loop.Body, inner);
        return source.Type.IsError || body.Type.IsError ? BoundNode.Error : new BoundFor(key, item, source, filter, body);
    }

    // In the records that 'where present(x.level) give x' keeps, the level is there.
    private static BoundNode WithTestedFields(BoundNode record, Expression written, Scope scope)
    {
        if (record is not BoundVariable { Type.Kind: TypeKind.Record })
            return record;
        bool IsTested(Member field) => scope.ShowsPresent(new MemberExpression(written.Location, written, new(written.Location, field.Name)));
        var fields = record.Type.Members.Select(field => IsTested(field) ? field with { Type = field.Type.Required } : field);
        return record with { Type = record.Type with { Members = [.. fields] } };
    }

    private BoundSearch BindSearch(SearchExpression search, Scope scope)
    {
        BoundNode? Part(Expression? written) => written is null ? null : Bind(written, scope, DataType.Number);
        var (from, to, step) = (Part(search.From), Part(search.To), Part(search.Step) ?? BindLiteral(1));
        var type = DataType.Number with { Unit = from?.Type.Unit ?? to?.Type.Unit ?? step.Type.Unit, Grain = Builtins.GrainOfMultiples(step) };
        var variable = Declare(search.Variable, type, scope, isLoop: true);
        var condition = Bind(search.Condition, scope.With(variable), DataType.Boolean);
        var trend = Trends.Of(condition, variable);
        return new(type, search.Highest, trend == (search.Highest ? Trend.Falling : Trend.Rising), variable, from, to, step, condition);
    }

    private BoundNode BindList(IReadOnlyList<Expression> written, Scope scope)
    {
        BoundNode[] items = [.. written.Select(item => BindValue(item, scope))];
        var type = items.Zip(written).Aggregate(DataType.Nothing, (sofar, item) => types.Unify(sofar, item.First.Type, item.Second.Location));
        return type.IsError ? BoundNode.Error : new BoundList(DataType.ListOf(type), items);
    }

    // Facts are kept by name, so one name must not mean two things at once.
    private Variable Declare(NameExpression name, DataType type, Scope scope, bool isLoop)
    {
        if (scope.Locals.ContainsKey(name.Name) || scope.Procedure?.Forbids(name) == true)
            diagnostics.Report(Problems.RepeatedName, name.Location, name.Name);
        return new(name.Name, type) { IsLoop = isLoop };
    }

    private BoundNode Fail(Problem problem, Location at, params object[] arguments)
    {
        diagnostics.Report(problem, at, arguments);
        return BoundNode.Error;
    }
}
