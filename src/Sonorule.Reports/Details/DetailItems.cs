using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>The descriptive items of a report: those that any report has, and those that its packs ask for.</summary>
internal static class DetailItems
{
    public const string Title = "title";
    public const string Laboratory = "laboratory";
    public const string Number = "report_number";
    public const string Client = "client";
    public const string Date = "report_date";
    public const string Site = "site";
    public const string Contact = "contact";
    public const string Logo = "logo";
    public const string Marks = "marks";
    public const string Statements = "statements";

    private static readonly Detail[] Front =
    [
        new(Title, new("Title", "报告标题")) { Description = new("Leave it empty for the usual one", "留空则用默认标题") },
        new(Laboratory, new("Laboratory", "检测单位")) { Aliases = ["监测单位", "检测机构"] },
        new(Number, new("Report number", "报告编号")),
        new(Client, new("Client", "委托单位")) { Aliases = ["委托方"] },
        new(Date, new("Date of report", "报告日期")),
        new(Contact, new("Laboratory's address", "检测单位地址与电话")),
        new(Logo, new("Logo", "单位标志")) { Form = DetailForm.Picture },
        new(Marks, new("Marks", "资质标志"))
        {
            Form = DetailForm.Picture,
            Description = new("Marks of accreditation that the laboratory holds", "本单位已获得的资质认定或认可标志"),
        },
        new(Statements, new("Standing statements", "声明")) { Description = new("One a line", "每行一条") },
    ];

    private static readonly Detail[] Customary =
    [
        new("instruments", new("Instruments", "测量仪器")) { IsOptional = true, Aliases = ["Instrument", "检测仪器", "监测仪器", "仪器名称及型号", "仪器型号", "声级计"] },
        new("calibrator", new("Calibrator", "校准仪器")) { IsOptional = true, Aliases = ["声校准器", "校准器"] },
        new("remarks", new("Remarks", "备注")) { IsOptional = true },
    ];

    private static readonly Detail[] Signatures =
    [
        new("prepared_by", new("Prepared by", "编制")) { Form = DetailForm.Signature },
        new("checked_by", new("Checked by", "审核")) { Form = DetailForm.Signature },
        new("approved_by", new("Approved by", "签发")) { Form = DetailForm.Signature, Aliases = ["批准"] },
    ];

    /// <summary>Those that are the laboratory's own, whatever the job.</summary>
    public static IReadOnlyList<Detail> OfProfile { get; } =
        [.. Front.Concat(Customary).Where(item => item.Name is Laboratory or Contact or Logo or Marks or Statements or "instruments" or "calibrator")];

    /// <summary>All the items, in the report's order. A pack's item takes the place of a general one of its name, and its signatures the place of all three.</summary>
    public static IReadOnlyList<Detail> Of(IReadOnlyList<Procedure> procedures)
    {
        var own = procedures.SelectMany(procedure => procedure.Details.Where(item => !item.IsOfCertificate || Certificate.IsFor(procedure)))
            .Select(WithGeneralAliases)
            .ToList();
        var signatures = own.Exists(item => item.Form == DetailForm.Signature) ? [] : Signatures;
        var front = Front.Select(item => own.Find(other => other.Name == item.Name) ?? item);
        return [.. front.Concat(own).Concat(Customary).Concat(signatures).DistinctBy(item => item.Name)];
    }

    /// <summary>Whether it has a place of its own on the cover or at the head, and says nothing of the measurement.</summary>
    public static bool IsFront(string name) => Array.Exists(Front, item => item.Name == name);

    public static string[] NamesOf(Detail item) => [item.Name, item.Label.English, item.Label.Chinese, .. item.Aliases];

    /// <summary>The item with this name, label or alias.</summary>
    public static Detail? Find(IEnumerable<Detail> items, string written)
    {
        var key = Folding.Key(written);
        return items.Where(item => Array.Exists(NamesOf(item), name => Folding.Key(name) == key)).MaxBy(item => item.Name == written);
    }

    /// <summary>What to write, and the clause that asks for it.</summary>
    public static string? Hint(Detail item, Language language) =>
        (item.Description?.In(language), Terms.Cite(item.Clause, language)) switch
        {
            ({ } description, { } clause) => $"{description} · {clause}",
            var (description, clause) => description ?? clause,
        };

    private static Detail WithGeneralAliases(Detail item) =>
        Array.Find([.. Front, .. Customary, .. Signatures], general => general.Name == item.Name && general.Form == item.Form) is { } same
            ? item with { Aliases = [.. item.Aliases, .. NamesOf(same)] }
            : item;
}
