using System.Buffers.Binary;
using Sonorule.Reading.Content;

namespace Sonorule.Reading.Cells;

/// <summary>Lists the sheets of an .xls file, and finds what the library misses by the signatures of its records.</summary>
internal sealed class XlsFile
{
    private const int LongestSignature = 26;

    private readonly List<HeldSheet> sheets;
    private readonly List<(HeldSheet Sheet, int Row, int Column)> emptyResults = [];
    private DateSystem dates;
    private bool wasCalculated;

    private XlsFile(List<HeldSheet> sheets) => this.sheets = sheets;

    public static List<StoredSheet> Sheets(InputSource source)
    {
        var place = new Place(source.Name);
        using var stream = source.Open();
        if (stream.Length > FileLimits.HeldWorkbookBytes)
            throw FileLimits.Passed(place, FileLimits.HeldWorkbookBytes, ReadProblems.Counted.FileBytes);
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        if (ForeignFiles.InCompoundFile(bytes) is { } foreign)
            throw new InputException(foreign.At(place));

        var listed = ExcelCells.SheetsOf(source);
        var file = new XlsFile(listed.ConvertAll(sheet => new HeldSheet(place with { Sheet = sheet.Name })));
        file.Scan(bytes);
        return [.. listed.Select((sheet, i) => new StoredSheet(sheet.Name, sheet.IsVisible, () => Open(i)))];

        WorkbookRowReader Open(int index) => new(file.sheets[index], new(source, index, file.dates));
    }

    private static int Word(ReadOnlySpan<byte> record, int at) => BinaryPrimitives.ReadUInt16LittleEndian(record[at..]);

    private static Cell? Error(byte code) => code switch
    {
        0x00 => new("#NULL!"),
        0x07 => new("#DIV/0!"),
        0x0F => new("#VALUE!"),
        0x17 => new("#REF!"),
        0x1D => new("#NAME?"),
        0x24 => new("#NUM!"),
        >= 0x2A and <= 0x32 => new("#N/A"),
        _ => null,
    };

    private void Scan(ReadOnlySpan<byte> bytes)
    {
        for (var index = -1; bytes.Length > LongestSignature; bytes = bytes[1..])
        {
            if (bytes is [0x09, 0x08, 0x10, 0, 0, 0x06, 0x10, 0, ..] or [0x09, 0x08, 0x08, 0, 0, 0x05, 0x10, 0, ..])
                index++;
            else if (index < 0 && bytes is [0x22, 0, 0x02, 0, 1, 0, ..])
                dates = DateSystem.From1904;
            else if ((uint)index < sheets.Count)
                Note(bytes, sheets[index]);
        }

        // A writer that cannot calculate stores an empty text as the result of every formula.
        foreach (var (sheet, row, column) in wasCalculated ? [] : emptyResults)
            sheet.Put(row, column, Cell.Uncalculated());
    }

    private void Note(ReadOnlySpan<byte> record, HeldSheet sheet)
    {
        switch (record)
        {
            // ROW
            case [0x08, 0x02, 0x10, 0, _, _, _, 0, _, <= 1, _, _, 0, 0, _, _, var flags, ..] when (flags & 0x20) != 0:
                sheet.HideRow(Word(record, 4));
                break;

            // COLINFO
            case [0x7D, 0, 0x0C, 0, var first, 0, _, <= 1, _, _, _, _, var flags, ..] when (flags & 1) != 0:
                sheet.HideColumns(first, Word(record, 6));
                break;

            // BOOLERR
            case [0x05, 0x02, 0x08, 0, _, _, var column, 0, _, _, var code, 1, ..] when Error(code) is { } error:
                sheet.Put(Word(record, 4), column, error);
                break;

            // FORMULA, whose length is that of its fixed part and its tokens
            case [0x06, 0, _, _, _, _, _, 0, ..] when Word(record, 24) > 0 && Word(record, 2) == 22 + Word(record, 24):
            case [0x06, 0, _, _, _, _, _, 0, _, _, 2, 0, _, 0, _, _, 0xFF, 0xFF, ..]:
                NoteFormula(record, sheet);
                break;
        }
    }

    private void NoteFormula(ReadOnlySpan<byte> record, HeldSheet sheet)
    {
        var (row, column) = (Word(record, 4), record[6]);
        var result = record[10..18];
        if (result is [2, 0, var code, 0, _, _, 0xFF, 0xFF] && Error(code) is { } error)
            sheet.Put(row, column, error);
        var isEmpty = result is [3, 0, _, _, _, _, 0xFF, 0xFF];
        if (isEmpty)
            emptyResults.Add((sheet, row, column));

        // A formula that spells out "" may well give it.
        var tokens = record[LongestSignature..Math.Min(record.Length, LongestSignature + Word(record, 24))];
        wasCalculated |= !isEmpty || tokens.IndexOf<byte>([0x17, 0, 0]) >= 0 || tokens.IndexOf<byte>([0x17, 0, 1]) >= 0;
    }
}
