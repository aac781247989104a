namespace Sonorule.Reading.Tables;

/// <summary>How much of what a procedure needs a sheet has.</summary>
internal enum Fit
{
    None,

    /// <summary>Headings with no rows under them.</summary>
    Empty,
    Part,
    Whole,
}
