using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Words;

/// <summary>A stretch of a text that is known for something. Most are known for one thing only.</summary>
internal sealed record Term(int Start, int End)
{
    /// <summary>The inputs that have it as a name, or else that take its quantity.</summary>
    public List<Slot> Slots { get; init; } = [];

    /// <summary>Whether the pack or <c>--column</c> gives the <see cref="Slots"/> this very name.</summary>
    public bool IsOwnName { get; init; }

    public Chosen? Choice { get; init; }

    public Word? Word { get; init; }

    public Unit? Unit { get; init; }

    public double? Band { get; init; }

    public bool IsDate { get; init; }

    /// <summary>A length of time in ticks, as in LAeq,15min.</summary>
    public long? Length { get; init; }

    public bool IsQuantity => Word is { Quantities.Count: > 0 };

    /// <summary>Whether it says what a number is.</summary>
    public bool IsSubject =>
        (IsQuantity && !Word!.Quantities[0].IsCondition)
        || Slots.Exists(slot => slot.HoldsNumbers)
        || Is(WordKind.Result);

    /// <summary>Whether it can head a column or label a detail.</summary>
    public bool IsLabel => IsQuantity || Slots.Count > 0 || Is(WordKinds.Labels);

    public bool Is(WordKind kinds) => (Word?.Kinds & kinds) > 0;
}

/// <summary>A text cut into the terms that are known, and the rest.</summary>
/// <param name="Text">The text in plain characters.</param>
/// <param name="Terms">The known stretches, in order.</param>
/// <param name="Unknown">From the first to the last stretch that is not known; empty if all is.</param>
internal sealed record Phrase(string Text, List<Term> Terms, (int Start, int End) Unknown)
{
    public bool IsWhole => Unknown.Start == Unknown.End;

    /// <summary>Whether all of it is known, and it heads a column or labels a detail.</summary>
    public bool IsLabel => IsWhole && Terms.Exists(term => term.IsLabel);

    /// <summary>Whether any of its words is of one of these kinds.</summary>
    public bool Has(WordKind kinds) => Terms.Exists(term => term.Is(kinds));

    public string TextOf(Term term) => Text[term.Start..term.End];

    /// <summary>Whether a term does not run on, to the right, into a word that is not known.</summary>
    public bool EndsClear(Term term) => !Joins(term.End - 1, term.End) || Terms.Exists(next => next.Start == term.End);

    public bool StartsClear(Term term) =>
        !Joins(term.Start - 1, term.Start) || Terms.Exists(last => last.End == term.Start);

    private bool Joins(int left, int right) =>
        left >= 0 && right < Text.Length && Folding.IsChinese(Text[left]) && Folding.IsChinese(Text[right]);
}
