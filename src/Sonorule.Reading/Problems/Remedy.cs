namespace Sonorule.Reading;

/// <summary>What the user can do about a problem with one option. Each shell words it in its own terms.</summary>
/// <param name="Action">What to do with the option.</param>
/// <param name="Option">Its name, such as <c>column</c> or <c>date-order</c>.</param>
/// <param name="Value">What to give it, such as <c>measured=B</c>; empty for a switch.</param>
internal sealed record Remedy(RemedyAction Action, string Option, string Value)
{
    /// <summary>As it is typed at a prompt.</summary>
    public static string AsFlag(Remedy remedy, Language language) => remedy.Value switch
    {
        "" => $"--{remedy.Option}",
        var value when value.All(NeedsNoQuotes) => $"--{remedy.Option} {value}",
        var value => $"--{remedy.Option} \"{value}\"",
    };

    private static bool NeedsNoQuotes(char c) => char.IsLetterOrDigit(c) || c is '=' or '-' or '+' or '_' or '.' or ':' or '/';
}

internal enum RemedyAction
{
    /// <summary>Give the option with just this value.</summary>
    Give,

    /// <summary>Give the option with a value that only the user knows. The value shown is a pattern or an example.</summary>
    Fill,

    /// <summary>The option is only spoken of, mostly because it was given and is what the problem is about.</summary>
    Review,
}
