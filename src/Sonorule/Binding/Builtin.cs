using Sonorule.Syntax;

namespace Sonorule.Binding;

/// <summary>An operator or a built-in function: how it is typed, and the C# that works it out.</summary>
/// <param name="Name">As packs write it.</param>
/// <param name="Parameters">What each argument must be.</param>
/// <param name="Result">Its type; for one that works band by band, the type for one band.</param>
/// <param name="Code">A C# expression in which $0, $1… are the arguments, $rounding the pack's rounding and $subject the first argument as written.</param>
internal sealed record Builtin(string Name, IReadOnlyList<Shape> Parameters, Func<BuiltinCall, DataType> Result, string Code)
{
    /// <summary>Whether the result never falls (1) or never rises (-1) as each argument rises. Unlisted or 0 is unknown.</summary>
    public IReadOnlyList<int> Slopes { get; init; } = [];

    /// <summary>Whether f(a, b, c) means f(f(a, b), c).</summary>
    public bool Repeats { get; init; }

    /// <summary>Whether f(a, b) means f([a, b]).</summary>
    public bool GathersArguments { get; init; }

    /// <summary>Whether the code gives a <see cref="Value"/>, since the result can be of any kind.</summary>
    public bool GivesValue { get; init; }

    public bool IsComparison { get; init; }

    /// <summary>Quicker code that may leave binary noise, for a result that no logarithm will see.</summary>
    public string? RoughCode { get; init; }

    public bool IsLogarithm { get; init; }

    /// <summary>Whether ordinary numbers, such as zero, can make it refuse the record.</summary>
    public bool HasDomain => IsLogarithm || Name is "/" or "sqrt";

    /// <summary>Whether it works on each band or item alone.</summary>
    public bool IsBandwise => Parameters.Contains(Shape.Level) || Parameters.Contains(Shape.Truth);

    /// <summary>Whether these arguments make it sum up a list of spectra band by band.</summary>
    public bool SumsUpSpectra(IReadOnlyList<BoundNode> arguments) =>
        Parameters is [var first, ..] && first == Shape.Samples && arguments[0].Type.Item?.Kind == TypeKind.Spectrum;
}

/// <summary>The arguments of a built-in, for working out its type.</summary>
internal sealed record BuiltinCall(IReadOnlyList<BoundNode> Arguments, IReadOnlyList<Expression> Written, TypeRules Types, DataType Verdict)
{
    public DataType this[int index] => Arguments[index].Type;

    /// <summary>The type that two numbers share, with a mismatch of units reported at the second.</summary>
    public DataType Common => Types.Unify(this[0].Element, this[1].Element, Written[1].Location);
}
