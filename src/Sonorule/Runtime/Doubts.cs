namespace Sonorule.Runtime;

/// <summary>What an evaluation makes of a tightening whose condition reads an input that the record lacks.</summary>
internal enum Doubts
{
    /// <summary>It is taken not to apply.</summary>
    Stand,

    /// <summary>It is taken to apply, to see whether the record would still pass.</summary>
    Tighten,

    /// <summary>It is taken not to apply, but the record cannot pass.</summary>
    Decide,
}
