using Sonorule.Reading;
using Sonorule.Reading.Inspecting;
using Sonorule.Reading.Layouts;

namespace Sonorule.Writing;

/// <summary>Shows how a file is read: each sheet, the meaning of its parts, and the first records.</summary>
internal sealed class InspectionText(TextPage page, Procedure procedure)
{
    private const int WidestCell = 16;
    private const int WidestLine = 40;
    private const int WidestValue = 60;
    private const string More = "…";

    private Language Language => page.Language;

    /// <summary>What a part is taken for, such as "measured, period = day, dB(A)".</summary>
    public static string Describe(Meaning meaning, Procedure procedure, Language language)
    {
        Field? Input(string name) => procedure.Inputs.FirstOrDefault(input => input.Name == name);
        string Named(string name) => language == Language.Chinese && Input(name) is { } input ? input.Label.Chinese : name;
        string Choice(string name, string key) =>
            $"{Named(name)} = {Input(name)?.Choices.FirstOrDefault(choice => choice.Key == key && language == Language.Chinese)?.Label.Chinese ?? key}";

        var isOnlyKeys = meaning is { Role: Role.Value, Input: null } && (meaning.With.Length > 0 || meaning.Name is not null);
        var onlyTells = meaning is { Role: Role.Unused, Tells: not null };
        string?[] words =
        [
            meaning.Input is { } given ? Named(given) : isOnlyKeys || onlyTells ? null : Roles.Of(meaning.Role).In(language),
            meaning.Tells is { } topic ? Roles.Of(topic).In(language) : null,
            meaning.Name is { } name ? language.Say($"of {name}", $"属于 {name}") : null,
            .. meaning.With.Select(pair => Choice(pair.Input, pair.Key)),
            meaning.Unit,
            meaning.FillsDown ? language.Say("filled down", "空格沿用上一行") : null,
            meaning.Mentions is { } mentioned ? language.Say($"may say {mentioned}", $"可说明{Named(mentioned)}") : null,
        ];
        return string.Join(language.Say(", ", "，"), words.OfType<string>());
    }

    public void Write(FileView view, IEnumerable<WordedProblem> problems)
    {
        var (name, kind) = ($"{procedure.Pack.Header.Reference} {procedure.Name}", view.Kind?.In(Language));
        page.Paragraph(page.Say(
            $"{Language.Bracket(view.Place.File, kind)}, read for {name}",
            $"{Language.Bracket(view.Place.File, kind)}，按 {name} 读取"));
        view.Sheets.ForEach(WriteSheet);
        if (view.Refusal is null)
            WriteRecords(view);
        foreach (var (i, problem) in WordedProblem.WarningsFirst(problems).Index())
        {
            if (i == 0)
                page.Blank();
            page.Paragraph(problem.Message, $"{problem.KindIn(Language)}{page.Say(": ", "：")}");
        }
    }

    private static string Cut(string text, int width) => TextWidth.Of(text = TextWidth.OneLine(text)) <= width
        ? text
        : string.Concat(text.EnumerateRunes().TakeWhile(rune => (width -= TextWidth.Of(rune.ToString())) > 0)) + More;

    private void WriteSheet(SheetView sheet)
    {
        page.Blank();
        if (sheet.Name is not null)
            page.Line(page.Say($"Sheet '{sheet.Name}'", $"工作表“{sheet.Name}”"));
        WriteGrid(sheet);
        if (sheet.Parts.Count == 0)
            return;

        page.Blank();
        string[] headings = [page.Say(
            "Where",
            "位置"), page.Say("Says", "内容"), page.Say("Taken as", "理解为"), page.Say("Because", "理由")];
        page.Table(headings, sheet.Parts.ConvertAll(part =>
            (string[])[part.Where.In(Language), Cut(part.Text, WidestLine), Describe(part.Meaning, procedure, Language), part.Reason.In(Language)]));
    }

    // Lines of prose run across the columns, as they do in Excel.
    private void WriteGrid(SheetView sheet)
    {
        static bool IsProse(RowView row) => row.Role is RowRole.Caption or RowRole.Details or RowRole.Remark;
        string[] Lead(RowView row) => [Exact.Format(row.Cells.Line), Roles.Of(row.Role).In(Language)];
        var tabled = sheet.Rows.FindAll(row => !IsProse(row));
        var columns = Enumerable.Range(0, tabled.Count == 0 ? 0 : tabled.Max(row => row.Cells.Width)).ToList();
        string[] Cells(RowView row) => [.. Lead(row), .. columns.Select(i => Cut(row.Cells.Text(i), WidestCell))];
        string[] headings = [page.Say("Row", "行"), page.Say("Is", "类别"), .. columns.Select(i => Place.Letters(i + 1))];

        var all = sheet.Rows.Select(row => IsProse(row) ? Lead(row) : Cells(row)).Append(headings).ToList();
        int[] widths = [.. headings.Select((_, i) => all.Max(row => TextWidth.Of(row.ElementAtOrDefault(i))))];
        var room = page.Width;
        var fitting = Math.Max(2, widths.TakeWhile(width => (room -= width + 2) > 0).Count());
        void Write(string[] cells) => page.Row(fitting < cells.Length ? [.. cells[..fitting], More] : cells, [.. widths[..fitting], 1], new bool[fitting + 1]);

        Write(headings);
        page.Rule(widths[..fitting]);
        foreach (var row in sheet.Rows)
        {
            if (row.FollowsMore)
                page.Line(More);
            var prose = string.Join(" | ", row.Cells.ToCells(row.Cells.Width).Select(cell => cell.Text.Trim()).Where(text => text.Length > 0));
            if (IsProse(row))
                page.Row([.. Lead(row), prose], [widths[0], widths[1], 0], new bool[3]);
            else
                Write(Cells(row));
        }

        if (sheet.HasMore)
            page.Line(More);
    }

    private void WriteRecords(FileView view)
    {
        var (count, bad) = (Language.Count(view.RecordCount, "record", "条记录"), Terms.Number(view.ErrorCount));
        var faults = view.ErrorCount == 0 ? "" : page.Say($", of which {bad} cannot be read", $"，其中 {bad} 条无法读取");
        var shown = view.Records.Count < view.RecordCount - view.ErrorCount ? page.Say(
            $" The first {view.Records.Count}:",
            $"前 {view.Records.Count} 条：") : "";
        page.Blank();
        page.Line(page.Say($"{count}{faults}.{shown}", $"共 {count}{faults}。{shown}"));
        if (view.Records.Count == 0)
            return;

        string[] headings = [page.Say(
            "Name",
            "名称"), .. procedure.Inputs.Select(input => page.Say(input.Name, input.Label.Chinese))];
        string Shown(Field input, Value value) => value.IsAbsent ? "" : Cut(ValueText.Brief(input, value, Language), WidestValue);
        page.Table(headings, view.Records.ConvertAll(record => (string[])[record.Id ?? "", .. procedure.Inputs.Zip(record.Values, Shown)]));
    }
}
