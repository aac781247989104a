using Sonorule.Reading.Blocks;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Guessing;

internal sealed record TableRow(Row Row, int Left);

/// <summary>All the tables that have the same headings, while their layout is being guessed.</summary>
internal sealed class TableDraft
{
    private const int RowsLookedAt = 200;

    private readonly Dictionary<TableBlock, LooseRows> loose = [];

    public TableDraft(List<TableBlock> blocks, Wanted wanted, List<ReadProblem> notices)
    {
        (Blocks, Wanted, Notices) = (blocks, wanted, notices);
        loose = blocks.ToDictionary(block => block, block => new LooseRows(block, wanted));
        Rows = [.. blocks.SelectMany(block => loose[block].Data.Select(row => new TableRow(row, block.Left)))];
        var sample = Rows.Take(RowsLookedAt).ToList();
        sample = sample.FindAll(each => !IsMarked(each.Row, each.Left)) is { Count: > 0 } plain ? plain : sample;
        var block = blocks.MaxBy(each => each.Paths.Length)!;
        var bandOf = BandFinder(block.Paths, block.Headings, wanted);
        Columns = [];
        foreach (var (i, path) in block.Paths.Index())
        {
            List<Cell> cells = [.. sample.Select(each => each.Row.CellAt(each.Left + i))];
            cells.RemoveAll(cell => Folding.IsEmpty(cell.Text) || wanted.Lexicon.Vocabulary.IsDitto(cell.Text));
            var sense = new Sense(path, wanted, bandOf, isOverFigures: cells.Exists(cell => Looks.IsFigure(cell.Text) && cell.Text.Length > 1));
            Columns.Add(new(i, sense, cells, block.PlaceOf(block.Left + i, block.Headings.Count > 0 ? block.Place.Row : 0)));
        }

        PlacePins();
    }

    /// <summary>The keys of JSON records, as one row of headings.</summary>
    public TableDraft(string[] keys, Place file, Wanted wanted, List<ReadProblem> notices)
    {
        (Blocks, Wanted, Notices, Rows) = ([], wanted, notices, []);
        var bandOf = BandFinder(Array.ConvertAll(keys, key => new[] { key }), [Row.Of(0, Array.ConvertAll(keys, key => new Cell(key)))], wanted);
        Columns = [.. keys.Select((key, i) => new ColumnDraft(i, new([key], wanted, bandOf), [], file with { Heading = key }))];
        PlacePins();
    }

    public List<TableBlock> Blocks { get; }

    /// <summary>The rows of data that the outline has, each with its table's left edge.</summary>
    public List<TableRow> Rows { get; }

    public List<ColumnDraft> Columns { get; }

    public Wanted Wanted { get; }

    public List<ReadProblem> Notices { get; }

    public List<Rule> Labels { get; } = [];

    public List<Rule> Captions { get; } = [];

    /// <summary>The inputs that its labels give.</summary>
    public HashSet<Slot> Labelled { get; } = [];

    public bool Gathers { get; set; }

    /// <summary>Whether a label states the quantity of the measurements.</summary>
    public bool LabelsQuantity { get; set; }

    /// <summary>Whether frequencies run down one of its columns.</summary>
    public bool RunsDown { get; set; }

    public bool HasBandsAcross => Columns.Exists(column => column.Sense.Band is not null);

    public bool IsMain => Columns.Exists(column => Wanted.IsMain(column.Slot));

    public bool IsUsed => Columns.Exists(column => column.Role is Role.Value or Role.Own);

    public IEnumerable<ColumnDraft> Open => Columns.Where(column => column.IsOpen);

    public ColumnDraft? Id => With(Role.Id);

    /// <summary>The inputs that its columns, headings and labels give.</summary>
    public HashSet<Slot> Given =>
    [
        .. Columns.Select(column => column.Slot).OfType<Slot>().Concat(Labelled).SelectMany(slot => RunsDown || HasBandsAcross ? [slot, slot.For(true)] : new[] { slot }),
        .. Columns.Select(column => column.Meaning).Concat(Labels.Select(rule => rule.Meaning)).SelectMany(meaning => meaning?.With ?? []).Select(pair => Wanted.Find(pair.Input)!),
    ];

    public ColumnDraft? With(Role role) => Columns.Find(column => column.Role == role);

    /// <summary>A column's text in each row, empty ones too.</summary>
    public List<string> TextsOf(ColumnDraft column) => Rows.ConvertAll(each => each.Row.Text(each.Left + column.Index));

    public bool Has(TableBlock block) => loose.ContainsKey(block);

    public LooseRows LooseIn(TableBlock block) => loose[block];

    public TableLayout ToLayout()
    {
        var (block, rules) = (Blocks.MaxBy(each => each.Paths.Length)!, Columns.ConvertAll(column => RuleOf(column, isLiteral: false)));
        TableLayout Layout() => new()
        {
            HeadingRows = block.Headings.Count,
            Columns = [.. rules.Where(rule => rule.Texts.Length > 0 || rule.Meaning.Role != Role.Unused).DistinctBy(LayoutWriter.Describe)],
            Labels = Labels,
            Captions = Captions,
            Gathers = Gathers,
        };

        // A column that its heading alone would not find again is spelt out, and failing that is tied to its place.
        foreach (var isTied in (bool[])[false, true])
        {
            var found = new RuleSet(Layout().Columns, Wanted) { Mark = Axes.MarkOf(block.Headings.SelectMany(row => row.ToCells(row.Count)), Wanted.Options) };
            foreach (var column in Columns.Where(column => !Finds(found.Find(block.Paths[column.Index], column.Index), column, rules[column.Index])))
                rules[column.Index] = RuleOf(column, isLiteral: true) with { Column = isTied ? column.Index : null };
        }

        return Layout();
    }

    private static bool Finds(Coordinates? found, ColumnDraft column, Rule rule) => found is null
        ? rule is { Texts: [], Meaning.Role: Role.Unused }
        : LayoutWriter.Describe(found.Rule! with { Texts = [], Column = null }) == LayoutWriter.Describe(rule with { Texts = [], Column = null }) && found.Name == column.Name;

    private static Rule RuleOf(ColumnDraft column, bool isLiteral)
    {
        var patterns = column.Pattern ?? (column.Name is null || isLiteral ? column.Sense.Literal() : column.Sense.Patterns);
        var isCaptured = Array.Exists(patterns, pattern => Placeholder.In(pattern) == Placeholder.Name);
        var meaning = (column.Meaning ?? new(Role.Unused)) with { Name = isCaptured ? null : column.Name };
        return new(patterns, meaning) { Reason = column.Reason, Column = patterns.Length == 0 ? column.Index : null };
    }

    // Headings are bands only where, taken together, they step through a spectrum.
    private static Func<string, Term?>? BandFinder(string[][] paths, List<Row> headings, Wanted wanted)
    {
        if (wanted.Spectra.Count == 0 && wanted.Log is null)
            return null;
        var mark = Axes.MarkOf(headings.SelectMany(row => row.ToCells(row.Count)), wanted.Options);
        var spacesThousands = paths.SelectMany(path => path).Any(text => Folding.Plain(text).Contains(" 000", StringComparison.Ordinal));
        Term? Find(string text)
        {
            var name = Frequency.WithoutLevelUnit(text);
            return Frequency.Parse(name, mark) is { } hertz ? new(0, name.Length) { Band = hertz } : Pieces.BandIn(name, mark, spacesThousands);
        }

        var found = paths.Select(path => path.LastOrDefault(text => Find(Folding.Plain(text)) is not null)).OfType<string>().ToList();
        var bands = found.ConvertAll(text => Find(Folding.Plain(text))!.Band!.Value);
        var isNamedSo = found.Exists(text => text.Contains("Hz", StringComparison.OrdinalIgnoreCase))
            || (bands.Count > 0 && bands.Min() >= 2000 && bands.TrueForAll(band => Frequency.Nominal(band) is not null));
        return isNamedSo || Axes.AreBands(bands, wanted.MainSpectrum?.Cell.Bands == BandSpacing.Lines) ? Find : null;
    }

    private bool IsMarked(Row row, int left) =>
        Enumerable.Range(left, 3).Any(i => !Looks.IsFigure(row[i]) && !row[i].IsEmpty && RowWords.Of(row.Text(i), Wanted) is { Role: not Role.Value });

    private void PlacePins()
    {
        foreach (var pin in Wanted.Pins)
        {
            var named = Columns.FindAll(column => column.Sense.Text.Trim() == pin.Heading);
            named = named.Count > 0 ? named : Columns.FindAll(column => pin.Names(column.Sense.Text));
            named = named.Count > 0 ? named : Columns.FindAll(column => column.Sense.Cells.Any(pin.Names));
            named = named.Count > 0 ? named : Columns.FindAll(column => column.Place.Column == pin.Column + 1 && pin.Column >= 0);
            named.ForEach(column => column.Pin ??= pin);
        }
    }
}
