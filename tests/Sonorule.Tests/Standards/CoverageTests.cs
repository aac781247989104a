using System.Text.RegularExpressions;

namespace Sonorule.Tests.Standards;

/// <summary>Holds each table in docs/coverage to the clauses that its pack cites, both ways.</summary>
public partial class CoverageTests
{
    private const string NotComputable = "not computable: ";

    public static TheoryData<string> References =>
        ["gb-12348@2008", "gb-12523@2011", "gb-22337@2008", "gb-t-3222.1@2006", "gb-t-3222.2@2009", "gb-t-50121@2005", "hj-706@2014"];

    [Theory]
    [MemberData(nameof(References))]
    public void Each_clause_has_one_row_with_procedures_or_a_reason(string reference)
    {
        var (pack, rows) = Load(reference);

        Assert.Empty(rows.CountBy(row => row.Clause).Where(count => count.Value > 1).Select(count => count.Key));
        Assert.Empty(rows.Where(row => row.Cell != string.Join(", ", row.Procedures.Select(name => $"`{name}`")) && !row.Cell.StartsWith(NotComputable, StringComparison.Ordinal)).Select(row => row.Clause));
        Assert.Equal(pack.Procedures.Select(procedure => procedure.Name).Order(), rows.SelectMany(row => row.Procedures).Distinct().Order());
    }

    [Theory]
    [MemberData(nameof(References))]
    public void Every_clause_that_the_pack_cites_has_a_row_that_says_where(string reference)
    {
        var (pack, rows) = Load(reference);

        var unlisted =
            from item in pack.Items
            from clause in Citations(item)
            let procedure = item.Procedure is { } name && pack.FindProcedure(name) is not null ? name : null
            where !rows.Exists(row => IsWithin(row.Clause, clause) && (procedure is null ? row.Procedures.Length > 0 : row.Procedures.Contains(procedure)))
            select $"{clause} ({item.Procedure}.{item.Name})";

        AssertNone(unlisted.Distinct());
    }

    [Theory]
    [MemberData(nameof(References))]
    public void Every_procedure_in_a_row_cites_that_clause(string reference)
    {
        var (pack, rows) = Load(reference);
        var cited = pack.Procedures.ToDictionary(procedure => procedure.Name, procedure => ItemsBehind(procedure).SelectMany(Citations).ToHashSet());

        var unfounded = rows.SelectMany(row => row.Procedures.Where(name => !cited[name].Contains(row.Clause)).Select(name => $"{row.Clause} ({name})"));

        AssertNone(unfounded);
    }

    private static void AssertNone(IEnumerable<string> faults) => Assert.False(faults.Any(), string.Join("; ", faults));

    private static (Pack Pack, List<Row> Rows) Load(string reference)
    {
        var pack = TestPacks.Shipped.Load(reference);
        var cells = File.ReadLines(Repository.PathOf($"docs/coverage/{pack.Header.Id}.md"))
            .Where(line => line.StartsWith('|')).Skip(2).Select(line => line.Trim('|').Split('|', StringSplitOptions.TrimEntries));
        return (pack, [.. cells.Select(row => new Row(row[0], row[^1]))]);
    }

    // A pack may cite a whole section, such as 3.4 or annex B, whose clauses each have a row.
    private static bool IsWithin(string clause, string cited) => clause == cited || clause.StartsWith($"{cited.Replace("annex ", "", StringComparison.Ordinal)}.", StringComparison.Ordinal);

    private static IEnumerable<string> Citations(PackItem item) => item.Entries.Select(entry => entry.Clause).Append(item.Clause).OfType<string>()
        .SelectMany(clauses => clauses.Split(", ")).Where(clause => !OtherDocument().IsMatch(clause));

    // The procedure's own rules, the choices among its inputs and outputs, and whatever those rules name, however indirectly.
    private static HashSet<PackItem> ItemsBehind(Procedure procedure)
    {
        var items = procedure.Pack.Items;
        var choices = procedure.Inputs.Concat(procedure.Outputs).SelectMany(field => (field.Item ?? field).Fields.Append(field)).Select(field => field.Choices.Select(choice => choice.Key)).ToList();
        var pending = new Queue<PackItem>(items.Where(item => item.Procedure == procedure.Name
            || (item.Kind == PackItemKind.Choice && choices.Exists(keys => keys.SequenceEqual(item.Entries.Select(entry => entry.Key[0].ToString()))))));
        HashSet<PackItem> reached = [.. pending];
        while (pending.TryDequeue(out var item))
        {
            var text = string.Join(' ', item.Entries.Select(entry => $"{entry.Condition} {entry.Formula} {string.Concat(Hole().Matches(entry.Text?.English ?? ""))}"));
            var names = Name().Matches(text).Select(name => name.Value).ToHashSet();
            bool IsNamed(PackItem other) => other.Procedure is { } called ? names.Contains(called + "(") : other.Kind != PackItemKind.Choice && (names.Contains(other.Name) || names.Contains(other.Name + "("));
            foreach (var other in items.Where(IsNamed).Where(reached.Add))
                pending.Enqueue(other);
        }

        return reached;
    }

    [GeneratedRegex("^(GB|HJ|ISO|commentary)")]
    private static partial Regex OtherDocument();

    [GeneratedRegex(@"\w+\(?")]
    private static partial Regex Name();

    [GeneratedRegex(@"\{.*?\}")]
    private static partial Regex Hole();

    private sealed record Row(string Clause, string Cell)
    {
        public string[] Procedures { get; } = Cell.StartsWith(NotComputable, StringComparison.Ordinal) ? [] : [.. Cell.Split(", ").Select(name => name.Trim('`'))];
    }
}
