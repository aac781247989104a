using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using Sonorule.Jobs;

namespace Sonorule.Reports.Tests;

/// <summary>Makes reports with the tests' own packs, from made-up data.</summary>
internal static partial class Samples
{
    public const string Wall = "id,63,125,250,500,1000\nWall A,28,31.2,33.5,41,46.3\n";

    /// <summary>A picture of two by one pixels.</summary>
    public const string Png = "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAIAAAABCAAAAADRSSBWAAAAC0lEQVR4nGNg+A8AAQIBAEK+vGgAAAAASUVORK5CYII=";

    public static readonly Catalog ShippedCatalog = Open("standards");

    private static readonly Catalog Catalog = Open("tests/Sonorule.Reports.Tests/Packs");

    public static Catalog Open(string folder) =>
        Catalog.Open(new() { IncludeShipped = false, Folders = [Repository.PathOf(folder)], CacheFolder = Path.Combine(AppContext.BaseDirectory, "cache") });

    public static Procedure Procedure(string name, string pack = "sample@1") => Catalog.Load(pack).FindProcedure(name)!;

    public static IReadOnlyList<Diagnostic> Check(string yaml) => Catalog.CheckText("new.yaml", yaml);

    public static Procedure Shipped(string use) => ShippedCatalog.Load(use.Split(' ')[0]).FindProcedure(use.Split(' ')[1])!;

    public static Job JobOf(string procedure, string data, string pack = "sample@1") => JobOf(Procedure(procedure, pack), data);

    public static Job JobOf(Procedure procedure, string data) => new(procedure) { Files = [InputFile.FromText("data.csv", data)] };

    public static Job Comparison(string procedure, string data) => JobOf(procedure, data) with { ComparedWith = [Procedure(procedure, "town@1")] };

    public static Job With(this Job job, string details) => job with { Details = InputFile.FromText("details", details) };

    public static string Evaluate(string procedure, string data, string pack = "sample@1") => JobOf(procedure, data, pack).Html();

    public static string Html(this Job job, Language language = Language.English) => Html(language, target => job.Write(target));

    public static byte[] Docx(this Job job, Language language = Language.English) => Written(OutputFormat.Docx, language, target => job.Write(target));

    /// <summary>The words of a job's report, which must be the same in Word and in HTML.</summary>
    public static string Words(this Job job, Language language = Language.English)
    {
        var words = Printed.Of(job.Docx(language));
        Assert.Equal(words, Printed.OfHtml(job.Html(language)));
        return words;
    }

    public static byte[] Written(OutputFormat format, Language language, Action<OutputTarget> write)
    {
        using var stream = new MemoryStream();
        write(new(stream, format, language));
        return stream.ToArray();
    }

    public static string Html(Language language, Action<OutputTarget> write) => Encoding.UTF8.GetString(Written(OutputFormat.Html, language, write));

    /// <summary>A log from 06:00 on 9 March 2026, at 58 dB by day and 48 dB from 22:00 to 06:00.</summary>
    public static string Log(int hours, int samplesAnHour = 1) => "time,LAeq\n" + string.Concat(Enumerable.Range(0, hours * samplesAnHour).Select(i =>
        FormattableString.Invariant($"{new DateTime(2026, 3, 9, 6, 0, 0).AddMinutes(i * 60 / samplesAnHour):yyyy-MM-dd HH:mm},{(i / samplesAnHour % 24 < 16 ? 58 : 48) + (i % samplesAnHour)}\n")));

    public static int CountOf(this string text, string part) => text.AsSpan().Count(part);

    /// <summary>Compares a text with its approved snapshot, without the hashes and the version.</summary>
    public static Task Approve(
        string text, Language language = Language.English, string extension = "txt", [CallerMemberName] string test = "", [CallerFilePath] string file = "") =>
        Verify(Varying().Replace(text, "…"), extension, sourceFile: file)
            .DontScrubDateTimes().UseDirectory("Snapshots").UseFileName($"{test}.{(language == Language.Chinese ? "zh" : "en")}").DisableDiff();

    [GeneratedRegex(@"\b[0-9a-f]{16,64}\b|(?<=Sonorule )[0-9.]+")]
    private static partial Regex Varying();
}
