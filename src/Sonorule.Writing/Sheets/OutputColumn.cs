namespace Sonorule.Writing;

/// <summary>The columns of an output, or of one field of an output that is a record. Editions share those that they have in common.</summary>
/// <param name="whole">The output's name.</param>
/// <param name="described">The output, or its field.</param>
/// <param name="group">Where its columns stand.</param>
internal sealed class OutputColumn(string whole, Field described, int group)
{
    public string Whole => whole;

    public Field Field => described;

    public int Group => group;

    /// <summary>Its column. A spectrum has one only if it is too long to spread over <see cref="Bands"/>.</summary>
    public SheetColumn? Column { get; set; }

    public Dictionary<double, SheetColumn> Bands => field ??= [];
}

/// <summary>Where the records of one edition have the value for a column.</summary>
/// <param name="Target">The column.</param>
/// <param name="Index">The output's position among the procedure's; -1 if this edition lacks it.</param>
/// <param name="Field">The output, or its field, as this edition describes it.</param>
/// <param name="IsPart">Whether it is a field.</param>
internal sealed record OutputSource(OutputColumn Target, int Index, Field Field, bool IsPart)
{
    public int Decimals { get; } = SheetCell.DecimalsOf(Field);

    public Value ValueIn(Value[] outputs)
    {
        if (Index < 0)
            return default;
        return IsPart && !outputs[Index].IsAbsent ? outputs[Index].AsRecord()[Field.Name] : outputs[Index];
    }
}
