namespace Sonorule.Jobs.Tests;

/// <summary>An invented standard in two editions with other inputs and outputs, and a year between them in which neither is in force.</summary>
public sealed class Plant : IDisposable
{
    private const string Old = """
        format: 1
        id: plant
        edition: "2000"
        name: Plant 2000
        title: Plant noise
        provenance: text
        in_force: { from: 2000-01-01, until: 2018-12-31 }
        choices:
          stage: { values: { digging: digging, piling: piling } }
        procedures:
          judge:
            title: Judge
            inputs:
              level: { type: number, unit: dB, aliases: [Leq] }
              stage: stage
              date: { type: date, optional: true }
            rules:
              limit: { clause: "1", label: Limit, value: "if stage == 'piling' then 85 else 75" }
              allowance: { clause: "1", label: Allowance, value: limit - 75 }
              verdict: { clause: "1", value: "if plain(level) <= limit then pass else fail" }
            outputs: [allowance, limit, verdict]
          watch:
            title: Watch
            inputs: { log: { type: log, aliases: [LAeq] } }
            rules: { level: { clause: "2", value: leq(log) } }
            outputs: [level]
        """;

    private const string New = """
        format: 1
        id: plant
        edition: "2020"
        name: Plant 2020
        title: Plant noise
        provenance: text
        in_force: { from: 2020-01-01 }
        choices:
          period: { aliases: [时段], values: { day: { en: day, zh: 昼间 }, night: { en: night, zh: 夜间 } } }
          zone: { aliases: [功能区], local: free, values: { "1": { en: zone 1, zh: 1类 }, "4": { en: zone 4, zh: 4类 } } }
          peaks: { values: { frequent: { en: frequent, zh: 频发 }, sporadic: { en: sporadic, zh: 偶发 } } }
          meter_class: { label: { en: Class of the meter, zh: 仪器等级 }, values: { "1": { en: class 1, zh: 1级 }, "2": { en: class 2, zh: 2级 } } }
        procedures:
          judge:
            title: Judge
            inputs:
              level: { type: number, unit: dB, range: { from: 0, to: 160 }, aliases: [Leq] }
              period: { type: period, optional: true }
              zone: { type: zone, optional: true }
              time: { type: time, optional: true, aliases: [测量时间, 监测时间, 开始时间] }
              lmax: { type: number, unit: dB, optional: true, range: { from: 0, to: 160 } }
              peaks: { type: peaks, optional: true }
              indoors: { type: boolean, default: false }
              date: { type: date, optional: true, label: { en: Date, zh: 监测日期 } }
              duration_min: { type: number, unit: min, optional: true, range: { above: 0, to: 1440 }, label: { en: Duration, zh: 测量时长 } }
              meter_class: { type: meter_class, optional: true }
              wind_speed: { type: number, unit: m/s, optional: true, range: { from: 0, to: 60 }, label: { en: Wind speed, zh: 风速 } }
              bad_weather: { type: boolean, optional: true, label: { en: Rain or snow, zh: 有雨雪 } }
            conditions:
              calm: { clause: "3", label: { en: wind speed, zh: 风速 }, needs: [wind_speed], that: plain(wind_speed) < 5, message: Too windy. }
              dry: { clause: "4", label: { en: weather, zh: 天气 }, needs: [bad_weather], that: not bad_weather, message: Too wet. }
            rules:
              limit: { clause: "1", label: Limit, value: 70 }
              margin: { clause: "1", label: Margin, value: limit - plain(level) }
              verdict: { clause: "1", value: "if margin >= 0 then pass else fail" }
            outputs: [limit, margin, verdict]
          watch:
            title: Watch
            inputs: { log: { type: log, aliases: [LAeq] } }
            rules: { level: { clause: "2", value: leq(log) } }
            outputs: [level]
        """;

    private readonly TemporaryFolder folder = new();

    public Plant()
    {
        folder.Write("2000.yaml", Old);
        folder.Write("2020.yaml", New);
        Catalog = Catalog.Open(new() { IncludeShipped = false, Folders = [folder.Path], CacheFolder = Path.Combine(AppContext.BaseDirectory, "cache") });
    }

    public Catalog Catalog { get; }

    /// <summary>A job under the later edition, on a table with bars between its cells.</summary>
    public Job Job(string rows, string procedure = "judge") =>
        new Form("", rows) { Procedure = Catalog.Load("plant@2020").FindProcedure(procedure) }.Csv;

    public Job ByDate(string rows, string procedure = "judge") => Job(rows, procedure) with { EditionsFrom = Catalog };

    public void Dispose() => folder.Dispose();
}
