using Sonorule.Writing;

namespace Sonorule.Writing.Tests;

public sealed class TextWidthTests
{
    [Theory]
    [InlineData("Rw", 2)]
    [InlineData("ΔL1", 3)]
    [InlineData("排放值（dB）", 12)]
    [InlineData("e\u0301", 1)]
    [InlineData("𠀀", 2)]
    public void Chinese_takes_two_columns(string text, int width) => Assert.Equal(width, TextWidth.Of(text));

    [Theory]
    [InlineData("the limit is 55 dB here", 15, "the limit is|55 dB here")]
    [InlineData("请降低背景，然后重测。", 10, "请降低背|景，然后重|测。")]
    [InlineData("应当满足表 3 的要求", 11, "应当满足|表 3 的要求")]
    [InlineData("an_unbreakable_name and more", 10, "an_unbreakable_name|and more")]
    public void Lines_break_where_a_reader_expects(string text, int width, string lines) => Assert.Equal(lines, string.Join('|', TextWidth.Wrap(text, width)));
}
