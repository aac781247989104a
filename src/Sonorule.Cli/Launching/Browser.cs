using System.ComponentModel;
using System.Diagnostics;

namespace Sonorule.Cli.Launching;

/// <summary>The user's own browser.</summary>
internal static class Browser
{
    private static readonly TimeSpan TimeToFail = TimeSpan.FromSeconds(3);

    /// <returns>False if the system says that it cannot show the page.</returns>
    public static bool Open(Uri page)
    {
        try
        {
            if (!OperatingSystem.IsWindows())
                return OpenWith(OperatingSystem.IsMacOS() ? "open" : "xdg-open", page);

            Process.Start(new ProcessStartInfo(page.AbsoluteUri) { UseShellExecute = true })?.Dispose();
            return true;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    private static bool OpenWith(string opener, Uri page)
    {
        // Detached, or closing our window would close the browser too, with all its other tabs.
        using var process = Process.Start(new ProcessStartInfo(opener, [page.AbsoluteUri]) { StartDetached = true })!;

        // An opener that had to start the browser may run for as long as the browser does.
        return !process.WaitForExit(TimeToFail) || process.ExitCode == 0;
    }
}
