using Sonorule.Reading;

namespace Sonorule.Reading.Tests.Logs;

// Wherever two samples are 50 and 60 dB, their energy mean is 57.40 dB.
public class MeterTests
{
    private const string Xl2 = """
        XL2 Broadband Logging:→→made-up\Log.txt
        ----------------------

        # Measurement Setup
        →Log-Interval:   →00:00:10

        # Time
        →Start:          →2026-03-09, 21:59:50

        # Broadband LOG Results
        →Date        →Time      →Timer     →LAFmax_dt→LAeq_dt →LAeq    →LAeq5"  →LCeq_dt →Overload→Pause
        →[YYYY-MM-DD]→[hh:mm:ss]→[hh:mm:ss]→[dB]     →[dB]    →[dB]    →[dB]    →[dB]    →        →
        →2026-03-09  →22:00:00  →00:00:10  →58.0     →50.0    →50.0    →-.-     →70.0    →        →
        →2026-03-09  →22:00:10  →00:00:20  →66.0     →60.0    →57.4    →-.-     →70.0    →        →
        →2026-03-09  →22:00:20  →00:00:30  →130.0    →125.0   →120.2   →-.-     →70.0    →OVLD    →
        →2026-03-09  →22:00:30  →00:00:40  →90.0     →80.0    →120.2   →-.-     →70.0    →        →Pause

        # Broadband LOG Results over whole log period
        →2026-03-09  →22:00:30  →00:00:40  →130.0    →120.2   →120.2   →-.-     →70.0    →        →

        #CheckSum
        →0123456789ABCDEF

        """;

    private const string Bk = """
        Project Name→Start Time→Elapsed Time→Momentary Overload→LAeq→LAF10,0→exclude→Time→
        Made up→19/03/2026 8:00:45→00:00:15→0→70,00→→1→0→
        Made up→19/03/2026 8:01:00→00:01:00→0→50,00→52,10→0→0→
        Made up→19/03/2026 8:02:00→00:01:00→1→120,00→121,00→0→0→
        """;

    [Fact]
    public void An_XL2_log_is_read_by_its_interval_levels_and_end_stamps_without_its_summary()
    {
        var log = new Monitored(Tabs(Xl2));
        Assert.Equal("57.4 dB, 50 %, 2026-03-09 21:59:50 to 22:00:30", log.Summary);
        Assert.Equal([60, 1, 1], [log.Outputs["night"], log.Facts["overloads"], log.Facts["rejected"]]);
        Assert.Contains("NTi XL2. Levels are column F (LAeq_dt). Samples last 10 s (--interval). Stamps mark a sample's end", log.Told);
    }

    [Fact]
    public void Joined_XL2_logs_resume_after_each_summary() =>
        Assert.Equal(4, new Monitored(Tabs(Xl2 + Xl2.Replace("2026-03-09", "2026-03-10", StringComparison.Ordinal))).Facts["samples"]);

    [Fact]
    public void An_XL2_running_total_is_never_taken_unasked()
    {
        Assert.Contains("--column level=", Monitored.Refusal(Tabs(Xl2.Replace("LAeq_dt", "LZeq_dt", StringComparison.Ordinal))));
        Assert.Contains("will treat it as that", new Monitored(Tabs(Xl2), options: new() { Columns = [("level", "LAeq")] }).Warned);
    }

    [Fact]
    public void Unweighted_bands_are_weighted_and_summed()
    {
        // With the tabulated weights these octaves all come to 50 dB(A), and nine of them to 59.5 dB(A).
        var log = new Monitored(Tabs(BandLog("63.0→125.0→250.0→500.0→1000.0→2000.0→4000.0→8000.0→16000.0", "76.2→66.1→58.6→53.2→50.0→48.8→49.0→51.1→56.6")));
        Assert.Equal(59.54, log.Outputs["level"].AsNumber(), 0.03);
        Assert.Contains("A-weighted energy sum of 9 bands", log.Told);
    }

    [Fact]
    public void Too_few_bands_do_not_make_a_level() =>
        Assert.Contains("--column level=", Monitored.Refusal(Tabs(BandLog("5000.0→6300.0→8000.0→10000.0→12500.0→16000.0→20000.0", "50→50→50→50→50→50→50"))));

    [Fact]
    public void A_2250_log_weights_each_row_by_its_elapsed_time()
    {
        var log = new Monitored(Tabs(Bk));
        Assert.Equal("63.18 dB, 55.6 %, 2026-03-19 08:00:45 to 08:03", log.Summary);
        Assert.Contains("--column exclude=exclude", log.Warned);
        Assert.Equal(50, new Monitored(Tabs(Bk), options: new() { Columns = [("exclude", "exclude")] }).Outputs["level"]);
    }

    [Theory]
    [InlineData("Cirrus", "10:00:00.5", """
        "Date";"Time";"LAFMax";"LAeq";"LCeq";"LAeqI";"LAPeak"
        "19-03-2026";"10:00:00";"61,5";"50";"70,1";"63";"80"
        "19-03-2026";"10:00:00.25";"61,5";"60,0";"70,1";"63";"80"
        """)]
    [InlineData("Larson Davis", "10:00:02", """
          Record Type  ,      Date/Time      ,LAeq,LApk,LCeq,Overload,1/3 LAeq 1000,Invalid,    Markers
        Start,2026-03-19  10:00:00,50.0,81.0,70.0,,40.0,,
        ,2026-03-19  10:00:01,60.0,81.0,70.0,,40.0,,
        Stop,2026-03-19  10:00:02,,,,,,,
        """)]
    [InlineData("Noise Sentry", "10:00:02", """
        MADE_UP_2026_03_19__10h00m00s

        Time (Date hh:mm:ss.ms)→ L-Max dB -A → LEQ dB -A → L-Min dB -A →
        2026/03/19 10:00:00,000→61,000000→50,000000→41,000000→
        2026/03/19 10:00:01,000→61,000000→60,000000→41,000000→
        """)]
    public void Other_meters_are_known_by_their_headings(string meter, string end, string text)
    {
        var log = new Monitored(Tabs(text));
        Assert.Equal($"57.4 dB, 100 %, 2026-03-19 10:00 to {end}", log.Summary);
        Assert.Contains(meter, log.Told);
        Assert.Empty(log.Warned);
    }

    [Fact]
    public void Chinese_headings_in_GBK_are_understood()
    {
        var text = "Model:made-up\tSerial:0\n测点名\t测试日期\t测试时间\t经历时间\tLeq,T\tLFmax\n东厂界\t2026-03-19\t10:00:00\t00:10:00\t50.0\t---.-\n东厂界\t2026-03-19\t11:00:00\t00:10:00\t60.0\t70.0\n";
        var log = new Monitored(InputSource.FromBytes("log.txt", Reading.Content.TextEncodings.CodePage(936).GetBytes(text)));
        Assert.Equal(("东厂界", "57.4 dB, 28.6 %, 2026-03-19 10:00 to 11:10"), (log.Records[0].Id, log.Summary));
    }

    private static string Tabs(string text) => text.Replace('→', '\t');

    private static string BandLog(string bands, string levels) => $"""
        # RTA LOG Results
        →→→→{string.Concat(Enumerable.Repeat("→LZeq_dt", bands.Split('→').Length))}
        →Date→Time→Timer→Band [Hz]→{bands}
        →[YYYY-MM-DD]→[hh:mm:ss]→[hh:mm:ss]→ →[dB]
        →2026-03-09→10:00:01→00:00:01→ →{levels}
        →2026-03-09→10:00:02→00:00:02→ →{levels}
        """;
}
