namespace Sonorule.Jobs;

/// <summary>What an <see cref="InputRemedy"/> asks for.</summary>
public enum InputRemedyAction
{
    /// <summary>Give the option with just this value.</summary>
    Give,

    /// <summary>Give the option with a value that only the user knows. The value shown is a pattern or an example.</summary>
    Fill,

    /// <summary>The option is only spoken of, mostly because it was given and is what the problem is about.</summary>
    Review,
}
