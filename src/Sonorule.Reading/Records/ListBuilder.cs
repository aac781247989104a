using Sonorule.Reading.Fields;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>One cell of a list's item. It is absent only if it is an empty band.</summary>
internal sealed record ItemCell(ColumnUse Use, Value Value, long Line, int Column);

/// <summary>
/// Collects the items of a list, or the fields of an input that is a single record. A line makes an item, or one for each
/// thing that its headings say. Of the bands of items that are alike, the first of each goes to the first item, and so on.
/// </summary>
internal sealed class ListBuilder(Field input, Conventions conventions)
{
    private readonly Field item = input.Kind == ValueKind.List ? InlineValues.ItemOf(input) : input;
    private readonly List<ItemCell> cells = [];

    /// <summary>The cells of each item that was last built.</summary>
    public List<List<ItemCell>> Sources { get; private set; } = [];

    public void Add(ItemCell cell) => cells.Add(cell);

    /// <summary>The value, absent if nothing was added; and what is wrong with it, if anything. The builder is then empty.</summary>
    public Value Build(out ReadProblem? problem)
    {
        var hasBands = cells.Exists(IsBand);
        var isCompound = hasBands || item.Kind is ValueKind.Record or ValueKind.List;
        Sources = isCompound ? Items() : cells.ConvertAll(cell => (List<ItemCell>)[cell]);
        problem = Sources.FindAll(own => own.Exists(IsBand)).GroupBy(KeyOf).Select(FaultAmong).FirstOrDefault(fault => fault is not null);
        if (hasBands)
            Sources.RemoveAll(own => !own.Exists(IsLevel));
        foreach (var field in cells.Where(cell => cell.Use.IsOfColumn))
            Sources.FindAll(own => own.Exists(cell => IsBand(cell) && cell.Column == field.Column)).ForEach(own => own.Add(field));
        cells.Clear();

        var items = new List<Value>();
        foreach (var own in Sources)
            items.Add(item.Kind == ValueKind.Record ? RecordOf(own, ref problem) : ValueOf(item, own, ref problem));
        return items.Count == 0 ? default : input.Kind == ValueKind.List ? Value.List(items) : items[0];
    }

    private static bool IsBand(ItemCell cell) => cell.Use.Band is not null;

    private static bool IsLevel(ItemCell cell) => IsBand(cell) && !cell.Value.IsAbsent;

    private static bool IsInner(ItemCell cell) => cell.Use.Slot.InnerList is not null;

    private static bool IsField(ItemCell cell) => !IsBand(cell) && !IsInner(cell);

    private static IEnumerable<string> Stated(ItemCell cell) => cell.Use.Fields.Select(field => $"{field.Slot.Part}={field.Key}");

    private static string KeyOf(IEnumerable<ItemCell> own) => string.Join('\n', own
        .SelectMany(cell => Stated(cell).Append(IsField(cell) ? $"{cell.Use.Slot.Part}={cell.Value}" : ""))
        .Distinct()
        .Order(StringComparer.Ordinal));

    // The cells whose headings say nothing serve each item of their line.
    private static IEnumerable<List<ItemCell>> PartsOf(IEnumerable<ItemCell> line)
    {
        var shared = line.Where(cell => cell.Use.Fields.Length == 0 && !IsBand(cell)).ToList();
        var own = line.Except(shared).OrderBy(cell => cell.Column).GroupBy(cell => string.Join('\n', Stated(cell))).ToList();
        return own.Count == 0 ? [shared] : own.Select(group => (List<ItemCell>)[.. shared, .. group]);
    }

    // The first of each band goes to the first spectrum, and so on.
    private static List<List<ItemCell>> Spectra(List<ItemCell> bands) => [.. bands
        .GroupBy(cell => cell.Use.Band)
        .SelectMany(same => same.Index())
        .GroupBy(each => each.Index, each => each.Item)
        .Select(own => own.ToList())];

    // Of items that are alike, one may lack a spectrum that the first has, or be made only by a band that is listed twice.
    private static ReadProblem? FaultAmong(IEnumerable<List<ItemCell>> alike)
    {
        List<Slot> SpectraOf(List<ItemCell> own) => [.. own.Where(IsBand).Select(cell => cell.Use.Slot).Distinct()];
        var (first, last) = (alike.First(), alike.Last());
        if (SpectraOf(first).Except(SpectraOf(last)).FirstOrDefault() is { } lacking)
            return ReadProblems.Unpaired.Of(SpectraOf(last)[0].Cell.Label, lacking.Cell.Label);
        var lone = alike.FirstOrDefault(own => own.Count(IsBand) * 2 < first.Count(IsBand));
        return lone is null ? null : ReadProblems.RepeatedBand.Of(lone.Find(IsBand)!.Use.Band);
    }

    private List<List<ItemCell>> Items()
    {
        var lined = cells.FindAll(cell => !cell.Use.IsOfColumn);
        if (input.Kind != ValueKind.List)
            return lined.Count == 0 ? [] : [lined];

        var parts = lined.GroupBy(cell => (cell.Line, cell.Use.Lane)).SelectMany(PartsOf).ToList();
        var items = new List<List<ItemCell>>();
        var alike = new Dictionary<string, List<List<ItemCell>>>();
        var seen = new Dictionary<(string, Slot, double?), int>();

        // An item's list of numbers may run down the rows, a number to each.
        var runsDown = item.Kind == ValueKind.Record && parts.TrueForAll(own => own.Count(IsInner) == 1);
        List<ItemCell> above = [];
        foreach (var own in parts)
        {
            // The fields of an item that takes several rows may stand in its first.
            var continues = (runsDown || input.HasSeveralSpectraEach) && !own.Exists(IsField) && above.Exists(IsField);
            above = continues && KeyOf(own) == KeyOf(above.Where(cell => !IsField(cell))) ? above : own;
            var (key, spread) = (KeyOf(above), own.FindAll(cell => IsBand(cell) || (runsDown && IsInner(cell))));
            if (spread.Count == 0)
                items.Add(own);
            foreach (var cell in spread)
            {
                var place = (key, cell.Use.Slot, cell.Use.Band);
                var count = IsInner(cell) ? 1 : seen[place] = seen.GetValueOrDefault(place) + 1;
                var same = alike[key] = alike.GetValueOrDefault(key) ?? [];
                if (count > same.Count)
                {
                    same.Add([.. own.Except(spread)]);
                    items.Add(same[^1]);
                }

                same[count - 1].Add(cell);
            }
        }

        return items;
    }

    private ValueRecord RecordOf(List<ItemCell> own, ref ReadProblem? problem)
    {
        var values = new Value[item.Fields.Count];
        var stated = own.SelectMany(cell => cell.Use.Fields).Where(field => !field.IsItemNumber).Distinct().ToList();
        foreach (var (slot, key) in stated)
        {
            var unread = new FieldReader(slot.Cell, conventions).Read(key, Cells.CellKind.Number, 1, out var value);
            problem ??= unread;
            own = [.. own, new(new(slot), value, 0, 0)];
        }

        foreach (var part in own.GroupBy(cell => cell.Use.Slot.Part))
            values[part.Key] = ValueOf(item.Fields[part.Key], [.. part], ref problem);
        return new([.. item.Fields.Select(part => part.Name)], values);
    }

    private Value ValueOf(Field field, List<ItemCell> own, ref ReadProblem? problem)
    {
        var (slot, first) = (own[0].Use.Slot, own[0].Value);
        if (slot.InnerList is not null && field.Kind == ValueKind.List)
            return InnerListOf(own, ref problem);
        if (!own.Exists(IsBand))
        {
            if (own.Find(cell => cell.Value != first) is { } other)
                problem ??= ReadProblems.TwoValues.Of(slot.Shown, slot.Name, Folding.Quoted(first.ToString()), Folding.Quoted(other.Value.ToString()));
            return first;
        }

        var spectrum = new SpectrumBuilder(field, conventions);
        foreach (var cell in own.Where(IsLevel))
            spectrum.Add(cell.Use.Band!.Value, cell.Value.Scalar);
        var whole = spectrum.Build(out var repeated);
        problem ??= repeated is { } band ? ReadProblems.RepeatedBand.Of(band) : null;
        return whole;
    }

    private Value InnerListOf(List<ItemCell> own, ref ReadProblem? problem)
    {
        var values = own.Where(cell => !IsBand(cell)).Select(cell => cell.Value).ToList();
        var spectra = Spectra(own.FindAll(IsBand));
        problem ??= spectra.Count > 0 ? FaultAmong(spectra) : null;
        foreach (var bands in spectra.Where(bands => bands.Exists(IsLevel)))
            values.Add(ValueOf(bands[0].Use.Slot.Cell, bands, ref problem));
        return values.Count == 0 ? default : Value.List(values);
    }
}
