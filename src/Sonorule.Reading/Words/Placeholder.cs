namespace Sonorule.Reading.Words;

/// <summary>What stands in a layout for the part of a heading or label that changes from file to file.</summary>
internal static class Placeholder
{
    public const string Name = "{name}";
    public const string Date = "{date}";
    public const string Band = "{band}";
    public const string Hour = "{hour}";

    /// <summary>The placeholder in a pattern, if it has one.</summary>
    public static string? In(string pattern) =>
        Array.Find([Band, Hour, Date, Name], placeholder => pattern.Contains(placeholder, StringComparison.Ordinal));
}
