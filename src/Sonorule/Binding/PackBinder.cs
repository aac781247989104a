using Sonorule.Diagnostics;
using Sonorule.Overlays;
using Sonorule.Packs;
using Sonorule.Syntax;

namespace Sonorule.Binding;

/// <summary>Binds one pack. Functions and procedures are bound when first named, so they may stand in any order.</summary>
internal sealed class PackBinder
{
    private readonly Dictionary<string, Definition> items;
    private readonly Dictionary<string, BoundFunction> functions = [];
    private readonly Dictionary<string, BoundProcedure> procedures = [];
    private readonly HashSet<string> used = [];
    private readonly DependencyChain chain;
    private int heightOfCalls;

    /// <param name="layer">The pack.</param>
    /// <param name="uses">The packs that it uses, already bound, by alias; null for one that is broken.</param>
    /// <param name="diagnostics">Takes the mistakes.</param>
    public PackBinder(Layer layer, IReadOnlyDictionary<string, PackBinder?> uses, DiagnosticBag diagnostics)
    {
        Layer = layer;
        Uses = uses;
        Diagnostics = diagnostics;
        Parser = new(diagnostics);
        Types = new(diagnostics);
        items = Model.Items.ToDictionary(item => item.Name);
        chain = new(diagnostics);
    }

    public Layer Layer { get; }

    public PackModel Model => Layer.Model;

    public IReadOnlyDictionary<string, PackBinder?> Uses { get; }

    public DiagnosticBag Diagnostics { get; }

    public ExpressionParser Parser { get; }

    public TypeRules Types { get; }

    public BoundPack Bind()
    {
        List<BoundFunction> allFunctions = [.. Model.Items.OfType<RuleDefinition>().Select(function => FunctionOf(function, function.Location)).OfType<BoundFunction>()];
        List<BoundProcedure> allProcedures = [.. Model.Items.OfType<ProcedureDefinition>().Select(procedure => ProcedureOf(procedure, procedure.Location)).OfType<BoundProcedure>()];

        // After an error, the expression that would have used an item may never have been read.
        foreach (var item in Model.Items.Where(item => !Diagnostics.HasErrors && item is not ProcedureDefinition && !used.Contains(item.Name)))
            Diagnostics.Report(Problems.Unused, item.Location, item.Name);
        return new(Model, allFunctions, allProcedures, new ExampleBinder(Model, allProcedures, Diagnostics).BindAll());
    }

    public Definition? Find(string name) => items.GetValueOrDefault(name);

    public void MarkUsed(Definition item) => used.Add(item.Name);

    /// <summary>The bound function, or null after a circle of calls.</summary>
    public BoundFunction? FunctionOf(RuleDefinition function, Location namedAt) => BindOnce(functions, function, namedAt, () =>
    {
        Variable[] parameters = [.. function.Parameters.Select(parameter => new Variable(parameter.Field.Name, FieldTypes.Of(parameter.Field)) { Label = parameter.Field.Label })];
        var rule = new RuleBinder(this).Bind(function, parameters.Aggregate(new Scope(null, function.Name), (scope, parameter) => scope.With(parameter)));
        return new(rule, parameters, heightOfCalls + 1);
    });

    public BoundProcedure? ProcedureOf(ProcedureDefinition procedure, Location namedAt) =>
        BindOnce(procedures, procedure, namedAt, () => new ProcedureBinder(this, procedure).Bind() with { Height = heightOfCalls + 1 });

    /// <summary>Notes a call from what is being bound. Calls nest on the machine's stack, so their depth is limited.</summary>
    public bool AllowsCall(int height, Location at)
    {
        heightOfCalls = Math.Max(heightOfCalls, height);
        if (height == Limits.DependencyDepth)
            Diagnostics.Report(Problems.PastLimit, at, Limits.DependencyDepth, DependencyChain.Links);
        return height < Limits.DependencyDepth;
    }

    private T? BindOnce<T>(Dictionary<string, T> bound, Definition definition, Location namedAt, Func<T> bind)
        where T : class
    {
        if (bound.TryGetValue(definition.Name, out var known))
            return known;
        return chain.Enter(definition.Name, namedAt, () =>
        {
            var callers = heightOfCalls;
            heightOfCalls = 0;
            bound[definition.Name] = bind();
            heightOfCalls = callers;
            return bound[definition.Name];
        });
    }
}
