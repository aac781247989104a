using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Sonorule.Cli;

/// <summary>The process's streams and surroundings. Tests put their own in its place.</summary>
internal class Terminal
{
    private const int WindowsChinese = 0x04;
    private const int WindowsPrimaryLanguage = 0x3FF;

    public virtual Stream OpenInput() => Console.OpenStandardInput();

    public virtual Stream OpenOutput() => Console.OpenStandardOutput();

    public virtual Stream OpenError() => Console.OpenStandardError();

    public virtual bool OutputIsScreen => !Console.IsOutputRedirected;

    public virtual bool ErrorIsScreen => !Console.IsErrorRedirected;

    /// <summary>Whether standard output goes to a file, not to a pipe or the screen. On Windows a pipe counts as a file.</summary>
    public virtual bool OutputIsFile
    {
        get
        {
            if (OperatingSystem.IsWindows())
                return Console.IsOutputRedirected;

            using var output = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
            return output.CanSeek && Console.IsOutputRedirected;
        }
    }

    // One column is left free, because some terminals wrap a line that fills the last.
    public virtual int Width => OutputIsScreen && Console.WindowWidth is > 0 and var width ? width - 1 : OutputTarget.DefaultWidth;

    public virtual Language Locale
    {
        get
        {
            foreach (var name in (ReadOnlySpan<string>)["LC_ALL", "LC_MESSAGES", "LANG"])
            {
                if (Variable(name) is { Length: > 0 } locale)
                    return locale.StartsWith("zh", StringComparison.OrdinalIgnoreCase) ? Language.Chinese : Language.English;
            }

            return OperatingSystem.IsWindows() && (GetUserDefaultUILanguage() & WindowsPrimaryLanguage) == WindowsChinese ? Language.Chinese : Language.English;
        }
    }

    /// <summary>Which packs there are before the user adds any, and where they are cached.</summary>
    public virtual CatalogOptions Catalog => new();

    public virtual string? Variable(string name) => Environment.GetEnvironmentVariable(name);

    [DllImport("kernel32")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern ushort GetUserDefaultUILanguage();
}
