using System.Globalization;

namespace Sonorule.Writing;

/// <summary>Many results as one aligned table, a record a row, with their notes and errors numbered below it.</summary>
internal sealed class ResultTable : IDisposable
{
    // Equal notes share a number. Past this many different ones, a repeat is listed again rather than remembered.
    private const int MostRemembered = 10_000;
    private const int NarrowestHeading = 10;

    private readonly ResultSettings settings;
    private readonly Language language;
    private readonly Sheet rows = new("");
    private readonly Sheet remarks = new("");
    private readonly SheetColumn name;
    private readonly SheetColumn edition;
    private readonly SheetColumn marks;
    private readonly SheetColumn open;
    private readonly SheetColumn remark;
    private readonly List<Output> outputs = [];
    private readonly Dictionary<Procedure, List<Source>> sources = [];
    private readonly Dictionary<string, long> numbers = [];
    private readonly Dictionary<(Procedure Procedure, string Name), string> ofPacks = [];
    private readonly UncheckedKey key = new();
    private bool statementsGiveVerdicts = true;

    public ResultTable(ResultSettings settings, Language language)
    {
        this.settings = settings;
        this.language = language;
        name = rows.AddColumn(language.Say("Record", "记录"));
        edition = rows.AddColumn(language.Say("Edition", "版本"));
        open = rows.AddColumn(UncheckedList.Heading(language));
        marks = rows.AddColumn(language.Say("Notes", "说明"));
        remark = remarks.AddColumn("");
    }

    public void Add(in RecordResult result)
    {
        rows.Put(name, new(TextWidth.OneLine(result.Name(settings.HasManyFiles, language))));
        var procedure = settings.ProcedureOf(result);
        var own = SourcesOf(procedure);
        rows.Put(edition, new(result.Edition?.Pack.Header.Edition));
        foreach (var (index, field, decimals, output) in own)
        {
            var value = result.Outputs[index];
            output.IsGiven |= value is { IsAbsent: false, Reference: not Value[] { Length: 0 } };
            if (value.Kind is not (ValueKind.Spectrum or ValueKind.List or ValueKind.Record))
                rows.Put(output.Column, SheetCell.Of(field, value, decimals, language));
        }

        if (own is [var first, { Field.Name: "verdict" } verdict, ..])
            statementsGiveVerdicts &= (result.Outputs[first.Index].Reference as string ?? "").EndsWith(verdict.Field.Display(result.Outputs[verdict.Index], language), StringComparison.Ordinal);

        var cited = new List<long>();
        if (result.Error is { } error)
        {
            rows.Put(outputs[0].Column, new(language.Say("refused", "输入有误")));
            cited.Add(NumberOf(error.Message));
        }
        else
        {
            key.Add(result.Unchecked);
            rows.Put(open, new(result.Unchecked?.Mark));
        }

        foreach (var note in result.Notes)
        {
            if (note.Name is "partial" or Runtime.PackNotes.Superseded)
                ofPacks[(procedure, note.Name)] = note.Text;
            else
                cited.Add(NumberOf(note.Cited(language)));
        }

        rows.Put(marks, new(string.Concat(cited.Select(Mark))));
        rows.EndRow();
    }

    public void WriteTo(TextPage page, bool namesEditions)
    {
        List<SheetColumn> before = namesEditions ? [name, edition] : [name];
        List<SheetColumn> after = marks.Width > 0 ? [marks] : [];
        if (key.NeedsMarks)
            after.Add(open);
        var shown = Fitting(page.Width + 2 - before.Concat(after).Sum(column => WidthOf(column, [column.Heading]) + 2));
        List<SheetColumn> columns = [.. before, .. shown.Select(output => output.Column), .. after];

        var headings = columns.ConvertAll(column => HeadingOf(column, shown.Find(output => output.Column == column)?.Field.Unit));
        var widths = columns.Select((column, i) => WidthOf(column, headings[i])).ToArray();
        var right = columns.Select(column => !column.HasText).ToArray();
        for (var line = headings.Max(heading => heading.Count); line > 0; line--)
            page.Row([.. headings.Select(heading => line <= heading.Count ? heading[^line] : "")], widths, right);
        page.Rule(widths);
        foreach (var row in rows.Rows(columns))
            page.Row(Array.ConvertAll(row, cell => cell.ToString()), widths, right);
        page.Blank();
        WriteFootnotes(page, outputs.FindAll(output => output.IsGiven && !shown.Contains(output)));
    }

    public void Dispose()
    {
        rows.Dispose();
        remarks.Dispose();
    }

    private void WriteFootnotes(TextPage page, List<Output> left)
    {
        var number = 0L;
        foreach (var row in remarks.Rows([remark]))
            page.Paragraph(row[0].ToString(), Mark(++number) + " ");
        foreach (var (mark, text) in key.Lines(language))
            page.Paragraph(text, mark is null ? "" : mark + " ");
        foreach (var ((procedure, _), text) in ofPacks.OrderBy(note => note.Key.Name != "partial"))
            page.Paragraph(text, sources.Count > 1 ? procedure.Pack.Header.Name + page.Say(": ", "：") : "");
        if (left.Count > 0)
        {
            var labels = string.Join(page.Say("; ", "、"), left.Select(output => output.Column.Heading));
            page.Paragraph(page.Say($"Not shown (use --full, or --out results.xlsx): {labels}.", $"未列出（可用 --full 或 --out results.xlsx 查看）：{labels}。"));
        }

        if (number > 0 || key.Lists.Count > 0 || ofPacks.Count > 0 || left.Count > 0)
            page.Blank();
    }

    // Editions share the columns of the outputs that they have in common.
    private List<Source> SourcesOf(Procedure procedure)
    {
        if (sources.TryGetValue(procedure, out var own))
            return own;
        return sources[procedure] = settings.For(procedure).ReadingOrder().ConvertAll(i =>
        {
            var field = procedure.Outputs[i];
            if (outputs.Find(output => output.Field.IsLike(field)) is not { } output)
                outputs.Add(output = new(field, rows.AddColumn(field.Label.In(language))));
            return new Source(i, field, SheetCell.DecimalsOf(field), output);
        });
    }

    // The first output always shows, and so does the verdict unless every statement ends with it.
    // Then come other verdicts and grades, then numbers and choices, then prose, as far as the page allows.
    private List<Output> Fitting(int room)
    {
        bool Leads(Output output) => output == outputs[0] || (output.Field.Name == "verdict" && !statementsGiveVerdicts);
        var shown = new HashSet<Output>();
        int Rank(Output output) => Leads(output) ? 0 : Comparison.Signatures.IsJudgement(output.Field) ? 1 : output.Field is { Kind: ValueKind.Text, Choices.Count: 0 } ? 3 : 2;
        foreach (var output in outputs.Where(output => output.Column.Width > 0).OrderBy(Rank))
        {
            var needed = WidthOf(output.Column, HeadingOf(output.Column, output.Field.Unit)) + 2;
            if (needed > room && !Leads(output))
                continue;
            room -= needed;
            shown.Add(output);
        }

        return outputs.FindAll(shown.Contains);
    }

    private long NumberOf(string text)
    {
        if (numbers.TryGetValue(text, out var number))
            return number;

        remarks.Put(remark, new(text));
        remarks.EndRow();
        if (numbers.Count < MostRemembered)
            numbers[text] = remarks.RowCount;
        return remarks.RowCount;
    }

    private static string Mark(long number) => string.Create(CultureInfo.InvariantCulture, $"[{number}]");

    // A heading over narrow cells takes up to three lines, so that more columns fit.
    private static List<string> HeadingOf(SheetColumn column, string? unit)
    {
        var width = Math.Max(column.Width, Math.Max(NarrowestHeading, TextWidth.Of(column.Heading) / 2));
        var lines = TextWidth.Wrap(column.Heading, width);
        if (unit is not null && TextWidth.Of($"{lines[^1]} ({unit})") <= Math.Max(column.Width, lines.Max(line => TextWidth.Of(line))))
            lines[^1] += $" ({unit})";
        else if (unit is not null)
            lines.Add($"({unit})");
        return lines;
    }

    private static int WidthOf(SheetColumn column, List<string> heading) => Math.Max(column.Width, heading.Max(line => TextWidth.Of(line)));

    private sealed record Source(int Index, Field Field, int Decimals, Output Output);

    private sealed class Output(Field described, SheetColumn column)
    {
        public Field Field => described;

        public SheetColumn Column => column;

        /// <summary>Whether any record has it.</summary>
        public bool IsGiven { get; set; }
    }
}
