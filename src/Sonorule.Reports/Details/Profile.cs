using Sonorule.Reading;
using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>What a laboratory says of itself in every report. Saved, it is a file of descriptive items that holds its own pictures.</summary>
internal static class Profile
{
    /// <summary>The laboratory's items among those of a file, which may be a whole job's.</summary>
    /// <exception cref="InputException">The file cannot be used, or has none.</exception>
    public static List<GivenDetail> Read(InputSource source)
    {
        var all = new DetailFile(DetailItems.OfProfile, [], ReadOptions.Default).Read(source);
        var own = all.Where(given => DetailItems.OfProfile.Any(item => item.Name == given.Name)).ToList();
        return own.Count > 0 ? own : throw new InputException(ReadProblems.ProfileIsEmpty.At(new(source.Name)));
    }

    public static void Write(IEnumerable<GivenDetail> items, Stream stream)
    {
        static Value Saved(GivenDetail given) => given.Pictures.Count > 0 ? Value.List(given.Pictures.Select(picture => (Value)picture.Uri)) : given.Text;
        ValueRecord saved = new([(DetailFile.FormatKey, 1), .. items.Select(given => (given.Name, Saved(given)))]);
        JsonOutput.Write(stream, json => json.WriteValue(saved));
    }
}
