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
    private const int LeadColumns = 3;

    private readonly Dictionary<TableBlock, LooseRows> loose = [];

    private TableDraft(List<TableBlock> blocks, Wanted wanted, List<ReadProblem> notices)
    {
        (Blocks, Wanted, Notices) = (blocks, wanted, notices);
        loose = blocks.ToDictionary(block => block, block => new LooseRows(block, wanted));
        Rows = [.. blocks.SelectMany(block => loose[block].Data.Select(row => new TableRow(row, block.Left)))];
        var sample = Rows.Take(RowsLookedAt).ToList();
        if (sample.FindAll(each => !IsMarked(each)) is { Count: > 0 } plain)
            sample = plain;
        var block = blocks.MaxBy(each => each.Paths.Length)!;
        var bandOf = BandFinder(block.Paths, block.Headings, wanted);
        Columns = [];
        var line = block.Headings.Count > 0 ? block.Place.Row : 0;
        for (var i = 0; i < block.Paths.Length; i++)
        {
            var cells = sample.ConvertAll(each => each.Row.CellAt(each.Left + i));
            cells.RemoveAll(cell => Folding.IsEmpty(cell.Text) || wanted.Lexicon.Vocabulary.IsDitto(cell.Text));
            var isOverFigures = cells.Exists(cell => Looks.IsFigure(cell.Text) && cell.Text.Length > 1);
            var sense = new Sense(block.Paths[i], wanted, bandOf, isOverFigures: isOverFigures);
            Columns.Add(new(i, sense, cells, block.PlaceOf(block.Left + i, line)));
        }

        PlacePins();
    }

    /// <summary>The keys of JSON records, as one row of headings.</summary>
    public TableDraft(string[] keys, Place file, Wanted wanted, List<ReadProblem> notices)
    {
        (Wanted, Notices) = (wanted, notices);
        Blocks = [];
        Rows = [];
        var heading = Row.Of(0, Array.ConvertAll(keys, key => new Cell(key)));
        var bandOf = BandFinder(Array.ConvertAll(keys, key => new[] { key }), [heading], wanted);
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

    /// <summary>Whether its spectra have been placed as the items of lists.</summary>
    public bool HasItemSpectra { get; set; }

    public bool HasBandsAcross => Columns.Exists(column => column.Sense.Band is not null);

    /// <summary>In a log, the columns whose headings are hours.</summary>
    public List<ColumnDraft> Hours => field ??= HoursAcross.In(this);

    public bool IsMain => Columns.Exists(column => Wanted.IsMain(column.Slot));

    public bool IsUsed => Columns.Exists(column => column.Meaning?.IsUsed == true);

    public IEnumerable<ColumnDraft> Open => Columns.Where(column => column.IsOpen);

    public ColumnDraft? Id => With(Role.Id);

    /// <summary>The inputs that its columns, headings and labels give.</summary>
    public HashSet<Slot> Given
    {
        get
        {
            var slots = Columns.Select(column => column.Slot).OfType<Slot>().Concat(Labelled);
            if (RunsDown || HasBandsAcross)
                slots = slots.SelectMany(slot => new[] { slot, slot.For(true) });
            var meanings = Columns.Select(column => column.Meaning).Concat(Labels.Select(rule => rule.Meaning));
            var keys = meanings.SelectMany(meaning => meaning?.With ?? []).Select(pair => Wanted.Find(pair.Input)!);
            return [.. slots, .. keys];
        }
    }

    /// <summary>One draft for each set of headings among some tables.</summary>
    public static IEnumerable<TableDraft> AllIn(IEnumerable<TableBlock> blocks, Wanted wanted, List<ReadProblem> notices) =>
        blocks.GroupBy(block => block.Key).Select(same => new TableDraft([.. same], wanted, notices));

    public ColumnDraft? With(Role role) => Columns.Find(column => column.Role == role);

    /// <summary>A column's text in each row, empty ones too.</summary>
    public List<string> TextsOf(ColumnDraft column) => Rows.ConvertAll(each => each.Row.Text(each.Left + column.Index));

    public bool Has(TableBlock block) => loose.ContainsKey(block);

    public LooseRows LooseIn(TableBlock block) => loose[block];

    public TableLayout ToLayout()
    {
        var block = Blocks.MaxBy(each => each.Paths.Length)!;
        var rules = Columns.ConvertAll(column => RuleOf(column, isLiteral: false));
        List<Rule> Needed() => [.. rules.Where(rule => !IsImplied(rule)).DistinctBy(LayoutWriter.Describe)];
        void SpellOutLost(bool isTied)
        {
            var set = new RuleSet(Needed(), Wanted) { Mark = MarkOf(block.Headings, Wanted) };
            foreach (var column in Columns)
            {
                var found = set.Find(block.Paths[column.Index], column.Index);
                if (!Finds(found, column, rules[column.Index]))
                    rules[column.Index] = RuleOf(column, isLiteral: true) with { Column = isTied ? column.Index : null };
            }
        }

        // A column that its heading alone would not find again is spelt out, and failing that is tied to its place.
        SpellOutLost(isTied: false);
        SpellOutLost(isTied: true);
        return new()
        {
            HeadingRows = block.Headings.Count,
            Columns = Needed(),
            Labels = Labels,
            Captions = Captions,
            Gathers = Gathers,
        };
    }

    private static bool IsImplied(Rule rule) => rule is { Texts: [], Meaning.Role: Role.Unused };

    private static bool Finds(Coordinates? found, ColumnDraft column, Rule rule)
    {
        if (found is null)
            return IsImplied(rule);
        static string MeaningOf(Rule each) => LayoutWriter.Describe(each with { Texts = [], Column = null });
        return MeaningOf(found.Rule!) == MeaningOf(rule) && found.Name == column.Name;
    }

    private static char? MarkOf(List<Row> headings, Wanted wanted) =>
        Axes.MarkOf(headings.SelectMany(row => row.ToCells(row.Count)), wanted.Options);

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
        var mark = MarkOf(headings, wanted);
        var spacesThousands = paths.SelectMany(path => path)
            .Any(text => Folding.Plain(text).Contains(" 000", StringComparison.Ordinal));
        Term? Find(string text)
        {
            var name = Frequency.WithoutLevelUnit(text);
            if (Frequency.Parse(name, mark) is { } hertz)
                return new(0, name.Length) { Band = hertz };

            // The year 2025 is within the tolerance of a band.
            return Fields.Moments.DateKey(name) is null ? Pieces.BandIn(name, mark, spacesThousands) : null;
        }

        bool IsBand(string text) => Find(Folding.Plain(text)) is not null;
        var found = paths.Select(path => path.LastOrDefault(IsBand)).OfType<string>().ToList();
        var bands = found.ConvertAll(text => Find(Folding.Plain(text))!.Band!.Value);
        var areInHertz = found.Exists(text => text.Contains("Hz", StringComparison.OrdinalIgnoreCase));
        var areHigh = bands.Count > 0 && bands.TrueForAll(Axes.IsHighBand) && found.TrueForAll(text => Frequency.Parse(text, mark) is not null);
        var areLines = wanted.MainSpectrum?.Cell.Bands == BandSpacing.Lines;
        return areInHertz || areHigh || Axes.AreBands(bands, areLines) ? Find : null;
    }

    private bool IsMarked(TableRow each)
    {
        var row = each.Row;
        for (var i = each.Left; i < each.Left + LeadColumns; i++)
        {
            var isWord = !Looks.IsFigure(row[i]) && !row[i].IsEmpty;
            if (isWord && RowWords.Of(row.Text(i), Wanted) is { } mark && (mark.Role != Role.Value || Wanted.Find(mark.Input!)!.IsChoice))
                return true;
        }

        return false;
    }

    private void PlacePins()
    {
        foreach (var pin in Wanted.Pins)
        {
            var named = Columns.FindAll(column => column.Sense.Text.Trim() == pin.Heading);
            if (named.Count == 0)
                named = Columns.FindAll(column => pin.Names(column.Sense.Text));
            if (named.Count == 0)
                named = Columns.FindAll(column => column.Sense.Cells.Any(pin.Names));
            if (named.Count == 0 && pin.Column >= 0)
                named = Columns.FindAll(column => column.Place.Column == pin.Column + 1);
            named.ForEach(column => column.Pin ??= pin);
        }
    }
}
