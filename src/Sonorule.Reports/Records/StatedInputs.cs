namespace Sonorule.Reports;

internal static class StatedInputs
{
    /// <summary>An input as a report shows it. A default "no" is left out, since over a signature it would read as something observed.</summary>
    public static Value AsReported(this Field input, Value given) => given.IsAbsent && input.Default != false ? input.Default : given;
}
