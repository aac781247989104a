using Sonorule.Comparison;

namespace Sonorule.Writing.Annotating;

/// <summary>An output that may get cells beside the user's data. Editions share those that they have in common.</summary>
internal sealed class ShownOutput(int position, Field described, string heading)
{
    public int Position => position;

    public Field Field => described;

    public SheetColumn Column { get; } = new(position, 0, 0) { Heading = heading };

    /// <summary>Whether it says anything that the records do not say themselves.</summary>
    public bool IsNews { get; set; }
}

/// <summary>Chooses the few outputs that matter: those of the pack's summary, or else the first, and the verdict.</summary>
internal sealed class ShownOutputs
{
    private const int MostWithoutSummary = 7;
    private const string Statement = "statement";

    private readonly Language language;
    private readonly List<ShownOutput> all = [];
    private readonly Dictionary<Procedure, List<Source>> sources = [];
    private readonly ShownOutput edition;

    public ShownOutputs(Procedure first, Language language)
    {
        this.language = language;
        edition = Shared(new("", ValueKind.Text) { Label = new("Edition", "版本") });
        var own = SourcesOf(first).ConvertAll(source => source.Target);
        Lead = own.Find(output => output.Field.Name == Verdicts.Name)
            ?? own.FirstOrDefault()
            ?? Shared(new(Statement, ValueKind.Text) { Label = new("Result", "结果") });
        Lead.IsNews = true;
    }

    /// <summary>The verdict, or else the first. It is always shown, and says so if a record is refused.</summary>
    public ShownOutput Lead { get; }

    public bool ShowsStatement => all.Exists(output => output.Field.Name == Statement);

    public static string? StatementIn(in RecordResult result, Procedure procedure) => TextIn(result, procedure, Statement);

    public static string? VerdictIn(in RecordResult result, Procedure procedure) => TextIn(result, procedure, Verdicts.Name);

    /// <summary>Those that some of these records have, with the verdict last.</summary>
    public List<ShownOutput> Of(IEnumerable<Finding> findings) =>
    [
        .. all.Where(output => output == Lead || (output.IsNews && findings.Any(finding => !finding[output].Value.IsAbsent)))
            .OrderBy(output => output.Field.Name == Verdicts.Name),
    ];

    /// <summary>Has each record name its edition.</summary>
    public void ShowEditions() => edition.IsNews = true;

    public SheetCell[] Take(in RecordResult result, Procedure procedure)
    {
        var own = SourcesOf(procedure);
        var cells = new SheetCell[all.Count];
        cells[edition.Position] = new(procedure.Pack.Header.Edition);
        if (result.Error is not null)
            cells[Lead.Position] = new(language.Say("refused", "输入有误")) { Tone = Tone.Doubt };
        foreach (var (output, namesake, target) in result.Error is null ? own : [])
        {
            var value = output.ValueIn(result.Outputs);
            target.IsNews |= !value.IsAbsent && (namesake < 0 || result.Record!.Values[namesake] != value);
            cells[target.Position] = SheetCell.Of(output.Field, value, output.Decimals, language);
        }

        foreach (var output in all.Where(output => !cells[output.Position].Value.IsAbsent))
            output.Column.Measure(cells[output.Position]);
        return cells;
    }

    private static string? TextIn(in RecordResult result, Procedure procedure, string name) =>
        procedure.Outputs.Named(name) is { } output && result.Error is null
            ? result.Outputs[PositionOf(output, procedure.Outputs)].Reference as string
            : null;

    private static int PositionOf(Field output, IReadOnlyList<Field> fields) =>
        fields.ToList().FindIndex(each => each.Name == output.Name);

    private static IEnumerable<ValueSource> ChosenBy(Procedure procedure)
    {
        static bool IsSingle(ValueSource source) =>
            source.Whole.Kind != ValueKind.List && source.Field.Kind is not (ValueKind.List or ValueKind.Spectrum or ValueKind.Record);
        var outputs = procedure.Outputs.Select(output => new ValueSource(false, output)).Where(IsSingle).ToList();
        var verdict = outputs.FindAll(source => source.Field.Name == Verdicts.Name);
        var chosen = procedure.Manifest.Layout.Summary.Where(source => !source.IsInput && IsSingle(source)).ToList();

        // Beside a verdict, the statement serves as the reason for it.
        if (chosen.Count == 0)
            chosen = [.. outputs.Except(verdict).Where(source => verdict is [] || source.Field.Name != Statement).Take(MostWithoutSummary)];
        return chosen.Concat(verdict).DistinctBy(source => source.Field.Name);
    }

    private List<Source> SourcesOf(Procedure procedure)
    {
        Source Of(ValueSource chosen)
        {
            var column = new OutputColumn(chosen.Whole.Name, chosen.Field, 0);
            var output = new OutputSource(column, PositionOf(chosen.Whole, procedure.Outputs), chosen.Field, chosen.Part is not null);
            return new(output, PositionOf(chosen.Field, procedure.Inputs), Shared(chosen.Field));
        }

        return sources.TryGetValue(procedure, out var known) ? known : sources[procedure] = [.. ChosenBy(procedure).Select(Of)];
    }

    private ShownOutput Shared(Field field)
    {
        if (all.Find(output => output.Field.IsLike(field)) is not { } shown)
            all.Add(shown = new(all.Count, field, field.Heading(language)));
        return shown;
    }

    /// <param name="Output">Where an edition has the value.</param>
    /// <param name="Namesake">The position of the input of the same name, or -1.</param>
    /// <param name="Target">Where it is shown.</param>
    private sealed record Source(OutputSource Output, int Namesake, ShownOutput Target);
}
