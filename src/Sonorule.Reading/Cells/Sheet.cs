using Sonorule.Reading.Content;

namespace Sonorule.Reading.Cells;

/// <summary>Rows that can be read any number of times: a workbook's sheet, or a text under one separator.</summary>
internal sealed class Sheet(Place place, char? separator, Func<RowReader> open)
{
    public Place Place => place;

    /// <summary>The separator of a text; null in a workbook.</summary>
    public char? Separator => separator;

    /// <summary>
    /// Where the table may be: the sheet that the user chose or else, as with <c>*</c>, every visible sheet of a workbook,
    /// or a text under each separator that it may have, the likeliest first. Never empty.
    /// </summary>
    /// <exception cref="InputException">The workbook is damaged, too large, or lacks the chosen sheet.</exception>
    public static List<Sheet> Candidates(FileContent content, ReadOptions options)
    {
        if (content.Kind == ContentKind.Workbook)
            return Workbook.Sheets(content, options);
        if (content.Kind == ContentKind.Wave)
            throw new InputException(ReadProblems.RecordingForTable.At(content.Place));
        var separators = options.Separator is { } given ? [given] : SeparatorGuess.Rank(content.Head);
        return separators.ConvertAll(separator => new Sheet(content.Place, separator, () => new DelimitedRowReader(content.OpenText(), separator, content.Place)));
    }

    public RowReader Open() => open();

    /// <summary>The first rows that are not blank, in which to look for headings.</summary>
    public List<Row> Sample(int rows = 250)
    {
        var sample = new List<Row>();
        using var reader = Open();
        for (var size = 0L; sample.Count < rows && size < FileLimits.HeldCells && reader.MoveNext();)
        {
            if (reader.Keep() is not { IsBlank: false } row)
                continue;
            sample.Add(row);
            for (var i = 0; i < row.Count; i++)
                size += row[i].Length + 1;
        }

        return sample;
    }
}
