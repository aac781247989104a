// Builds the downloads into artifacts/release, on any host:  dotnet run --project release [-- SYSTEM...]
using System.Security.Cryptography;
using Sonorule.Release;

var work = Directory.CreateTempSubdirectory("sonorule-release-").FullName;
try
{
    var systems = args is [] ? TargetSystem.All : [.. args.Distinct().Select(TargetSystem.Named)];
    Tools.Npm("ci", "--include=dev", "--no-audit", "--no-fund");
    Tools.Npm("run", "build", "--if-present");

    var output = Repository.PathOf("artifacts/release");
    if (Directory.Exists(output))
        Directory.Delete(output, recursive: true);
    Directory.CreateDirectory(output);

    List<string> archives = [.. systems.Select(system => new Download(system, work).WriteTo(output))];
    File.WriteAllText(Path.Combine(output, "SHA256SUMS.txt"), string.Concat(archives.Select(ChecksumLine)));
    foreach (var archive in archives)
        Console.WriteLine($"{archive}  {new FileInfo(archive).Length / 1e6:0} MB");
    return 0;
}
catch (ReleaseException failed)
{
    Console.Error.WriteLine($"error: {failed.Message}");
    return 1;
}
finally
{
    Directory.Delete(work, recursive: true);
}

static string ChecksumLine(string path)
{
    using var file = File.OpenRead(path);
    return $"{Convert.ToHexStringLower(SHA256.HashData(file))}  {Path.GetFileName(path)}\n";
}
