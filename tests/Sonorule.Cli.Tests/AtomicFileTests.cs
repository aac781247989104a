using Sonorule.Writing;

namespace Sonorule.Cli.Tests;

public sealed class AtomicFileTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_old_file_stands_until_the_new_one_is_whole()
    {
        var path = folder.Write("out.csv", "old");
        using (var file = new AtomicFile(path))
        {
            file.Stream.Write("new"u8);
            Assert.Equal("old", File.ReadAllText(path));
            file.Commit();
        }

        Assert.Equal("new", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Path))));
    }

    [Fact]
    public void A_failure_leaves_nothing_behind()
    {
        using (var file = new AtomicFile(folder.PathOf("out.csv")))
            file.Stream.Write("half"u8);
        Assert.Empty(Directory.GetFiles(folder.Path));
    }

    [Fact]
    public void An_interrupt_leaves_nothing_behind_even_if_writing_goes_on()
    {
        using var file = new AtomicFile(folder.PathOf("out.csv"));
        file.Abandon();
        file.Stream.Write("half"u8);
        Assert.ThrowsAny<IOException>(file.Commit);
        Assert.Empty(Directory.GetFiles(folder.Path));
    }

    [Fact]
    public void A_file_is_the_same_by_any_path()
    {
        var path = folder.Write("data/in.csv", "");
        Assert.True(AtomicFile.AreSame(path, folder.PathOf("data/../data/in.csv")));
        Assert.False(AtomicFile.AreSame(path, folder.PathOf("data/out.csv")));

        // Making a link on Windows takes a privilege.
        if (OperatingSystem.IsWindows())
            return;
        Directory.CreateSymbolicLink(folder.PathOf("shortcut"), "data");
        File.CreateSymbolicLink(folder.PathOf("link.csv"), "shortcut/in.csv");
        Assert.True(AtomicFile.AreSame(path, folder.PathOf("link.csv")));
    }

    [Fact]
    public void A_full_disk_is_named_in_both_languages()
    {
        var wording = UsageException.Unwritten("out.csv", new IOException("ENOSPC", 28)).Wording;
        Assert.Equal(new("'out.csv' was not written. The disk is full; free some space.", "未能写入“out.csv”。磁盘已满，请腾出空间。"), wording);
    }
}
