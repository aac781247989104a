using Sonorule.Jobs.Hosting;

namespace Sonorule.Cli;

/// <summary>The command line asks for something that cannot be done.</summary>
internal sealed class UsageException(string english, string chinese) : Exception(english)
{
    private const int UnixDiskFull = 28;
    private const int WindowsDiskFull = unchecked((int)0x80070070);
    private const int WindowsFileInUse = unchecked((int)0x80070020);

    /// <summary>The cause and the remedy.</summary>
    public Wording Wording { get; } = new(english, chinese);

    /// <summary>A name that is none of those allowed, with the one that was probably meant.</summary>
    public static UsageException Unknown(string english, string chinese, string written, IEnumerable<string> allowed)
    {
        var hint = Words.Suggest(written, allowed);
        return new($"{english} {hint.English}".TrimEnd(), chinese + hint.Chinese);
    }

    /// <summary>Says in a user's words why the system would not write a file.</summary>
    public static UsageException Unwritten(string path, Exception cause)
    {
        Wording why = cause switch
        {
            { HResult: UnixDiskFull or WindowsDiskFull } => new("The disk is full; free some space.", "磁盘已满，请腾出空间。"),
            { HResult: WindowsFileInUse } => new("Another program has it open; close it there.", "文件正被其他程序（如 Excel）打开，请先关闭。"),
            DirectoryNotFoundException => new("Its folder does not exist.", "所在文件夹不存在。"),
            UnauthorizedAccessException => new("The file or its folder is read-only.", "文件或所在文件夹为只读。"),
            _ => new(cause.Message),
        };
        return new($"'{path}' was not written. {why.English}", $"未能写入“{path}”。{why.Chinese}");
    }
}
