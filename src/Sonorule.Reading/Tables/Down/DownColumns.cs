using Sonorule.Reading.Cells;
using Sonorule.Reading.Headings;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Tables.Down;

/// <summary>Sorts the columns beside a label column into values, other inputs, an id, and the rest.</summary>
internal sealed class DownColumns
{
    private readonly Layout layout;
    private readonly LabelColumn labels;

    /// <param name="layout">The sheet.</param>
    /// <param name="labels">The label column.</param>
    /// <param name="rows">The rows whose labels are frequencies or name inputs of numbers.</param>
    /// <param name="labelled">The slots that labels name.</param>
    public DownColumns(Layout layout, LabelColumn labels, List<Row> rows, HashSet<Slot> labelled)
    {
        this.layout = layout;
        this.labels = labels;
        var (wanted, headings) = (layout.Wanted, labels.Headings);
        Width = rows.Max(row => row.Width);
        if (layout.Sheet.Separator is not null && headings.Count > 0)
            Width = Math.Min(Width, headings.Max(row => row.Count));
        var values = new List<ValueColumn>();
        for (var i = 0; i < Width; i++)
        {
            var cells = Header.CellsOver(headings, i, i > labels.Column ? labels.Column + 1 : 0);
            var filled = rows.Where(row => !Folding.IsEmpty(row[i])).Take(200).Select(row => row.Text(i)).ToList();
            Texts.Add(string.Join(' ', cells));
            if (i == labels.Column || filled.Count == 0)
                continue;
            if (labels.HasBands && Vocabulary.IsFrequency(Texts[i]) && wanted.Match(Texts[i]).Slots.TrueForAll(named => named.IsSpectrum))
            {
                // Exact beside nominal centres, or the bands' numbers, do no harm; other frequencies belong to other values.
                if (rows.Exists(row => Frequency.Parse(row[i]) is > 50 and var other && Frequency.Parse(row[labels.Column]) is { } own && Math.Abs((other / own) - 1) > 0.15) && i > labels.Column + 1)
                    throw new InputException(PlaceOf(i), new("A second column of frequencies begins here. Put all the bands under the first.", "此处是第二个频率列。请将所有频带排在第一个频率列下。"));
                Carried.Add(i);
                continue;
            }

            var meaning = layout.Search.Placed.TryGetValue(i, out var placed) ? placed : layout.Reader.Read(cells);
            var slot = meaning.Slots.Find(slot => !labelled.Contains(slot) && !slot.IsSpectrum && !wanted.Spectra.Exists(spectrum => spectrum.Total == slot));
            var isNumbers = filled.Count(text => NumberText.IsNumber(text)) * 2 >= filled.Count || (meaning.Slots.Count > 0 && slot is null);
            if (slot is not null && meaning.Side is null && meaning.Band is null)
                Inputs.Add((i, ColumnUse.Checked(slot, meaning.Unit, PlaceOf(i), wanted)));
            else if (IdColumn < 0 && meaning.IdRank >= 0 && (i < labels.Column || !isNumbers || filled.Distinct().Count() * 2 <= filled.Count))
                IdColumn = i;
            else if (isNumbers && !Vocabulary.IsSerial(Texts[i]))
                values.Add(ValueColumn.Of(i, cells, layout.Reader, placed?.Slots.Find(slot => slot.IsSpectrum)));
            else if (filled.TrueForAll(text => Unit.Parse(text) is not null))
                UnitColumn = i;
            else if (labels.HasBands && wanted.Spectra.Count > 1 && filled.Exists(text => wanted.SpectrumNamed(text) is not null))
                RoleColumn = i;
            else
                Carried.Add(i);
        }

        if (IdColumn < 0 && Carried is [var first, ..] && first < labels.Column && !Vocabulary.IsSerial(Texts[first]) && !Vocabulary.IsFrequency(Texts[first]))
            Carried.Remove(IdColumn = first);
        Specimens = Group(Choose(values));
    }

    public int Width { get; }

    /// <summary>The heading of each column.</summary>
    public List<string> Texts { get; } = [];

    public int IdColumn { get; } = -1;

    /// <summary>The column that says which spectrum a row belongs to, or -1.</summary>
    public int RoleColumn { get; } = -1;

    /// <summary>The column that gives each row's unit, or -1.</summary>
    public int UnitColumn { get; } = -1;

    public List<(int Column, ColumnUse Use)> Inputs { get; } = [];

    public List<int> Carried { get; } = [];

    /// <summary>The value columns of each record that a set of rows holds.</summary>
    public List<List<ValueColumn>> Specimens { get; }

    public Place PlaceOf(int column) => layout.Sheet.Place with { Column = column + 1, Heading = Texts[column] };

    // Beside a column that names a spectrum, the others are workings, a reference curve or the like, and no specimens.
    private List<ValueColumn> Choose(List<ValueColumn> values)
    {
        var (wanted, options) = (layout.Wanted, layout.Wanted.Options);
        var chosen = values;
        if (!labels.HasBands)
        {
            chosen = values.FindAll(column => wanted.Match(column.Text).Slots.Count > 0) is { Count: > 0 } named ? named : values.FindAll(column => column.Column > labels.Column);
        }
        else if (values.Exists(column => column.Spectrum is not null && (wanted.Spectra.Count > 1 || column.Id.Length == 0 || wanted.IsMapped(column.Spectrum) || labels.Headings.Count > 1)))
        {
            chosen = values.FindAll(column => column.Spectrum is not null);
            if (!chosen.Exists(column => column.Spectrum == wanted.MainSpectrum) && wanted.IsRequired(wanted.MainSpectrum!) && RoleColumn < 0)
            {
                throw new InputException(layout.Sheet.Place, new(
                    $"No column gives {wanted.MainSpectrum!.Name}. Head it so, or give --column \"{wanted.MainSpectrum.Name}=HEADING\".",
                    $"没有给出{wanted.MainSpectrum.Cell.Label.Chinese}的列。请以此为表头，或给出 --column \"{wanted.MainSpectrum.Name}=表头\"。"));
            }
        }
        else
        {
            chosen = values.FindAll(column => column.Unit is null or { Base: "dB" });
            chosen = chosen.Exists(column => column.Column > labels.Column) ? chosen.FindAll(column => column.Column > labels.Column) : chosen;
            if (chosen.Count > 1 && wanted.Spectra.Count > 1 && RoleColumn < 0)
            {
                var names = wanted.Spectra.ConvertAll(spectrum => spectrum.Name);
                options.Warn(layout.Sheet.Place, new(
                    $"No heading names one of {string.Join(", ", names)}, so each column is taken as {wanted.MainSpectrum!.Name} of a record of its own. If they belong together, name them with --column.",
                    $"各列表头均未指明是 {string.Join("、", names)} 中的哪一项，因此每列各作为一条记录的{wanted.MainSpectrum.Cell.Label.Chinese}。如属同一条记录，请用 --column 指明。"));
            }
        }

        foreach (var column in values.Except(chosen))
        {
            Carried.Add(column.Column);
            if (wanted.Mapped.All(map => map.Slot?.IsSpectrum != true) || wanted.Spectra.Count > 1)
                options.Warn(PlaceOf(column.Column), new("This column of numbers is not used. To use it, name it with --column.", "此数值列未被使用。如需使用，请用 --column 指定。"));
        }

        return chosen.Count > 0 ? chosen : throw layout.Lacks(wanted.MainSpectrum ?? wanted.Lacking([]) ?? wanted.Slots[0]);
    }

    private List<List<ValueColumn>> Group(List<ValueColumn> values)
    {
        if (!labels.HasBands || layout.Wanted.Spectra.Count == 1 || values[0].Spectrum is null)
            return values.ConvertAll(column => new List<ValueColumn> { column });
        var specimens = values.GroupBy(column => Folding.Key(column.Id)).Select(group => group.ToList()).ToList();
        if (specimens.Find(columns => columns.DistinctBy(column => column.Spectrum).Count() < columns.Count) is { } muddled)
        {
            throw new InputException(PlaceOf(muddled[^1].Column), new(
                "Several columns give the same spectrum, and it is not clear which belong together. Put each point's name in its headings, or choose with --column.",
                "多列给出了同一种频谱，无法判断哪些属于同一条记录。请在表头中注明点位名称，或用 --column 指定。"));
        }

        // A column with no point's name, such as one set of limits, serves every point that lacks its own.
        var main = layout.Wanted.MainSpectrum;
        if (specimens.Count > 1 && specimens.Find(columns => columns.TrueForAll(column => column.Id.Length == 0 && column.Spectrum != main)) is { } common)
        {
            specimens.Remove(common);
            specimens.ForEach(columns => columns.AddRange(common.FindAll(column => !columns.Exists(own => own.Spectrum == column.Spectrum))));
        }

        return specimens;
    }
}
