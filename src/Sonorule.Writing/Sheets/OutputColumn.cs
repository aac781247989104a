namespace Sonorule.Writing;

/// <summary>An output, or one field of an output that is a record, on its way to a sheet.</summary>
/// <param name="index">The output's position among the procedure's.</param>
/// <param name="described">The output, or its field.</param>
/// <param name="isPart">Whether it is a field.</param>
/// <param name="group">Where its columns stand.</param>
internal sealed class OutputColumn(int index, Field described, bool isPart, int group)
{
    public Field Field => described;

    public int Group => group;

    public int Decimals { get; } = SheetCell.DecimalsOf(described);

    /// <summary>Its column. A spectrum has one only if it is too long to spread over <see cref="Bands"/>.</summary>
    public SheetColumn? Column { get; set; }

    public Dictionary<double, SheetColumn> Bands => field ??= [];

    public Value ValueIn(Value[] outputs) => isPart && !outputs[index].IsAbsent ? outputs[index].AsRecord()[described.Name] : outputs[index];
}
