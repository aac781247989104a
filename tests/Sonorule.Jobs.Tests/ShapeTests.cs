using Sonorule.Jobs.Hosting;

namespace Sonorule.Jobs.Tests;

/// <summary>Whatever shapes a procedure's inputs have, alone or in pairs, its template gives its example back.</summary>
public sealed class ShapeTests
{
    // S and N stand for a spectrum and a number, each unlike all others. Plain ones are laid out with no JSON.
    private static readonly (string Name, string Type, string Given, bool IsPlain)[] Shapes =
    [
        ("area", "{ type: number, unit: m² }", "N", true),
        ("hum", "spectrum", "S", true),
        ("decay", "{ type: spectrum, unit: s }", "S", true),
        ("weights", "list", "[N, N, N]", true),
        ("source", "{ type: list, of: spectrum }", "[S, S]", true),
        ("receiving", "{ type: list, of: spectrum }", "[S, S, S]", true),
        ("decays", "{ type: list, of: spectrum, unit: s }", "[S, S]", true),
        ("extras", "{ type: list, of: spectrum, optional: true }", "[S]", false),
        ("doors", "{ type: list, fields: { inside: spectrum, outside: spectrum } }", "[{ inside: S, outside: S }, { inside: S, outside: S }]", true),
        ("near", "{ type: list, fields: { distance: number, bands: spectrum } }", "[{ distance: N, bands: S }, { distance: N, bands: S }]", true),
        ("far", "{ type: list, fields: { distance: number, bands: spectrum } }", "[{ distance: N, bands: S }]", true),
        ("runs", "{ type: list, fields: { state: state, heard: spectrum } }", "[{ state: idle, heard: S }, { state: loaded, heard: S }]", true),
        ("fan", "{ type: record, fields: { speed: number, inlet: spectrum, outlet: spectrum } }", "{ speed: N, inlet: S, outlet: S }", true),
        ("sweeps", "{ type: list, of: { type: list, of: spectrum } }", "[[S, S], [S]]", true),
        ("speakers", "{ type: list, fields: { angle: number, takes: { type: list, of: spectrum } } }", "[{ angle: N, takes: [S, S] }, { angle: N, takes: [S] }]", true),
        ("grid", "{ type: list, of: list }", "[[N, N], [N, N, N]]", false),
        ("trains", "{ type: list, fields: { track: text, passes: list } }", "[{ track: up, passes: [N, N] }, { track: down, passes: [N] }]", false),
        ("events", "{ type: list, fields: { strength: number, count: number } }", "[{ strength: N, count: N }, { strength: N, count: N }]", false),
        ("closed", "{ type: list, of: date }", "[2026-03-09, 2026-03-10]", false),
        ("lines", "{ type: list, of: spectrum, bands: lines }", "[{ 10: N, 12: N, 14: N }, { 10: N, 12: N, 14: N }]", false),
        ("floors", "{ type: list, fields: { flats: { type: list, fields: { wall: spectrum } } } }", "[{ flats: [{ wall: S }] }, { flats: [{ wall: S }] }]", false),
        ("total", "{ type: list, of: spectrum }", "[S, S]", false),
        ("log", "log", "{ start: 2026-03-09 10:00, interval: 60, levels: [N, N] }", false),
        ("other_log", "log", "{ start: 2026-03-09 10:00, interval: 60, levels: [N, N] }", false),
        ("logs", "{ type: list, of: log }", "[{ start: 2026-03-09 10:00, interval: 60, levels: [N, N] }]", false),
    ];

    private const string Bands = "125|250|500";
    private const string Down = "\n125|91|92|51|52\n250|93|94|53|54\n500|95|96|55|56";
    private const string TwoLists = "91,93,95; 92,94,96 / 51,53,55; 52,54,56";
    private const string Pairs = "91,93,95 51,53,55; 92,94,96 52,54,56";

    public static TheoryData<string> Names => [.. Shapes.Select(shape => shape.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void Its_template_gives_its_example_back(string name)
    {
        using var pack = PackOf([name, .. Shapes.Where(other => other.Name != name).Select(other => $"{name} {other.Name}")]);
        var faults = pack.RunExamples().SelectMany(example => FaultsOf(pack.FindProcedure(example.Procedure)!, example.Result.Given)).ToList();

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Fact]
    public void Without_an_example_its_template_evaluates()
    {
        using var pack = PackOf([.. Shapes.Select(shape => shape.Name), "source receiving doors weights decay"], hasExamples: false);

        Assert.Empty(pack.Procedures.SelectMany(procedure => FaultsOf(procedure, null)));
    }

    [Theory]
    [InlineData("source receiving", $"Hz|source 1|source 2|receiving 1|receiving 2{Down}", TwoLists)]
    [InlineData("source receiving", $"Hz|Source||Receiving|\n|Mic 1|Mic 2|Mic 1|Mic 2{Down}", TwoLists)]
    [InlineData("source receiving", $"Room|Mic|{Bands}\nSource|1|91|93|95\n|2|92|94|96\nReceiving|1|51|53|55\n|2|52|54|56", TwoLists)]
    [InlineData("source receiving", $"|{Bands}\nreceiving 1|51|53|55\nsource 1|91|93|95\nreceiving 2|52|54|56\nsource 2|92|94|96\nsource mean|1|1|1", TwoLists)]
    [InlineData("source receiving", $"Source\nMic|{Bands}\n1|91|93|95\n2|92|94|96\n\nReceiving\nMic|{Bands}\n1|51|53|55\n2|52|54|56", TwoLists)]
    [InlineData("source extras", $"Source\nMic|{Bands}\n1|91|93|95\n2|92|94|96\n\nExtras\nMic|{Bands}\n1|51|53|55\n2|52|54|56", TwoLists)]
    [InlineData("source decays", $"Hz|source 1 (dB)|source 2 (dB)|decay 1 (s)|decay 2 (s){Down}", TwoLists)]
    [InlineData("hum extras", $"Kind|{Bands}\nhum|91|93|95\nextras 1|51|53|55\nextras 2|52|54|56", "91,93,95 / 51,53,55; 52,54,56")]
    [InlineData("hum extras", "Hz|hum|extra 1|extra 2\n125|91|51|52\n250|93|53|54\n500|95|55|56", "91,93,95 / 51,53,55; 52,54,56")]
    [InlineData("source receiving weights", $"Kind|weight|{Bands}\nsource||91|93|95\nsource||92|94|96\nreceiving|2|51|53|55\nreceiving|3|52|54|56", $"{TwoLists} / 2; 3")]
    [InlineData("source receiving weights", $"Hz|source 1|source 2|receiving 1|receiving 2{Down}\nweights|||2|3", $"{TwoLists} / 2; 3")]
    [InlineData("source receiving weights", $"weights: 2 3\nHz|source 1|source 2|receiving 1|receiving 2{Down}", $"{TwoLists} / 2; 3")]
    [InlineData("doors", $"Hz|inside 1|inside 2|outside 1|outside 2{Down}", Pairs)]
    [InlineData("doors", $"Hz|inside 1|inside 2|outside 2|outside 1{Down}", "91,93,95 52,54,56; 92,94,96 51,53,55")]
    [InlineData("doors", $"Side|{Bands}\ninside|91|93|95\noutside|51|53|55\ninside|92|94|96\noutside|52|54|56", Pairs)]
    [InlineData("doors", "inside 125|inside 250|inside 500|outside 125|outside 250|outside 500\n91|93|95|51|53|55\n92|94|96|52|54|56", Pairs)]
    [InlineData("near far", $"Kind|distance|{Bands}\nnear|1|91|93|95\nnear|2|92|94|96\nfar|8|51|53|55", "1 91,93,95; 2 92,94,96 / 8 51,53,55")]
    [InlineData("near far", $"Hz|near 1|near 2|far 1|far 2{Down}\ndistance|1|2|8|16", "1 91,93,95; 2 92,94,96 / 8 51,53,55; 16 52,54,56")]
    [InlineData("sweeps", $"Hz|sweep 1 mic 1|sweep 1 mic 2|sweep 2 mic 1|sweep 2 mic 2{Down}", "[91,93,95; 92,94,96]; [51,53,55; 52,54,56]")]
    [InlineData("speakers", $"angle|Mic|{Bands}\n45|1|91|93|95\n|2|92|94|96\n60|1|51|53|55", "45 [91,93,95; 92,94,96]; 60 [51,53,55]")]
    [InlineData("grid", "grid 1|grid 2|grid 3\n60|61|62\n63|64|", "[60; 61; 62]; [63; 64]")]
    [InlineData("trains", "track|passes\nup|60\n|61\ndown|62\nup|63", "up [60; 61; 63]; down [62]")]
    [InlineData("trains", "track|passes 1|passes 2\nup|60|61\nup|62|63", "up [60; 61]; up [62; 63]")]
    public void It_is_read_from_a_sheet_as_people_write_it(string names, string rows, string expected)
    {
        using var pack = PackOf([names], hasExamples: false);

        new Form("", rows) { Procedure = pack.Procedures[0] }.Gives(expected, job => string.Join('\n', job.Records().Select(record =>
            record.Error?.Message ?? string.Join(" / ", record.Inputs.Fields.Select(input => Bare(input.Value))))));
    }

    [Theory]
    [InlineData("doors", $"Side|{Bands}\ninside|91|93|95\ninside|92|94|96\noutside|52|54|56", "SR2244")]
    [InlineData("source receiving", $"Hz|source 1|source corr|receiving 1|receiving 2{Down}", "SR2243")]
    [InlineData("source receiving", $"Hz|Mic 1|Mic 2|Mic 3|Mic 4{Down}", "SR2206")]
    [InlineData("sweeps", $"Hz|sweep 1|sweep 1|sweep 2|sweep 2{Down}\n500|95|96|55|56", "SR2124")]
    public void What_is_unclear_is_refused(string names, string rows, string code)
    {
        using var pack = PackOf([names], hasExamples: false);
        List<InputProblem> errors = [];
        new Form("", rows) { Procedure = pack.Procedures[0] }.Csv.Run(new() { OnError = errors.Add });

        Assert.Equal(code, Assert.Single(errors).Code);
    }

    private static Pack PackOf(string[] combinations, bool hasExamples = true)
    {
        var next = 20;
        string Filled(char letter) => letter switch
        {
            'N' => $"{next++}",
            'S' => $"{{ 125: {next++}, 250: {next++}, 500: {next++} }}",
            _ => $"{letter}",
        };

        var (procedures, examples) = ("", "");
        foreach (var names in combinations)
        {
            next = 20;
            var shapes = names.Split(' ').Select(name => Array.Find(Shapes, shape => shape.Name == name)).ToList();
            var id = "of_" + names.Replace(' ', '_');
            var inputs = string.Join(", ", shapes.Select(shape => $"{shape.Name}: {shape.Type}"));
            var given = string.Join(", ", shapes.Select(shape => $"{shape.Name}: {string.Concat(shape.Given.Select(Filled))}"));
            procedures += $"\n  {id}: {{ inputs: {{ {inputs} }}, rules: {{ one: {{ clause: a, value: 1 }} }}, outputs: [one] }}";
            examples += $"\n  - {{ name: {id}, procedure: {id}, given: {{ {given} }}, expect: {{ one: 1 }} }}";
        }

        return Samples.Catalog.LoadText("shapes.yaml", $$"""
            format: 1
            id: shapes
            edition: "1"
            title: Shapes
            provenance: text
            choices: { state: { values: { idle: idle, loaded: loaded } } }
            procedures:{{procedures}}
            examples:{{(hasExamples ? examples : " []")}}
            """);
    }

    private static IEnumerable<string> FaultsOf(Procedure procedure, ValueRecord? given)
    {
        var shapes = procedure.Inputs.Select(input => Array.Find(Shapes, shape => shape.Name == input.Name)).ToList();
        bool IsLog(string name) => name.Contains("log", StringComparison.Ordinal);
        var isReversed = string.CompareOrdinal(shapes[0].Name, shapes[^1].Name) > 0;
        string[] formats = isReversed ? ["csv"] : shapes.Exists(shape => IsLog(shape.Name)) ? ["csv", "xlsx"] : ["csv", "xlsx", "json"];
        foreach (var format in formats)
        {
            using var stream = new MemoryStream();
            Documents.Template(procedure, new(stream, Samples.Format(format), format == "xlsx" ? Language.Chinese : Language.English));
            List<InputProblem> errors = [];
            List<JobRecord> records = [];
            new Job(procedure) { Files = [InputFile.FromStream("template", new MemoryStream(stream.ToArray()))] }
                .Run(new() { OnError = errors.Add, OnRecord = records.Add });

            var fault = errors.FirstOrDefault()?.Message ?? (records.Count == 1 ? null : $"{records.Count} records");
            fault ??= given?.Fields.Where(input => !IsLog(input.Name) && Show(input.Value) != Show(records[0].Inputs[input.Name]))
                .Select(input => $"{input.Name} is {Show(records[0].Inputs[input.Name])}")
                .FirstOrDefault();
            if (format == "csv" && shapes.TrueForAll(shape => shape.IsPlain) && stream.ToArray().Contains((byte)'{'))
                fault ??= "it has JSON";
            if (fault is not null)
                yield return $"{procedure.Name}, {format}: {fault}";
        }
    }

    private static string Bare(Value value) => value.Kind == ValueKind.List ? Show(value)[1..^1] : Show(value);

    private static string Show(Value value) => value.Kind switch
    {
        ValueKind.Spectrum => string.Join(',', value.AsSpectrum().Bands.Select(band => (Value)band.Level)),
        ValueKind.List => $"[{string.Join("; ", value.AsList().Select(Show))}]",
        ValueKind.Record => string.Join(' ', value.AsRecord().Fields.Select(part => Show(part.Value))),
        _ => value.ToString(),
    };
}
