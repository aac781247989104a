namespace Sonorule.Reports;

/// <summary>A table. Its head is repeated on each page, and its rows are set out as they come.</summary>
internal sealed record Table(IReadOnlyList<Cell> Head, IEnumerable<Row> Rows, TableKind Kind = TableKind.Data) : Block
{
    /// <summary>Each column's share of the width; empty to go by the contents.</summary>
    public IReadOnlyList<double> Shares { get; init; } = [];
}

internal enum TableKind
{
    Data,

    /// <summary>In smaller type, for many columns or many short rows.</summary>
    Dense,

    /// <summary>Labels beside their values.</summary>
    Form,

    /// <summary>The same in smaller type, where all must fit one page.</summary>
    DenseForm,

    /// <summary>No rules: it only places things side by side.</summary>
    Plain,

    /// <summary>No rules, in large type, as on a cover.</summary>
    Cover,
}

internal sealed record Row(IReadOnlyList<Cell> Cells)
{
    /// <summary>Whether the next row goes on with this one, and must share its page.</summary>
    public bool KeepsWithNext { get; init; }

    /// <summary>The least height in millimetres, which leaves room to write by hand.</summary>
    public double Height { get; init; }
}
