using Sonorule.Reading.Cells;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Logs;

/// <summary>
/// Gathers stations into one record, for a procedure that takes a list of logs, or of records with a log in each.
/// Stations that differ in another input, such as their city, make records of their own. The first field of text takes the name.
/// </summary>
/// <param name="log">The field that holds the log.</param>
/// <param name="wanted">The inputs.</param>
/// <param name="place">The file or the sheet.</param>
internal sealed class StationList(Slot log, Wanted wanted, Place place)
{
    private readonly IReadOnlyList<Field> fields = log.Part < 0 ? [] : (log.Owner.Item ?? log.Owner).Fields;

    private Field? NameField => fields.FirstOrDefault(part => part.IsFreeText);

    /// <param name="stations">Each station's name, its log, and a record of all else that the file says of it.</param>
    public List<InputRecord> Gather(List<(string Name, Value Log, InputRecord Record)> stations)
    {
        bool IsStated(int input) => stations.Exists(station => !station.Record.Values[input].IsAbsent);
        var keys = Enumerable.Range(0, wanted.Inputs.Count).Where(input => IsKey(input) && IsStated(input)).ToList();
        var id = keys.FirstOrDefault(key => wanted.Inputs[key].IsFreeText, -1);
        var columns = keys.ConvertAll(key => ColumnOf(wanted.Inputs[key], key == id));
        var origin = new RecordOrigin(place, columns) { HasKeys = true, SetInputs = wanted.SetInputs };
        return [.. stations
            .GroupBy(station => string.Join('\n', keys.Select(key => station.Record.Values[key].ToString())))
            .SelectMany(same => log.Owner.Item is null ? same.Chunk(1) : [[.. same]])
            .Select(same => RecordOf(same, keys, origin))];
    }

    // An input that is named like a field is how a detail over a station's table gives that field.
    private bool IsKey(int input) =>
        input != log.Input && wanted.Preset[input].IsAbsent && fields.All(field => field.Name != wanted.Inputs[input].Name);

    private InputRecord RecordOf((string Name, Value Log, InputRecord Record)[] stations, List<int> keys, RecordOrigin origin)
    {
        var values = (Value[])wanted.Preset.Clone();
        foreach (var key in keys)
            values[key] = stations[0].Record.Values[key];
        var items = Array.ConvertAll(stations, station => log.Part < 0 ? station.Log : ItemOf(station.Name, station.Log, station.Record.Values));
        values[log.Input] = log.Owner.Item is null ? items[0] : Value.List(items);

        var cells = keys.ConvertAll(key => new Cell(wanted.Inputs[key].Display(values[key], wanted.Options.Language)));
        var error = stations.Select(station => station.Record.Error).FirstOrDefault(problem => problem is not null);
        return new(origin, Row.Of(0, cells), values, error);
    }

    private InputColumn ColumnOf(Field input, bool isId) =>
        new(input.Label.In(wanted.Options.Language)) { Input = input.Name, IsId = isId };

    private Value ItemOf(string name, Value samples, Value[] read)
    {
        var parts = read[log.Input] is { Kind: ValueKind.List } list ? list.AsList() : [read[log.Input]];
        Value Stated(Field field) => parts
            .Where(part => !part.IsAbsent)
            .Select(part => part.AsRecord()[field.Name])
            .Concat(read.Where((_, input) => input != log.Input && wanted.Inputs[input].Name == field.Name))
            .FirstOrDefault(value => !value.IsAbsent);
        Value ValueOf(Field field, int part) =>
            part == log.Part ? samples : field == NameField && name.Length > 0 ? name : Stated(field);
        return new ValueRecord(fields.Select((field, part) => (field.Name, ValueOf(field, part))));
    }
}
