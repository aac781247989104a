using Sonorule.Reading;

namespace Sonorule.Reading.Tests;

public class ReaderWarmUpTests
{
    // Nothing catches a failure on its thread.
    [Fact]
    public void The_made_up_tables_are_read() => Assert.Equal(2, ReaderWarmUp.Read());
}
