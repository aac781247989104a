using System.Text;
using Sonorule.Release.Licences;

namespace Sonorule.Release;

/// <summary>One system's download: a folder with one thing to double-click, and the program out of sight in <c>app</c>.</summary>
/// <param name="system">The system.</param>
/// <param name="work">An empty folder, which the downloads of one release share so that the libraries are built once.</param>
internal sealed class Download(TargetSystem system, string work)
{
    private readonly string name = $"Sonorule-{Repository.Version}-{system.Id}";

    private string Folder => Path.Combine(work, name);

    /// <returns>The archive's path.</returns>
    public string WriteTo(string output)
    {
        Publish("src/Sonorule.Cli", PathOf("app"));
        AddStarter();
        AddReadMe("read-me.txt", "Read me.txt");
        AddReadMe("read-me.zh-CN.txt", "使用说明.txt");
        AddExamples();
        AddLicences();

        var archive = Path.Combine(output, name + (system.IsWindows ? ".zip" : ".tar.gz"));
        if (system.IsWindows)
            Archives.Zip(Folder, archive);
        else
            Archives.TarGzip(Folder, archive, programs: [system.Starter, system.Command, "app/createdump"]);
        return archive;
    }

    private void Publish(string project, string folder) => Tools.Dotnet(
        "publish", project, "--configuration", "Release", "--runtime", system.Id, "--self-contained", "--output", folder,

        // Nothing that an earlier build left can get in, and no compiler stays behind to hold the folder open.
        "--artifacts-path", Path.Combine(work, "build"),
        "--disable-build-servers",
        "-p:DebugType=none",
        "-p:PublishReferencesDocumentationFiles=false",

        // With it .NET does not start on a recent processor under a Windows 10 that lacks updates, as an offline lab's may.
        "-p:CetCompat=false");

    private void AddStarter()
    {
        if (!system.IsWindows)
        {
            WriteText(system.Starter, Content("start.sh"));
            return;
        }

        var launcher = Path.Combine(work, "launcher");
        Publish("src/Sonorule.Launcher", launcher);
        File.Copy(Path.Combine(launcher, "Sonorule.Launcher.exe"), PathOf(system.Starter));
    }

    // A line that starts with "[win-x64] " is for that system alone.
    private void AddReadMe(string source, string file)
    {
        var mark = $"[{system.Id}] ";
        var lines = Content(source).Split('\n')
            .Select(line => line.StartsWith(mark, StringComparison.Ordinal) ? line[mark.Length..] : line)
            .Where(line => !line.StartsWith('['));
        var text = string.Join('\n', lines).Replace("{version}", Repository.Version);
        WriteText(file, text.Replace("{starter}", system.Starter).Replace("{command}", system.Command));
    }

    // The measurements and the local rules; the other examples are programs.
    private void AddExamples()
    {
        var examples = Repository.PathOf("examples");
        var files = Directory.GetFiles(examples, "*.csv").Concat(Directory.GetFiles(Path.Combine(examples, "local"), "*.yaml"));
        foreach (var file in files)
            WriteText(Path.Combine("examples", Path.GetRelativePath(examples, file)), File.ReadAllText(file));
    }

    private void AddLicences()
    {
        var assets = Path.Combine(work, "build", "obj", "Sonorule.Cli", "project.assets.json");
        List<Component> components = [.. NuGetPackages.In(PathOf("app/Sonorule.Cli.deps.json"), assets), .. NpmPackages.Bundled()];
        WriteText("licences/LICENSE.txt", File.ReadAllText(Repository.PathOf("LICENSE")));
        WriteText("licences/THIRD-PARTY-NOTICES.txt", Notices.Of(components));
        foreach (var component in components)
        {
            foreach (var document in component.Documents)
                File.Copy(document, PathOf($"licences/{Notices.NameOf(component, document)}"));
        }
    }

    // Without the mark, Excel and older Notepads read UTF-8 as the system's code page.
    private void WriteText(string file, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(file))!);
        var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: file != system.Starter && !Ascii.IsValid(text));
        File.WriteAllText(PathOf(file), text.ReplaceLineEndings(system.IsWindows ? "\r\n" : "\n"), encoding);
    }

    private static string Content(string file) => File.ReadAllText(Repository.PathOf($"release/contents/{file}")).ReplaceLineEndings("\n");

    private string PathOf(string file) => Path.Combine(Folder, file);
}
