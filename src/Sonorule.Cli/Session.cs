using Sonorule.Writing;

namespace Sonorule.Cli;

/// <summary>One run of the program: its language, and where its results and messages go.</summary>
internal sealed class Session(Terminal terminal, Language language)
{
    private Stream? output;
    private StreamWriter? text;
    private StreamWriter? error;
    private int statusWidth;

    public Terminal Terminal => terminal;

    public Language Language => language;

    /// <summary>Standard output, for results.</summary>
    public Stream Output => output ??= terminal.OpenOutput();

    /// <summary>Standard output, as text.</summary>
    public TextWriter Text => text ??= new(Output, Terms.Utf8, leaveOpen: true);

    /// <summary>Standard error, for messages.</summary>
    public TextWriter Error
    {
        get
        {
            ClearStatus();
            return error ??= new(terminal.OpenError(), Terms.Utf8) { AutoFlush = true };
        }
    }

    public string Say(string english, string chinese) => language.Say(english, chinese);

    public TextPage Page() => new(Text, language, terminal.Width);

    public void Fail(string message) => Tell(Say("error: ", "错误：") + message);

    public void Warn(string message) => Tell(Say("warning: ", "警告：") + message);

    public void Tell(string message) => Error.WriteLine(TextWidth.OneLine(message));

    /// <summary>Shows progress on a screen, in a line that the next message or status overwrites.</summary>
    public void ShowStatus(string status)
    {
        if (!terminal.ErrorIsScreen)
            return;

        Error.Write(status);
        statusWidth = TextWidth.Of(status);
    }

    public void ClearStatus()
    {
        if (statusWidth > 0)
            error!.Write($"\r{new string(' ', statusWidth)}\r");
        statusWidth = 0;
    }

    public void Flush()
    {
        ClearStatus();
        text?.Flush();
    }
}
