using System.Text;
using Sonorule.Jobs.Hosting;

namespace Sonorule.Cli;

/// <summary>One run of the program: its language, and where its results and messages go.</summary>
internal sealed class Session(Terminal terminal, Language language)
{
    /// <summary>With no mark, and replacing a broken character instead of throwing.</summary>
    public static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    private Stream? output;
    private StreamWriter? text;
    private StreamWriter? error;
    private int statusWidth;

    public Terminal Terminal => terminal;

    public Language Language => language;

    /// <summary>Standard output, for results.</summary>
    public Stream Output => output ??= terminal.OpenOutput();

    /// <summary>Standard output, as text.</summary>
    public TextWriter Text => text ??= new(Output, Utf8, leaveOpen: true);

    /// <summary>Standard error, for messages.</summary>
    public TextWriter Error
    {
        get
        {
            ClearStatus();
            return error ??= new(terminal.OpenError(), Utf8) { AutoFlush = true };
        }
    }

    public string Say(string english, string chinese) => language == Language.Chinese ? chinese : english;

    public void Show(IReadOnlyList<Diagnostic> diagnostics) => Documents.Diagnostics(diagnostics, Error, language);

    public void Fail(string message) => Tell(Say("error: ", "错误：") + message);

    public void Warn(string message) => Tell(Say("warning: ", "警告：") + message);

    public void Tell(string message) => Error.WriteLine(Words.OneLine(message));

    /// <summary>Shows progress on a screen, in a line that the next message or status overwrites.</summary>
    public void ShowStatus(string status)
    {
        if (!terminal.ErrorIsScreen)
            return;

        Error.Write(status);
        statusWidth = Words.Width(status);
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
