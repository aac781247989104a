namespace Sonorule.Comparison;

/// <summary>Gives a procedure's inputs and outputs the names that another has for them. All that compares by name then pairs them.</summary>
internal static class Pairing
{
    /// <summary>Whether a pair names the two procedures, an input of each or an output of each.</summary>
    public static bool Fits((string First, string Second) pair, Procedure first, Procedure second) =>
        pair == (first.Name, second.Name) || Fits(pair, first.Inputs, second.Inputs) || Fits(pair, first.Outputs, second.Outputs);

    /// <summary>What is wrong with pairs of names, each of which must fit one of the other procedures; null if nothing is.</summary>
    public static Wording? FaultIn(IReadOnlyList<(string First, string Second)> pairs, Procedure first, IReadOnlyList<Procedure> others)
    {
        foreach (var pair in pairs.Where(pair => !others.Any(other => Fits(pair, first, other))))
        {
            var isInput = first.Inputs.Named(pair.First) is not null;
            var isOutput = first.Outputs.Named(pair.First) is not null;
            if (!isInput && !isOutput && pair.First != first.Name)
                return Unknown(first.Pack, pair.First, first.Inputs.Concat(first.Outputs).Select(field => field.Name).Append(first.Name));
            var fields = others.SelectMany(other => (isInput ? other.Inputs : []).Concat(isOutput ? other.Outputs : [])).Select(field => field.Name);
            return Unknown(others[0].Pack, pair.Second, isInput || isOutput ? fields : others[0].Pack.Procedures.Select(each => each.Name));
        }

        return others.Select(other => Repeated([.. pairs.Where(pair => Fits(pair, first, other))])).FirstOrDefault(fault => fault is not null);
    }

    public static Wording? Repeated(IReadOnlyList<(string First, string Second)> pairs)
    {
        var names = pairs.Distinct().CountBy(pair => pair.First).Concat(pairs.Distinct().CountBy(pair => pair.Second));
        return names.FirstOrDefault(name => name.Value > 1).Key is { } twice
            ? new($"'{twice}' is paired twice. Keep one pair.", $"“{twice}”被配对了两次，请只保留一处。")
            : null;
    }

    public static Wording Unknown(Pack pack, string name, IEnumerable<string> known)
    {
        var advice = Spelling.Suggest(name, known);
        return new(
            $"{pack.Header.Reference} has no '{name}' to pair. {advice.English}".TrimEnd(),
            $"{pack.Header.Reference} 中没有可配对的“{name}”。{advice.Chinese}");
    }

    public static Procedure Renamed(Procedure second, Procedure first, IReadOnlyList<(string First, string Second)> pairs)
    {
        var inputs = NewNames(pairs, first.Inputs, second.Inputs);
        var outputs = NewNames(pairs, first.Outputs, second.Outputs);
        if (inputs.Count + outputs.Count == 0)
            return second;

        // A paired input must take the same column of a file, so it answers to the headings of both.
        Field Input(Field own) => inputs.TryGetValue(own.Name, out var name)
            ? own with { Name = name, Aliases = [.. HeadingsOf(first.Inputs.Named(name)).Union(own.Aliases)] }
            : own;

        var manifest = second.Manifest;
        string NameOf(Field output) => outputs.GetValueOrDefault(output.Name, output.Name);
        return second.DescribedAs(manifest with
        {
            Inputs = [.. manifest.Inputs.Select(Input)],
            Outputs = [.. manifest.Outputs.Select(output => output with { Name = NameOf(output) })],
            Sources = manifest.Outputs.ToDictionary(NameOf, output => manifest.Sources.GetValueOrDefault(output.Name, output.Name)),

            // Charts find their values by the old names.
            Layout = manifest.Layout with { Charts = [], Summary = [] },
        });
    }

    /// <summary>The inputs of the pack's examples of a procedure, under the names that it has now.</summary>
    public static IEnumerable<ValueRecord> ExamplesOf(Procedure procedure)
    {
        var written = procedure.Pack.FindProcedure(procedure.Name)!.Manifest;
        return procedure.Pack.Examples
            .Where(example => example.Procedure == procedure.Name)
            .Select(example => new ValueRecord(procedure.Inputs.Zip(written.Inputs, (now, before) => (now.Name, example.Given[before.Name]))));
    }

    private static IEnumerable<string> HeadingsOf(Field? input) => input is null ? [] : [input.Label.English, input.Label.Chinese, .. input.Aliases];

    private static bool Fits((string First, string Second) pair, IReadOnlyList<Field> first, IReadOnlyList<Field> second) =>
        first.Named(pair.First) is not null && second.Named(pair.Second) is not null;

    // A field whose own name is now another's steps aside.
    private static Dictionary<string, string> NewNames(
        IReadOnlyList<(string First, string Second)> pairs, IReadOnlyList<Field> first, IReadOnlyList<Field> second)
    {
        var names = pairs.Distinct().Where(pair => pair.First != pair.Second && Fits(pair, first, second))
            .ToDictionary(pair => pair.Second, pair => pair.First);
        foreach (var taken in names.Values.Where(name => second.Named(name) is not null && !names.ContainsKey(name)).ToList())
            names[taken] = Enumerable.Range(2, 99).Select(number => $"{taken}_{number}").First(name => (first.Named(name) ?? second.Named(name)) is null);
        return names;
    }
}
