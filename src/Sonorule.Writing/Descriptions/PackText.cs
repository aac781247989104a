namespace Sonorule.Writing;

/// <summary>What <c>show</c> prints.</summary>
internal static class PackText
{
    public static void Write(TextPage page, Pack pack, Procedure? procedure)
    {
        PackHeaderText.Write(page, pack);
        if (procedure is null)
            WriteOverview(page, pack);
        else
            WriteProcedure(page, procedure);
    }

    private static void WriteOverview(TextPage page, Pack pack)
    {
        var language = page.Language;
        Heading(page, page.Say("Procedures (? marks an optional input)", "计算过程（带 ? 的输入可省略）"));
        foreach (var procedure in pack.Procedures)
        {
            page.Indented().Paragraph($"{procedure.Name}{page.Say(": ", "：")}{procedure.Title.In(language)}");
            page.Indented(4).Pairs(
            [
                [page.Say("inputs", "输入"), string.Join(", ", procedure.Inputs.Select(input => FieldText.IsRequired(input) ? input.Name : input.Name + "?"))],
                [page.Say("outputs", "输出"), string.Join(", ", procedure.Outputs.Select(output => output.Name))],
            ]);
        }

        WriteItems(page, page.Say("Figures", "数值"), pack, pack.Items.Where(IsFigure));

        // A local rule's own rules and checks are the point of it, so they show without asking for a procedure.
        var local = pack.Items.Where(item => pack.Header.Extends is not null && !IsFigure(item) && item.Kind != PackItemKind.Choice && item.Origin.File == pack.Header.File).ToList();
        WriteItems(page, page.Say("Rules of its own", "本文件规定的规则"), pack, local);

        var readings = pack.Items.Where(item => !IsFigure(item) && item.Reading is not null && !local.Contains(item)).DistinctBy(item => item.Reading).ToList();
        if (readings.Count > 0)
            Heading(page, page.Say("How unclear clauses are read", "条文解读"));
        foreach (var item in readings)
        {
            var clause = item.Clause ?? item.Entries.Select(entry => entry.Clause).FirstOrDefault();
            page.Indented().Paragraph(language.Bracket(item.Label?.In(language) ?? item.Name, Terms.Cite(clause, language)));
            page.Indented(4).Paragraph(item.Reading!.In(language));
        }

        page.Blank();
        page.Paragraph(page.Say("Add a procedure's name to see its inputs, outputs and rules.", "在命令后加上计算过程的名称，可查看其输入、输出和规则。"));
    }

    private static void WriteProcedure(TextPage page, Procedure procedure)
    {
        var pack = procedure.Pack;
        Heading(page, $"{procedure.Name}{page.Say(": ", "：")}{procedure.Title.In(page.Language)}");
        if (procedure.Description is { } description)
            page.Indented().Paragraph(description.In(page.Language));

        Heading(page, page.Say("Inputs", "输入"));
        FieldText.WriteInputs(page.Indented(), procedure.Inputs);
        Heading(page, page.Say("Outputs", "输出"));
        FieldText.WriteOutputs(page.Indented(), procedure.Outputs);

        var used = UsedBy(procedure);
        WriteItems(page, page.Say("Rules", "规则"), pack, pack.Items.Where(item => item.Procedure == procedure.Name));
        WriteItems(page, page.Say("Formulas and procedures that they use", "所用公式和计算过程"), pack, used.Where(item => !IsFigure(item)));
        WriteItems(page, page.Say("Figures", "数值"), pack, used.Where(IsFigure));
    }

    // What the procedure's rules name, and whatever that names in turn.
    private static List<PackItem> UsedBy(Procedure procedure)
    {
        var items = procedure.Pack.Items.Where(item => item.Kind != PackItemKind.Choice).ToList();
        var found = items.FindAll(item => item.Procedure == procedure.Name);
        for (var i = 0; i < found.Count; i++)
        {
            var code = string.Join(' ', found[i].Entries.Select(entry => $"{entry.Condition} {entry.Formula} {Holes(entry.Text)}"));
            var names = string.Concat(code.Select(c => char.IsLetterOrDigit(c) || c is '_' or '\'' or '.' ? c : ' ')).Split(' ').Select(name => name.Split('.')[0]).ToHashSet();
            names.ExceptWith(found.Where(item => item.Procedure is not null && item.Procedure == found[i].Procedure).Select(item => item.Name));
            found.AddRange(items.Where(item => names.Contains(item.Procedure ?? item.Name)).Except(found).ToList());
        }

        return items.FindAll(item => item.Procedure != procedure.Name && found.Contains(item));
    }

    private static string Holes(Wording? text) => string.Join(' ', (text?.English ?? "").Split('{').Skip(1).Select(hole => hole.Split('}')[0]));

    private static bool IsFigure(PackItem item) => item.Kind is PackItemKind.Parameter or PackItemKind.Curve or PackItemKind.Table or PackItemKind.Periods;

    private static void WriteItems(TextPage page, string heading, Pack pack, IEnumerable<PackItem> items)
    {
        var first = true;
        foreach (var item in items)
        {
            if (first)
                Heading(page, heading);
            else
                page.Blank();
            first = false;
            new ItemText(pack, item, page.Language).Write(page.Indented());
        }
    }

    private static void Heading(TextPage page, string heading)
    {
        page.Blank();
        page.Paragraph(heading);
    }
}
