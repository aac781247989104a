namespace Sonorule.Cli;

/// <summary>The folders that a repeatable option names, then those of its environment variable.</summary>
internal static class FolderList
{
    public static List<string> Of(Session session, string option, string[] given, string variable)
    {
        var folders = new List<string>();
        foreach (var folder in given)
            folders.Add(Existing(folder, option));
        foreach (var folder in session.Terminal.Variable(variable)?.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries) ?? [])
            folders.Add(Existing(folder, variable));
        return folders;
    }

    private static string Existing(string folder, string source) => Directory.Exists(folder)
        ? folder
        : throw new UsageException($"{source} names '{folder}', which is not a folder.", $"{source} 所指的“{folder}”不是文件夹。");
}
