using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using Sonorule.Jobs;

namespace Sonorule.Reports.Tests;

/// <summary>Makes reports with the tests' own packs, from made-up data.</summary>
internal static partial class Samples
{
    public const string Wall = "id,63,125,250,500,1000\nWall A,28,31.2,33.5,41,46.3\n";

    private static readonly Catalog Catalog = Open("tests/Sonorule.Reports.Tests/Packs");

    public static Catalog Open(string folder) =>
        Catalog.Open(new() { IncludeShipped = false, Folders = [Repository.PathOf(folder)], CacheFolder = Path.Combine(AppContext.BaseDirectory, "cache") });

    public static Procedure Procedure(string name, string pack = "sample@1") => Catalog.Load(pack).FindProcedure(name)!;

    public static IReadOnlyList<Diagnostic> Check(string yaml) => Catalog.CheckText("new.yaml", yaml);

    public static string Evaluate(
        string procedure, string data, Language language = Language.English, InputFile? details = null, bool full = false, string pack = "sample@1")
    {
        var job = new Job(Procedure(procedure, pack)) { Files = [InputFile.FromText("data.csv", data)], Details = details, Full = full };
        return Html(language, target => job.Write(target));
    }

    public static string Compare(string procedure, string data, Language language = Language.English)
    {
        var job = new Job(Procedure(procedure)) { ComparedWith = [Procedure(procedure, "town@1")], Files = [InputFile.FromText("data.csv", data)] };
        return Html(language, target => job.Write(target));
    }

    public static string Html(Language language, Action<OutputTarget> write)
    {
        using var stream = new MemoryStream();
        write(new(stream, OutputFormat.Html, language));
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    /// <summary>A log from 06:00 on 9 March 2026, at 58 dB by day and 48 dB from 22:00 to 06:00.</summary>
    public static string Log(int hours, int samplesAnHour = 1) => "time,LAeq\n" + string.Concat(Enumerable.Range(0, hours * samplesAnHour).Select(i =>
        FormattableString.Invariant($"{new DateTime(2026, 3, 9, 6, 0, 0).AddMinutes(i * 60 / samplesAnHour):yyyy-MM-dd HH:mm},{(i / samplesAnHour % 24 < 16 ? 58 : 48) + (i % samplesAnHour)}\n")));

    public static int CountOf(this string text, string part) => text.AsSpan().Count(part);

    /// <summary>Compares a report with its approved snapshot, without the style sheet, the hashes, the version, and the remarks, errors and causes that the readers and the engine word.</summary>
    public static Task Approve(string html, Language language = Language.English, [CallerMemberName] string test = "", [CallerFilePath] string file = "") =>
        Verify(Varying().Replace(WithoutReading(html).Replace(Page.Resource("report.css"), "", StringComparison.Ordinal), "…"), "html", sourceFile: file)
            .DontScrubDateTimes().UseDirectory("Snapshots").UseFileName($"{test}.{(language == Language.Chinese ? "zh" : "en")}").DisableDiff();

    private static string WithoutReading(string html) => ReadingPart().Replace(html, "");

    [GeneratedRegex(@"<h2>[^<]*</h2>\n<table class=""reading"">.*?</table>\n", RegexOptions.Singleline)]
    private static partial Regex ReadingPart();

    [GeneratedRegex(@"\b[0-9a-f]{16,64}\b|(?<=Sonorule )[0-9.]+|(?<=class=""(why|refused)""[^>]*>|<b>•</b> )[^<]+")]
    private static partial Regex Varying();
}
