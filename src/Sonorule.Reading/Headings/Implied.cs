namespace Sonorule.Reading.Headings;

/// <summary>A choice that a heading makes: a column headed with a quantity's symbol holds that quantity.</summary>
internal sealed record Implied(Slot Slot, string Key, string Text);
