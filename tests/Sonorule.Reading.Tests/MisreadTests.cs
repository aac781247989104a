using Sonorule.Reading;

namespace Sonorule.Reading.Tests;

/// <summary>Files that a careless reader would turn into a wrong result without a word.</summary>
public class MisreadTests
{
    [Theory]
    [InlineData("duration_s;measured\n1,234;58,2\n", "1.234 58.2")]
    [InlineData("duration_s;measured\n1.234;58,2\n", "1234 58.2")]
    [InlineData("duration_s,measured\n\"1,234\",58.2\n", "1234 58.2")]
    [InlineData("duration_s,measured\n1.234,58\n", "1.234 58")]
    [InlineData("duration_s;measured\n1.234;58\n7;58,5\n", "1234 58 | 7 58.5")]
    [InlineData("duration_s;measured\n1 234,5;58,125\n1.234,5;58\n", "1234.5 58.125 | 1234.5 58")]
    [InlineData("duration_s;measured\n60;58,125\n", "60 58.125")]
    [InlineData("duration_s;measured\n1,234;58\n", "error")]
    [InlineData("duration_s\tmeasured\n1.234\t58\n", "error")]
    [InlineData("duration_s,measured\n\"1,234\",58\n", "error")]
    [InlineData("duration_s;measured\n1,234;58,5\n7;58.5\n", "error | 7 58.5")]
    public void A_mark_before_three_digits_is_settled_by_the_file_or_asked_about(string text, string expected)
    {
        var outcome = Outcome.Of(text, [Inputs.Duration, Inputs.Measured]);
        Assert.Equal(expected, outcome.Summary);
        Assert.Equal(expected.Contains("error", StringComparison.Ordinal), outcome.Errors.Contains("--decimal", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(',', "1.234 58 | error")]
    [InlineData('.', "1234 58 | 7 58.5")]
    public void The_named_decimal_mark_decides(char mark, string expected) =>
        Assert.Equal(expected, Outcome.Of("duration_s;measured\n1,234;58\n7;58.5\n", [Inputs.Duration, Inputs.Measured], new() { DecimalMark = mark }).Summary);

    [Theory]
    [InlineData("measured,background\n58,2,55,1\n")]
    [InlineData("measured,background,remark\n58,2,55,\n")]
    [InlineData("measured,background,\n58,2,55\n")]
    [InlineData("id,measured,background\n1,58,2,55\n")]
    public void An_unquoted_decimal_comma_does_not_shift_the_cells(string text) =>
        Assert.Contains("'58,2' looks like one number", Outcome.Of(text, Inputs.Correct).Errors, StringComparison.Ordinal);

    [Theory]
    [InlineData("id,measured\nnorth, gate,58.2\n", "3 cells under 2 headings")]
    [InlineData("id measured background\nnorth 55.1\n", "blanks do not show which is missing")]
    [InlineData("measured\n<55\n", "A bound")]
    [InlineData("measured\n55 dB(C)\n", "must be in dB(A)")]
    [InlineData("measured\n55 m\n", "must be in dB")]
    [InlineData("measured\n55-57\n", "not one")]
    [InlineData("measured\n(55)\n", "not one")]
    [InlineData("measured\n55 57\n", "not one")]
    [InlineData("measured\nNaN\n", "not one")]
    [InlineData("measured\n1e999\n", "not one")]
    [InlineData("measured,background\n55,#DIV/0!\n", "formula")]
    public void A_doubtful_cell_is_an_error(string text, string expected) => Assert.Contains(expected, Outcome.Of(text, Inputs.Correct).Errors, StringComparison.Ordinal);

    [Theory]
    [InlineData("measured,Leq\n58,59\n", "--column measured=A or --column measured=B")]
    [InlineData("point,Background,\n,Leq,L90\na,50,48\n", "The numbers here are Background L90")]
    [InlineData("Leq dB(C)\n58\n", "must be in dB(A)")]
    [InlineData("measured,background\ndB(A),dB(Z)\n58,50\nx", "background must be in dB(A)")]
    [InlineData("measured\ndB(C)\n58\n", "must be in dB(A)")]
    [InlineData("measured (Pa)\n58\n", "must be in dB")]
    public void A_doubtful_heading_is_refused(string text, string refusal) =>
        Assert.Contains(refusal, Outcome.Refusal(text, Inputs.Correct), StringComparison.Ordinal);

    [Theory]
    [InlineData("duration (min)\n10\n")]
    [InlineData("duration_min\n10\n")]
    [InlineData("参考时间/分钟\n10\n")]
    [InlineData("Reference time\nmin\n10\n")]
    [InlineData("duration_s\n10 min\n")]
    [InlineData("duration (h)\n600 s\n")]
    [InlineData("duration (min)\n00:10:00\n")]
    [InlineData("duration_s,10,min\n")]
    public void Another_unit_of_the_same_quantity_is_converted(string text) => Assert.Equal("600", Outcome.Clean(text, [Inputs.Duration]));

    [Theory]
    [InlineData("Distance c", "Distance c (m)", "4")]
    [InlineData("Distance c", "distance_c_m", "4")]
    [InlineData("Distance k", "Distance k (m)", "4")]
    [InlineData("Distance c", "Distance c (cm)", "0.04")]
    public void A_symbol_before_a_unit_is_not_its_prefix(string label, string heading, string expected) =>
        Assert.Equal(expected, Outcome.Clean($"{heading}\n4\n", [new("distance", ValueKind.Number) { Label = new(label), Unit = "m" }]));

    [Theory]
    [InlineData("measured,zone,backgroud\n58,2,50\n", "looks like the input background")]
    [InlineData("measured,zone,background at dawn\n58,2,50\n", "looks like the input background")]
    [InlineData("backgroud: 50\nmeasured,zone\n58,2\n", "looks like the input background")]
    [InlineData("measured,zone,measured (s)\n58,2,600\n", "not used. The unit is s")]
    [InlineData("measured,zone,background\n58,2\n", "fewer cells")]
    [InlineData("measured,zone,time\n58,2,21:50~22:10\n", "its start is taken")]
    [InlineData("measured,zone,time\n58,2,2026-03-09T15:10Z\n", "UTC")]
    public void What_may_have_been_meant_as_an_input_gets_a_warning(string text, string expected) =>
        Assert.Contains(expected, Assert.Single(Outcome.Of(text, Inputs.Boundary).Warnings), StringComparison.Ordinal);

    [Theory]
    [InlineData("measured,zone,背景\n58,2,50\n", "58 50 2")]
    [InlineData("measured,zone,background noise\n58,2,50\n", "58 50 2")]
    [InlineData("measured,zone,When\n58,2,night\n", "58 _ 2 night")]
    [InlineData("Site: mill  Period: night\nmeasured,zone\n58,2\n", "mill: 58 _ 2 night")]
    [InlineData("background,50\n\nmeasured,zone\n58,2\n", "58 50 2")]
    [InlineData("id,kind,zone,Leq\na,running,2,58\na,background,2,50\n", "a: 58 50 2")]
    [InlineData("id,zone,Leq\n东,2,58\n东背景值,2,50\n", "东: 58 50 2")]
    public void What_plainly_gives_an_input_is_not_passed_over(string text, string expected) => Assert.Equal(expected, Outcome.Clean(text, Inputs.Boundary));

    [Theory]
    [InlineData("1.2")]
    [InlineData("1-2")]
    [InlineData("-2")]
    [InlineData("7")]
    public void A_choice_is_not_found_by_dropping_marks(string zone) =>
        Assert.Contains("not a value of zone. Use one of: 1, 2, 4a, 12.", Outcome.Of($"measured,zone\n58,{zone}\n", Inputs.Boundary).Errors, StringComparison.Ordinal);

    [Fact]
    public void A_level_under_an_unknown_period_is_not_dropped() =>
        Assert.Equal("noon: 58 _ 2 | 50 _ 2 night", Outcome.Clean("zone,Leq,Leq\n,noon,night\n2,58,50\n", Inputs.Boundary));

    [Fact]
    public void Clock_times_under_the_heading_of_a_choice_are_the_time() =>
        Assert.Equal("58 _ 2 _ 22:10", Outcome.Clean("measured,zone,时段\n58,2,22:10\n", Inputs.Boundary));

    [Fact]
    public void Rows_under_other_headings_are_read_by_those() =>
        Assert.Equal("58 50 | 59 51", Outcome.Clean("measured,background\n58,50\n\nbackground,measured\n51,59\n", Inputs.Correct));

    [Theory]
    [InlineData("03/04/2026\n13/04/2026", null, "2026-04-03 | 2026-04-13")]
    [InlineData("03/04/2026\n04/13/2026", null, "2026-03-04 | 2026-04-13")]
    [InlineData("03/04/2026\n05/04/2026", null, "error | error")]
    [InlineData("03/04/2026\n05/04/2026", "MonthFirst", "2026-03-04 | 2026-05-04")]
    [InlineData("03.04.2026\n05.04.2026", null, "2026-04-03 | 2026-04-05")]
    [InlineData("04/04/2026\n2026-04-05", null, "2026-04-04 | 2026-04-05")]
    [InlineData("13/04/2026\n14/04/2026\n04/15/2026", null, "2026-04-13 | 2026-04-14 | error")]
    [InlineData("26/03/09", null, "error")]
    public void Day_and_month_are_settled_from_the_whole_column(string cells, string? order, string expected) =>
        Assert.Equal(expected, Outcome.Of($"date\n{cells}\n", [Inputs.Date], new() { DateOrder = order is null ? null : Enum.Parse<DateOrder>(order) }).Summary);

    [Fact]
    public void An_input_whose_name_speaks_of_frequency_is_no_second_column_of_frequencies() => Assert.Equal(
        "{280=20 282.5=21 285=22} true",
        Outcome.Clean("frequency,spectrum,varying_frequency\n280,20,yes\n282.5,21,yes\n285,22,yes\n", [.. Inputs.Lines, new("varying_frequency", ValueKind.Boolean) { IsOptional = true }]));
}
