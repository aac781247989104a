namespace Sonorule;

/// <summary>The sorts of item in a pack.</summary>
public enum PackItemKind
{
    /// <summary>A set of named values.</summary>
    Choice,

    /// <summary>One figure.</summary>
    Parameter,

    /// <summary>Figures by frequency.</summary>
    Curve,

    /// <summary>Figures by key or range.</summary>
    Table,

    /// <summary>The periods of a day.</summary>
    Periods,

    /// <summary>A formula that rules share.</summary>
    Function,

    /// <summary>A condition without which a record is refused.</summary>
    Requirement,

    /// <summary>A named value of a procedure.</summary>
    Rule,

    /// <summary>A rule that gives a verdict.</summary>
    Check,

    /// <summary>A remark that a result carries on a condition.</summary>
    Note,

    /// <summary>What a measurement must meet for a verdict to be given.</summary>
    Condition,

    /// <summary>A stricter value that a local rule gives a rule in some cases.</summary>
    Tightening,
}
