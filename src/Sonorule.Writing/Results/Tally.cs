namespace Sonorule.Writing;

/// <summary>How the records of a run came out.</summary>
internal sealed class Tally
{
    public long Records { get; private set; }

    public long Passed { get; private set; }

    public long Failed { get; private set; }

    public long Undetermined { get; private set; }

    public long Refused { get; private set; }

    /// <summary>Records that were evaluated but not judged, as when no limit is given.</summary>
    public long Unjudged => Records - Passed - Failed - Undetermined - Refused;

    /// <summary>The editions that records were given to, in the order in which they first occur.</summary>
    public List<Procedure> Editions { get; } = [];

    /// <summary>The editions to name as the basis of the results.</summary>
    public IReadOnlyList<Procedure> EditionsOr(Procedure only) => Editions.Count > 0 ? Editions : [only];

    public void Add(string? verdict)
    {
        Records++;
        if (verdict == "pass")
            Passed++;
        else if (verdict == "fail")
            Failed++;
        else if (verdict == "undetermined")
            Undetermined++;
    }

    public void AddRefused()
    {
        Records++;
        Refused++;
    }

    /// <summary>Such as "12 records: 9 pass, 2 fail, 1 refused", with verdicts as the procedure words them.</summary>
    public string Describe(Procedure procedure, Language language)
    {
        var verdict = procedure.Outputs.FirstOrDefault(output => output.Name == "verdict");
        var parts = new List<string>();
        void Part(long count, string label)
        {
            if (count > 0)
                parts.Add(language.Say($"{Terms.Number(count)} {label}", $"{label} {Terms.Number(count)} 条"));
        }

        Part(Passed, verdict?.Display("pass", language) ?? "");
        Part(Failed, verdict?.Display("fail", language) ?? "");
        Part(Undetermined, verdict?.Display("undetermined", language) ?? "");
        if (parts.Count > 0)
            Part(Unjudged, language.Say("with no verdict", "未作评价"));
        Part(Refused, language.Say("refused", "输入有误"));

        var all = language.Count(Records, "record", "条记录");
        return parts.Count == 0 ? language.Say(all, $"共 {all}") : language.Say($"{all}: {string.Join(", ", parts)}", $"共 {all}：{string.Join("，", parts)}");
    }
}
