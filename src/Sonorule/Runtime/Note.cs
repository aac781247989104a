namespace Sonorule;

/// <summary>A remark that a result carries.</summary>
/// <param name="Name">Its name in the pack; <c>provenance</c>, <c>partial</c> and <c>superseded</c> are the engine's own.</param>
/// <param name="Text">The remark, in the evaluation's language.</param>
/// <param name="Clause">The clause behind it, led by the standard's designation if that is not the evaluated pack's.</param>
public sealed record Note(string Name, string Text, string? Clause);
