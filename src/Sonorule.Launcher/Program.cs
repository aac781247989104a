// Sonorule.exe of the Windows download: the one thing to double-click. It runs app\sonorule.exe, and outlives it,
// so that whatever stops that program, even before any of our code runs there, stays on the screen.
using System.ComponentModel;
using System.Diagnostics;
using Sonorule.Launcher;

const int NotStarted = 2;

// A file dropped on the program is no command, and whoever drops one wants the workbench.
var namesNoCommand = args.All(Path.IsPathFullyQualified);
var isDoubleClick = namesNoCommand && Window.IsOwn();
if (isDoubleClick)
    Console.Title = "Sonorule";

// Ctrl+C reaches the command too, which then ends in good order.
var interrupted = false;
Console.CancelKeyPress += (_, press) => press.Cancel = interrupted = true;

var code = Run(Path.Combine(AppContext.BaseDirectory, "app", "sonorule.exe"), isDoubleClick ? ["serve", "--open"] : args);
if (code != 0 && isDoubleClick && !interrupted)
    Window.WaitForReader();
return code;

static int Run(string command, string[] arguments)
{
    if (!File.Exists(command))
        return Fail(Messages.NotUnpacked(command));

    try
    {
        return Process.Run(command, arguments).ExitCode;
    }
    catch (Win32Exception refused)
    {
        return Fail(Messages.Blocked(command, new Win32Exception(refused.NativeErrorCode).Message));
    }
}

static int Fail(string message)
{
    Window.Tell(message);
    return NotStarted;
}
