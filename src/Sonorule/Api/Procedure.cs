using Sonorule.Runtime;

namespace Sonorule;

/// <summary>One calculation of a pack. Immutable, and safe to share between threads.</summary>
public sealed class Procedure
{
    private static readonly EvaluationOptions Defaults = new();

    private readonly int index;
    private readonly ProcedureManifest? description;

    internal Procedure(Pack pack, int index, ProcedureManifest? description = null)
    {
        this.description = description;
        Pack = pack;
        this.index = index;
    }

    /// <summary>The pack that it belongs to.</summary>
    public Pack Pack { get; }

    /// <summary>Its name.</summary>
    public string Name => Manifest.Name;

    /// <summary>What readers call it.</summary>
    public Wording Title => Manifest.Title;

    /// <summary>More about it, if the pack says more.</summary>
    public Wording? Description => Manifest.Description;

    /// <summary>What a record may hold.</summary>
    public IReadOnlyList<Field> Inputs => Manifest.Inputs;

    /// <summary>What a result holds.</summary>
    public IReadOnlyList<Field> Outputs => Manifest.Outputs;

    /// <summary>The charts that its reports draw.</summary>
    internal IReadOnlyList<Chart> Charts => Manifest.Layout.Charts;

    /// <summary>The descriptive items that its reports must hold.</summary>
    internal IReadOnlyList<Detail> Details => Manifest.Layout.Details;

    internal ProcedureManifest Manifest => description ?? Pack.Manifest.Procedures[index];

    /// <summary>Evaluates one record. A bad record, or a name that is no input, gives a result with a <see cref="Result.Refusal"/>.</summary>
    public Result Evaluate(ValueRecord inputs, EvaluationOptions? options = null, CancellationToken cancellation = default) =>
        EvaluateAll([inputs], options, cancellation).Single();

    /// <summary>Evaluates records one at a time, as the sequence is read. Each has its result, in order.</summary>
    public IEnumerable<Result> EvaluateAll(IEnumerable<ValueRecord> records, EvaluationOptions? options = null, CancellationToken cancellation = default)
    {
        var evaluator = CreateEvaluator(options, cancellation);
        string[] names = [.. Inputs.Select(input => input.Name)];
        foreach (var record in records)
        {
            cancellation.ThrowIfCancellationRequested();
            yield return Array.Find(record.Keys, key => !names.Contains(key)) is { } unknown
                ? new(new Refusal(NoSuchInput(unknown, names).In((options ?? Defaults).Language)), record)
                : evaluator.Evaluate(Array.ConvertAll(names, name => record[name]));
        }
    }

    /// <summary>Makes an evaluator for many records on one thread.</summary>
    public Evaluator CreateEvaluator(EvaluationOptions? options = null, CancellationToken cancellation = default) =>
        new(Pack.Manifest, Manifest, Pack.Code.Find(index, (options ?? Defaults).Fullness), options ?? Defaults, cancellation);

    /// <summary>The same calculation with other names for its inputs and outputs, which keep their places.</summary>
    internal Procedure DescribedAs(ProcedureManifest other) => new(Pack, index, other);

    private Wording NoSuchInput(string unknown, string[] names)
    {
        var advice = Spelling.Suggest(unknown, names);
        return new($"'{Name}' has no input '{unknown}'. {advice.English}", $"“{Name}”没有输入项“{unknown}”。{advice.Chinese}");
    }
}
