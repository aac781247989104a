using Sonorule.Reading;
using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>What a report has round its results, from its descriptive items: the cover or the letterhead, the form, pictures and signatures.</summary>
/// <param name="items">All the items.</param>
/// <param name="given">Finds one as it is filled in.</param>
/// <param name="page">Where they go.</param>
internal sealed class Frame(IReadOnlyList<Detail> items, Func<string, GivenDetail?> given, Page page)
{
    /// <summary>The boxes, in millimetres, that pictures are made to fit.</summary>
    public static readonly (double Width, double Height) LogoBox = (50, 22), MarkBox = (32, 16), SketchBox = (160, 85);

    private const double RoomForSketch = 55;

    public Frame(Particulars particulars, Page page, Place? record = null)
        : this(particulars.Items, name => particulars.Given(name, record), page)
    {
    }

    private Language Language => page.Language;

    public string TitleOr(string usual) => given(DetailItems.Title)?.Text ?? usual;

    public FrontMatter FrontMatter(string title, string subject, IEnumerable<Procedure> procedures)
    {
        var packs = procedures.Select(each => $"{each.Pack.Header.Reference} r{each.Pack.Header.Revision} {Terms.ShortHash(each.Pack)}").Take(2);
        return new($"{title} · {subject}", TextWidth.OneLine(string.Join(" · ", packs.Prepend(given(DetailItems.Number)?.Text).OfType<string>())));
    }

    /// <summary>A page of its own. It has no mark, and says nothing of the laboratory, that the laboratory has not given.</summary>
    public void Cover(string title, string subject)
    {
        Cell[] emblems = [Cell.Holding(Emblem(DetailItems.Marks, MarkBox, Align.Left)), Cell.Holding(Emblem(DetailItems.Logo, LogoBox, Align.Right))];
        page.Add(new Table([], [new(emblems) { Height = 26 }], TableKind.Plain) { Shares = [68, 32] }, new Gap(28));
        page.Paragraph(title, ParagraphKind.CoverTitle);
        page.Add(new Gap(26));
        Fact?[] facts = [FactOf(DetailItems.Number), new(page.Say("Subject", "检测内容"), subject), FactOf(DetailItems.Client), FactOf(DetailItems.Site), FactOf(DetailItems.Date)];
        Row RowOf(Fact fact) => new([Cell.Empty, new(fact.Label, Tone: Tone.Label), new(fact.Text, Align.Centre, Tone.Underlined), Cell.Empty]) { Height = 13 };
        var laboratory = given(DetailItems.Laboratory) is null ? FactOf(DetailItems.Laboratory) : null;
        page.Add(new Table([], [.. facts.Append(laboratory).OfType<Fact>().Select(RowOf)], TableKind.Cover) { Shares = [8, 27, 57, 8] }, new Gap(30));
        WriteLaboratory(page);
        page.Add(new NewPage());
    }

    /// <summary>The head of a document that has no cover.</summary>
    public void Letterhead(string title, string subject)
    {
        IReadOnlyList<Block>[] parts =
        [
            Emblem(DetailItems.Logo, (36, 13), Align.Left),
            Page.Capture(Language, inner => WriteLaboratory(inner, ParagraphKind.Fine)),
            Emblem(DetailItems.Marks, (19, 13), Align.Right),
        ];
        if (Array.Exists(parts, part => part.Count > 0))
            page.Beside([24, 52, 24], parts);
        page.Heading(1, title);
        page.Add(new Paragraph(Text.OfPack(subject)) { IsCentred = true });
    }

    /// <summary>What a cover would say, for the form of a document that has none.</summary>
    public IEnumerable<Fact> FrontFacts() =>
        new[] { DetailItems.Number, DetailItems.Date, DetailItems.Client, DetailItems.Laboratory }
            .Where(name => name != DetailItems.Laboratory || given(name) is null)
            .Select(FactOf)
            .OfType<Fact>();

    /// <summary>The items that describe the measurement. One that is needed but not given is a blank to fill in.</summary>
    /// <param name="isNeeded">Whether the records leave it open.</param>
    /// <param name="isShownAsInput">Whether it has gone into an input, under which it is shown.</param>
    public IEnumerable<Fact> Facts(Func<Detail, bool> isNeeded, Func<Detail, bool> isShownAsInput) => items
        .Where(item => item.Form is DetailForm.Text or DetailForm.Person && !DetailItems.IsFront(item.Name) && !isShownAsInput(item))
        .Where(item => given(item.Name) is not null || (!item.IsOptional && isNeeded(item)))
        .Select(FactOf);

    public Fact? FactOf(string name) => items.FirstOrDefault(item => item.Name == name) is { } item ? FactOf(item) : null;

    /// <summary>Each picture that the packs ask for, or room to draw it.</summary>
    public void Sketches()
    {
        foreach (var item in items.Where(item => item.Form == DetailForm.Picture && !DetailItems.IsFront(item.Name)))
        {
            var (label, sketch) = (item.Label.In(Language), given(item.Name));
            if (sketch is null && item.IsOptional)
                continue;
            Row Framed(Picture picture) => new([Cell.Holding(new PictureRow([picture], label, SketchBox.Width, SketchBox.Height, Align.Centre))]);
            List<Row> rows = sketch is { Pictures.Count: > 0 }
                ? [.. sketch.Pictures.Select(Framed)]
                : [new([new(sketch?.Text, Align.Centre)]) { Height = sketch is null ? RoomForSketch : 0 }];
            page.Section(label, inner => inner.Add(new Table([], rows, TableKind.Form) { Shares = [1] }));
        }
    }

    public void Statements(ParagraphKind kind)
    {
        foreach (var line in given(DetailItems.Statements)?.Text.Split('\n', StringSplitOptions.RemoveEmptyEntries) ?? [])
            page.Paragraph(line, kind);
    }

    public void Signatures(bool withDates = true)
    {
        foreach (var some in items.Where(item => item.Form == DetailForm.Signature).Chunk(3))
        {
            Row RowOf(Func<Detail, string> label, Func<Detail, string?> text) =>
                new([.. some.SelectMany(item => (Cell[])[new(label(item) + page.Say(":", "："), Align.Right), new(text(item), Tone: Tone.Underlined)])]);
            var names = RowOf(item => item.Label.In(Language), item => given(item.Name)?.Text) with { Height = 11, KeepsWithNext = withDates };
            var dates = RowOf(_ => page.Say("Date", "日期"), _ => null) with { Height = 8, KeepsWithNext = true };
            double[] shares = Language == Language.Chinese ? [16, 34] : [23, 27];
            page.Add(new Table([], withDates ? [names, dates] : [names], TableKind.Plain) { Shares = [.. some.SelectMany(_ => shares)] });
        }
    }

    public void End() => page.Add(new Paragraph(page.Say("— End of report —", "—— 以下空白 ——")) { IsCentred = true });

    // An item that needs a description needs room too.
    private Fact FactOf(Detail item) => new(item.Label.In(Language), given(item.Name)?.Text) { IsWide = item.Description is not null && item.Clause is null };

    private Block[] Emblem(string name, (double Width, double Height) box, Align align) => given(name) switch
    {
        null => [],
        { Pictures: [] } words => [new Paragraph(words.Text, ParagraphKind.Small)],
        var emblem => [new PictureRow(emblem.Pictures, FactOf(name)!.Label.Value, box.Width, box.Height, align)],
    };

    private void WriteLaboratory(Page onto, ParagraphKind contactKind = ParagraphKind.Body)
    {
        if (given(DetailItems.Laboratory) is { } laboratory)
            onto.Paragraph(laboratory.Text, ParagraphKind.Masthead);
        if (given(DetailItems.Contact) is { } contact)
            onto.Add(new Paragraph(contact.Text, contactKind) { IsCentred = true });
    }
}
