using Sonorule.Jobs.Hosting;

namespace Sonorule.Jobs.Tests;

/// <summary>Made-up forms whose records hold lists: the readings of a field test, and the points of a city.</summary>
public sealed class ListFormTests
{
    private const string FieldTest = "iso-16283-1@2014 field_airborne";
    private const string Bands = "125|250|500";
    private const string Down = "\n125|95|59|20|0.9\n250|96|52|21|0.8\n500|97|44|22|0.7";
    private const string Plain = "source 95,96,97; receiving 59,52,44; background 20,21,22 / 0.9,0.8,0.7";
    private const string TwoEach = "\n125|95|94|59|58|0.9\n250|96|93|52|51|0.8\n500|97|92|44|43|0.7";
    private const string Repeats = "source 95,96,97; source 94,93,92; receiving 59,52,44; receiving 58,51,43 / 0.9,0.8,0.7";
    private const string Positions = "source 1 95,96,97; source 2 94,93,92; receiving 1 59,52,44; receiving 2 58,51,43 / 0.9,0.8,0.7";

    private const string Pack = """
        format: 1
        id: lists
        edition: "1"
        title: { en: Lists, zh: 列表 }
        name: Lists
        provenance: unverified
        choices:
          period: { values: { day: { en: day, zh: 昼间 }, night: { en: night, zh: 夜间 } }, label: { en: Period, zh: 时段 } }
        types:
          level: { type: number, unit: dB, range: { from: 0, to: 160 }, label: { en: Level, zh: 声级 }, aliases: [Leq] }
        procedures:
          sweep:
            title: { en: Sweep, zh: 扫测 }
            inputs: { spectra: { type: list, of: spectrum, label: { en: Spectra, zh: 各频谱 } } }
            rules: { total: { clause: "1", value: count(spectra) } }
            outputs: [total]
          decay:
            title: { en: Decay, zh: 衰变 }
            inputs: { times: { type: spectrum, unit: s, range: { above: 0, to: 30 }, label: { en: Times, zh: 各频带混响时间 }, aliases: [T] } }
            rules: { middle: { clause: "1", value: "times[250]" } }
            outputs: [middle]
          road:
            title: { en: Road, zh: 道路 }
            inputs:
              period: period
              sections: { type: list, label: { en: Sections, zh: 路段 }, fields: { level: level, length: { type: number, unit: m, label: { en: Length, zh: 长度 } } } }
            rules: { total: { clause: "1", value: count(sections) } }
            outputs: [total]
          zones:
            title: { en: Zones, zh: 功能区 }
            inputs: { points: { type: list, label: { en: Points, zh: 点次 }, fields: { period: period, level: level } } }
            rules: { total: { clause: "1", value: count(points) } }
            outputs: [total]
        """;

    private static readonly Lazy<Pack> Lists = new(() => Samples.Catalog.LoadText("lists.yaml", Pack));

    [Theory]
    [InlineData($"Frequency (Hz)|L1 (dB)|L2 (dB)|B2 (dB)|T (s){Down}", Plain)]
    [InlineData($"频率/Hz|声源室声压级/dB|接收室声压级/dB|接收室背景噪声/dB|混响时间/s{Down}", Plain)]
    [InlineData($"V = 45 m³|S = 12 m²\nHz|L1|L2|B2|T20{Down}", $"{Plain} / 45 / 12")]
    [InlineData($"接收室体积(m³)|45|试件面积(m²)|12\nHz|L1|L2|B2|T{Down}", $"{Plain} / 45 / 12")]
    [InlineData($"Hz|L1 pos 1|L1 pos 2|L2 位置1|L2 位置2|T{TwoEach}", Positions)]
    [InlineData($"Hz|Source 1 L1|Source 2 L1|Source 1 L2|Source 2 L2|RT{TwoEach}", Positions)]
    [InlineData($"Hz|L1||L2||T\n|声源位置1|声源位置2|声源位置1|声源位置2|{TwoEach}", Positions)]
    [InlineData($"Hz|L1 mic 1|L1 mic 2|L2 测点1|L2 传声器位置2|T{TwoEach}", Repeats)]
    [InlineData($"Hz|L1||L2||T\n|Mic position 1|Mic position 2|Mic position 1|Mic position 2|{TwoEach}", Repeats)]
    [InlineData($"Hz|Source 1|Source 2|L2-1|L2-2|T{TwoEach}", Repeats)]
    [InlineData($"类型|{Bands}\n声源室|95|96|97\n接收室|59|52|44\n背景噪声|20|21|22\n混响时间(s)|0.9|0.8|0.7\nDnT|38|46|54", Plain)]
    [InlineData($"type|Mic position|{Bands}\nL1|1|95|96|97\n|2|94|93|92\nL2|1|59|52|44\n|2|58|51|43\n|mean|58|51|43\nT|1|0.9|0.8|0.7", Repeats)]
    [InlineData($"type|position|V|{Bands}\nL1|1||95|96|97\nL1|2||94|93|92\nL2|1||59|52|44\nL2|2||58|51|43\nT|1|45|0.9|0.8|0.7", $"{Positions} / 45")]
    [InlineData($"Item|{Bands}\nL1|95|96|97\nL2|59|52|44\nB2|20|21|22\nT 1|1|0.9|0.8\nT 2|0.8|0.7|0.6\nT mean|0.9|0.8|0.7", Plain)]
    [InlineData(
        $"声源室\n测点|{Bands}\n1|95|96|97\n\n接收室\n测点|{Bands}\n1|59|52|44\n\n接收室背景噪声\n测点|{Bands}\n1|20|21|22\n\n混响时间\n测点|{Bands}\n1|0.9|0.8|0.7",
        Plain)]
    [InlineData("Hz|L1|L2|T\n125|95|59|0.9\n250|96|52|0.8\n500|97|44|0", "source 95,96,97; receiving 59,52,44 / 0.9,0.8")]
    public void A_field_test_is_one_record(string rows, string expected) => new Form(FieldTest, rows).Gives($": {expected}", Read);

    [Theory]
    [InlineData($"id|type|{Bands}\nW1|L1|95|96|97\n|L2|59|52|44\n|T|1|1|1\nW2|L1|94|93|92\n|L2|58|51|43\n|T|1|1|1")]
    [InlineData("Hz|W1||W2||T\n|L1|L2|L1|L2|\n125|95|59|94|58|1\n250|96|52|93|51|1\n500|97|44|92|43|1")]
    public void Each_wall_has_its_own_readings(string rows) => new Form(FieldTest, rows).Gives(
        "W1: source 95,96,97; receiving 59,52,44 / 1,1,1\nW2: source 94,93,92; receiving 58,51,43 / 1,1,1", Read);

    [Theory]
    [InlineData($"Item|{Bands}\nL1|95|96|97\nL2|59|52|44\nT|0.9|0.8|0.7\nT|1|1|1", "SR2173")]
    [InlineData($"Item|{Bands}\nL1|95|96|97\nL2|59|52|44\nL3|59|52|44\nT|1|1|1", "SR2310")]
    [InlineData($"Hz|L1|L2|B2|T{Down}\n500|97|44|22|0.7", "SR2124")]
    [InlineData($"Hz|L1|L2|L2 corr|T{Down}", "SR2243")]
    [InlineData($"Hz|L1|L2|T20|T30{Down}", "SR2213")]
    [InlineData("Hz|W1|W2\n125|95|59\n250|96|52\n500|97|44", "SR2241")]
    [InlineData("Hz|DnT\n125|38\n250|46\n500|54", "SR2208")]
    public void What_is_unclear_among_readings_is_refused(string rows, string code)
    {
        List<InputProblem> errors = [];
        new Form(FieldTest, rows).Csv.Run(new() { OnError = errors.Add });

        Assert.Equal(code, Assert.Single(errors).Code);
    }

    [Fact]
    public void A_level_out_of_range_is_placed_at_its_cell()
    {
        var record = Assert.Single(new Form(FieldTest, "Hz|L1|L2|T\n125|95|59|1\n250|96|520|1\n500|97|44|1").Csv.Records());

        Assert.Contains("line 3, column C", record.Error!.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("sweep", $"Mic|{Bands}\n1|60|61|62\n2|63|64|65\nMean|62|63|64", ": 60,61,62; 63,64,65")]
    [InlineData("sweep", "Hz|Mic 1|Mic 2|Mean\n125|60|63|62\n250|61|64|63\n500|62|65|64", ": 60,61,62; 63,64,65")]
    [InlineData("decay", "Hz|Hall|Studio\n|s|s\n125|2|0.4\n250|1.8|0.3\n500|1.5|0", "Hall: 2,1.8,1.5\nStudio: 0.4,0.3")]
    [InlineData("road", "城市|路段名称|时段|长度|Leq\n甲|一路|昼间|800|70\n||夜间|800|60\n|二路|昼间|500|68\n乙|一路|昼间|300|66", "甲: day / 70 800; 68 500\n甲: night / 60 800\n乙: day / 66 300")]
    [InlineData("road", "City|Road|Length (km)|Day|Night\nA|R1|0.8|70|60\nA|R2|0.5|68|\nB|R1|0.3|66|56", "A: day / 70 800; 68 500\nA: night / 60 800\nB: day / 66 300\nB: night / 56 300")]
    [InlineData("zones", "城市|测点|Ld|Ln\n甲|公园|54|46\n甲|市场|58|\n乙|公园|71|54", "甲: day 54; night 46; day 58\n乙: day 71; night 54")]
    [InlineData("zones", "测点|时段|Leq\n公园|昼间|54\n公园|夜间|46\n市场|昼间|58", ": day 54; night 46; day 58")]
    [InlineData("zones", "年份|城市|测点|昼间\n2024|甲|公园|54\n2024|甲|市场|58\n2025|甲|公园|55", "甲: day 54; day 58\n甲: day 55")]
    [InlineData("zones", "城市|测点|昼间\n甲|公园|54\n甲|市场|58\n甲|平均值|56\n|全省平均|56", "甲: day 54; day 58")]
    [InlineData("zones", "网格编号|昼间|网格编号|昼间\n1|54|3|56\n2|55|4|57\n有效网格数|44|全市平均值|55.5", ": day 54; day 55; day 56; day 57")]
    [InlineData("zones", "Cell|Location|Day|Cell|Location|Day\nA|Park|54|C|Mall|56\nB|Dock|55\nNumber of cells||33", ": day 54; day 55; day 56")]
    public void Items_are_gathered_by_their_keys(string procedure, string rows, string expected) => FormOf(procedure, rows).Gives(expected, Read);

    [Fact]
    public void A_city_that_is_an_input_names_its_record_too() =>
        new Form("hj-640@2012 zones", "城市|季度|点位名称|功能区|昼间|夜间\n甲|1|公园|1类|54|46\n|2|公园|1类|56|\n乙|1|市场|2类|58|48").Gives(
            "甲: 1 day 54; 1 night 46; 1 day 56\n乙: 2 day 58; 2 night 48",
            job => string.Join('\n', job.Records().Select(record => $"{record.Id}: {Show(record.Inputs["points"])}")));

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    [InlineData("json")]
    public void The_template_of_a_list_of_spectra_is_read(string format)
    {
        using var stream = new MemoryStream();
        var job = FormOf("sweep", "").Csv;
        Documents.Template(job.Procedure, new(stream, Samples.Format(format), Language.English));
        var record = Assert.Single((job with { Files = [InputFile.FromStream("template", new MemoryStream(stream.ToArray()))] }).Records());

        Assert.Equal(1, record.Result!.Outputs["total"].AsNumber());
    }

    private static Form FormOf(string procedure, string rows) => new("", rows) { Procedure = Lists.Value.FindProcedure(procedure) };

    private static string Read(Job job) => string.Join('\n', job.Records().Select(record =>
        $"{record.Id}: {string.Join(" / ", record.Inputs.Fields.Where(input => !input.Value.IsAbsent).Select(input => Show(input.Value)))}"));

    private static string Show(Value value) => value.Kind switch
    {
        ValueKind.Spectrum => string.Join(',', value.AsSpectrum().Bands.Select(band => (Value)band.Level)),
        ValueKind.List => string.Join("; ", value.AsList().Select(Show)),
        ValueKind.Record => string.Join(' ', value.AsRecord().Fields.Where(part => !part.Value.IsAbsent).Select(part => Show(part.Value))),
        _ => value.ToString(),
    };
}
