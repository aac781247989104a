using System.CommandLine;
using System.Runtime.InteropServices;

namespace Sonorule.Cli;

/// <summary><c>--format</c> and <c>--out</c>: what a command writes, and where.</summary>
internal sealed class OutputOptions
{
    private readonly Session session;
    private readonly OutputFormat[] formats;

    /// <param name="session">The run.</param>
    /// <param name="formats">What the command can write, the default first.</param>
    public OutputOptions(Session session, params IReadOnlyList<OutputFormat> formats)
    {
        this.session = session;
        this.formats = [.. formats];
        var names = Array.ConvertAll(this.formats, format => format.Name);
        Format = new("--format", "-f")
        {
            HelpName = string.Join('|', names),
            Description = session.Say($"Default: by the extension of --out, else {names[0]}.", $"默认按 --out 的扩展名确定，否则为 {names[0]}。"),
        };
        Format.CompletionSources.Add(names);
        File = new("--out", "-o")
        {
            HelpName = "FILE",
            Description = session.Say("Write to this file instead of the screen.", "写入此文件，而不在屏幕上显示。"),
        };
    }

    public Option<string> Format { get; }

    public Option<string> File { get; }

    public OutputFormat FormatOf(ParseResult parsed)
    {
        var path = PathOf(parsed);
        var extension = Path.GetExtension(path) ?? "";
        var implied = Array.Find(formats, format => format.Extension.Equals(extension, StringComparison.OrdinalIgnoreCase));
        if (parsed.GetValue(Format) is not { } name)
        {
            var known = formats.Select(format => format.Extension);
            return implied ?? (extension.Length == 0 ? formats[0] : throw new UsageException(
                $"'{path}' does not say which format to write. End it in {string.Join(", ", known)}, or give --format.",
                $"无法由“{path}”确定输出格式。请使用扩展名 {string.Join("、", known)}，或给出 --format。"));
        }

        var chosen = Array.Find(formats, format => format.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw UsageException.Unknown($"This command cannot write '{name}'.", $"此命令不能输出“{name}”格式。", name, formats.Select(format => format.Name));
        if (implied is not null && implied != chosen && (implied.IsBinary || chosen.IsBinary))
            throw new UsageException($"A file named '{path}' would not open with {chosen.Name} in it. End its name in {chosen.Extension}.", $"“{path}”若写成 {chosen.Name} 格式将无法打开。请使用扩展名 {chosen.Extension}。");
        if (chosen.IsBinary && path is null && session.Terminal.OutputIsScreen)
            throw new UsageException($"{chosen.Name} cannot be shown on a screen. Add --out results{chosen.Extension}.", $"{chosen.Name} 无法在屏幕上显示。请加上 --out results{chosen.Extension}。");
        return chosen;
    }

    /// <summary>Runs <paramref name="write"/> on standard output, or on a file that appears only if it returns true.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="inputs">The files that the command reads, which it must not replace.</param>
    /// <param name="write">Writes everything.</param>
    public void Write(ParseResult parsed, IEnumerable<string> inputs, Func<OutputTarget, bool> write)
    {
        var format = FormatOf(parsed);
        if (PathOf(parsed) is { } path)
        {
            WriteFile(path, inputs, stream => write(new(stream, format, session.Language) { ByteOrderMark = true }));
            return;
        }

        write(new(session.Output, format, session.Language)
        {
            ByteOrderMark = format == OutputFormat.Csv && session.Terminal.OutputIsFile,
            Width = format == OutputFormat.Text ? session.Terminal.Width : OutputTarget.DefaultWidth,
        });
    }

    /// <summary>Writes a document that is always there to be written.</summary>
    public void WriteDocument(ParseResult parsed, IEnumerable<string> inputs, Action<OutputTarget> write) =>
        Write(parsed, inputs, target =>
        {
            write(target);
            return true;
        });

    public string? PathOf(ParseResult parsed) => parsed.GetValue(File) switch
    {
        "-" => null,
        "" => throw new UsageException("--out needs a file's name.", "--out 之后应为文件名。"),
        var path => path,
    };

    private static void WriteFile(string path, IEnumerable<string> inputs, Func<Stream, bool> write)
    {
        if (Directory.Exists(path))
            throw new UsageException($"'{path}' is a folder. Give --out a file's name.", $"“{path}”是文件夹。--out 之后应为文件名。");

        try
        {
            // On Unix, /dev/stdin leads to the file that was redirected in.
            if (inputs.Any(input => AtomicFile.AreSame(input == "-" ? "/dev/stdin" : input, path)))
                throw new UsageException($"'{path}' is one of the files being read, and would be lost. Give --out another name.", $"“{path}”是正在读取的文件，不能覆盖。请为 --out 另取文件名。");

            // After the handler, the signal ends the process as it always does.
            AtomicFile? started = null;
            void Abandon(PosixSignalContext signal) => started?.Abandon();
            using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Abandon);
            using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Abandon);
            using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Abandon);
            using var file = started = new AtomicFile(path);
            if (write(file.Stream))
                file.Commit();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw UsageException.Unwritten(path, exception);
        }
    }
}
