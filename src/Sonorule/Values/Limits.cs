namespace Sonorule;

/// <summary>Bounds far above real use, past which a pack or a record is refused rather than allowed to exhaust the machine.</summary>
internal static class Limits
{
    public const int PackBytes = 1 << 20;
    public const int YamlDepth = 32;
    public const int ExpressionLength = 4000;
    public const int ExpressionNesting = 40;
    public const int ExpressionDepth = 120;
    public const int DependencyDepth = 60;
    public const int Includes = 64;
    public const int PackChain = 16;
    public const int TableRows = 2000;
    public const int KeyCombinations = 20_000;
    public const int Diagnostics = 200;

    /// <summary>Bands, items, trials and calls in one evaluation.</summary>
    public const long Work = 100_000_000;

    /// <summary>Items that one evaluation may put into lists, and characters into wordings.</summary>
    public const long Items = 10_000_000;

    public const int LogYears = 30;
    public const long LogSpan = LogYears * 366 * TimeSpan.TicksPerDay;

    public const double Magnitude = 1e15;
    public const int PartsOfAStep = 200;
    public const int WorkingSteps = 100_000;
}
