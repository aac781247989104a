using Sonorule.Emit;
using Sonorule.Runtime;

namespace Sonorule;

/// <summary>One edition of a standard, compiled. Immutable, and safe to share between threads.</summary>
public sealed class Pack : IDisposable
{
    private readonly PackImage image;
    private readonly Procedure[] own;

    internal Pack(PackImage image, bool isKept)
    {
        var manifest = image.Manifest;
        this.image = image;
        Code = new(image.Assembly, unloads: !isKept);
        own = [.. manifest.Procedures.TakeWhile(procedure => procedure.IsOwn).Select((_, i) => new Procedure(this, i))];
        Procedures = [.. own.Where((_, i) => !manifest.Procedures[i].IsInternal)];
    }

    /// <summary>What the pack says about itself.</summary>
    public PackHeader Header => Manifest.Header;

    /// <summary>The SHA-256 of its text and that of the packs that it extends and uses, in hexadecimal.</summary>
    public string Hash => Manifest.Hash;

    /// <summary>Its own header, then those of the packs that it extends and uses.</summary>
    public IReadOnlyList<PackHeader> Sources => Manifest.Sources;

    /// <summary>The warnings that <see cref="Catalog.Check"/> has about it.</summary>
    public IReadOnlyList<Diagnostic> Warnings => Manifest.Warnings;

    /// <summary>What it can evaluate.</summary>
    public IReadOnlyList<Procedure> Procedures { get; }

    /// <summary>Its figures and rules, each with its clause and the file that it came from.</summary>
    public IReadOnlyList<PackItem> Items => image.Items.Value;

    internal Manifest Manifest => image.Manifest;

    internal IReadOnlyList<Example> Examples => image.Examples.Value;

    internal CompiledCode Code { get; }

    /// <summary>The procedure with this name, if there is one.</summary>
    public Procedure? FindProcedure(string name) => Procedures.FirstOrDefault(procedure => procedure.Name == name);

    /// <summary>Evaluates the pack's own examples, and those that it inherits.</summary>
    public IReadOnlyList<ExampleOutcome> RunExamples(EvaluationOptions? options = null) =>
        [.. Examples.Select(example => ExampleRunner.Run(example, own.First(procedure => procedure.Name == example.Procedure), (options ?? new()) with { ValuesOnly = false }))];

    /// <summary>Unloads a pack from <see cref="Catalog.LoadText"/>. It does nothing to one that its catalogue keeps.</summary>
    public void Dispose() => Code.Dispose();
}
