using System.Text;

namespace Sonorule.Tests.Standards;

/// <summary>Holds every pack in standards/ to the same bar, so that a new pack needs no test of its own.</summary>
public class ShippedPackTests
{
    public static TheoryData<string> References => [.. TestPacks.Shipped.Packs.Select(header => header.Reference)];

    [Fact]
    public void Every_file_is_listed_under_its_id_and_edition()
    {
        Assert.Empty(TestPacks.Shipped.Diagnostics);
        Assert.NotEmpty(TestPacks.Shipped.Packs);
        Assert.All(TestPacks.Shipped.Packs,
            header => Assert.Equal(Repository.PathOf($"standards/{header.Id}/{header.Edition}/pack.yaml"), Path.GetFullPath(header.File)));
    }

    [Theory]
    [MemberData(nameof(References))]
    public void A_pack_has_no_errors_or_warnings(string reference) => Assert.Empty(TestPacks.Shipped.Check(reference).Select(diagnostic => diagnostic.ToString()));

    [Theory]
    [MemberData(nameof(References))]
    public void Every_procedure_has_examples_and_they_pass(string reference)
    {
        var pack = TestPacks.Shipped.Load(reference);
        var outcomes = pack.RunExamples();

        Assert.Empty(outcomes.Where(outcome => !outcome.Passed).Select(outcome => $"{outcome.Name}: {string.Join("; ", outcome.Differences)}"));
        Assert.Empty(pack.Procedures.Select(procedure => procedure.Name).Except(outcomes.Select(outcome => outcome.Procedure)));
    }

    [Theory]
    [MemberData(nameof(References))]
    public void Explaining_or_skipping_the_wording_changes_no_value(string reference)
    {
        var pack = TestPacks.Shipped.Load(reference);
        foreach (var (plain, explained) in pack.RunExamples().Zip(pack.RunExamples(new() { Explain = true })))
        {
            Assert.Equal(plain.Result.Outputs, explained.Result.Outputs);
            Assert.Equal(plain.Result.Notes, explained.Result.Notes);
            Assert.Equal(plain.Result.Unchecked, explained.Result.Unchecked);
            Assert.Equal(plain.Result.Refusal, explained.Result.Refusal);
            if (pack.FindProcedure(plain.Procedure) is not { } procedure)
                continue;
            var bare = procedure.Evaluate(plain.Result.Given, new() { ValuesOnly = true });
            Assert.All(procedure.Outputs.Where(HoldsNoWording), output => Assert.Equal(plain.Result.Outputs[output.Name], bare.Outputs[output.Name]));
        }
    }

    [Theory]
    [MemberData(nameof(References))]
    public void A_number_that_a_local_rule_may_move_has_a_range(string reference) => Assert.Empty(
        from item in TestPacks.Shipped.Load(reference).Items
        where item is { Kind: PackItemKind.Parameter, Local: not LocalChange.Fixed, Range: null, Entries: [{ Value.Kind: ValueKind.Number }] }
        select item.Name);

    [Theory]
    [MemberData(nameof(References))]
    public void Everything_a_reader_sees_is_in_Chinese_too(string reference)
    {
        var pack = TestPacks.Shipped.Load(reference);
        var fields = pack.Procedures.SelectMany(procedure => procedure.Inputs.Concat(procedure.Outputs)).SelectMany(field => (field.Item ?? field).Fields.Append(field)).ToList();
        var notes = pack.Items.Where(item => item.Kind is PackItemKind.Note or PackItemKind.Requirement or PackItemKind.Condition)
            .SelectMany(item => item.Entries).Select(entry => entry.Text);
        Wording?[] texts = [pack.Header.Title, pack.Header.Partial, pack.Header.Superseded,
            .. pack.Procedures.Select(procedure => procedure.Title), .. notes, .. pack.Items.Select(item => item.Reading)];

        Assert.Empty(fields.Where(field => field.Label.Chinese == field.Name).Select(field => field.Name));
        Assert.Empty(texts.Where(text => text is not null && !text.Chinese.Any(c => c is >= '\u4E00' and <= '\u9FFF')).Select(text => text!.English));
    }

    [Theory]
    [MemberData(nameof(References))]
    public Task Example_results(string reference)
    {
        // To keep the snapshot readable, a note's text and a spectrum's levels are given where they first occur.
        HashSet<string> seen = [];
        string Show(Value value) => value.Kind != ValueKind.Spectrum ? Shortened(value.ToString())
            : string.Join(' ', value.AsSpectrum().Bands.Select(band => (Value)band.Level)) is var levels && seen.Add(levels) ? Shortened(levels) : "as above";

        var text = new StringBuilder();
        foreach (var outcome in TestPacks.Shipped.Load(reference).RunExamples().Where(outcome => !outcome.IsInherited))
        {
            var result = outcome.Result;
            var outputs = result.Outputs.Fields.Where(field => !field.Value.IsAbsent).Select(field => $"{field.Name} {Show(field.Value)}");
            var notes = result.Notes.Select(note => seen.Add(note.Name) ? $"{note.Name} [{note.Clause}] {note.Text}" : note.Name);
            string[] lines = [$"{outcome.Procedure}: {outcome.Name}", result.Refusal is { } refusal ? $"refused: {refusal.Message}" : string.Join("; ", outputs), .. notes];
            text.AppendJoin("\n  ", lines).Append('\n');
        }

        return Verify(text.ToString()).DontScrubDateTimes().UseFileName(reference.Replace('@', '_'));
    }

    private static bool HoldsNoWording(Field field) => !field.IsWording && (field.Item is null || HoldsNoWording(field.Item)) && field.Fields.All(HoldsNoWording);

    private static string Shortened(string value) => value.Length > 400 ? value[..400] + "…" : value;
}
