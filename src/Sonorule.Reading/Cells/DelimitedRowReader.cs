using nietras.SeparatedValues;

namespace Sonorule.Reading.Cells;

/// <summary>
/// Rows of delimited text. Sep finds the lines and splits those without quotes. It would take a quote inside a cell
/// (a 6" duct) as opening one and swallow the rows that follow, so lines with quotes go to <see cref="LineSplitter"/>.
/// </summary>
internal sealed class DelimitedRowReader : RowReader
{
    private readonly StreamReader text;
    private readonly SepReader lines;
    private readonly LineSplitter splitter;
    private readonly RowStore store = new();
    private readonly Place place;
    private readonly bool sepSplits;
    private bool isSplitBySep;
    private long linesRead;

    public DelimitedRowReader(StreamReader text, char separator, Place place)
    {
        this.text = text;
        this.place = place;
        splitter = new(separator);
        sepSplits = separator is ',' or ';' or '\t' or '|';
        var options = new SepReaderOptions(new Sep(sepSplits ? separator : '\t')) { HasHeader = false, DisableQuotesParsing = true, DisableColCountCheck = true };
        try
        {
            lines = options.From(text);
        }
        catch (NotSupportedException)
        {
            text.Dispose();
            throw TooLong(1);
        }
    }

    public override double Progress => (double)text.BaseStream.Position / Math.Max(1, text.BaseStream.Length);

    public override ReadOnlySpan<char> this[int column] => (uint)column >= (uint)Count ? default : isSplitBySep ? lines.Current[column].Span : splitter[column];

    public override bool MoveNext()
    {
        if (!NextLine(out var line))
            return false;
        Line = linesRead;
        isSplitBySep = sepSplits && !line.Contains('"');
        Count = isSplitBySep ? lines.Current.ColCount : Split(line);
        return Count <= FileLimits.Columns ? true : throw TooWide();
    }

    public override Row Keep()
    {
        Row kept;
        Span<int> lengths;
        if (isSplitBySep)
        {
            var row = lines.Current;
            kept = store.Begin(Line, row.Span, Count, out lengths);
            for (var i = 0; i < lengths.Length; i++)
                lengths[i] = row[i].Span.Length;
        }
        else
        {
            kept = store.Begin(Line, splitter.Text, Count, out lengths);
            for (var i = 0; i < lengths.Length; i++)
                lengths[i] = splitter[i].Length;
        }

        store.Seal(lengths);
        return kept;
    }

    public override void Dispose()
    {
        lines.Dispose();
        text.Dispose();
    }

    private bool NextLine(out ReadOnlySpan<char> line)
    {
        line = default;
        try
        {
            if (!lines.MoveNext())
                return false;
        }
        catch (NotSupportedException)
        {
            throw TooLong(linesRead + 1);
        }

        linesRead++;
        line = lines.Current.Span;
        return line.Length <= FileLimits.LineLength ? true : throw TooLong(linesRead);
    }

    private int Split(ReadOnlySpan<char> line)
    {
        splitter.Start(line);
        while (splitter.IsOpen)
        {
            if (splitter.Text.Length > FileLimits.LineLength || !NextLine(out line) || !splitter.Continue(line))
                throw new InputException(ReadProblems.UnclosedQuote.At(place with { Row = Line }));
        }

        return splitter.Count;
    }

    private InputException TooWide() => FileLimits.TooManyColumns(place with { Row = Line });

    private InputException TooLong(long line) =>
        FileLimits.Passed(place with { Row = line }, FileLimits.LineLength, ReadProblems.Counted.LineCharacters);
}
