using Sonorule.Reading;
using Sonorule.Reading.Records;
using Sonorule.Runtime;

namespace Sonorule.Writing.Annotating;

/// <summary>The results of a run as they are to be shown: what goes beside each record, and what is said once for all.</summary>
internal sealed class Findings(ResultSettings settings, Language language)
{
    private const int MostNamed = 30;

    private readonly OrderedDictionary<string, int> notes = [];
    private readonly OrderedDictionary<string, List<Finding>> uncheckedItems = [];

    // How far a pack can be relied on is mostly the same for all records, and needs no mark on each.
    private readonly OrderedDictionary<string, List<Finding>> ofPacks = [];
    private bool hasManySheets;

    public ShownOutputs Outputs { get; } = new(settings.Procedure, language);

    public List<Finding> All { get; } = [];

    /// <summary>Why the file could not be read to its end, if it could not.</summary>
    public string? Fault { get; private set; }

    public bool HasUnchecked => uncheckedItems.Count > 0;

    /// <summary>Null if the result is no record, but the reason why there are no more.</summary>
    public Finding? Add(in RecordResult result)
    {
        if (result.Record is not { } record)
        {
            Fault = result.Error!.Message;
            return null;
        }

        var procedure = settings.ProcedureOf(result);
        var verdict = ShownOutputs.VerdictIn(result, procedure);
        var own = result.Notes.Where(note => !PackNotes.IsOwn(note.Name)).ToList();
        var reason = result.Error is { } error ? ReasonOf(error) : TakeReason(verdict, ShownOutputs.StatementIn(result, procedure), own);
        var footprint = record.Footprint;
        var finding = new Finding(footprint, NameOf(record, footprint), Outputs.Take(result, procedure))
        {
            Verdict = verdict,
            IsRefused = result.Error is not null,
            Reason = reason,
            Marks = own.Count == 0 ? null : string.Concat(own.Select(NumberOf).Order().Select(number => $"[{number}]")),
        };
        All.Add(finding);
        hasManySheets |= finding.Sheet != All[0].Sheet;
        Gather(uncheckedItems, result.Unchecked?.Items ?? [], finding);
        Gather(ofPacks, result.Notes.Where(note => PackNotes.IsOwn(note.Name)), finding);
        return finding;
    }

    /// <summary>What a record is called away from its sheet.</summary>
    public string FullName(Finding finding) =>
        hasManySheets && finding.Sheet is { } sheet && finding.Name != sheet
            ? $"{sheet}{language.Say(": ", "：")}{finding.Name}"
            : finding.Name;

    /// <summary>What was unchecked and for whom, then the notes.</summary>
    public IEnumerable<(string Item, string Fact)> Remarks()
    {
        var judged = All.Count(finding => !finding.IsRefused);
        foreach (var (item, lacking) in uncheckedItems)
        {
            var fact = lacking.Count == judged
                ? language.Say($"{item}: not stated in any record.", $"{item}：各记录均未注明。")
                : language.Say($"{item}: not stated for {Listed(lacking)}.", $"{item}：{Listed(lacking)} 未注明。");
            yield return (UncheckedList.Heading(language), fact);
        }

        foreach (var (text, number) in notes)
            yield return ($"{language.Say("Note", "注")} [{number}]", text);
        foreach (var (text, concerned) in ofPacks)
            yield return (language.Say("Note", "注"), language.Bracket(text, concerned.Count == judged ? null : Listed(concerned)));
    }

    private void Gather(OrderedDictionary<string, List<Finding>> known, IEnumerable<Note> items, Finding finding)
    {
        foreach (var text in items.Select(item => item.Cited(language)))
        {
            known.TryAdd(text, []);
            known[text].Add(finding);
        }
    }

    private string NameOf(InputRecord record, Footprint? footprint)
    {
        var row = record.Place.Row;
        var name = record.Id
            ?? (row > 0 && footprint?.IsColumn != true ? language.Say($"row {row}", $"第 {row} 行") : null)
            ?? record.Place.Sheet
            ?? language.Say("All data", "全部数据");
        var keys = $"{footprint?.Down} {footprint?.Across}".Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', keys.Except(name.Split(' ')).Prepend(name));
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
        if (own.Count == 0 || (verdict == Verdicts.Fail && statement is not null))
            return statement;
        var reason = string.Join(language.Say(" ", ""), own.Select(note => note.Cited(language)));
        own.Clear();
        return reason;
    }

    private int NumberOf(Note note)
    {
        var text = note.Cited(language);
        notes.TryAdd(text, notes.Count + 1);
        return notes[text];
    }

    private string Listed(List<Finding> some)
    {
        var names = language.Join(some.Take(MostNamed).Select(FullName));
        var rest = Terms.Number(some.Count - MostNamed);
        return some.Count <= MostNamed ? names : language.Say($"{names} and {rest} more", $"{names} 及另外 {rest} 条记录");
    }
}
