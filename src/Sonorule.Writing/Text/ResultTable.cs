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
    private readonly SheetColumn marks;
    private readonly SheetColumn remark;
    private readonly List<Output> outputs = [];
    private readonly Dictionary<string, long> numbers = [];
    private string? coverage;
    private string? laterEdition;
    private bool statementsGiveVerdicts = true;

    public ResultTable(ResultSettings settings, Language language)
    {
        this.settings = settings;
        this.language = language;
        name = rows.AddColumn(language.Say("Record", "记录"));
        foreach (var i in settings.ReadingOrder())
        {
            var field = settings.Procedure.Outputs[i];
            outputs.Add(new(i, field, SheetCell.DecimalsOf(field), rows.AddColumn(field.Label.In(language))));
        }

        marks = rows.AddColumn(language.Say("Notes", "说明"));
        remark = remarks.AddColumn("");
    }

    public void Add(in RecordResult result)
    {
        rows.Put(name, new(TextWidth.OneLine(result.Name(settings.HasManyFiles, language))));
        foreach (var output in outputs)
        {
            var value = result.Outputs[output.Index];
            output.IsGiven |= value is { IsAbsent: false, Reference: not Value[] { Length: 0 } };
            if (value.Kind is not (ValueKind.Spectrum or ValueKind.List or ValueKind.Record))
                rows.Put(output.Column, SheetCell.Of(output.Field, value, output.Decimals, language));
        }

        if (outputs is [var first, { Field.Name: "verdict" } verdict, ..])
            statementsGiveVerdicts &= (result.Outputs[first.Index].Reference as string ?? "").EndsWith(verdict.Field.Display(result.Outputs[verdict.Index], language), StringComparison.Ordinal);

        var cited = new List<long>();
        if (result.Error is { } error)
        {
            rows.Put(outputs[0].Column, new(language.Say("refused", "输入有误")));
            cited.Add(NumberOf(error.Message));
        }

        foreach (var note in result.Notes)
        {
            if (note.Name == "partial")
                coverage = note.Text;
            else if (note.Name == Runtime.PackNotes.Superseded)
                laterEdition = note.Text;
            else
                cited.Add(NumberOf(note.Cited(language)));
        }

        rows.Put(marks, new(string.Concat(cited.Select(Mark))));
        rows.EndRow();
    }

    public void WriteTo(TextPage page)
    {
        var shown = Fitting(page.Width);
        List<SheetColumn> columns = [name, .. shown.Select(output => output.Column)];
        if (marks.Width > 0)
            columns.Add(marks);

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
        if (coverage is not null)
            page.Paragraph(coverage);
        if (laterEdition is not null)
            page.Paragraph(laterEdition);
        if (left.Count > 0)
        {
            var labels = string.Join(page.Say("; ", "、"), left.Select(output => output.Column.Heading));
            page.Paragraph(page.Say($"Not shown (use --full, or --out results.xlsx): {labels}.", $"未列出（可用 --full 或 --out results.xlsx 查看）：{labels}。"));
        }

        if (number > 0 || coverage is not null || laterEdition is not null || left.Count > 0)
            page.Blank();
    }

    // The first output always shows, and so does the verdict unless every statement ends with it.
    // Then come other verdicts and grades, then numbers and choices, then prose, as far as the page allows.
    private List<Output> Fitting(int width)
    {
        var room = width - WidthOf(name, [name.Heading]) - (marks.Width > 0 ? WidthOf(marks, [marks.Heading]) + 2 : 0);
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

    private sealed class Output(int index, Field described, int decimals, SheetColumn column)
    {
        public int Index => index;

        public Field Field => described;

        public int Decimals => decimals;

        public SheetColumn Column => column;

        /// <summary>Whether any record has it.</summary>
        public bool IsGiven { get; set; }
    }
}
