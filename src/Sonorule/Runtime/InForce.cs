namespace Sonorule.Runtime;

/// <summary>Notes a record whose date lies outside the dates of the pack, or of a standard that the pack extends.</summary>
internal sealed class InForce
{
    public const string NoteName = "out_of_force";
    private const string DateInput = "date";

    private readonly PackHeader[] dated;
    private readonly int input;
    private readonly Language language;

    private InForce(PackHeader[] dated, int input, Language language) => (this.dated, this.input, this.language) = (dated, input, language);

    /// <summary>Null if the procedure's records have no date, or the packs have none.</summary>
    public static InForce? Of(Manifest manifest, ProcedureManifest procedure, Language language)
    {
        List<PackHeader> chain = [];
        for (var pack = manifest.Header; pack is not null && !chain.Contains(pack); pack = manifest.Sources.FirstOrDefault(source => source.Reference == pack.Extends))
            chain.Add(pack);

        // An edition that extends an earlier one takes its place.
        PackHeader[] dated = [.. chain.DistinctBy(pack => pack.Id).Where(pack => (pack.InForceFrom ?? pack.InForceUntil) is not null)];
        var input = procedure.Inputs.ToList().FindIndex(field => field is { Name: DateInput, Kind: ValueKind.Date } or { Kind: ValueKind.Log });
        return dated.Length > 0 && input >= 0 ? new(dated, input, language) : null;
    }

    public void Note(ReadOnlySpan<Value> inputs, List<Note> notes)
    {
        var value = inputs[input];
        if (value.IsAbsent)
            return;
        var (first, last) = value.Reference is LevelLog log ? DatesOf(log) : (value.AsDate(), value.AsDate());
        foreach (var pack in dated)
        {
            if (first < pack.InForceFrom)
                notes.Add(new(NoteName, TooEarly(pack.Name, first, pack.InForceFrom.Value).In(language), null));
            if (last > pack.InForceUntil)
                notes.Add(new(NoteName, TooLate(pack.Name, last, pack.InForceUntil.Value).In(language), null));
        }
    }

    // A log that ends at midnight has nothing of the next date.
    private static (DateOnly, DateOnly) DatesOf(LevelLog log) =>
        (DateOnly.FromDateTime(log.Start), DateOnly.FromDateTime(log.End > log.Start ? log.End.AddTicks(-1) : log.End));

    private static Wording TooEarly(string pack, Value date, Value from) => new(
        $"The record is of {date}, before {pack} came into force on {from}.",
        $"记录日期为 {date}，早于 {pack} 的实施日期 {from}。");

    private static Wording TooLate(string pack, Value date, Value until) => new(
        $"The record is of {date}, but {pack} was in force only until {until}.",
        $"记录日期为 {date}，而 {pack} 只实施到 {until}。");
}
