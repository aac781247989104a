using System.Text;
using Sonorule.Cli;
using Sonorule.Jobs.Hosting;

if (args is ["eval" or "compare" or "inspect", _, _, [not '-', ..] path, ..])
    Shell.WarmUp(path);

// Output is UTF-8 everywhere. A Windows console must be told so, and keeps the setting unless it is put back.
return OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected) ? RunInUtf8(args) : App.Run(args, new Terminal());

static int RunInUtf8(string[] args)
{
    var before = Console.OutputEncoding;
    Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
    try
    {
        return App.Run(args, new Terminal());
    }
    finally
    {
        Console.OutputEncoding = before;
    }
}
