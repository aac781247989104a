namespace Sonorule.Jobs.Tests;

/// <summary>A row of limits or backgrounds serves only the records of its period and its zone. All forms are made up.</summary>
public sealed class SharedRowTests
{
    private const string Periods = "功能区：2类\n测点|时段|Leq\n东|昼间|58\n|夜间|48\n";
    private const string Times = "功能区：2类\n测点|测量时间|Leq\n东|10:00|58\n东|23:00|48\n";
    private const string Zones = "测点|功能区|时段|Leq\n东|2类|昼间|58\n东|2类|夜间|48\n南|3类|昼间|58\n南|3类|夜间|48\n";

    // The limits of zone 2 are 60 and 50, and those of zone 3 are 65 and 55.
    [Theory]
    [InlineData($"{Periods}标准限值|昼间|60")]
    [InlineData($"{Periods}标准限值|昼间|60\n|夜间|50")]
    [InlineData($"{Periods}标准限值|昼间|60\n|夜间|55", "55")]
    [InlineData($"{Periods}标准限值|夜间|55\n标准限值|昼间|65", "65", "55")]
    [InlineData($"{Times}标准限值|昼间|60\n|夜间|55", "55")]
    [InlineData($"{Zones}标准限值|2类|昼间|60\n||夜间|50\n|3类|昼间|65\n||夜间|55")]
    [InlineData($"{Zones}标准限值|2类|昼间|60\n||夜间|50\n|3类|昼间|70\n||夜间|55", "70")]
    [InlineData("测点|功能区|昼间|夜间\n东|2|58|48\n南|3|58|48\n标准限值|2|60|50\n|3|65|45", "45")]
    public void Only_a_limit_that_really_differs_is_a_warning(string rows, params string[] differing) => new Form(Form.Boundary, rows).Gives(
        string.Join(' ', differing.Select(limit => $"SR2317 {limit}")),
        job => string.Join(' ', job.Run(new()).Reading
            .Where(problem => problem.Severity == InputSeverity.Warning)
            .Select(problem => $"{problem.Code} {problem.Message.Split(" has ")[^1].Split(' ')[0]}")));

    [Theory]
    [InlineData(Form.Boundary, $"{Periods}背景值|昼间|50", "东: 58 50 2 day; 东: 48 2 night")]
    [InlineData(Form.Boundary, $"{Periods}背景值|昼间|50\n|夜间|40", "东: 58 50 2 day; 东: 48 40 2 night")]
    [InlineData(Form.Correct, "测点|时段|测量值\n东|昼间|58\n东|夜间|54\n标准限值|昼间|60\n|夜间|50", "东: 58 60; 东: 54 50")]
    [InlineData(Form.Correct, "测点|时段|测量值\n东|昼间|58\n东|夜间|54\n标准限值|昼间|60", "东: 58 60; 东: 54")]
    [InlineData(Form.Correct, "测点|功能区|测量值\n东|2类|58\n南|3类|63\n标准限值|2类|60\n标准限值|3类|65", "东: 58 60; 南: 63 65")]
    [InlineData(Form.Correct, "测点|主要声源|测量值|备注\n东|风机|58\n南|交通|63\n标准限值|dB(A)|60|夜间", "东: 58 60; 南: 63 60")]
    public void An_input_goes_to_its_own_records(string use, string rows, string expected) => new Form(use, rows).Gives(expected);

    [Fact]
    public void A_limit_that_fits_no_record_is_a_warning() => Assert.Contains(
        "no record has", Form.Warnings(new Form(Form.Correct, "测点|时间|测量值\n东|23:00|58\n标准限值|昼间|60").Csv), StringComparison.Ordinal);
}
