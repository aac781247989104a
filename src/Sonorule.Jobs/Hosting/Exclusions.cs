using System.Diagnostics.CodeAnalysis;
using Sonorule.Jobs.Running;
using Sonorule.Reading;
using Sonorule.Reading.Logs;

namespace Sonorule.Jobs.Hosting;

/// <summary>Reads exclusions as users write them.</summary>
[Experimental(Shell.Unpromised)]
public static class Exclusions
{
    /// <summary>Reads <c>FROM/TO[=REASON]</c>. The job words the remedy of a fault.</summary>
    /// <exception cref="JobException">It is not of that form.</exception>
    public static Exclusion Parse(string text, Job job, Language language) => Read(() => ExclusionText.Parse(text), job, language);

    /// <summary>Reads the two ends of one.</summary>
    /// <exception cref="JobException">One of them is no date and time.</exception>
    public static Exclusion Parse(string from, string to, Job job, Language language) =>
        Read(() => ExclusionText.Of(from, to, new(""), null), job, language);

    private static Exclusion Read(Func<LogExclusion> parse, Job job, Language language)
    {
        try
        {
            var read = parse();
            return new(read.From, read.To) { Reason = read.Reason };
        }
        catch (InputException refused)
        {
            using var reading = new JobReading(new(job.Procedure) { WordRemedy = job.WordRemedy }, new(), language, default);
            throw reading.Refusal(refused);
        }
    }
}
