using System.Diagnostics.CodeAnalysis;
using Sonorule.Reading;
using Sonorule.Writing;

namespace Sonorule.Jobs.Hosting;

/// <summary>
/// This namespace holds what the command and the server need besides a <see cref="Job"/>. It is public because they may
/// see no internals, and marked experimental because it is no promise: any release may change it.
/// </summary>
[Experimental(Unpromised)]
public static class Shell
{
    internal const string Unpromised = "SRHOST";

    /// <summary>The program's version.</summary>
    public static string Version => Terms.Version;

    /// <summary>Has a second core compile the readers while the first loads a pack.</summary>
    public static void WarmUp(string path) => ReaderWarmUp.Start(path);
}
