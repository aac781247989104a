using System.Globalization;
using Sonorule.Reading;
using Sonorule.Reading.Logs;

namespace Sonorule.Reading.Tests.Logs;

/// <summary>A log's text, read and evaluated. All the logs in these tests are made up.</summary>
internal sealed class Monitored
{
    private const string Yaml = """
        format: 1
        id: probe
        edition: "1"
        title: Probe
        provenance: text
        choices:
          period: { values: { day: day, night: night } }
          zone: { aliases: [功能区], values: { "1": { en: zone 1, zh: 1类 }, "2": { en: zone 2, zh: 2类 } } }
        periods:
          parts: { clause: "1", type: period, starts: { day: "06:00", night: "22:00" } }
        procedures:
          monitor:
            title: Monitor
            inputs:
              log: { type: log, range: { above: 0, to: 160 }, aliases: [LAeq] }
              zone: { type: zone, optional: true }
            rules:
              level: { clause: "1", value: leq(log), report: 0.01 }
              night: { clause: "1", value: "leq(during(log, parts, 'night'))", report: 0.01 }
              covered: { clause: "1", value: coverage(log), report: 0.1 }
              night_lmax: { clause: "1", value: "greatest_lmax(during(log, parts, 'night'))" }
              day_lmax: { clause: "1", value: "greatest_lmax(during(log, parts, 'day'))" }
              nights: { clause: "1", value: "for date in dates(log, parts) give about(during(on_date(log, parts, date), parts, 'night'))" }
              facts: { clause: "1", value: about(log) }
              days:
                clause: "1"
                value: for date in dates(log, parts) give let all = on_date(log, parts, date) give record(covered = round(coverage(all), 0.1), hours = plain(about(all).measured) / 3600)
            outputs: [level, night, covered, facts, days, night_lmax, day_lmax, nights]
        """;

    public Monitored(string text, LogOptions? log = null, ReadOptions? options = null)
        : this(InputSource.FromText("log.csv", text), log, options)
    {
    }

    public Monitored(InputSource source, LogOptions? log = null, ReadOptions? options = null)
    {
        options = (options ?? new()) with { Log = log ?? new() };
        Records = [.. RecordReader.Read(source, Procedure.Inputs, options with { Notify = Notices.Add })];
        if (log?.Progress is null)
            SavedLayout.ReadsAlike(source, Procedure.Inputs, options, Records);
    }

    public static Procedure Procedure { get; } = Catalog.Open(new() { IncludeShipped = false }).LoadText("probe.yaml", Yaml).Procedures[0];

    public List<ReadProblem> Notices { get; } = [];

    public List<InputRecord> Records { get; }

    public string Told => string.Join('\n', Notices.Where(notice => !notice.IsWarning).Select(notice => notice.Message));

    public string Warned => string.Join('\n', Notices.Where(notice => notice.IsWarning).Select(notice => notice.Message));

    public string? Error => Assert.Single(Records).Error?.Message.English;

    public ValueRecord Outputs => OutputsOf(Assert.Single(Records));

    public ValueRecord Facts => Outputs["facts"].AsRecord();

    /// <summary>The level, the coverage, and the span by the clock.</summary>
    public string Summary => $"{Outputs["level"]} dB, {Outputs["covered"]} %, {Facts["start_date"]} {Facts["start_time"]} to {Facts["end_time"]}";

    public static ValueRecord OutputsOf(InputRecord record)
    {
        Assert.Null(record.Error);
        var result = Procedure.CreateEvaluator().Evaluate(record.Values);
        Assert.Null(result.Refusal);
        return result.Outputs;
    }

    public static string Refusal(string text, LogOptions? log = null, ReadOptions? options = null) => Assert.Throws<InputException>(() => new Monitored(text, log, options)).Message;

    /// <summary>A plain log of 50 dB, stamped so many seconds after 10:00 on 9 March 2026.</summary>
    public static string At(params IEnumerable<double> seconds) =>
        "time,LAeq\n" + string.Concat(seconds.Select(second => new DateTime(2026, 3, 9, 10, 0, 0).AddMilliseconds(Math.Round(second * 1000)).ToString("yyyy-MM-dd HH:mm:ss.FFF", CultureInfo.InvariantCulture) + ",50.0\n"));
}
