namespace Sonorule;

/// <summary>Ends the evaluation of one record. It never leaves the engine: it becomes a refusal or a diagnostic.</summary>
internal sealed class RefusedException(string english, string chinese) : Exception(english)
{
    public Wording Wording { get; } = new(english, chinese);

    public string? Input { get; init; }

    public double? Band { get; init; }

    public int? Item { get; init; }

    /// <summary>Whether the message is whole, or still needs the rule that was being worked out.</summary>
    public bool IsAboutInput { get; init; }

    /// <summary>Whether the evaluation as a whole has passed a limit, so that no one item is to blame.</summary>
    public bool IsPastLimit { get; init; }

    /// <summary>The items of the loops that it has left, from the outermost in.</summary>
    public List<string> Within { get; } = [];

    /// <summary>The list that the outermost of those loops ran over, if it has a name, and the item's position from 1.</summary>
    public (string? List, int Position) Outermost { get; set; }
}
