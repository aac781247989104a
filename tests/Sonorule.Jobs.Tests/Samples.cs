using System.IO.Compression;
using System.Text;

namespace Sonorule.Jobs.Tests;

/// <summary>Jobs on made-up data.</summary>
internal static class Samples
{
    /// <summary>East passes at 55 dB, west cannot be read, and north fails at 64 dB.</summary>
    public const string Survey = "id,measured,background,limit\neast,58.2,55.1,55\nwest,loud,50,55\nnorth,66,61,60\n";

    public static Catalog Catalog { get; } = Catalog.Open(new() { CacheFolder = Path.Combine(AppContext.BaseDirectory, "cache") });

    public static Procedure Correct => Catalog.Load("hj-706@2014").FindProcedure("correct")!;

    public static Job Correction(string data) => new(Correct) { Files = [InputFile.FromText("site.csv", data)] };

    /// <summary>Earthworks by day may reach 75 dB under the first edition, and 70 dB under the second.</summary>
    public static Job Comparison(string data) => new(Catalog.Load("gb-12523@1990").FindProcedure("boundary")!)
    {
        ComparedWith = [Catalog.Load("gb-12523@2011").FindProcedure("boundary")!],
        Files = [InputFile.FromText("site.csv", data)],
        Set = [("period", "day"), ("stage", "earthworks")],
    };

    public static List<JobRecord> Records(this Job job)
    {
        List<JobRecord> records = [];
        job.Run(new() { OnRecord = records.Add });
        return records;
    }

    /// <summary>What a job writes; of a workbook, all its XML.</summary>
    public static string Written(this Job job, OutputFormat format, Language language = Language.English) =>
        TextOf(format, language, target => job.Write(target));

    public static string TextOf(OutputFormat format, Language language, Action<OutputTarget> write)
    {
        using var stream = new MemoryStream();
        write(new(stream, format, language));
        if (format != OutputFormat.Xlsx)
            return Encoding.UTF8.GetString(stream.ToArray());

        using var zip = new ZipArchive(stream);
        return string.Concat(zip.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
    }

    public static OutputFormat Format(string name) => Job.Formats.Single(format => format.Name == name);
}
