namespace Sonorule.Syntax;

/// <summary>An expression as written. <see cref="ToString"/> prints it in a standard layout, so equal text means equal meaning.</summary>
internal abstract record Expression
{
    protected Expression(Location location, params IEnumerable<Expression?> parts)
    {
        Location = location;
        Parts = [.. parts.OfType<Expression>()];
        Depth = 1 + Parts.Select(part => part.Depth).DefaultIfEmpty().Max();
    }

    public Location Location { get; init; }

    public int Depth { get; }

    public IReadOnlyList<Expression> Parts { get; }

    /// <summary>This expression and all that it is made of.</summary>
    public IEnumerable<Expression> Descendants() => Parts.SelectMany(part => part.Descendants()).Prepend(this);

    public sealed override string ToString() => ExpressionPrinter.Print(this);
}

internal sealed record LiteralExpression(Location Location, Value Value) : Expression(Location);

internal sealed record VerdictExpression(Location Location, string Key) : Expression(Location);

internal sealed record NameExpression(Location Location, string Name) : Expression(Location)
{
    /// <summary>Differs from the name only if that has given way to an extending pack's. Fields and built-ins never do.</summary>
    public string Written { get; init; } = Name;
}

internal sealed record UnaryExpression(Location Location, string Operator, Expression Operand) : Expression(Location, Operand);

internal sealed record BinaryExpression(Location Location, Expression Left, string Operator, Expression Right) : Expression(Location, Left, Right);

internal sealed record IfExpression(Location Location, Expression Condition, Expression Then, Expression Else) : Expression(Location, Condition, Then, Else);

internal sealed record LetExpression(Location Location, IReadOnlyList<Argument> Bindings, Expression Body)
    : Expression(Location, [.. Bindings.Select(binding => binding.Value), Body]);

/// <summary>A list made from another; the key is a band's frequency or an item's position.</summary>
internal sealed record ForExpression(Location Location, NameExpression? Key, NameExpression Item, Expression Source, Expression? Filter, Expression Body)
    : Expression(Location, Source, Filter, Body);

internal sealed record SearchExpression(Location Location, bool Highest, NameExpression Variable, Expression? From, Expression? To, Expression? Step, Expression Condition)
    : Expression(Location, From, To, Step, Condition);

internal sealed record CallExpression(Location Location, Expression Target, IReadOnlyList<Argument> Arguments)
    : Expression(Location, [Target, .. Arguments.Select(argument => argument.Value)]);

internal sealed record IndexExpression(Location Location, Expression Target, IReadOnlyList<Expression> Keys) : Expression(Location, [Target, .. Keys]);

internal sealed record MemberExpression(Location Location, Expression Target, NameExpression Member) : Expression(Location, Target);

internal sealed record ListExpression(Location Location, IReadOnlyList<Expression> Items) : Expression(Location, Items);

internal sealed record Argument(NameExpression? Name, Expression Value);
