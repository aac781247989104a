using Sonorule.Yaml;

namespace Sonorule.Packs;

/// <summary>What every item says about where it comes from.</summary>
internal sealed record Citation(Location Location, Origin Origin, string? Clause, Provenance Provenance)
{
    /// <summary>The id of the pack that wrote it.</summary>
    public required string PackId { get; init; }

    public Wording? Label { get; init; }

    public Wording? Reading { get; init; }

    public LocalChange Local { get; init; }

    /// <summary>The provenance of the whole pack that wrote it.</summary>
    public Provenance PackProvenance { get; init; }

    /// <summary>The clause as readers of a pack need it: led by its standard's designation if that is another's.</summary>
    public string? ClauseIn(string packId) => Clause is not null && PackId != packId ? $"{Origin.Pack} {Clause}" : Clause;
}

internal abstract record Definition(string Name, Citation Citation)
{
    public Location Location => Citation.Location;
}

internal sealed record ChoiceDefinition(string Name, Citation Citation, Field Field, IReadOnlyList<Citation> ValueCitations) : Definition(Name, Citation);

/// <summary>A parameter or a curve. Its value is absent only after an error.</summary>
internal sealed record FigureDefinition(string Name, Citation Citation, Field Field, Value Value) : Definition(Name, Citation);

/// <summary>A row: the values that it covers of each key, its range, and a cell for each column.</summary>
internal sealed record TableRow(Citation Citation, IReadOnlyList<IReadOnlyList<string>> Keys, Interval? Range, IReadOnlyList<TableCell> Cells);

/// <summary>A figure; a wording has its English text as its value.</summary>
internal sealed record TableCell(Value Value, Wording? Wording = null);

internal sealed record TableDefinition(string Name, Citation Citation, IReadOnlyList<Field> Keys, IReadOnlyList<Field> Columns, IReadOnlyList<TableRow> Rows) : Definition(Name, Citation)
{
    /// <summary>Whether a look-up gives a record of the columns, rather than the one value.</summary>
    public bool HasColumns { get; init; }

    public bool HasRanges => Rows.Any(row => row.Range is not null);

    public bool IsByDate => Rows.Any(row => row.Range is { IsOfDates: true });

    public string? KeyUnit { get; init; }

    public double? Step { get; init; }

    /// <summary>Whether some number falls beyond the ends of the ranges.</summary>
    public bool HasOpenEnds { get; init; }
}

internal sealed record PeriodsDefinition(string Name, Citation Citation, Field Choice, DayPeriods Periods) : Definition(Name, Citation)
{
    /// <summary>The hours that a local rule must keep, by period.</summary>
    public ValueRecord? Lengths { get; init; }

    /// <summary>For each period that a local rule may not shorten, the share of its hours that must stay in it.</summary>
    public IReadOnlyDictionary<string, double> Keeps { get; init; } = new Dictionary<string, double>();
}

/// <summary>A wording whose holes are still to be parsed.</summary>
internal sealed record Template(YamlScalar English, YamlScalar Chinese)
{
    public Wording Wording => new(English.Text.Trim(), Chinese.Text.Trim());
}

/// <summary>One way to a rule's value. It has neither value nor text only after an error.</summary>
internal sealed record CaseDefinition(Citation Citation, YamlScalar? When, YamlScalar? Value, Template? Text);

/// <summary>How a number or a field of a record is shown.</summary>
internal sealed record Presentation(Location Location, Wording? Label, string? Unit, double? Report);

/// <summary>Any item that holds expressions: all are a guard and cases. The one case of a requirement or a condition is what must hold.</summary>
internal sealed record RuleDefinition(PackItemKind Kind, string Name, Citation Citation, YamlScalar? When, IReadOnlyList<CaseDefinition> Cases) : Definition(Name, Citation)
{
    public string? Unit { get; init; }

    public Field? Choice { get; init; }

    public double? Report { get; init; }

    public IReadOnlyDictionary<string, Presentation> Fields { get; init; } = new Dictionary<string, Presentation>();

    public Template? Message { get; init; }

    /// <summary>The values without which a condition or a check is left unchecked.</summary>
    public IReadOnlyList<YamlScalar> Needs { get; init; } = [];

    /// <summary>The input that a requirement blames.</summary>
    public YamlScalar? Input { get; init; }

    public IReadOnlyList<InputDefinition> Parameters { get; init; } = [];
}

/// <summary>An input or a function's parameter. Its field's kind is absent after an error.</summary>
internal sealed record InputDefinition(Field Field, Location Location);

internal sealed record OutputDefinition(YamlScalar Name, YamlScalar Source);

internal sealed record ProcedureDefinition(string Name, Citation Citation, Wording Title, IReadOnlyList<InputDefinition> Inputs, IReadOnlyList<RuleDefinition> Rules, IReadOnlyList<OutputDefinition> Outputs)
    : Definition(Name, Citation)
{
    public Wording? Description { get; init; }

    public bool IsInternal { get; init; }

    /// <summary>Each is named after the rule that it tightens; those of a pack follow those of its parent.</summary>
    public IReadOnlyList<RuleDefinition> Tightenings { get; init; } = [];

    public IReadOnlyList<ChartDefinition> Charts { get; init; } = [];

    public YamlNode? Summary { get; init; }

    public string? LevelsIn { get; init; }
}

/// <summary>A chart, whose series can be read only once its procedure is bound.</summary>
internal sealed record ChartDefinition(YamlScalar Name, YamlMap Body, string? Clause);

/// <summary>A pack as its file, and the files that it extends, define it.</summary>
internal sealed record PackModel(PackHeader Header, Rounding Rounding, IReadOnlyList<ChoiceDefinition> Choices, IReadOnlyList<Definition> Items, IReadOnlyList<ExampleDefinition> Examples)
{
    /// <summary>Names whose definitions were too broken to read; using one is no further error.</summary>
    public IReadOnlySet<string> BrokenNames { get; init; } = new HashSet<string>();

    /// <summary>Its choices and shared descriptions, which packs that use it may name as types.</summary>
    public IReadOnlyDictionary<string, Field> Types { get; init; } = new Dictionary<string, Field>();

    public IReadOnlyList<DetailDefinition> Details { get; init; } = [];

    public Field Verdict => Choices.First(choice => choice.Name == Verdicts.Name).Field;
}

/// <summary>An example, whose values can be read only once its procedure is bound.</summary>
internal sealed record ExampleDefinition(YamlMap Body, Origin Origin, bool IsInherited);
