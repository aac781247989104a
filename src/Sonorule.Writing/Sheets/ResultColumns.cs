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
    private readonly List<SheetColumn> users = [];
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
        Source = new(sheet, settings.HasManyFiles, language);

        var preset = new List<PresetColumn>();
        for (var i = 0; i < settings.Preset.Count; i++)
        {
            var input = settings.Procedure.Inputs[i];
            if (!settings.Preset[i].IsAbsent)
                preset.Add(new(sheet.AddColumn(Unused(input.Heading(language)), PresetGroup), SheetCell.Of(input, settings.Preset[i], 0, language)));
        }

        Preset = [.. preset];
        SourcesOf(settings.Procedure);
        Notes = sheet.AddColumn(NotesHeading(language), LastGroup);
        Error = sheet.AddColumn(ErrorHeading(language), LastGroup);
        Pack = sheet.AddColumn(PackHeading(language), LastGroup);
        Working = withWorking ? sheet.AddColumn(language.Say("Working", "计算步骤"), LastGroup) : null;
        Unchecked = sheet.AddColumn(UncheckedList.Heading(language), int.MaxValue);
        Unchecked.IsHidden = !settings.Procedure.Outputs.Any(output => output.Name == Verdicts.Name);
    }

    /// <summary>Whether a spectrum gets a column for each band. Once rows stream, another edition's takes one cell.</summary>
    public bool SpreadsBands { get; set; } = true;

    public SourceColumns Source { get; }

    /// <summary>The user's columns of all the records so far, from left to right.</summary>
    public IReadOnlyList<SheetColumn> Users => users;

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
        var free = new List<SheetColumn>(users);
        var names = edition.Inputs.Select(input => input.Name).ToList();
        (own, inputs) = (new SheetColumn[current.Count], new int[current.Count]);
        for (var i = 0; i < own.Length; i++)
        {
            var heading = current[i].Heading;
            own[i] = free.Find(column => column.Heading == heading) ?? AddOwn(heading);
            free.Remove(own[i]);
            inputs[i] = names.IndexOf(current[i].Input ?? "");
        }

        return own;
    }

    /// <summary>The position of the input that a column of the last record gives, or -1.</summary>
    public int InputOf(int column) => inputs[column];

    public SheetColumn Add(OutputColumn output) => sheet.AddColumn(Unused(output.Field.Heading(language)), output.Group);

    public SheetColumn BandOf(OutputColumn output, double hertz)
    {
        if (!output.Bands.TryGetValue(hertz, out var column))
        {
            var heading = language.Bracket($"{output.Field.Label.In(language)} {Exact.Format(hertz)} Hz", output.Field.Unit);
            output.Bands[hertz] = column = sheet.AddColumn(Unused(heading), output.Group, hertz);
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

    // The user's heading stays as it is, so ours gives way.
    private SheetColumn AddOwn(string heading)
    {
        foreach (var ours in sheet.Columns().Where(column => column.Group != OwnGroup && Same(column.Heading, heading)))
            ours.Heading = Unused(ours.Heading);
        users.Add(sheet.AddColumn(heading, OwnGroup));
        return users[^1];
    }

    private string Unused(string heading)
    {
        var taken = sheet.Columns();
        var unused = heading;
        for (var copy = 1; taken.Exists(column => Same(column.Heading, unused)); copy++)
            unused = $"{heading} [{Reading.Words.Sense.ResultMark.In(language)}{(copy > 1 ? $" {copy}" : "")}]";
        return unused;
    }

    private static bool Same(string first, string second) => string.Equals(first, second, StringComparison.OrdinalIgnoreCase);

    internal sealed record PresetColumn(SheetColumn Column, SheetCell Cell);
}
