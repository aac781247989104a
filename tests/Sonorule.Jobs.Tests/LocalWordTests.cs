namespace Sonorule.Jobs.Tests;

/// <summary>Local rules whose words the standard reads too, though no name of its own spells them.</summary>
public sealed class LocalWordTests(Plant plant) : IClassFixture<Plant>
{
    [Theory]
    [InlineData("最大A声级", "id|Leq|最大A声级\na|48|95", "lmax", "95 95")]
    [InlineData("LAFmax", "id|Leq|Maximum level\na|48|95", "lmax", "95 95")]
    [InlineData("夜间Lmax", "id|夜间Leq|夜间Lmax\na|48|95", "lmax", "95 95")]
    [InlineData("夜间Leq", "id|昼间Leq|夜间Leq\na|58|95", "level", "58 none; 95 95")]
    [InlineData("最大风速", "最大风速：12\nid|Leq\na|48", "wind_speed", "12 12")]
    [InlineData("检测结果", "id|检测结果\na|95", "level", "95 95")]
    [InlineData("检测结果", "id|Leq|检测结果\na|48|95", "level", "48 95")]
    [InlineData("监测时长", "id|Leq|监测时长\na|48|5", "duration_min", "5 5")]
    [InlineData("Indoor level", "id|Leq|Indoor level\na|48|35", "indoors", "none 35")]
    public void The_standard_keeps_its_headings(string label, string rows, string input, string expected) =>
        FormUnder($"add: {{ judge.inputs: {{ own: {{ type: number, optional: true, label: {label} }} }} }}", rows)
            .Gives(expected, job => Read(job, input, "own"));

    [Fact]
    public void A_heading_that_serves_both_is_a_warning() => Assert.Contains(
        "The standard reads '最大A声级' as lmax",
        Form.Warnings(FormUnder("add: { judge.inputs: { own: { type: number, optional: true, label: 最大A声级 } } }", "id|Leq|最大A声级\na|48|95").Csv),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("测量日期", "2026-03-09", "date")]
    [InlineData("天气", "小雨", "bad_weather")]
    [InlineData("测点位置", "室内", "indoors")]
    public void A_text_of_the_rules_own_still_tells_the_standard(string heading, string cell, string input) =>
        FormUnder($"add: {{ judge.inputs: {{ own: {{ type: text, optional: true, label: {heading} }} }} }}", $"id|Leq|{heading}\na|48|{cell}")
            .Gives($"{(input == "date" ? cell : "true")} {cell}", job => Read(job, input, "own"));

    [Theory]
    [InlineData("Class 1", "id|Leq|zone\na|48|Class 1", "1")]
    [InlineData("执行1类", "id|Leq|zone\na|48|执行1类", "1")]
    [InlineData("执行1类", "某厂监测结果（执行1类）\nid|Leq\na|48", "1")]
    [InlineData("干线两侧", "id|Leq|zone\na|48|干线两侧", "4")]
    public void The_standard_keeps_its_values(string alias, string rows, string expected) =>
        FormUnder($"replace: {{ zone.4: {{ en: zone 4, zh: 4类, aliases: [{alias}] }} }}", rows).Gives(expected, job => Read(job, "zone"));

    [Fact]
    public void An_input_that_the_standard_gained_later_does_not_break_a_rule_that_had_its_name()
    {
        var rule = "id: town\nedition: '1'\nextends: gb-12348@2008\nadd: { boundary.inputs: { date: { type: text, optional: true, label: 日期 } } }";
        var form = new Form("", "测点|功能区|时段|Leq|日期\n东|2类|昼间|50|周一\n南|2类|昼间|50|2026-03-09")
        {
            Procedure = Samples.Catalog.LoadText("town.yaml", rule).FindProcedure("boundary"),
        };

        form.Gives("东: 50 2 day 周一; 南: 50 2 day 2026-03-09 2026-03-09");
    }

    private static string Read(Job job, params string[] inputs) =>
        string.Join("; ", job.Records().Select(record => record.Error?.Message ?? string.Join(' ', inputs.Select(input => record.Inputs[input]))));

    private Form FormUnder(string changes, string rows) => new("", rows)
    {
        Procedure = plant.Catalog.LoadText("town.yaml", $"id: town\nedition: '1'\nextends: plant@2020\n{changes}").FindProcedure("judge"),
    };
}
