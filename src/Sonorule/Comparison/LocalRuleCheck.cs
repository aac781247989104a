using Sonorule.Comparison;
using Sonorule.Comparison.Searching;
using Sonorule.Diagnostics;

namespace Sonorule;

/// <summary>
/// Searches a local rule for records that it judges more leniently than the pack which it extends. A standard may allow that,
/// so each is a warning. Any other pack gets none.
/// </summary>
public static class LocalRuleCheck
{
    private const int MostSentences = 3;

    /// <summary>The warnings of a pack, named as for <see cref="Catalog.Load"/>.</summary>
    /// <exception cref="PackNotFoundException">No pack answers to the reference.</exception>
    /// <exception cref="PackException">The pack is a local rule, and has errors.</exception>
    public static IReadOnlyList<Diagnostic> Search(Catalog catalog, string reference, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(catalog);
        var file = catalog.FileOf(reference);
        return file.Header?.Extends is null ? [] : Search(catalog, catalog.Load(reference), file.Source!, cancellation);
    }

    /// <summary>The warnings of a pack that is in no file.</summary>
    /// <exception cref="PackException">The pack is a local rule, and has errors.</exception>
    public static IReadOnlyList<Diagnostic> SearchText(Catalog catalog, string fileName, string yaml, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(catalog);
        var file = Loading.PackFile.FromText(fileName, yaml);
        if (file.Header?.Extends is null)
            return [];
        using var pack = catalog.LoadText(fileName, yaml);
        return Search(catalog, pack, file.Source!, cancellation);
    }

    private static List<Diagnostic> Search(Catalog catalog, Pack local, SourceText source, CancellationToken cancellation)
    {
        if (ParentOf(local) is not { } header)
            return [];

        // A parent that the catalogue does not list lies beside the rule.
        var isListed = catalog.Packs.Any(listed => listed.File == header.File);
        var parent = catalog.Load(isListed ? header.Reference : header.File);
        var pairs =
            from procedure in parent.Procedures
            let own = local.FindProcedure(procedure.Name)
            where own is not null
            let pair = new ProcedureComparison(procedure, own)
            where pair.Outputs.Any(output => output.FindChoice(Verdicts.Fail) is not null)
            select pair;
        return [.. pairs.AsParallel().AsOrdered().WithCancellation(cancellation).SelectMany(pair => WarningsOf(pair, source, cancellation))];
    }

    // A later edition of a local rule is still held against the standard.
    private static PackHeader? ParentOf(Pack local)
    {
        var header = local.Header;
        while (header?.Id == local.Header.Id)
            header = local.Sources.FirstOrDefault(source => source.Reference == header.Extends);
        return header;
    }

    // One warning for each kind of loosening that a line of the rule brings about.
    private static IEnumerable<Diagnostic> WarningsOf(ProcedureComparison pair, SourceText source, CancellationToken cancellation)
    {
        int? LineOf(Finding finding) => pair.Compare(finding.Inputs, cancellation: cancellation).Causes
            .Select(cause => cause.Second?.Origin).FirstOrDefault(origin => origin?.File == source.Path)?.Line;

        var found = Searcher.Run(pair, new(), way => way.Loosens, cancellation).Findings
            .Select(finding => (Finding: finding, Line: LineOf(finding))).ToList();
        var onlyLine = found.Select(each => each.Line).OfType<int>().Distinct().ToList() is [var only] ? only : (int?)null;
        return
            from each in found
            group each.Finding by (Problem: ProblemOf(each.Finding), Line: each.Line ?? onlyLine) into same
            select same.Key.Problem.At(PlaceOf(source, same.Key.Line), [], pair.FirstName, pair.First.Title, Listed([.. same]), pair.First.Name);
    }

    private static Problem ProblemOf(Finding finding) => finding.First != Verdicts.Fail ? Problems.UndeterminedBecomesPass
        : finding.Second == Verdicts.Pass ? Problems.FailBecomesPass
        : Problems.FailBecomesUndetermined;

    // The first of each group, then the second of each, for as long as there is room; and every cause in any case.
    private static Wording Listed(List<Finding> findings)
    {
        var groups = findings.GroupBy(finding => finding.Group).ToList();
        var room = Math.Max(MostSentences, groups.Count(group => !group.First().IsRepeat));
        var chosen = groups.SelectMany(group => group.Index()).OrderBy(each => each.Index).Take(room).Select(each => each.Item);
        var more = findings.Count - room;
        return Phrases.Both(words =>
            string.Join(words.Say("; ", "；"), findings.Intersect(chosen).Select(finding => finding.Sentence.In(words.Language)))
            + (more > 0 ? words.Say($"; and {more} more", $"；另有 {more} 项") : ""));
    }

    // Where no line of the rule's own is to blame, as when it has removed a check, the warning stands at 'extends'.
    private static Location PlaceOf(SourceText source, int? line)
    {
        var index = line - 1 ?? source.LineIndexOf(source.Text.IndexOf("\nextends", StringComparison.Ordinal) + 1);
        var text = source.LineText(index);
        return source.At(source.StartOf(index) + text.Length - text.TrimStart().Length, text.Trim().Length);
    }
}
