using Sonorule.Reading.Cells;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Headings;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Tables.Across;
using Sonorule.Reading.Tables.Down;

namespace Sonorule.Reading.Tables;

/// <summary>How one sheet holds its records: under headings that run across, or beside labels that run down.</summary>
internal sealed class Layout
{
    private const int MostHeadingsListed = 12;

    private readonly Header? header;
    private readonly LabelColumn? labels;

    public Layout(Sheet sheet, MeaningReader reader)
    {
        Sheet = sheet;
        Reader = reader;
        Sample = sheet.Sample().FindAll(row => !RowShape.IsRule(row));
        Search = new(Sample, reader, isWorkbook: sheet.Separator is null);
        header = Search.Find();
        labels = LabelColumn.Find(this, header);
        if (header is null && labels is null)
            header = BareList();
        if (Search.Unplaced is not null || (header is null && labels is null))
            Fit = Fit.None;
        else if (labels is null && Sample[^1].Line <= header!.LastLine)
            Fit = Fit.Empty;
        else
            Fit = labels is not null || Wanted.Slots.TrueForAll(slot => !slot.HoldsNumbers || !Wanted.IsRequired(slot) || header!.Given.Contains(slot)) || Wanted.Lacking(header!.Given) is null ? Fit.Whole : Fit.Part;
    }

    public Sheet Sheet { get; }

    public MeaningReader Reader { get; }

    public Wanted Wanted => Reader.Wanted;

    /// <summary>The first rows that are not blank.</summary>
    public List<Row> Sample { get; }

    public HeaderSearch Search { get; }

    public Fit Fit { get; }

    /// <summary>Whether there is one heading over rows that commas split, so that the commas are decimal marks.</summary>
    public bool IsOneColumn => Sheet.Separator == ',' && labels is null && header?.Rows is [{ Count: 1 }];

    public IEnumerable<InputRecord> Read()
    {
        if (Search.Unplaced is { } heading)
            throw Refused(new($"--column names '{heading}', but no column has that heading.", $"--column 指定了“{heading}”，但没有以此为表头的列。"));
        if (labels is not null)
            return new DownTable(this, labels).Read();
        if (header is not null)
            return new AcrossTable(this, header).Read();
        throw Sample.Count == 0
            ? new InputException(Sheet.Place, new("There is no data here.", "此处没有数据。"))
            : Lacks(Wanted.Lacking([]) ?? Wanted.Slots[0]);
    }

    /// <summary>Decimal points are the rule unless semicolons or tabs show that the file may come from a country of decimal commas.</summary>
    public Conventions NewConventions() => new(Wanted.Options, Sheet.Place, Sheet.Separator is ',' or '，' ? '.' : null);

    public InputException Lacks(Slot slot)
    {
        var (name, label) = (slot.Name, slot.Cell.Label.Chinese);
        if (slot.IsSpectrum)
        {
            return Refused(new(
                $"No spectrum was found for {name}. Give frequencies such as 100, 125, 160 across a row of headings or down a column, with the levels beside them.",
                $"未找到{label}（{name}）的频谱。请在表头行或某一列中给出 100、125、160 等频率，并在其旁给出声级。"));
        }

        var like = Headings().Find(heading => Wanted.Resembled(heading, other => other == slot) is not null);
        var option = $"--column \"{name}={like ?? "HEADING"}\"";
        var canSet = slot.Part < 0 && !slot.IsItem;
        return Refused(new(
            $"No column gives {name}. Head one '{slot.Cell.Name}' or give {option}{(canSet ? $"; for one value in every record, give --set {name}=VALUE" : "")}.",
            $"没有给出{label}（{name}）的列。请将该列表头改为“{label}”，或给出 {option.Replace("HEADING", "表头", StringComparison.Ordinal)}{(canSet ? $"；如各记录取同一值，请给出 --set {name}=值" : "")}。"));
    }

    /// <summary>Warns of a title such as "Zone: 2" that seems to give an input which no column gives, because titles are not read.</summary>
    public void WarnOfTitles(long firstLine, HashSet<Slot> given)
    {
        foreach (var row in Sample.TakeWhile(row => row.Line < firstLine))
        {
            for (var i = 0; i < row.Width; i++)
            {
                var pieces = Folding.Plain(row[i]).Split(':', '=');
                var names = pieces.Length > 1 ? pieces[..^1].SelectMany(piece => (string[])[piece, piece.Trim().Split(' ', ',', ';')[^1]]) : row[i + 1].IsWhiteSpace() ? [] : pieces;
                foreach (var slot in names.SelectMany(name => Wanted.Match(name).Slots).Distinct().Where(slot => slot.Part < 0 && !given.Contains(slot) && Wanted.Preset[slot.Input].IsAbsent))
                {
                    Wanted.Options.Warn(Sheet.Place with { Row = row.Line }, new(
                        $"This seems to give {slot.Name}, but what stands above the table is not read. Give it a column, or --set {slot.Name}=VALUE.",
                        $"此处似乎给出了{slot.Cell.Label.Chinese}，但表格上方的内容不会读取。请为其增加一列，或给出 --set {slot.Name}=值。"));
                }
            }
        }
    }

    // A column of numbers and nothing else, for a procedure that takes one list of them.
    private Header? BareList()
    {
        var column = Search.Width - 1;
        var isBare = Sample.Count > 0 && NumberText.IsNumber(Sample[0][column]) && Sample.TrueForAll(row => Enumerable.Range(0, column).All(i => row[i].IsWhiteSpace()));
        return isBare && Wanted.Slots.FindAll(Wanted.IsRequired) is [{ IsItem: true, Part: < 0 } list]
            ? new([], Search.Width, Reader, new Dictionary<int, Meaning> { [column] = new("") { Slots = [list] } })
            : null;
    }

    private List<string> Headings()
    {
        var row = Sample.Take(20).TakeWhile(row => !HeaderSearch.HasNumber(row)).OrderByDescending(row => row.Width).FirstOrDefault();
        var texts = header is { HasNumbers: false } ? header.Meanings.Select(meaning => meaning.Text) : Enumerable.Range(0, row.Width).Select(row.Text);
        return [.. texts.Where(text => text.Length > 0).Select(text => Folding.Quoted(text))];
    }

    private InputException Refused(Wording cause)
    {
        var headings = Headings();
        if (headings.Count > MostHeadingsListed)
            headings = [.. headings[..MostHeadingsListed], "…"];
        return new(Sheet.Place, headings.Count == 0 ? cause : new(
            $"{cause.English} The headings are: {string.Join(" | ", headings)}.", $"{cause.Chinese}现有表头：{string.Join(" | ", headings)}。"));
    }
}
