using Sonorule.Reading;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Tests;

public class ValueParserTests
{
    [Theory]
    [InlineData("22:30")]
    [InlineData("22：30：00")]
    [InlineData("10:30 pm")]
    [InlineData("晚上10点半")]
    [InlineData("22时30分")]
    [InlineData("22h30")]
    [InlineData("2026-03-09T22:30:00.000+08:00")]
    [InlineData("2026年3月9日 下午 10:30")]
    [InlineData("9 Mar 2026, 22:30")]
    [InlineData("March 9, 2026 10:30:00 PM")]
    [InlineData("20260309 223000")]
    [InlineData("0.9375")]
    [InlineData("46090,9375")]
    [InlineData("22:30-22:40")]
    public void A_time_of_day_has_many_forms(string text) => Assert.Equal(new TimeOnly(22, 30), Parse(text, Inputs.Time).AsTime());

    [Theory]
    [InlineData("12:00 AM", 0)]
    [InlineData("12 PM", 12)]
    [InlineData("24:00", 0)]
    [InlineData("凌晨12:00", 0)]
    [InlineData("中午12:00", 12)]
    public void Noon_and_midnight_are_not_confused(string text, int hour) => Assert.Equal(new TimeOnly(hour, 0), Parse(text, Inputs.Time).AsTime());

    [Theory]
    [InlineData("22")]
    [InlineData("0.30")]
    [InlineData("22.30")]
    [InlineData("25:00")]
    [InlineData("22:61")]
    [InlineData("13:00 AM")]
    [InlineData("2026-03-09")]
    [InlineData("46090")]
    [InlineData("10:30-10:40 PM")]
    public void What_gives_no_sure_time_is_refused(string text) => Assert.False(ValueParser.TryParse(text, Inputs.Time, ReadOptions.Default, out _, out _));

    [Theory]
    [InlineData("2026-03-09 08:07:06", 0, null)]
    [InlineData("2026/3/9  8:07:06,625", 625, null)]
    [InlineData("09-03-2026 08:07:06.25", 250, null)]
    [InlineData("2026-03-09T08:07:06+0530", 0, 330)]
    [InlineData("2026-03-09 08:07:06 UTC-5", 0, -300)]
    public void A_stamp_keeps_its_fraction_and_offset(string text, int milliseconds, int? offset)
    {
        Assert.True(StampParser.TryParse(text, DateOrder.DayFirst, out var stamp));
        Assert.Equal(new(new(2026, 3, 9), new(0, 8, 7, 6, milliseconds), offset is null ? null : TimeSpan.FromMinutes(offset.Value)), stamp);
    }

    [Theory]
    [InlineData("125:20.4 250:25 1k:30")]
    [InlineData("125=20.4,250=25,1000=30")]
    [InlineData("{ 125: 20.4, 250: 25, 1000: 30 }")]
    [InlineData("125 Hz：20,4 dB；250 Hz：25 dB；1 kHz：30 dB")]
    [InlineData("{\"125\": 20.4, \"250\": 25, \"1000\": 30}")]
    [InlineData("125\t20.4\n250\t25\n1000\t30\n")]
    [InlineData("125\t250\t1000\r\n20.4\t25\t30")]
    public void A_spectrum_is_typed_or_pasted(string text) => Assert.Equal(new Spectrum([(125, 20.4), (250, 25), (1000, 30)]), Parse(text, Inputs.Spectrum).AsSpectrum());

    [Theory]
    [InlineData("78.2,80,76")]
    [InlineData("[78.2, 80, 76]")]
    [InlineData("78,2; 80; 76")]
    [InlineData("78.2 dB 80 dB 76 dB")]
    [InlineData("78.2、80、76")]
    [InlineData("78,2\n80\n76\n")]
    [InlineData("level\n78.2\n80\n76\n")]
    public void A_list_is_typed_or_pasted(string text) => Assert.Equal(Value.List(78.2, 80, 76), Parse(text, Inputs.LevelList));

    [Fact]
    public void Events_are_pasted_as_a_table() =>
        Assert.Equal(Value.List(new ValueRecord(("exposure_level", 85), ("count", 3))), Parse("exposure_level\tcount\n85\t3\n", Inputs.EventList));

    [Theory]
    [InlineData("levels", "78,80", "one number or two")]
    [InlineData("levles", "78", "Did you mean 'levels'?")]
    [InlineData("percent", "x", "--set percent: percent must be a number")]
    public void A_bad_setting_is_refused(string name, string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => RecordReader.FromSet(Inputs.Levels, new() { Set = [(name, text)] })).Message, StringComparison.Ordinal);

    [Fact]
    public void Settings_alone_make_a_record()
    {
        Assert.Equal([58.2, default, 55], RecordReader.FromSet(Inputs.Correct, new() { Set = [("limit", "55"), ("测量值", "58.2")] }).Values);
        Assert.Throws<InputException>(() => RecordReader.FromSet(Inputs.Correct, new() { Set = [("limit", "55"), ("limit", "50")] }));
    }

    private static Value Parse(string text, Field field)
    {
        Assert.True(ValueParser.TryParse(text, field, ReadOptions.Default, out var value, out var error), error?.Message.English);
        return value;
    }
}
