namespace Sonorule.Reading.Tests;

public class ListTableTests
{
    [Theory]
    [InlineData("levels\n78.2\n80.1\n76\n")]
    [InlineData("78.2\n80.1\n76\n")]
    [InlineData("78,2\n80,1\n76\n")]
    [InlineData("序号,声级 dB(A)\n1,78.2\n2,80.1\n3,76\n")]
    [InlineData("Level 1,Level 2,Level 3,Level 4\n78.2,80.1,76,\n")]
    [InlineData("levels,note\n78.2; 80.1; 76,x\n")]
    public void A_list_of_numbers_is_one_record(string text) => Assert.Equal("[78.2 80.1 76]", Outcome.Clean(text, Inputs.Levels));

    [Theory]
    [InlineData("id,exposure_level,count,duration_s\nA,85,30,3600\nA,90,,3600\nB,80,5,600\n")]
    [InlineData("id,暴露声级,count,Reference time (min)\nA,85,30,60\n,90,,\nB,80,5,10\n")]
    [InlineData("id,exposure_level,count,duration_s\nA,85,30,3600\nB,80,5,600\nA,90,,\n")]
    [InlineData("id,exposure_level,count,duration_s\nA,85,30,3600\nａ.,90,,3600\nB,80,5,600\n")]
    public void Rows_with_one_id_are_the_items_of_one_record(string text) => Assert.Equal("A: [85x30 90] 3600 | B: [80x5] 600", Outcome.Clean(text, Inputs.Events));

    [Fact]
    public void Names_that_never_repeat_name_the_items_unless_the_user_says_otherwise()
    {
        const string Text = "name,exposure_level,duration_s\ntrain,85,3600\nlorry,90,3600\n";
        var outcome = Outcome.Of(Text, Inputs.Events);
        Assert.Equal("[85 90] 3600", outcome.Summary);
        Assert.Contains("--column id=A", Assert.Single(outcome.Warnings), StringComparison.Ordinal);
        Assert.Equal("train: [85] 3600 | lorry: [90] 3600", Outcome.Clean(Text, Inputs.Events, new() { Columns = [("id", "A")] }));
    }

    [Theory]
    [InlineData("flat,level\nupper,30\nupper,31\nlower,40\nlower,41\n")]
    [InlineData("flat,position,level\nupper,1,30\n,2,31\nlower,1,40\n,2,41\n")]
    public void A_column_that_may_tell_the_records_apart_gets_a_warning(string text) =>
        Assert.Contains("--column id=A", Assert.Single(Outcome.Of(text, Inputs.Levels).Warnings), StringComparison.Ordinal);

    [Fact]
    public void An_accent_stored_apart_does_not_split_a_record() => Assert.Equal("Café: [30 31]", Outcome.Clean("id,level\nCafé,30\nCafe\u0301,31\n", Inputs.Levels));

    [Fact]
    public void A_row_of_averages_is_no_item()
    {
        var outcome = Outcome.Of("no,level\n1,78\n2,80\nAverage,79\n", Inputs.Levels);
        Assert.Equal("[78 80]", outcome.Summary);
        Assert.Contains("'Average'", Assert.Single(outcome.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Rows_of_one_record_must_agree_on_its_other_inputs() =>
        Assert.Contains("line 3, column B (duration_s): One record has two values of duration_s (3600; 600)", Outcome.Of("exposure_level,duration_s\n85,3600\n90,600\n", Inputs.Events).Errors, StringComparison.Ordinal);

    [Fact]
    public void A_name_that_an_item_shares_with_an_input_means_the_item()
    {
        Assert.Equal("[60x600 70x300] 3600", Outcome.Clean("level,duration_s\n60,600\n70,300\n", Inputs.Segments, new() { Set = [("duration_s", "1 h")] }));
        Assert.Equal("[60x600 70x300] 3600", Outcome.Clean("level,duration_s,Reference time\n60,600,3600\n70,300,\n", Inputs.Segments));
        Assert.Equal("[60x600 70x300] 3600", Outcome.Clean("level,duration_s,segments.duration_s\n60,3600,600\n70,,300\n", Inputs.Segments));
        Assert.Contains("Both", Outcome.Refusal("level,duration_s,duration_s\n60,600,3600\n", Inputs.Segments), StringComparison.Ordinal);
    }

    [Fact]
    public void An_item_has_its_place_and_its_cells_come_back()
    {
        var record = Outcome.Of("id,exposure_level,duration_s\nA,85,60\n\nA,85,60\nA,90,60\n", Inputs.Events).Records.Single();
        Assert.Equal("f, line 4", record.PlaceOf("events", item: 2).ToString());
        Assert.Equal(["A", "85; 85; 90", "60"], record.Cells.ToCells(3).Select(cell => cell.Text));
    }
}
