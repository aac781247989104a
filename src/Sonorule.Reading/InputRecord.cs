using Sonorule.Reading.Cells;
using Sonorule.Reading.Records;

namespace Sonorule.Reading;

/// <summary>One record of a file. It stays valid after the next is read, and may go to another thread.</summary>
internal sealed class InputRecord(RecordOrigin origin, Row cells, Value[] values, ReadProblem? error = null)
{
    /// <summary>The name of the one record in a template.</summary>
    public static readonly Wording SampleName = new("sample: replace this", "示例：请替换");

    /// <summary>The user's name for the record, if they gave one.</summary>
    public string? Id => origin.IdOf(cells);

    /// <summary>The values in the order of the inputs, absent where none was given. Not to be evaluated if there is an <see cref="Error"/>.</summary>
    public Value[] Values => values;

    public ReadProblem? Error => error;

    /// <summary>The warnings that have a <see cref="ReadProblem.Doubt"/>.</summary>
    public ReadProblem[] Doubts { get; init; } = [];

    /// <summary>What the user's exclusions took from its logs; null if they gave none.</summary>
    public Logs.Excluded? Excluded { get; init; }

    /// <summary>Whether it was given by keys, as JSON is, and not by a sheet.</summary>
    public bool HasKeys => origin.HasKeys;

    /// <summary>The user's own columns in their order: the same list for every record of one source.</summary>
    public IReadOnlyList<InputColumn> Columns => origin.Columns;

    /// <summary>The cells under <see cref="Columns"/>, as written. A record that the file spreads over several rows is laid out in one.</summary>
    public Row Cells => cells;

    /// <summary>Warnings of where the sheet's own limit or result differs from the outputs that the record was given.</summary>
    public IEnumerable<ReadProblem> Disagreements(IReadOnlyList<Value> outputs) => origin.OwnResults
        .Select(i => OwnResults.Compare(cells.Text(i), Columns[i], outputs[Columns[i].Output], origin.Wanted!)?.At(origin.PlaceOfCell(cells, i)))
        .OfType<ReadProblem>();

    /// <summary>Whether the sheet states limits or results of its own.</summary>
    public bool HasOwnResults => origin.OwnResults.Length > 0;

    public Place Place => origin.PlaceOf(cells);

    /// <summary>Null if it stands in no one table of a sheet.</summary>
    public Footprint? Footprint => origin.Locate?.Invoke(cells.Line);

    /// <summary>Whether it still has the name of a template's sample.</summary>
    public bool IsSample => IsSampleName(origin.IdIn(cells));

    public static bool IsSampleName(ReadOnlySpan<char> id) => id.SequenceEqual(SampleName.English) || id.SequenceEqual(SampleName.Chinese);

    public Place PlaceOfCell(int column) => origin.PlaceOfCell(cells, column);

    /// <summary>The same cells as a record of so many inputs that cannot be read.</summary>
    public InputRecord Refused(ReadProblem problem, int inputs) => new(origin, cells, new Value[inputs], problem);

    /// <summary>The same record, which keeps its values so that its date still chooses the edition.</summary>
    public InputRecord Refused(ReadProblem problem) => new(origin, cells, values, problem);

    /// <summary>The same cells with other values.</summary>
    public InputRecord With(Value[] others, ReadProblem? problem, ReadProblem[] doubts) => new(origin, cells, others, problem) { Doubts = doubts };

    public InputRecord With(Logs.Excluded excluded) => new(origin, cells, values, error) { Doubts = Doubts, Excluded = excluded };

    /// <summary>The cell that the engine refused, or else the record.</summary>
    public Place PlaceOf(Refusal refusal) => refusal.Input is { } input ? PlaceOf(input, refusal.Band, refusal.Item) : Place;

    /// <summary>The cell of an input, of one of its bands or of one of its items (from 1), or else the record.</summary>
    public Place PlaceOf(string input, double? band = null, int? item = null) => origin.PlaceOf(cells, input, band, item);
}
