namespace Sonorule.Launcher;

/// <summary>Each is in both languages, since they are for when the command, which knows the user's, does not run.</summary>
internal static class Messages
{
    public const string Closing = """

        Press Enter to close this window. 按回车键关闭本窗口。
        """;

    public static string NotUnpacked(string command) => $"""
        Sonorule cannot start: it needs the folder "app" beside it.
        Right-click the zip file, choose "Extract All", and double-click Sonorule
        in the new folder. To have it on the desktop, make a shortcut, not a copy.

        Sonorule 无法启动：它需要同一位置的“app”文件夹。
        请右键单击压缩包，选择“全部解压缩”，再双击解压后文件夹中的 Sonorule。
        如需放到桌面，请创建快捷方式，不要单独复制本文件。

        Not found 找不到：{command}
        """;

    public static string Blocked(string command, string cause) => $"""
        Sonorule cannot start: Windows would not run the file below. Extract the zip
        file again, or ask whoever looks after this computer to allow the program.

        Sonorule 无法启动：Windows 未能运行下面的文件。
        请重新解压，或请计算机管理员允许运行该程序。

        {command}
        {cause}
        """;
}
