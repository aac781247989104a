using System.Globalization;

namespace Sonorule.Reading.Tests.Logs;

public class LmaxTests
{
    [Theory]
    [InlineData("LAFmax", "80", "88")]
    [InlineData("Lmax", "80", "88")]
    [InlineData("最大声级 dB(A)", "80", "88")]
    [InlineData("LASmax", "80", "88")]
    [InlineData("LCpeak", "none", "none")]
    [InlineData("LApeak", "none", "none")]
    [InlineData("LZmax", "none", "none")]
    [InlineData("Lmax dB(C)", "none", "none")]
    [InlineData("LAFmin", "none", "none")]
    [InlineData("背景Lmax", "none", "none")]
    public void Only_an_A_weighted_maximum_is_carried(string heading, string day, string night) => Assert.Equal(
        (day, night), Maxima(new($"time,LAeq,{heading}\n2026-03-09 21:00,55,80\n2026-03-09 22:00,45,88\n2026-03-09 23:00,45,60")));

    [Fact]
    public void The_time_weighting_F_comes_first() => Assert.Equal(
        ("70", "71"), Maxima(new("time,LASmax,LAImax,LAeq,LAFmax\n2026-03-09 21:00,60,80,55,70\n2026-03-09 22:00,61,81,45,71")));

    [Fact]
    public void An_excluded_row_loses_its_maximum_and_an_overloaded_one_keeps_it() => Assert.Equal(("120", "60"), Maxima(new("""
        time,LAeq,Lmax,Overload,Exclude
        2026-03-09 20:00,55,70,,
        2026-03-09 21:00,99,120,1,
        2026-03-09 22:00,45,88,,1
        2026-03-09 23:00,45,60,,
        """)));

    [Fact]
    public void A_sample_that_straddles_a_boundary_counts_on_both_sides() =>
        Assert.Equal(("88", "88"), Maxima(new("time,LAeq,Lmax\n2026-03-09 20:30,55,70\n2026-03-09 21:30,55,88\n2026-03-09 22:30,45,60")));

    [Theory]
    [InlineData(0)]
    [InlineData(3599)]
    [InlineData(3600)]
    [InlineData(3601)]
    [InlineData(7199)]
    public void One_loud_second_among_thousands_stays_in_its_period(int loud)
    {
        var start = new DateTime(2026, 3, 9, 21, 0, 0);
        var rows = Enumerable.Range(0, 7200).Select(second =>
            string.Create(CultureInfo.InvariantCulture, $"{start.AddSeconds(second):s},50.0,{(second == loud ? 90 : 55)}\n"));

        Assert.Equal(loud < 3600 ? ("90", "55") : ("55", "90"), Maxima(new("time,LAeq,LAFmax\n" + string.Concat(rows))));
    }

    [Fact]
    public void A_cell_that_is_no_level_is_named_and_a_lower_bound_counts()
    {
        var log = new Monitored("time,LAeq,Lmax\n2026-03-09 20:00,55,70\n2026-03-09 21:00,55,-999\n2026-03-09 22:00,45,>110");

        Assert.Equal(("70", "110"), Maxima(log));
        Assert.Contains("'-999' is not a level", log.Warned, StringComparison.Ordinal);
    }

    [Fact]
    public void A_written_log_may_list_maxima() => Assert.Equal(("none", "88"), Maxima(new(InputSource.FromText(
        "log.json", """{ "log": { "start": "2026-03-09 21:00", "interval": 3600, "levels": [55, 45], "lmax": [null, 88] } }"""))));

    [Fact]
    public void A_period_knows_its_full_length_and_whether_the_log_cuts_it_short()
    {
        var log = new Monitored("time,LAeq\n2026-03-09 21:00,55\n2026-03-10 22:00,45", new() { Interval = TimeSpan.FromHours(1) });
        var nights = log.Outputs["nights"].AsList().Select(night => night.AsRecord());

        Assert.Equal([(28800, false), (28800, true)], nights.Select(night => (night["length"].AsNumber(), night["cut_short"].AsBoolean())));
    }

    private static (string, string) Maxima(Monitored log) => (log.Outputs["day_lmax"].ToString(), log.Outputs["night_lmax"].ToString());
}
