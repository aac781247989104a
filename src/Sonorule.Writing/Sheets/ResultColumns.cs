using Sonorule.Reading;

namespace Sonorule.Writing;

/// <summary>The columns of a sheet of results: the file, the user's own, the values set for all, the outputs, notes, error and pack, the bands of spectra, then what is unchecked.</summary>
internal sealed class ResultColumns
{
    private const int OwnGroup = 1;
    private const int PresetGroup = 2;
    private const int OutputGroup = 3;
    private const int LastGroup = 4;

    private readonly Sheet sheet;
    private readonly ResultSettings settings;
    private readonly Language language;
    private readonly OwnColumns users;
    private readonly HashSet<string> usersHeadings = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<SheetColumn> ours = [];
    private readonly List<OutputColumn> outputs = [];
    private readonly Dictionary<Procedure, OutputSource[]> sources = [];
    private IReadOnlyList<InputColumn>? current;
    private SheetColumn[] own = [];
    private int[] inputs = [];

    public ResultColumns(Sheet sheet, ResultSettings settings, Language language, bool withWorking)
    {
        this.sheet = sheet;
        this.settings = settings;
        this.language = language;
        users = new(AddOwn);
        Source = new(sheet, settings.HasManyFiles, language);
        ours.AddRange(sheet.Columns());

        var preset = new List<PresetColumn>();
        for (var i = 0; i < settings.Preset.Count; i++)
        {
            var input = settings.Procedure.Inputs[i];
            if (!settings.Preset[i].IsAbsent)
                preset.Add(new(AddOurs(Unused(input.Heading(language)), PresetGroup), SheetCell.Of(input, settings.Preset[i], 0, language)));
        }

        Preset = [.. preset];
        SourcesOf(settings.Procedure);
        Notes = AddOurs(NotesHeading(language), LastGroup);
        Error = AddOurs(ErrorHeading(language), LastGroup);
        Notes.Need = Error.Need = ColumnNeed.IfFilled;
        Pack = AddOurs(PackHeading(language), LastGroup);
        Pack.Need = ColumnNeed.Detail;
        Working = withWorking ? AddOurs(language.Say("Working", "计算步骤"), LastGroup) : null;
        Unchecked = AddOurs(UncheckedList.Heading(language), int.MaxValue);
        Unchecked.Need = ColumnNeed.IfFilled;
        Unchecked.IsHidden = !settings.Procedure.Outputs.Any(output => output.Name == Verdicts.Name);
    }

    /// <summary>Whether a spectrum gets a column for each band. Once rows stream, another edition's takes one cell.</summary>
    public bool SpreadsBands { get; set; } = true;

    public SourceColumns Source { get; }

    /// <summary>The user's columns of all the records so far, from left to right.</summary>
    public IReadOnlyList<SheetColumn> Users => users.All;

    public PresetColumn[] Preset { get; }

    public IReadOnlyList<OutputColumn> Outputs => outputs;

    public SheetColumn Notes { get; }

    public SheetColumn Error { get; }

    public SheetColumn Pack { get; }

    public SheetColumn? Working { get; }

    /// <summary>Hidden in a procedure without a verdict, until a record has something for it.</summary>
    public SheetColumn Unchecked { get; }

    public static string NotesHeading(Language language) => language.Say("Notes", "说明");

    public static string ErrorHeading(Language language) => language.Say("Error", "错误");

    public static string PackHeading(Language language) => language.Say("Pack", "规则包");

    /// <summary>The pack's edition, revision and hash in one cell, so that a row copied elsewhere keeps them.</summary>
    public static string Stamp(Pack pack) => $"{pack.Header.Reference} r{pack.Header.Revision} {Terms.ShortHash(pack)}";

    /// <summary>How far a page can do without an output: not at all if it leads, and hardly if the pack's summary has it.</summary>
    public static ColumnNeed NeedOf(string output, Procedure procedure)
    {
        var summary = procedure.Manifest.Layout.Summary;
        return output == Verdicts.Name ? ColumnNeed.Always
            : summary.Count == 0 || output == "statement" || summary.Any(source => source.Whole.Name == output) ? ColumnNeed.IfFilled
            : ColumnNeed.Detail;
    }

    /// <summary>What an edition has for each of the <see cref="Outputs"/>, to which it may add.</summary>
    public OutputSource[] SourcesOf(Procedure edition)
    {
        if (sources.TryGetValue(edition, out var known) && known.Length == outputs.Count)
            return known;
        var own = new List<OutputSource>();
        foreach (var i in settings.For(edition).ReadingOrder())
        {
            var output = edition.Outputs[i];
            foreach (var field in output.Fields.Count > 0 ? output.Fields : [output])
                own.Add(new(ColumnOf(output.Name, field), i, field, IsPart: output.Fields.Count > 0));
        }

        return sources[edition] = [.. outputs.Select(column => own.Find(source => source.Target == column) ?? new(column, -1, column.Field, false))];
    }

    /// <summary>The sheet's column for each of a record's. Files and tables share the columns that have the same heading.</summary>
    public SheetColumn[] OwnOf(InputRecord? record, Procedure edition)
    {
        if (record is null || ReferenceEquals(record.Columns, current))
            return own;

        current = record.Columns;
        var names = edition.Inputs.Select(input => input.Name).ToList();
        own = users.Of(current);
        inputs = [.. current.Select(column => names.IndexOf(column.Input ?? ""))];
        return own;
    }

    /// <summary>The position of the input that a column of the last record gives, or -1.</summary>
    public int InputOf(int column) => inputs[column];

    public SheetColumn Add(OutputColumn output)
    {
        var column = AddOurs(Unused(output.Field.Heading(language)), output.Group);
        column.Need = NeedOf(output.Whole, settings.Procedure);
        return column;
    }

    public SheetColumn BandOf(OutputColumn output, double hertz)
    {
        if (!output.Bands.TryGetValue(hertz, out var column))
        {
            var heading = language.Bracket($"{output.Field.Label.In(language)} {Exact.Format(hertz)} Hz", output.Field.Unit);
            output.Bands[hertz] = column = AddOurs(Unused(heading), output.Group, hertz);
            column.Need = ColumnNeed.Band;
        }

        return column;
    }

    private OutputColumn ColumnOf(string whole, Field field)
    {
        if (outputs.Find(output => output.Whole == whole && output.Field.IsLike(field)) is { } known)
            return known;
        var isSpectrum = field.Kind == ValueKind.Spectrum && SpreadsBands;
        var added = new OutputColumn(whole, field, isSpectrum ? LastGroup + 1 + outputs.Count : OutputGroup);
        added.Column = isSpectrum ? null : Add(added);
        outputs.Add(added);
        return added;
    }

    private SheetColumn AddOurs(string heading, int group, double rank = 0)
    {
        ours.Add(sheet.AddColumn(heading, group, rank));
        return ours[^1];
    }

    // The user's heading stays as it is, so ours gives way.
    private SheetColumn AddOwn(string heading)
    {
        usersHeadings.Add(heading);
        foreach (var column in ours.Where(column => Same(column.Heading, heading)))
            column.Heading = Unused(column.Heading);
        return sheet.AddColumn(heading, OwnGroup);
    }

    private string Unused(string heading)
    {
        var unused = heading;
        for (var copy = 1; usersHeadings.Contains(unused) || ours.Exists(column => Same(column.Heading, unused)); copy++)
            unused = $"{heading} [{Reading.Words.Sense.ResultMark.In(language)}{(copy > 1 ? $" {copy}" : "")}]";
        return unused;
    }

    private static bool Same(string first, string second) => string.Equals(first, second, StringComparison.OrdinalIgnoreCase);

    internal sealed record PresetColumn(SheetColumn Column, SheetCell Cell);
}
