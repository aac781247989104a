using Sonorule.Jobs.Hosting;

namespace Sonorule.Cli.Launching;

/// <summary>What the window says after a double click, to a reader who may never have seen a prompt. Lines fit 80 columns.</summary>
internal sealed class LaunchWording(Session session)
{
    public void Started(Uri page) => Write(
        $"""
        Sonorule {Shell.Version} is running. You work with it in your browser, at

            {page}

        Leave this window open while you work; you can minimise it.
        Closing it, or pressing Ctrl+C in it, stops Sonorule.
        """,
        $"""
        Sonorule {Shell.Version} 正在运行。请在浏览器中使用，地址是

            {page}

        使用期间请保留本窗口，可以将它最小化。
        关闭本窗口，或在其中按 Ctrl+C，Sonorule 即停止运行。
        """);

    public void AlreadyRunning(Uri page) => Write(
        $"Sonorule is already running in another window, at {page}",
        $"Sonorule 已在另一个窗口中运行，地址是 {page}");

    public void NoBrowser(Uri page) => Write(
        $"\nNo browser could be opened. Start yours, and go to {page}",
        $"\n未能打开浏览器。请自行打开浏览器并访问 {page}");

    private void Write(string english, string chinese)
    {
        session.Text.WriteLine(session.Say(english, chinese).ReplaceLineEndings());
        session.Flush();
    }
}
