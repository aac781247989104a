using System.Runtime.InteropServices;
using System.Text;

namespace Sonorule.Launcher;

/// <summary>The console in which the program runs.</summary>
internal static class Window
{
    /// <summary>
    /// Whether Windows opened it for this program alone, and will close it as soon as that ends.
    /// Not so at a prompt, whose shell shares the console, nor under a script that takes the output.
    /// </summary>
    public static bool IsOwn()
    {
        var isRedirected = Console.IsInputRedirected || Console.IsOutputRedirected;
        return OperatingSystem.IsWindows() && !isRedirected && GetConsoleProcessList(new uint[2], 2) == 1;
    }

    /// <summary>Writes both languages whole, whatever the console's code page, and leaves that as it is.</summary>
    public static void Tell(string message)
    {
        var text = message.ReplaceLineEndings() + Environment.NewLine;
        if (Console.IsErrorRedirected)
        {
            using var error = Console.OpenStandardError();
            error.Write(Encoding.UTF8.GetBytes(text));
            return;
        }

        Console.OutputEncoding = Encoding.Unicode;
        Console.Error.Write(text);
    }

    public static void WaitForReader()
    {
        Tell(Messages.Closing);
        Console.ReadLine();
    }

    [DllImport("kernel32")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern uint GetConsoleProcessList([Out] uint[] processes, uint room);
}
