using Sonorule.Packs;

namespace Sonorule.Binding;

/// <summary>Describes a bound pack's figures and rules for readers: for showing them, and for telling two editions apart.</summary>
internal static class ItemDescriber
{
    public static IReadOnlyList<PackItem> Describe(BoundPack pack) =>
    [
        .. pack.Model.Choices.Where(choice => choice.ValueCitations.Count > 0).Select(Describe),
        .. pack.Model.Items.Select(DescribeFigures).OfType<PackItem>(),
        .. pack.Functions.Select(function => Describe(function.Rule, null)),
        .. pack.Procedures.SelectMany(Describe),
    ];

    // All the tightenings of one rule are one item, so that a kind and a name tell every item apart.
    private static IEnumerable<PackItem> Describe(BoundProcedure procedure) =>
        from rule in procedure.Rules
        group Describe(rule, procedure.Definition.Name) by (rule.Definition.Kind, rule.Definition.Name) into same
        select same.First() with { Entries = [.. same.SelectMany(item => item.Entries)] };

    private static PackItem Describe(ChoiceDefinition choice) => Item(PackItemKind.Choice, choice) with
    {
        Entries = [.. choice.Field.Choices.Zip(choice.ValueCitations, (value, citation) => Entry(citation) with { Key = [value.Key], Text = value.Label })],
    };

    private static PackItem? DescribeFigures(Definition definition) => definition switch
    {
        FigureDefinition figure => Item(figure.Field.Kind == ValueKind.Spectrum ? PackItemKind.Curve : PackItemKind.Parameter, figure) with
        {
            Unit = figure.Field.Unit,
            Range = figure.Field.Range,
            Entries = [Entry(figure.Citation) with { Value = figure.Value }],
        },
        TableDefinition table => Item(PackItemKind.Table, table) with
        {
            Unit = table.HasColumns ? null : table.Columns[0].Unit,
            Keys = table.Keys,
            Entries = [.. table.Rows.SelectMany(row => TableProof.Combinations(row.Keys).Select(key => Entry(row.Citation) with
            {
                Key = key,
                Range = row.Range,
                Value = table.HasColumns ? new ValueRecord(table.Columns.Zip(row.Cells, (column, cell) => (column.Name, cell.Value))) : row.Cells[0].Value,
                Text = table.HasColumns ? null : row.Cells[0].Wording,
            }))],
        },
        PeriodsDefinition periods => Item(PackItemKind.Periods, periods) with
        {
            Keys = [periods.Choice],
            Lengths = periods.Lengths,
            Entries = [.. periods.Choice.Choices.SelectMany(period => periods.Periods.StartsOf(period.Key).Select(start => Entry(periods.Citation) with { Key = [period.Key], Value = start }))],
        },
        _ => null,
    };

    private static PackItem Describe(BoundRule rule, string? procedure) => Item(rule.Definition.Kind, rule.Definition) with
    {
        Procedure = procedure,
        Unit = rule.Variable.Type.Element.Unit,
        Needs = [.. rule.Definition.Needs.Select(name => name.Text)],
        Entries = [.. rule.Cases.Where(part => rule.Definition.Cases.Contains(part.Definition)).Select(part => Entry(part.Definition.Citation) with
        {
            Condition = rule.ConditionOf(part),
            Formula = part.Formula,
            Text = (part.Definition.Text ?? rule.Definition.Message)?.Wording,
        })],
    };

    private static PackItem Item(PackItemKind kind, Definition definition) => new(kind, definition.Name, definition.Citation.Origin)
    {
        Clause = definition.Citation.Clause,
        Label = definition.Citation.Label,
        Reading = definition.Citation.Reading,
        Provenance = definition.Citation.Provenance,
        Local = definition.Citation.Local,
    };

    private static PackEntry Entry(Citation citation) => new(citation.Origin) { Clause = citation.Clause, Provenance = citation.Provenance };
}
