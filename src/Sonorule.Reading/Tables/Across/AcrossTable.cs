using Sonorule.Reading.Cells;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Headings;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Records;

namespace Sonorule.Reading.Tables.Across;

/// <summary>A table whose headings run across: a record a row, or several rows a record, or several records a row.</summary>
internal sealed class AcrossTable
{
    private readonly Layout layout;

    public AcrossTable(Layout layout, Header header)
    {
        this.layout = layout;
        Header = header;
        FirstRows = layout.Sample.FindAll(row => row.Line > header.LastLine);

        // A title or a slipped row can be wider than the table.
        var width = layout.Sheet.Separator is null || header.Rows.Count == 0 ? header.Meanings.Length : Math.Min(header.Meanings.Length, header.Rows.Max(row => row.Count));
        Map = new(header.Meanings[..width], layout.Reader, i => Place with { Row = header.LastLine, Column = i + 1, Heading = header.Meanings[i].Text });
        Body = new(layout.Sheet, header, Map, Wanted);
        Conventions = layout.NewConventions();
        Conventions.Survey = Body.Survey;
    }

    public Header Header { get; }

    /// <summary>The first rows under the headings.</summary>
    public List<Row> FirstRows { get; }

    public ColumnMap Map { get; }

    public TableBody Body { get; }

    public Conventions Conventions { get; }

    public Wanted Wanted => layout.Wanted;

    public Place Place => layout.Sheet.Place;

    public IEnumerable<int> Columns => Enumerable.Range(0, Map.Uses.Length);

    public Place PlaceOf(int column) => Place with { Column = column + 1, Heading = Map.Meanings[column].Text };

    public IEnumerable<InputRecord> Read()
    {
        var contents = new ColumnContents(this, layout.Reader);
        contents.Reassign();
        var roles = RoleRows.Find(this);
        var given = Map.Given;
        given.UnionWith(roles?.Given ?? []);
        layout.WarnOfTitles(Header.Rows.Count == 0 ? 0 : Header.Rows[0].Line, given);
        if (Wanted.Lacking(given) is { } lacking)
            throw layout.Lacks(lacking);
        if (Array.Exists(Map.Uses, use => use is { Slot.IsSpectrum: true, Band: null }) && FirstRows.Exists(HasNumberForSpectrum))
            throw layout.Lacks(Wanted.MainSpectrum!);
        Map.WarnOfLookalikes(given);

        var hasItems = Array.Exists(Map.Uses, use => use?.Slot.IsItem == true);
        if (Map.IdColumn < 0 && !hasItems && !Wanted.Mapped.Any(map => map.Name == Wanted.Id))
            Map.IdColumn = FirstTextColumn(roles?.Column ?? -1);
        contents.Warn(given, roles?.Column ?? -1);
        if (roles is not null)
            return roles.Read();
        if (hasItems && !ItemRows.HasWholeLists(this))
            return ItemRows.Read(this);
        return Columns.Any(i => Map.Uses[i] is not null && Map.Meanings[i].Side is not null) ? SideBySide.Read(this) : ReadRows();
    }

    private IEnumerable<InputRecord> ReadRows()
    {
        var records = new RowRecords(Map, Wanted, Conventions, Place);
        using var cursor = Body.Open(report: true);
        while (Next() is { } record)
            yield return record;

        InputRecord? Next() => cursor.Next(out var row, out var error) ? records.Make(row, error) : null;
    }

    private bool HasNumberForSpectrum(Row row) => Columns.Any(i => Map.Uses[i] is { Slot.IsSpectrum: true, Band: null } && NumberText.IsNumber(row[i]));

    // With no heading for it, the names in the first column are still what the user calls the records.
    private int FirstTextColumn(int roleColumn)
    {
        var first = Columns.FirstOrDefault(i => FirstRows.Count > 0 && !FirstRows[0][i].IsWhiteSpace() && !Vocabulary.IsSerial(Map.Meanings[i].Text), -1);
        var isName = first >= 0 && first != roleColumn && Map.Uses[first] is null && (roleColumn >= 0 || !NumberText.TryParse(FirstRows[0][first], out _));
        return isName ? first : -1;
    }
}
