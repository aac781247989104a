using System.Runtime.CompilerServices;
using Sonorule.Runtime;

namespace Sonorule;

/// <summary>Evaluates record after record with one procedure, reusing its memory. Use one on each thread.</summary>
public sealed class Evaluator
{
    private readonly ProcedureManifest procedure;
    private readonly CompiledProcedure compiled;
    private readonly Run run;
    private readonly bool explains;
    private readonly string[] inputNames;
    private readonly string[] outputNames;
    private readonly (int Index, Field Field)[] reported;
    private readonly int verdict;
    private readonly InForce? inForce;

    internal Evaluator(Manifest manifest, ProcedureManifest procedure, CompiledProcedure compiled, EvaluationOptions options, CancellationToken cancellation)
    {
        this.procedure = procedure;
        this.compiled = compiled;
        run = new(manifest, options, cancellation);
        explains = options.Explain;
        inputNames = [.. procedure.Inputs.Select(input => input.Name)];
        outputNames = [.. procedure.Outputs.Select(output => output.Name)];
        reported = [.. procedure.Outputs.Index().Where(output => Reporting.Changes(output.Item))];
        verdict = Array.IndexOf(outputNames, Verdicts.Name);
        inForce = run.Words ? InForce.Of(manifest, procedure, options.Language) : null;
    }

    /// <summary>Why the last record was refused; null if it was not.</summary>
    public Refusal? Refusal { get; private set; }

    /// <summary>The notes of the last record, until the next is evaluated.</summary>
    public IReadOnlyList<Note> Notes => run.Notes;

    /// <summary>What the last record left unchecked, until the next is evaluated; see <see cref="Result.Unchecked"/>.</summary>
    public IReadOnlyList<Note> Unchecked => run.Unchecked;

    /// <summary>The steps that the last record took.</summary>
    internal long Steps => run.Work;

    /// <summary>Evaluates one record, given in the order of <see cref="Procedure.Inputs"/>. Inputs at the end may be left out.</summary>
    public Result Evaluate(ReadOnlySpan<Value> inputs)
    {
        var outputs = new Value[outputNames.Length];
        var given = Padded(inputs, inputNames.Length);
        if (!TryEvaluate(given, outputs))
            return new(Refusal!, new(inputNames, given));
        return new(new(inputNames, given), new(outputNames, outputs), [.. run.Notes], explains ? run.Recorder.Finish() : [])
        {
            Unchecked = [.. run.Unchecked],
            Fields = procedure.Inputs,
        };
    }

    /// <summary>Evaluates one record into the caller's memory, in the order of <see cref="Procedure.Inputs"/> and <see cref="Procedure.Outputs"/>.</summary>
    /// <returns>False, with every output absent, if the record is refused; see <see cref="Refusal"/>.</returns>
    /// <remarks>A later release may add inputs and outputs at the end, so the spans may be shorter than the lists.</remarks>
    /// <exception cref="ArgumentException">A span is too long.</exception>
    public bool TryEvaluate(ReadOnlySpan<Value> inputs, Span<Value> outputs)
    {
        if (inputs.Length != inputNames.Length || outputs.Length != outputNames.Length)
            return TryEvaluateShort(inputs, outputs);
        Refusal = null;
        try
        {
            Work(inputs, outputs, Doubts.Stand);
            if (run.HasDoubt && Passes(outputs))
            {
                Work(inputs, outputs, Doubts.Tighten);
                Work(inputs, outputs, Passes(outputs) ? Doubts.Stand : Doubts.Decide);
            }

            foreach (var (index, field) in reported)
                outputs[index] = Reporting.Report(run, field, outputs[index]);
        }
        catch (RefusedException refused)
        {
            outputs.Clear();
            run.Notes.Clear();
            run.Unchecked.Clear();
            Refusal = Explain(refused);
            return false;
        }

        inForce?.Note(inputs, run.Notes);
        if (run.Words)
            run.Finish();
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Work(ReadOnlySpan<Value> inputs, Span<Value> outputs, Doubts doubts)
    {
        run.Start(doubts);
        if (explains)
            run.Recorder.Start();
        compiled(run, inputs, outputs);
    }

    private bool Passes(ReadOnlySpan<Value> outputs) => verdict >= 0 && outputs[verdict].Reference is Verdicts.Pass;

    private bool TryEvaluateShort(ReadOnlySpan<Value> inputs, Span<Value> outputs)
    {
        var all = Padded(outputs, outputNames.Length);
        var isEvaluated = TryEvaluate(Padded(inputs, inputNames.Length), all);
        all.AsSpan(0, outputs.Length).CopyTo(outputs);
        return isEvaluated;
    }

    private Value[] Padded(ReadOnlySpan<Value> values, int length)
    {
        if (values.Length > length)
            throw new ArgumentException($"'{procedure.Name}' has {inputNames.Length} inputs and {outputNames.Length} outputs.");
        var padded = new Value[length];
        values.CopyTo(padded);
        return padded;
    }

    private Refusal Explain(RefusedException refused)
    {
        var rule = run.Rule >= 0 ? run.Manifest.Sites[run.Rule] : null;
        var cause = refused.Wording.In(run.Language);
        var clause = rule?.Clause is { } cited ? Clauses.In(cited, run.Language) : null;
        var citation = clause is null || cause.Contains(clause, StringComparison.Ordinal) ? "" : run.IsChinese ? $"（{clause}）" : $" ({clause})";
        var message = refused.IsAboutInput || rule is null ? cause + citation
            : run.IsChinese ? $"无法计算规则“{rule.Name}”{citation}：{cause}"
            : $"The rule '{rule.Name}'{citation} cannot be worked out: {cause}";

        // A band may go missing under another name, in a function or a called procedure.
        var input = inputNames.Contains(refused.Input) ? refused.Input
            : refused.Band is not null && procedure.Inputs.Where(field => field.Kind == ValueKind.Spectrum).ToList() is [var only] ? only.Name
            : null;
        var (list, position) = refused.Outermost;
        var isOfItem = input is null && procedure.Inputs.Any(field => field.Name == list && field.Kind == ValueKind.List);
        return new(LoopItems.Lead(run, refused.Within) + message)
        {
            Input = isOfItem ? list : input,
            Band = refused.Band,
            Item = isOfItem ? position : refused.Item,
            Rule = rule?.Name,
            Clause = rule?.Clause,
        };
    }
}
