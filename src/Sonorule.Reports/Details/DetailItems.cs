using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>A descriptive item as the user has filled it in.</summary>
/// <param name="Name">The item's name; for one of the user's own, its label.</param>
/// <param name="Text">What it says.</param>
internal sealed record GivenDetail(string Name, string Text)
{
    /// <summary>The data URI of the picture that the text names.</summary>
    public string? Picture { get; init; }
}

/// <summary>The descriptive items of a report: those that any report has, and those that its packs ask for.</summary>
internal static class DetailItems
{
    public const string Title = "title";
    public const string Laboratory = "laboratory";
    public const string Number = "report_number";

    private static readonly Detail[] Heading =
    [
        new(Title, new("Title", "报告标题")) { Description = new("Leave it empty for the usual one", "留空则用默认标题") },
        new(Laboratory, new("Laboratory", "检测单位")),
        new(Number, new("Report number", "报告编号")),
        new("client", new("Client", "委托单位")),
        new("report_date", new("Date of report", "报告日期")),
    ];

    private static readonly Detail[] Signatures =
    [
        new("prepared_by", new("Prepared by", "编制")) { Form = DetailForm.Signature },
        new("checked_by", new("Checked by", "审核")) { Form = DetailForm.Signature },
        new("approved_by", new("Approved by", "批准")) { Form = DetailForm.Signature },
    ];

    /// <summary>All the items, in the report's order. A pack's item takes the place of a general one of its name, and its signatures the place of all three.</summary>
    public static IReadOnlyList<Detail> Of(IEnumerable<Procedure> procedures)
    {
        var own = procedures.SelectMany(procedure => procedure.Details).ToList();
        var signatures = own.Exists(item => item.Form == DetailForm.Signature) ? [] : Signatures;
        return [.. Heading.Select(item => own.Find(other => other.Name == item.Name) ?? item).Concat(own).Concat(signatures).DistinctBy(item => item.Name)];
    }

    public static bool IsHeading(Detail item) => item.Form == DetailForm.Text && Array.Exists(Heading, general => general.Name == item.Name);

    /// <summary>What to write, and the clause that asks for it.</summary>
    public static string? Hint(Detail item, Language language) =>
        (item.Description?.In(language), Terms.Cite(item.Clause, language)) switch
        {
            ({ } description, { } clause) => $"{description} · {clause}",
            var (description, clause) => description ?? clause,
        };
}
