using Sonorule.Reading;

namespace Sonorule.Writing;

/// <summary>One record and what became of it.</summary>
/// <param name="Record">The record as read; null where a file could not be read any further.</param>
/// <param name="Outputs">The values in the order of the procedure's outputs; all absent if there is an error.</param>
/// <param name="Notes">The remarks that go with the outputs.</param>
/// <param name="Working">The steps, if they were asked for.</param>
/// <param name="Error">Why there are no outputs.</param>
internal readonly record struct RecordResult(InputRecord? Record, Value[] Outputs, IReadOnlyList<Note> Notes, IReadOnlyList<WorkingStep> Working, RecordError? Error)
{
    public Place Place => Record?.Place ?? Error!.Place;

    /// <summary>Whether its file's records come from several sheets, so that its row alone does not find it.</summary>
    public bool NamesSheet { get; init; }

    /// <summary>The edition that judged it, if that may be another than the <see cref="ResultSettings.Procedure"/>.</summary>
    public Procedure? Edition { get; init; }

    /// <summary>Null if it leaves nothing unchecked.</summary>
    public UncheckedList? Unchecked { get; init; }

    /// <summary>What the user's exclusions did to it; null if they gave none, or if there is an error.</summary>
    public ExclusionEffect? Exclusions { get; init; }

    /// <summary>A copy that stays good after the next record.</summary>
    public RecordResult Keep() => this with { Outputs = [.. Outputs], Notes = [.. Notes] };

    /// <summary>What readers know the record by: the user's name for it, or else its place.</summary>
    public string Name(bool withFile, Language language)
    {
        var place = Place;
        var own = Record?.Id ?? (place.Row > 0 ? language.Say($"{(place.Sheet is null ? "line" : "row")} {place.Row}", $"第 {place.Row} 行") : null);
        if (NamesSheet && place.Sheet is { } sheet)
            own = own is null ? sheet : $"{sheet}{language.Say(": ", "：")}{own}";
        return own is null ? place.File : withFile ? $"{place.File}{language.Say(": ", "：")}{own}" : own;
    }
}
