using System.ComponentModel;
using System.Diagnostics;

namespace Sonorule.Release;

/// <summary>The programs that a release runs, from the repository's root.</summary>
internal static class Tools
{
    public static void Dotnet(params string[] arguments) => Run("dotnet", arguments);

    // On Windows npm is a batch file, which only the shell can start.
    public static void Npm(params string[] arguments)
    {
        if (OperatingSystem.IsWindows())
            Run("cmd.exe", ["/d", "/c", "npm", .. arguments]);
        else
            Run("npm", arguments);
    }

    private static void Run(string program, string[] arguments)
    {
        var line = $"{program} {string.Join(' ', arguments)}";
        Console.WriteLine($"> {line}");
        try
        {
            var ended = Process.Run(new ProcessStartInfo(program, arguments) { WorkingDirectory = Repository.Root });
            if (ended.ExitCode != 0)
                throw new ReleaseException($"'{line}' ended with code {ended.ExitCode}.");
        }
        catch (Win32Exception)
        {
            throw new ReleaseException($"'{program}' could not be started. A release needs the .NET SDK and Node.js on PATH.");
        }
    }
}
