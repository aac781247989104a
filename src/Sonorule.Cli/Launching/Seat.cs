using System.Diagnostics;
using System.Globalization;

namespace Sonorule.Cli.Launching;

/// <summary>
/// The place of one running workbench, by which a later start finds it. It is a lock on a file, which the system lifts however
/// its holder ends, so no start is sent to a port that another program has taken since. Starts pass a gate one at a time,
/// so that whoever finds the seat taken also finds its holder's port written down.
/// </summary>
internal sealed class Seat : IDisposable
{
    private const int LinuxLocked = 11;
    private const int MacLocked = 35;
    private const int WindowsLocked = unchecked((int)0x80070020);

    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(50);

    private FileStream? gate;
    private FileStream? held;

    /// <summary>The port of the workbench that has the seat, if that is another process.</summary>
    public int? RunningPort { get; private set; }

    /// <summary>The port on which this workbench last ran.</summary>
    public int? LastPort { get; private set; }

    /// <summary>Never fails: where the folder cannot be written, each start runs a workbench of its own.</summary>
    public static Seat Claim(string folder, string name)
    {
        var seat = new Seat();
        Attempt(() =>
        {
            Directory.CreateDirectory(folder);
            seat.gate = WaitForLock(Path.Combine(folder, $"{name}.port"));
            if (seat.gate is null)
                return;

            seat.LastPort = PortIn(seat.gate);
            seat.held = Lock(Path.Combine(folder, $"{name}.lock"));
            if (seat.held is null)
            {
                seat.RunningPort = seat.LastPort;
                seat.gate.Dispose();
            }
        });
        return seat;
    }

    /// <summary>Tells later starts where this workbench listens, and lets them through.</summary>
    public void Announce(int port)
    {
        if (held is not null)
        {
            Attempt(() =>
            {
                gate!.SetLength(0);
                gate.Write(Session.Utf8.GetBytes(port.ToString(CultureInfo.InvariantCulture)));
            });
        }

        gate?.Dispose();
    }

    public void Dispose()
    {
        held?.Dispose();
        gate?.Dispose();
    }

    private static int? PortIn(FileStream file)
    {
        using var text = new StreamReader(file, leaveOpen: true);
        return ushort.TryParse(text.ReadToEnd(), CultureInfo.InvariantCulture, out var port) ? port : null;
    }

    private static FileStream? WaitForLock(string path)
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < LongestWait; Thread.Sleep(Pause))
        {
            if (Lock(path) is { } file)
                return file;
        }

        return null;
    }

    /// <returns>Null if another process has the lock.</returns>
    private static FileStream? Lock(string path)
    {
        try
        {
            return new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
        }
        catch (IOException refused) when (refused.HResult is LinuxLocked or MacLocked or WindowsLocked)
        {
            return null;
        }
    }

    private static void Attempt(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The workbench runs all the same.
        }
    }
}
