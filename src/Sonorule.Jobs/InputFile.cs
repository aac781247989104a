using Sonorule.Reading;

namespace Sonorule.Jobs;

/// <summary>A file for a <see cref="Job"/>. Its kind is told from its content, never from its name.</summary>
public sealed class InputFile
{
    private readonly Func<InputSource> open;

    private InputFile(string name, Func<InputSource> open)
    {
        Name = name;
        this.open = open;
    }

    /// <summary>What results and messages call it.</summary>
    public string Name { get; }

    /// <summary>A file on disk, which is not opened until a job runs.</summary>
    public static InputFile FromPath(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new(path, () => InputSource.FromPath(path));
    }

    /// <summary>A text, such as cells copied from Excel.</summary>
    public static InputFile FromText(string name, string text)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(text);
        return new(name, () => InputSource.FromText(name, text));
    }

    /// <summary>The rest of a stream. A job reads it to its end and leaves it open, so it serves one run.</summary>
    public static InputFile FromStream(string name, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(stream);
        return new(name, () => InputSource.FromStream(name, stream));
    }

    internal InputSource Open() => open();
}
