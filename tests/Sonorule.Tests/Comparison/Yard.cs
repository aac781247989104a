using System.Globalization;

namespace Sonorule.Tests.Comparison;

/// <summary>An invented standard whose figures a test can move, and the same standard in C#, to hold a search against.</summary>
internal sealed record Yard
{
    public static readonly string[] Zones = ["quiet", "mixed", "busy"];
    public static readonly int[] Bands = [63, 125, 250];

    public string Edition { get; init; } = "1";

    /// <summary>By zone, then day and night.</summary>
    public decimal[] Limits { get; init; } = [50, 40, 60, 50, 70, 55];

    public decimal[] BandLimits { get; init; } = [62, 51, 43];

    public decimal Allowance { get; init; } = 10;

    public decimal Wind { get; init; } = 5;

    public string Night { get; init; } = "22:00";

    public string Comparison { get; init; } = "<=";

    public string Rounding { get; init; } = "half_even";

    /// <summary>When the limit is 5 dB lower; by default, never.</summary>
    public string Holiday { get; init; } = "weekday(date) > 7";

    public string Yaml => string.Create(CultureInfo.InvariantCulture, $$"""
        format: 1
        id: yard
        edition: "{{Edition}}"
        name: Yard {{Edition}}
        title: Yards
        provenance: text
        rounding: {{Rounding}}
        choices:
          zone:
            label: { en: Area, zh: 区域 }
            values: { quiet: { en: quiet area, zh: 安静区 }, mixed: { en: mixed area, zh: 混合区 }, busy: { en: busy area, zh: 繁忙区 } }
          period:
            label: { en: Period, zh: 时段 }
            values: { day: { en: day, zh: 昼间 }, night: { en: night, zh: 夜间 } }
        periods:
          hours_of_day: { clause: "1", type: period, starts: { day: "06:00", night: "{{Night}}" }, local: free }
        parameters:
          allowance: { clause: "2", value: {{Allowance}}, unit: dB, local: free, label: { en: Allowance for peaks, zh: 峰值允许超出量 } }
          wind_limit: { clause: "3", value: {{Wind}}, unit: m/s, local: free }
        curves:
          band_limits: { clause: "4", values: { 63: {{BandLimits[0]}}, 125: {{BandLimits[1]}}, 250: {{BandLimits[2]}} } }
        tables:
          limits:
            clause: table 1
            label: { en: Limit, zh: 限值 }
            unit: dB
            keys: [zone, period]
            local: free
            rows:
              - { zone: quiet, period: day, value: {{Limits[0]}} }
              - { zone: quiet, period: night, value: {{Limits[1]}} }
              - { zone: mixed, period: day, value: {{Limits[2]}} }
              - { zone: mixed, period: night, value: {{Limits[3]}} }
              - { zone: busy, period: day, value: {{Limits[4]}} }
              - { zone: busy, period: night, value: {{Limits[5]}} }
        procedures:
          assess:
            title: { en: Assess a yard, zh: 场地评价 }
            inputs:
              measured: { type: number, unit: dB, range: { from: 0, to: 140 }, label: { en: Measured level, zh: 测量值 } }
              zone: zone
              period: { type: period, optional: true }
              time: { type: time, optional: true }
              date: { type: date, optional: true }
              peak: { type: number, unit: dB, optional: true, range: { from: 0, to: 140 }, label: { en: Peak level, zh: 峰值 } }
              wind: { type: number, unit: m/s, optional: true, range: { from: 0, to: 40 }, label: { en: Wind speed, zh: 风速 } }
              bands: { type: spectrum, bands: octave, optional: true, range: { from: 0, to: 140 }, label: { en: Octave levels, zh: 倍频带声级 } }
            requires:
              timed: { clause: "1", that: present(period) or present(time), message: Give a period or a time. }
            rules:
              judged: { clause: "1", value: "period otherwise hours_of_day[required(time)]" }
              holiday: { clause: "5", value: "present(date) and ({{Holiday}})" }
              limit: { clause: "5", local: lower_only, label: { en: Limit, zh: 限值 }, value: "limits[zone, judged] - (if holiday then 5 else 0)" }
              emission: { clause: "6", label: { en: Emission, zh: 排放值 }, value: "round(measured, 1)" }
              verdict: { clause: "7", value: if present(wind) and wind >= wind_limit then undetermined else worst(checks) }
            checks:
              level: { clause: "7", value: emission {{Comparison}} limit }
              peaks: { clause: "2", when: present(peak) and judged == 'night', value: peak <= limit + allowance, local: free }
              hum: { clause: "4", when: present(bands), value: "max(pick(bands, band_limits) - band_limits) <= 0" }
            outputs: [limit, emission, verdict]
        examples:
          - { name: A quiet night, procedure: assess, given: { measured: 35, zone: quiet, period: night }, expect: { verdict: pass } }
        """);

    public Pack Load() => TestPacks.Empty.LoadText($"yard-{Edition}.yaml", Yaml);

    /// <summary>The verdict on a level alone, in decimal arithmetic.</summary>
    public string Judge(decimal measured, int row)
    {
        var emission = Math.Round(measured, Rounding == "half_even" ? MidpointRounding.ToEven : MidpointRounding.AwayFromZero);
        return (Comparison == "<" ? emission < Limits[row] : emission <= Limits[row]) ? "pass" : "fail";
    }

    public Yard WithLimit(int row, decimal value) => this with { Limits = [.. Limits.Select((limit, i) => i == row ? value : limit)] };
}
