using System.Diagnostics.CodeAnalysis;
using Sonorule.Reading;
using Sonorule.Reports;
using Sonorule.Writing;

namespace Sonorule.Jobs.Hosting;

/// <summary>A laboratory's profile: what it says of itself in every report.</summary>
[Experimental(Shell.Unpromised)]
public static class Profiles
{
    /// <summary>Where a user's profile is kept, unless they say otherwise.</summary>
    public static string UsualPath =>
        Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData, Environment.SpecialFolderOption.DoNotVerify), "sonorule", "profile.json");

    /// <summary>The profile in a file of descriptive items, as it is saved: JSON that holds its own pictures.</summary>
    /// <exception cref="JobException">The file cannot be used.</exception>
    public static byte[] Saved(InputFile file, Language language)
    {
        using var saved = new MemoryStream();
        Profile.Write(Read(file, language), saved);
        return saved.ToArray();
    }

    /// <summary>A line for each of its items.</summary>
    /// <exception cref="JobException">The file cannot be used.</exception>
    public static void Describe(InputFile file, OutputTarget target)
    {
        var language = target.Language;
        string[] PairOf(GivenDetail given) =>
        [
            DetailItems.Find(DetailItems.OfProfile, given.Name)!.Label.In(language),
            given.Pictures.Count > 0 ? language.Count(given.Pictures.Count, "picture", "张图片") : given.Text,
        ];
        var pairs = Read(file, language).ConvertAll(PairOf);
        target.WriteText(page => page.Pairs(pairs));
    }

    private static List<GivenDetail> Read(InputFile file, Language language)
    {
        try
        {
            using var source = file.Open();
            return Profile.Read(source);
        }
        catch (InputException refused)
        {
            throw new JobException(new(WordedProblem.Of(refused.Problem, language, Remedy.AsFlag)));
        }
    }
}
