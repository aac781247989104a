using Sonorule.Reading.Cells;
using Sonorule.Reading.Headings;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Tables;

/// <summary>The rows under a table's headings. A row is data, or blank, or is reported as left out; none vanishes.</summary>
internal sealed class TableBody
{
    private const int MostReported = 10;

    private readonly Sheet sheet;
    private readonly Header header;
    private readonly ColumnMap map;
    private readonly Wanted wanted;
    private readonly int[] used;
    private readonly int firstHeading;
    private readonly bool hasItems;
    private readonly RowShape shape;

    public TableBody(Sheet sheet, Header header, ColumnMap map, Wanted wanted)
    {
        this.sheet = sheet;
        this.header = header;
        this.map = map;
        this.wanted = wanted;
        used = [.. Enumerable.Range(0, map.Uses.Length).Where(i => map.Uses[i] is not null)];
        firstHeading = header.Rows.Count == 0 ? -1 : Enumerable.Range(0, header.Rows[^1].Count).FirstOrDefault(i => !header.Rows[^1][i].IsWhiteSpace());
        hasItems = Array.Exists(used, i => map.Uses[i]!.Slot.IsItem);
        shape = new(sheet, header.Rows, map.Uses.Length, wanted.Options);
    }

    /// <summary>The rows of data, each with what is wrong with its shape. With <paramref name="report"/>, the user hears of the other rows.</summary>
    public IEnumerable<(Row Row, ReadError? Error)> Rows(bool report)
    {
        using var cursor = Open(report);
        while (cursor.Next(out var row, out var error))
            yield return (row, error);
    }

    /// <summary>The same as <see cref="Rows"/>, without copying each row through an iterator.</summary>
    public Cursor Open(bool report) => new(this, report);

    /// <summary>The texts of the cells that hold values of a kind.</summary>
    public IEnumerable<string> Survey(ValueKind kind)
    {
        var columns = Array.FindAll(used, i => kind == ValueKind.Number ? map.Uses[i]!.Slot.HoldsNumbers : map.Uses[i]!.Slot.Cell.Kind == kind);

        // Where points are usual, only a decimal comma is news, and the first rows would show it.
        var rows = kind == ValueKind.Number && sheet.Separator == ',' ? Rows(report: false).Take(10_000) : Rows(report: false);
        return rows.SelectMany(data => columns.Where(i => data.Row.KindOf(i) == CellKind.Text).Select(data.Row.Text));
    }

    // A row that has a number, has the table's shape, and starts with neither a heading, a remark nor a total.
    private bool IsPlainData(in Row row) =>
        shape.IsEven(row) && row[0] is [> '#', ..] and var first && HasFigure(row) && firstHeading == 0
        && !first.SequenceEqual(header.Rows[^1][0]) && (char.IsAsciiDigit(first[^1]) || !(Vocabulary.IsSum(first) || (hasItems && Vocabulary.IsStatistic(first))));

    private bool HasFigure(in Row row)
    {
        foreach (var column in used)
        {
            if (row[column] is [>= '0' and <= '9', ..])
                return true;
        }

        foreach (var column in used)
        {
            if (NumberText.TryParse(row[column], out _))
                return true;
        }

        return false;
    }

    private bool RepeatsHeader(Row row) =>
        header.Rows.Exists(heading => heading.Width == row.Width && Enumerable.Range(0, row.Width).All(i => row[i].Trim().SequenceEqual(heading[i].Trim())));

    // Under other headings the same columns mean other things.
    private bool IsOtherHeader(Row row)
    {
        var texts = Enumerable.Range(0, row.Width).Select(row.Text).ToList();
        return header.Bands > 0
            ? Header.AreBands([.. texts.Select(text => Frequency.Parse(text)).OfType<double>()], wanted)
            : !HeaderSearch.HasNumber(row) && texts.Count(text => text.Length > 0) >= Math.Min(2, map.Uses.Length)
                && texts.Exists(text => !text.AsSpan().ContainsAny(':', '：') && wanted.Match(text).Slots.Exists(slot => slot.HoldsNumbers));
    }

    private ReadError UnderOtherHeader(Row row, long line) => new(sheet.Place with { Row = row.Line }, new(
        $"A second table with other headings begins at {(sheet.Separator is null ? "row" : "line")} {line}. Move it to a sheet or file of its own.",
        $"第 {line} 行起是表头不同的另一张表。请将其移到单独的工作表或文件中。"));

    private ReadProblem? WhyLeftOut(in Row row, bool hasFigure, bool followsGap)
    {
        var first = 0;
        while (row[first].IsWhiteSpace())
            first++;
        var label = row[first];
        if (!char.IsAsciiDigit(label[^1]) && (Vocabulary.IsSum(label) || (hasItems && Vocabulary.IsStatistic(label))))
            return Uncatalogued.Notice(new($"The row '{Folding.Quoted(label)}' is taken as a summary and left out.", $"“{Folding.Quoted(label)}”行视为汇总行，未读取。"), IsWarning: true);
        return hasFigure && !label.StartsWith("# ") ? null : AsRemark(row, first, followsGap);
    }

    private ReadProblem? AsRemark(Row row, int first, bool followsGap)
    {
        var text = row.Text(first);
        var isAlone = row.Width == first + 1;
        var isInInput = first < map.Uses.Length && map.Uses[first] is not null;
        var hasValues = Array.Exists(used, i => i != first && !Folding.IsEmpty(row[i]) && !row[i].ContainsAny(':', '：') && !Vocabulary.OpensRemark(row.Text(i)));
        var isLabelled = text.AsSpan().IndexOfAny(':', '：') is > 0 and var colon && !char.IsDigit(text[colon - 1]);
        var isSure = text.StartsWith("# ", StringComparison.Ordinal) || ((isLabelled || Vocabulary.OpensRemark(text)) && (!hasValues || (isLabelled && Vocabulary.OpensRemark(text))) && !(isInInput && text is ['#', not ' ', ..]));
        if (!isSure && !(isAlone && (followsGap || row.Count == 1) && (isInInput ? text.Length > 12 && !text.Any(char.IsDigit) : map.Uses.Length > 1)))
            return null;
        return Uncatalogued.Notice(new($"'{Folding.Quoted(text)}' is taken as a remark, not as a record.", $"“{Folding.Quoted(text)}”视为备注，未作为记录。"), IsWarning: !isSure);
    }

    internal sealed class Cursor(TableBody body, bool report) : IDisposable
    {
        private readonly RowReader reader = body.sheet.Open();
        private readonly long headerLine = body.header.LastLine;
        private long previousLine = body.header.LastLine;
        private long secondHeader;
        private int leftOut;
        private bool warnedShort;

        public bool Next(out Row row, out ReadError? error)
        {
            error = null;
            while (reader.MoveNext())
            {
                if (reader.Line <= headerLine)
                    continue;
                row = reader.Keep();
                if ((secondHeader == 0 && body.IsPlainData(row)) || IsData(row, out error))
                {
                    previousLine = row.Line;
                    return true;
                }
            }

            row = default;
            if (leftOut > MostReported)
                body.wanted.Options.Tell(body.sheet.Place, new($"In all, {leftOut} rows were left out as remarks or totals.", $"共有 {leftOut} 行作为备注或合计未读取。"));
            return false;
        }

        public void Dispose() => reader.Dispose();

        private bool IsData(in Row row, out ReadError? error)
        {
            error = null;
            var hasFigure = body.HasFigure(row);
            if (!hasFigure && (row.IsBlank || RowShape.IsRule(row)))
                return false;
            var followsGap = row.Line > previousLine + 1;
            previousLine = row.Line;
            if (!hasFigure || (body.firstHeading >= 0 && row[body.firstHeading].SequenceEqual(body.header.Rows[^1][body.firstHeading])))
            {
                if (body.RepeatsHeader(row))
                    return false;
                if (secondHeader == 0 && body.IsOtherHeader(row))
                    secondHeader = row.Line;
            }

            var (place, options) = (body.sheet.Place with { Row = row.Line }, body.wanted.Options);
            if (secondHeader == 0 && body.WhyLeftOut(row, hasFigure, followsGap) is { } notice)
            {
                if (report && (++leftOut <= MostReported || notice.IsWarning))
                    options.Notify?.Invoke(notice.At(place));
                return false;
            }

            error = secondHeader > 0 ? body.UnderOtherHeader(row, secondHeader) : body.shape.Check(row);
            if (report && !warnedShort && error is null && body.used.Length > 0 && row.Count <= body.used[^1])
            {
                warnedShort = true;
                options.Warn(place, new(
                    "This row, and perhaps later ones, has fewer cells than there are headings. The last columns are read as empty.",
                    "此行（及其后可能还有的行）的单元格少于表头，末尾各列按空白读取。"));
            }

            return true;
        }
    }
}
