using System.Buffers.Binary;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using Sonorule.Jobs.Running;
using Sonorule.Reading;
using Sonorule.Reading.Logs;
using Sonorule.Writing;

namespace Sonorule.Jobs.Hosting;

/// <summary>The samples of a log, for a time history that can be zoomed.</summary>
[Experimental(Shell.Unpromised)]
public static class LogSamples
{
    private const int MostSamples = 12_000_000;

    /// <summary>
    /// Reads the job's files, joined if it says so but with none of its exclusions, and writes one record's samples in order
    /// of time, little-endian: the int32 length of a UTF-8 JSON head, that head padded with spaces to a multiple of 4 bytes,
    /// and a float32 level for each sample, NaN where its row gives none. The head has <c>station</c>, <c>runs</c> and
    /// <c>periods</c>; and <c>merged</c> if, past 12 million samples, so many neighbours make each level.
    /// </summary>
    /// <param name="job">The files and how to read them.</param>
    /// <param name="record">The position among the results, from 0. Where a result gathers stations, each counts.</param>
    /// <param name="target">Gets nothing if there is a fault.</param>
    /// <param name="language">That of labels and faults.</param>
    /// <param name="cancellation">Stops it.</param>
    /// <exception cref="JobException">There is no such record, or its samples cannot be read.</exception>
    public static void Write(Job job, int record, Stream target, Language language, CancellationToken cancellation) =>
        Write(job, record, target, language, MostSamples, cancellation);

    internal static void Write(Job job, int record, Stream target, Language language, int most, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(job);
        ArgumentNullException.ThrowIfNull(target);
        using var reading = new JobReading(job with { Exclusions = [], ExclusionFiles = [] }, new(), language, cancellation);
        try
        {
            using var trace = Read(job, record, reading.Options, out var station);
            var merged = trace.MergedFor(most);
            WriteHead(target, json =>
            {
                json.WriteString("station", station.Length > 0 ? station : null);
                json.WriteArray("runs", trace.RunsOf(merged), run => WriteRun(json, run));
                WritePeriods(json, LogPeriods.Of(job.Procedure), language);
                if (merged > 1)
                    json.WriteNumber("merged", merged);
            });
            trace.WriteLevels(target, merged);
        }
        catch (InputException refused)
        {
            throw reading.Refusal(refused);
        }
        catch (TemporaryFolderException unusable)
        {
            throw reading.Refusal(new(unusable.Problem));
        }
    }

    private static SampleTrace Read(Job job, int record, ReadOptions options, out string station)
    {
        var passed = 0;
        foreach (var open in JobRun.SourcesOf(job))
        {
            using var source = open();
            using var parts = new LogParts(source, job.Procedure.Inputs, options);
            try
            {
                parts.Read();
            }
            catch (InputException) when (passed < record)
            {
                // A file that cannot be read has a place among the results.
                passed++;
                continue;
            }

            if (parts.Stations.ElementAtOrDefault(record - passed) is { } found)
            {
                station = found.Name;
                return SampleTrace.Of(found, options);
            }

            passed += parts.Stations.Count;
        }

        throw new InputException(ReadProblems.NoSuchLog.Of(record + 1L, passed));
    }

    private static void WriteHead(Stream target, Action<Utf8JsonWriter> write)
    {
        using var head = new MemoryStream();
        using (var json = new Utf8JsonWriter(head))
        {
            json.WriteStartObject();
            write(json);
            json.WriteEndObject();
        }

        while (head.Length % sizeof(float) != 0)
            head.WriteByte((byte)' ');
        Span<byte> length = stackalloc byte[sizeof(int)];
        BinaryPrimitives.WriteInt32LittleEndian(length, (int)head.Length);
        target.Write(length);
        head.WriteTo(target);
    }

    private static void WriteRun(Utf8JsonWriter json, SampleTrace.Run run)
    {
        json.WriteStartObject();
        json.WriteNumber("start", (decimal)(run.Start - DateTime.UnixEpoch.Ticks) / TimeSpan.TicksPerSecond);
        json.WriteNumber("interval", (decimal)run.Interval / TimeSpan.TicksPerSecond);
        json.WriteNumber("count", run.Count);
        json.WriteEndObject();
    }

    private static void WritePeriods(Utf8JsonWriter json, LogPeriods? periods, Language language) =>
        json.WriteArray("periods", periods?.Hours.Keys.Index() ?? [], period =>
        {
            json.WriteStartObject();
            json.WriteString("key", period.Item);
            json.WriteString("label", periods!.LabelOf(period.Item, language));
            json.WriteNumber("from", periods.Hours.Starts[period.Index]);
            json.WriteNumber("to", periods.Hours.EndOf(period.Index));
            json.WriteEndObject();
        });
}
