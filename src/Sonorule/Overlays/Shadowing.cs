using Sonorule.Diagnostics;
using Sonorule.Packs;

namespace Sonorule.Overlays;

/// <summary>Keeps a local rule from taking over a name, a column heading or a label that means something in a pack above it.</summary>
internal sealed class Shadowing(Layer holder, Layer local, DiagnosticBag diagnostics)
{
    public void Check(IEnumerable<string> builtins)
    {
        var home = holder.Tree["id"]!.Location;
        var old = Target.AllOf(holder.Tree).ToList();
        var oldNames = old.Select(target => target.FullName).ToHashSet();
        var aliases = HeaderReader.ReadUses(holder.Tree, new(diagnostics)).Select(use => (Name: use.Alias, use.Reference.Location)).ToList();
        (string Name, Location Location)[] packWide = [.. old.Where(target => target.IsItem).Select(target => (target.Name, target.Location)), .. aliases];
        (string Name, Location Location)[] anywhere = [.. packWide, .. old.Where(target => target.IsVariable).Select(target => (target.Name, target.Location))];

        foreach (var added in Target.AllOf(local.Tree).Where(target => !oldNames.Contains(target.FullName)))
        {
            if (added.IsItem)
                Refuse(added.Name, added.Location, added.Section is "functions" or "procedures" ? [.. anywhere, .. builtins.Select(name => (name, home))] : anywhere);
            else if (added.IsVariable && oldNames.Contains($"procedures.{added.Path[1]}"))
                Refuse(added.Name, added.Location, packWide);
            else if (added is { Section: "choices", Name: Verdicts.Name })
                Refuse(added.Name, added.Location, [(Verdicts.Name, home)]);
        }

        foreach (var (alias, _) in local.Tree["uses"].Members().Where(use => !aliases.Exists(known => known.Name == use.Key.Text)))
            Refuse(alias.Text, alias.Location, anywhere);
        CheckLabels();
        CheckHeadings();
    }

    // A record that says "2类" must not end up in another zone.
    private void CheckLabels()
    {
        static IEnumerable<Named> Values(ChoiceDefinition choice) =>
            choice.Field.Choices.Zip(choice.ValueCitations, (value, citation) => new Named(value.Key, value.Label, value.Aliases, null, citation.Location));
        foreach (var old in holder.Model.Choices.Where(choice => !IsGained($"choices.{choice.Name}")))
            CheckWords([.. Values(old)], local.Model.Choices.Where(choice => choice.Name == old.Name).SelectMany(Values));
    }

    private void CheckHeadings()
    {
        static IEnumerable<Named> Inputs(Definition? procedure) =>
            (procedure as ProcedureDefinition)?.Inputs.Select(input =>
                new Named(input.Field.Name, input.Field.Label, input.Field.Aliases, input.Field.Unit, input.Location)) ?? [];
        foreach (var procedure in holder.Model.Items.OfType<ProcedureDefinition>().Where(procedure => !IsGained($"procedures.{procedure.Name}")))
            CheckWords([.. Inputs(procedure).Where(input => !IsGained($"{procedure.Name}.inputs.{input.Name}"))], Inputs(local.Find(procedure.Name)));
    }

    // The holder's model is as it was read, before any name gave way.
    private bool IsGained(string fullName) =>
        holder.History.Gained.Contains(fullName) || holder.History.Gained.Contains(fullName + Yaml.YamlScalar.RenamedSuffix);

    private void CheckWords(List<Named> old, IEnumerable<Named> now)
    {
        foreach (var named in now.Where(named => named.Location.Author != holder.Tree["id"]!.Location.Author))
        {
            foreach (var word in named.Words.Where(word => !old.Exists(same => same.Name == named.Name && same.Answers(word))))
                Refuse(word, named.Location, [.. old.Where(other => other.Answers(word)).Select(other => (word, other.Location))]);
        }
    }

    private void Refuse(string name, Location at, (string Name, Location Location)[] taken)
    {
        if (taken.FirstOrDefault(known => known.Name == name).Location is { } original)
            diagnostics.ReportBoth(Problems.Shadows, at, original, name, holder.Name);
    }

    /// <summary>An input or a choice's value, as files may call it.</summary>
    private sealed record Named(string Name, Wording Label, IReadOnlyList<string> Aliases, string? Unit, Location Location)
    {
        public string[] Words => [Name, Label.English, Label.Chinese, .. Aliases];

        // As the reader sees a heading: without case, spaces and punctuation, and with or without its unit and weighting.
        public bool Answers(string word)
        {
            var (key, unit) = (Folding.Key(word), Folding.Key(Unit));
            string[] endings = Unit is null ? [""] : ["", unit, unit + "a"];
            return key.Length > 0 && Words.Any(own => endings.Any(ending => key == Folding.Key(own) + ending));
        }
    }
}
