using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>Composes a document block by block, so that a table of any length streams.</summary>
internal sealed class Page(Action<Block> write, Language language)
{
    private const string Numerals = "一二三四五六七八九十";
    private const int LongestHeadline = 64;

    private int sections;

    public Language Language => language;

    /// <summary>The blocks that an action writes.</summary>
    public static List<Block> Capture(Language language, Action<Page> compose)
    {
        List<Block> blocks = [];
        compose(new(blocks.Add, language));
        return blocks;
    }

    public string Say(string english, string chinese) => language.Say(english, chinese);

    public void Add(params IEnumerable<Block> blocks)
    {
        foreach (var block in blocks)
            write(block);
    }

    public void Heading(int level, Text text) => write(new Heading(level, text));

    /// <summary>Begins a numbered part of the document.</summary>
    public void Section(string title)
    {
        sections++;
        var isChinese = language == Language.Chinese && sections <= Numerals.Length;
        Heading(2, isChinese ? $"{Numerals[sections - 1]}、{title}" : $"{Terms.Number(sections)}. {title}");
    }

    /// <summary>A numbered part, if there is anything in it.</summary>
    public void Section(string title, Action<Page> compose)
    {
        if (Capture(language, compose) is not { Count: > 0 } blocks)
            return;
        Section(title);
        Add(blocks);
    }

    /// <summary>A heading and what stands under it, if anything does.</summary>
    public void Part(int level, string title, Action<Page> compose)
    {
        if (Capture(language, compose) is { Count: > 0 } blocks)
            Add([new Heading(level, title), .. blocks]);
    }

    public void Paragraph(Text text, ParagraphKind kind = ParagraphKind.Body) => write(new Paragraph(text, kind));

    public void Caption(Text text, string? aside = null) => write(new Paragraph(text, ParagraphKind.Caption) { Aside = aside });

    /// <summary>A paragraph that hangs from a mark, such as a note's number.</summary>
    public void Note(string mark, Text text, ParagraphKind kind = ParagraphKind.Small) => write(new Paragraph(text, kind) { Mark = mark });

    /// <summary>A result in a box, with its verdict beside it.</summary>
    public void Lead(Text statement, string? name = null, Cell? verdict = null)
    {
        var isProse = TextWidth.Of(statement.Value) > (name is null && verdict is null ? LongestHeadline : LongestHeadline * 3 / 4);
        var words = Cell.Holding(new Paragraph(statement, isProse ? ParagraphKind.LongStatement : ParagraphKind.Statement));
        Cell?[] cells = [name is null ? null : new(name, Align.Centre, Tone.Label), words, verdict];
        double[] shares = [name is null ? 0 : 22, 70, verdict is null ? 0 : 16];
        write(new Table([], [new([.. cells.OfType<Cell>()]) { Height = 10 }], TableKind.Form) { Shares = [.. shares.Where(share => share > 0)] });
    }

    /// <summary>A sentence in a box, which leads what follows.</summary>
    public void Finding(Text sentence) =>
        write(new Table([], [new([new(sentence, Tone: Tone.Strong)]) { Height = 10, KeepsWithNext = true }], TableKind.Form) { Shares = [1] });

    public void Table(IReadOnlyList<Cell> head, IEnumerable<IReadOnlyList<Cell>> rows, TableKind kind = TableKind.Data) =>
        write(new Table(head, rows.Select(cells => new Row(cells)), kind));

    public void Form(IEnumerable<Fact> facts, TableKind kind = TableKind.Form)
    {
        if (Fact.FormOf(facts, kind) is { } form)
            write(form);
    }

    /// <summary>A chart under its title, beside its table of bands if it has one.</summary>
    public void Figure(DrawnChart chart)
    {
        var figure = new Figure(chart.Drawing, chart.Title);
        Caption(Text.OfPack(chart.Title));

        // LibreOffice loses the labels of a group of shapes that does not stand in a table.
        if (chart.Bands.Count == 0)
            Beside([1], [[figure]]);
        else
            Beside([42, 58], [Capture(language, inner => new ValueTables(inner).BandsDown(chart.Bands)), [figure]]);
        if (chart.Remark is { } remark)
            Paragraph(remark, ParagraphKind.Small);
    }

    public void Beside(IReadOnlyList<double> shares, IEnumerable<IReadOnlyList<Block>> parts) =>
        write(new Table([], [new([.. parts.Select(Cell.Holding)])], TableKind.Plain) { Shares = shares });
}
