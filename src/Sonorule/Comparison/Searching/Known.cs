namespace Sonorule.Comparison.Searching;

/// <summary>A pattern, with what tells it from the others.</summary>
/// <param name="Pattern">The pattern.</param>
/// <param name="Shape">The inputs that its records give.</param>
/// <param name="Numbers">Those of them that hold numbers or refine it.</param>
/// <param name="Refined">Those that refine it.</param>
/// <param name="Topic">The input or the band that it is about.</param>
/// <param name="Subjects">The causes of its way of parting.</param>
/// <param name="AllSubjects">The causes of every output that differs in its records.</param>
internal sealed record Known(
    Pattern Pattern, string Shape, string Numbers, string Refined, string Topic, HashSet<string> Subjects, HashSet<string> AllSubjects);
