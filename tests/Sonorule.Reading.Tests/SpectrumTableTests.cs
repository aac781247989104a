namespace Sonorule.Reading.Tests;

public class SpectrumTableTests
{
    private const string Wall = "{31.5=20.4 500=26 1000=31.8 1250=32.5}";
    private const string Two = "A: {125=20 250=25 500=40} | B: {125=41 250=50 500=63}";
    private const string Points = "东: {63=50 125=45 250=40} {63=40 125=35 250=30} | 南: {63=52 125=47 250=42} {63=41 125=36 250=31}";

    [Theory]
    [InlineData("f,level\n31.5,20.4\n500,26\n1000,31.8\n1250,32.5\n")]
    [InlineData("31.5,20.4\n500,26\n1000,31.8\n1250,32.5\n")]
    [InlineData("Test 17: party wall\n\nFrequency (Hz),Level (dB)\n1.25 kHz,32.5 dB\n1k,31.8 dB\n500 Hz,26 dB\n31.5,20.4 dB\n")]
    [InlineData("f [Hz];L [dB]\n31,5;20,4\n500;26\n1.000;31,8\n1k25;32,5\n")]
    [InlineData("f (kHz)\tL\n0.0315\t20.4\n0.5\t26\n1.000\t31.8\n1.250\t32.5\n")]
    [InlineData("f\tL\nHz\tdB\n31.623\t20.4\n501.187\t26\n1000.000\t31.8\n1258.925\t32.5\n")]
    [InlineData("序号,频率/Hz,声级\n1,31.5,20.4\n2,500,26\n3,\"1,000\",31.8\n4,\"1,250\",32.5\n5,1600,/\nRw,30,\n")]
    [InlineData("31.5 20,4\n500 26\n1000 31,8\n1250 32,5\n")]
    [InlineData("31.5,500,1000,1250\n20.4,26,31.8,32.5\n")]
    [InlineData("1k25;1 kHz;500 Hz (dB);31,5Hz\n32,5;31,8;26;20,4\n")]
    [InlineData("Frequency (Hz),,,\n31.5,500,1000,1250\n20.4,26,31.8,32.5\n")]
    [InlineData("Wall 31.5Hz,Wall 500Hz,Wall 1kHz,Wall 1.25kHz\n20.4,26,31.8,32.5\n")]
    [InlineData("id,spectrum\nA,31.5: 20.4; 500: 26; 1k: 31.8; 1250: 32.5\n")]
    public void A_spectrum_reads_alike_down_and_across(string text) => Assert.EndsWith(Wall, Outcome.Clean(text, Inputs.Wall), StringComparison.Ordinal);

    [Theory]
    [InlineData("f,A,B\n125,20,41\n250,25,50\n500,40,63\n")]
    [InlineData("A,B,f\n20,41,125\n25,50,250\n40,63,500\n")]
    [InlineData(",A,B\n125,20,41\n250,25,50\n500,40,63\n")]
    [InlineData("f,A,empty,B\nHz,dB,dB,dB\n125,20,,41\n250,25,,50\n500,40,,63\n")]
    [InlineData("f,A,B\nHz,-,-\n125,20,41\n250,25,50\n500,40,63\n")]
    [InlineData("Band,f,Exact frequency,A,B\n21,125,125.9,20,41\n24,250,251.2,25,50\n27,500,501.2,40,63\n")]
    [InlineData("specimen,125,250,500\nA,20,25,40\nB,41,50,63\n")]
    [InlineData("Frequency (Hz),125,250,500\nA,20,25,40\nB,41,50,63\n")]
    [InlineData("试件编号,频率/Hz,,\n,125,250,500\nA,20,25,40\nB,41,50,63\n")]
    [InlineData("specimen,f,level\nA,125,20\n,250,25\n,500,40\nB,125,41\n,250,50\n,500,63\n")]
    [InlineData("f,id,level\n125,A,20\n125,B,41\n250,A,25\n250,B,50\n500,A,40\n500,B,63\n")]
    public void Several_specimens_are_several_records(string text) => Assert.Equal(Two, Outcome.Clean(text, Inputs.Wall));

    [Theory]
    [InlineData("f,DnT (dB)\n125,20\n250,25\n500,40\n", "DnT")]
    [InlineData("f,R′\n125,20\n250,25\n500,40\n", "R_prime")]
    [InlineData("f,R\nquantity,DnT\n125,20\n250,25\n500,40\n", "DnT")]
    [InlineData("f,level,quantity\n125,20,DnT\n250,25,\n500,40,\n", "DnT")]
    [InlineData("Frequency,125,250,500\nDnT,20,25,40\n", "DnT")]
    [InlineData("DnT,,\n125,250,500\n20,25,40\n", "DnT")]
    public void A_heading_that_names_the_quantity_is_not_left_at_the_default(string text, string quantity) =>
        Assert.EndsWith($"{{125=20 250=25 500=40}} {quantity}", Outcome.Clean(text, Inputs.Wall), StringComparison.Ordinal);

    [Fact]
    public void In_a_sheet_of_results_the_users_own_bands_count()
    {
        var outcome = Outcome.Of("125,250,500,Measured values 125 Hz,Measured values 250 Hz,Measured values 500 Hz\n21,26,41,20,25,40\n", Inputs.Wall);
        Assert.Equal("{125=21 250=26 500=41}", outcome.Summary);
        Assert.Contains("column D", Assert.Single(outcome.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Workings_beside_the_named_column_are_no_specimens()
    {
        var outcome = Outcome.Of("f,L1,T (s),R\n125,90,1.2,20\n250,91,1.1,25\n500,92,1.0,40\n", Inputs.Wall);
        Assert.Equal("{125=20 250=25 500=40} R", outcome.Summary);
        Assert.Empty(outcome.Warnings);
    }

    [Theory]
    [InlineData("点位,值类型,63,125,250\n东,测量值,50,45,40\n东,背景值,40,35,30\n南,测量值,52,47,42\n南,背景值,41,36,31\n")]
    [InlineData("点位,,63,125,250\n东,背景值,40,35,30\n,测量值,50,45,40\n南,背景值,41,36,31\n,测量值,52,47,42\n")]
    [InlineData("kind,id,63,125,250,LAeq\nmeasured,东,50,45,40,38\nmeasured,南,52,47,42,39\nbackground,东,40,35,30,28\nbackground,南,41,36,31,29\n")]
    [InlineData("点位,测量值,,,背景值,,\n,63,125,250,63,125,250\n东,50,45,40,40,35,30\n南,52,47,42,41,36,31\n")]
    [InlineData("id,measured_63,measured_125,measured_250,背景值63Hz,背景值125Hz,背景值250Hz\n东,50,45,40,40,35,30\n南,52,47,42,41,36,31\n")]
    [InlineData("频率,东,,南,\n,测量值,背景值,测量值,背景值\n63,50,40,52,41\n125,45,35,47,36\n250,40,30,42,31\n")]
    [InlineData("f,东测量值,南测量值,东背景值,南背景值\n63,50,52,40,41\n125,45,47,35,36\n250,40,42,30,31\n")]
    [InlineData("点位,f,measured,background\n东,63,50,40\n东,125,45,35\n东,250,40,30\n南,63,52,41\n南,125,47,36\n南,250,42,31\n")]
    [InlineData("id,kind,f,dB\n东,measured,63,50\n,,125,45\n,,250,40\n,background,63,40\n,,125,35\n,,250,30\n南,measured,63,52\n,,125,47\n,,250,42\n,background,63,41\n,,125,36\n,,250,31\n")]
    public void Measured_and_background_bands_make_one_record_a_point(string text) => Assert.Equal(Points, Outcome.Clean(text, Inputs.Octaves));

    [Fact]
    public void One_column_of_limits_serves_every_point() => Assert.Equal(
        "A: {63=50 125=45 250=40} _ {63=59 125=48 250=39} | B: {63=52 125=47 250=42} _ {63=59 125=48 250=39}",
        Outcome.Clean("f,A measured,B measured,limit\n63,50,52,59\n125,45,47,48\n250,40,42,39\n", Inputs.Octaves));

    [Theory]
    [InlineData("点位,功能区类别,时段,测量时间,值类型,A声级,63,125,250\n东,2类,夜间,23:00,测量值,42,50,45,40\n,,,23:20,背景值,33,40,35,30\n")]
    [InlineData("点位,值类型,zone,period,time,63,125,250,Leq dB(A)\n东,背景值,2,night,23:20,40,35,30,33\n东,测量值,2,night,23:00,50,45,40,42\n")]
    [InlineData("点位,zone,period,time,测量值,背景值,值类型,63,125,250\n东,2,night,23:00,42,33,测量值,50,45,40\n,,,,,,背景值,40,35,30\n")]
    [InlineData("点位,zone,period,time,f,测量值,背景值\n东,2,night,23:00,63,50,40\n,,,,125,45,35\n,,,,250,40,30\n,,,,LAeq,42,33\n")]
    public void The_A_weighted_level_goes_with_its_own_bands(string text) =>
        Assert.Equal("东: 42 33 2 night 23:00 {63=50 125=45 250=40} {63=40 125=35 250=30}", Outcome.Clean(text, Inputs.Room));

    [Fact]
    public void One_point_has_a_record_for_day_and_one_for_night() => Assert.Equal(
        "东: 42 33 2 day _ {63=50 125=45 250=40} {63=40 125=35 250=30} | 东: 38 _ 2 night _ {63=46 125=41 250=36}",
        Outcome.Clean("点位,zone,period,值类型,A,63,125,250\n东,2,昼间,测量值,42,50,45,40\n,,,背景值,33,40,35,30\n,,夜间,测量值,38,46,41,36\n", Inputs.Room));

    [Fact]
    public void Levels_that_happen_to_be_band_centres_are_levels() =>
        Assert.Equal("40 _ 2 | 50 _ 2 | 63 _ 2 | 125 _ 2", Outcome.Clean("measured,zone\n40,2\n50,2\n63,2\n125,2\n", Inputs.Room));

    [Theory]
    [InlineData("id,kind,63,125,250\nA,measured,50,45,40\nA,backgrond,40,35,30\n", "does not say what this row holds")]
    [InlineData("id,kind,63,125,250\nA,measured,50,45,40\nA,measured,51,46,41\nA,background,40,35,30\n", "not clear which rows belong together")]
    [InlineData("f,measured\n63,50\n125,45\n250,40\n125,44\n", "line 5, column B (Measured levels 125 Hz): The band at 125 Hz is given twice")]
    [InlineData("f,measured\n63,50\n125,45\n25O,40\n500,38\n", "line 4, column A: '25O' is not a frequency")]
    [InlineData("f,measured\n63,50\n125,4S\n250,40\n", "line 3, column B")]
    [InlineData("f,measured\n63,50,2\n125,45,1\n250,40,7\n", "looks like one number")]
    public void A_muddled_spectrum_is_an_error(string text, string expected) => Assert.Contains(expected, Outcome.Of(text, Inputs.Octaves).Errors, StringComparison.Ordinal);

    [Theory]
    [InlineData("63,50,2\n125,45,1\n250,40\n", "looks like one number")]
    [InlineData("63,125,250,125\n1,2,3,4\n", "both give the 125 Hz band")]
    [InlineData("f,on,background\n63,50,40\n125,45,35\n250,40,30\n", "No spectrum was found for measured")]
    [InlineData("f,measured,background,measured,background\n63,50,40,1,1\n125,45,35,1,1\n250,40,30,1,1\n", "Both 'measured' and 'measured'")]
    [InlineData("f,measured,Band,measured\n63,50,500,38\n125,45,1000,35\n250,40,,\n", "second column of frequencies")]
    [InlineData("id,measured\nA,50\n", "No spectrum was found")]
    public void A_muddled_table_is_refused(string text, string expected) => Assert.Contains(expected, Outcome.Refusal(text, Inputs.Octaves), StringComparison.Ordinal);

    [Theory]
    [InlineData("f,on,off\n63,50,40\n125,45,35\n250,40,30\n", "a record of its own")]
    [InlineData("id,kind,63,125,250\nA,on,50,45,40\nA,off,40,35,30\n", "--column background=MARK")]
    [InlineData("id,63,125,250,5OO\nA,50,45,40,38\n", "If it is a band")]
    [InlineData("f,measured dB(A)\n63,50\n125,45\n250,40\n", "marked dB(A)")]
    [InlineData("id,kind,63,125,250\nA,measured,50,45,40\nA,background,40,35,30\nA,second run,49,44,39\n", "Rows of 'second run' are left out")]
    public void A_doubtful_table_gets_a_warning(string text, string expected) =>
        Assert.Contains(expected, Assert.Single(Outcome.Of(text, Inputs.Octaves).Warnings), StringComparison.Ordinal);

    [Fact]
    public void Columns_are_named_by_mapping() => Assert.Equal(
        "{63=50 125=45 250=40} {63=40 125=35 250=30}",
        Outcome.Clean("x,on,off\n63,50,40\n125,45,35\n250,40,30\n", Inputs.Octaves, new() { Columns = [("measured", "on"), ("background", "C")] }));

    [Fact]
    public void Rows_are_named_by_mapping() => Assert.Equal(
        "A: {63=50 125=45 250=40} {63=40 125=35 250=30}",
        Outcome.Clean("id,kind,63,125,250\nA,on,50,45,40\nA,off,40,35,30\n", Inputs.Octaves, new() { Columns = [("measured", "on"), ("background", "off")] }));

    [Fact]
    public void A_table_that_runs_down_is_given_back_in_one_row_with_each_bands_place()
    {
        var record = Outcome.Of("f,A,B\n125,20,41\n250,25,50.0\n500,40,63\n", Inputs.Wall).Records[1];
        Assert.Equal(["id", "125 Hz", "250 Hz", "500 Hz"], record.Columns.Select(column => column.Heading));
        Assert.Equal(["B", "41", "50.0", "63"], record.Cells.ToCells(4).Select(cell => cell.Text));
        Assert.Equal("f, line 3, column C (250 Hz)", record.PlaceOf("spectrum", band: 250).ToString());
    }

    [Theory]
    [InlineData("Line,Frequency [Hz],Level\n", ",", ".")]
    [InlineData("", ";", ",")]
    public void Thousands_of_narrow_lines_keep_their_frequencies(string heading, string separator, string mark)
    {
        var lines = Enumerable.Range(1, 8000).Select(i => FormattableString.Invariant($"{i}|{i * 2.929:0.000}|{30 + (i % 7)}.5\n").Replace(".", mark, StringComparison.Ordinal).Replace("|", separator, StringComparison.Ordinal));
        var record = Assert.Single(Outcome.Of(heading + string.Concat(lines), Inputs.Lines).Records);
        Assert.Equal(Enumerable.Range(1, 8000).Select(i => (Math.Round(i * 2.929, 3), (double?)(30.5 + (i % 7)))), record.Values[0].AsSpectrum().Bands);
        Assert.True(record.Columns.Count < 3);
    }
}
