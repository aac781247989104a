using Sonorule.Reading;
using Sonorule.Runtime;

namespace Sonorule.Writing.Annotating;

/// <summary>The results of a run as they are to be shown: what goes beside each record, and what is said once for all.</summary>
internal sealed class Findings(ResultSettings settings, Language language)
{
    private const int MostNamed = 30;

    private readonly OrderedDictionary<string, int> notes = [];
    private readonly OrderedDictionary<string, List<string>> uncheckedItems = [];
    private readonly List<string> ofPacks = [];

    public ShownOutputs Outputs { get; } = new(settings.Procedure, language);

    public List<Finding> All { get; } = [];

    /// <summary>Why the file could not be read to its end, if it could not.</summary>
    public string? Fault { get; private set; }

    public bool HasUnchecked => uncheckedItems.Count > 0;

    public void Add(in RecordResult result)
    {
        if (result.Record is not { } record)
        {
            Fault = result.Error!.Message;
            return;
        }

        var procedure = settings.ProcedureOf(result);
        var verdict = ShownOutputs.VerdictIn(result, procedure);
        ofPacks.AddRange([.. result.Notes.Where(IsOfPack).Select(note => note.Text).Except(ofPacks)]);
        var own = result.Notes.Where(note => !IsOfPack(note)).ToList();
        var reason = result.Error is { } error ? ReasonOf(error) : TakeReason(verdict, ShownOutputs.StatementIn(result, procedure), own);
        var footprint = record.Footprint;
        var finding = new Finding(footprint, NameOf(result, footprint), Outputs.Take(result, procedure))
        {
            Verdict = verdict,
            IsRefused = result.Error is not null,
            Reason = reason,
            Marks = own.Count == 0 ? null : string.Concat(own.Select(note => MarkOf(note.Cited(language)))),
        };
        All.Add(finding);
        foreach (var item in result.Unchecked?.Items.Select(item => item.Cited(language)) ?? [])
        {
            uncheckedItems.TryAdd(item, []);
            uncheckedItems[item].Add(finding.Name);
        }
    }

    /// <summary>What was unchecked and for whom, then the notes.</summary>
    public IEnumerable<(string Item, string Fact)> Remarks()
    {
        var judged = All.Count(finding => !finding.IsRefused);
        foreach (var (item, names) in uncheckedItems)
            yield return (UncheckedList.Heading(language), $"{item}{language.Say(": ", "：")}{Listed(names, judged)}");
        foreach (var (text, number) in notes)
            yield return ($"{language.Say("Note", "注")} [{number}]", text);
        foreach (var text in ofPacks)
            yield return (language.Say("Note", "注"), text);
    }

    // That some figure is doubtful holds only for the records that use it.
    private static bool IsOfPack(Note note) => note.Name is PackNotes.Partial or PackNotes.Superseded;

    private string NameOf(in RecordResult result, Reading.Records.Footprint? footprint)
    {
        var name = result.Record!.Id ?? (result.Place.Row > 0 ? null : result.Place.Sheet ?? language.Say("All data", "全部数据"));
        name = name is null || result.Record.Id is not null ? result.Name(withFile: false, language) : name;
        var keys = $"{footprint?.Down} {footprint?.Across}".Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', keys.Except(name.Split(' ', '：')).Prepend(name));
    }

    // The file's name is of no use inside the file.
    private string ReasonOf(RecordError error)
    {
        var place = error.Place;
        var cell = place is { Row: > 0, Column: > 0 } ? $"{Place.Letters(place.Column)}{place.Row}" : null;
        return cell is null ? error.Problem.Text : $"{cell}{language.Say(": ", "：")}{error.Problem.Text}";
    }

    // A fail is explained by its statement. Why a verdict is undetermined is in the notes, which then need no marks.
    private string? TakeReason(string? verdict, string? statement, List<Note> own)
    {
        if (verdict is null or Verdicts.Pass)
            return null;
        statement = Outputs.ShowsStatement ? null : statement;
        var causes = own.FindAll(note => !PackNotes.IsOwn(note.Name));
        if (causes.Count == 0 || (verdict == Verdicts.Fail && statement is not null))
            return statement;
        own.RemoveAll(causes.Contains);
        return string.Join(language.Say(" ", ""), causes.Select(note => note.Cited(language)));
    }

    private string MarkOf(string note)
    {
        notes.TryAdd(note, notes.Count + 1);
        return $"[{notes[note]}]";
    }

    private string Listed(List<string> names, int judged)
    {
        if (names.Count == judged)
            return language.Say("not stated in any record.", "各记录均未注明。");
        var listed = language.Join(names.Take(MostNamed));
        var rest = Terms.Number(names.Count - MostNamed);
        return names.Count <= MostNamed
            ? language.Say($"not stated for {listed}.", $"{listed} 未注明。")
            : language.Say($"not stated for {listed}, and {rest} more.", $"{listed} 及另外 {rest} 条记录未注明。");
    }
}
