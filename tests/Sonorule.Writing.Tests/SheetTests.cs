using System.Text;
using ExcelDataReader;
using Sonorule.Writing;

namespace Sonorule.Writing.Tests;

public sealed class SheetTests
{
    static SheetTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Fact]
    public void Rows_outgrow_memory_and_a_late_column_takes_its_place()
    {
        const int Count = 150_000;
        using var sheet = new Sheet("");
        var number = sheet.AddColumn("number", rank: 2);
        for (var i = 0; i < Count; i++)
        {
            sheet.Put(number, new(i));
            sheet.EndRow();
        }

        sheet.Put(sheet.AddColumn("late", rank: 1), new("墙"));
        sheet.EndRow();

        var rows = sheet.Rows(sheet.Columns()).Select(row => string.Join('|', row)).ToList();
        Assert.Equal(Enumerable.Range(0, Count).Select(i => $"|{i}").Append("墙|"), rows);
        Assert.Equal([2, 6], sheet.Columns().Select(column => column.Width));
    }

    [Theory, InlineData(0), InlineData(1_100_000)]
    public void A_full_disk_is_laid_to_the_temporary_folder_and_closing_does_not_fail_again(int room)
    {
        using var stream = new Reading.TemporaryStream(() => new FullDisk(room));

        Assert.Throws<Reading.TemporaryFolderException>(() =>
        {
            stream.Write(new byte[1_090_000]);
            stream.Write(new byte[20_000]);
            stream.Position = 0;
        });
    }

    [Theory]
    [InlineData("58.20", true)]
    [InlineData("-3", true)]
    [InlineData("0.5", true)]
    [InlineData("007", false)]
    [InlineData("1e5", false)]
    [InlineData("-0", false)]
    [InlineData("1.", false)]
    [InlineData("1.2.3", false)]
    [InlineData("202603090001", false)]
    public void A_users_cell_is_a_number_only_if_it_then_looks_the_same(string text, bool isNumber)
    {
        var cell = SheetCell.Typed(text);
        Assert.Equal((isNumber, text), (cell.Value.Kind == ValueKind.Number, cell.ToString()));
    }

    [Fact]
    public void A_workbook_holds_dates_times_decimals_and_awkward_text()
    {
        using var sheet = new Sheet("a/b: a name that is longer than Excel allows");
        SheetCell[] cells = [new(55.0, 1), SheetCell.Moment("2026-03-09"), SheetCell.Moment("2026-03-09 22:30:15"), SheetCell.Moment("06:00"), new(" <&>\u0001 "), new(new string('x', 40_000))];
        foreach (var cell in cells)
            sheet.Put(sheet.AddColumn("=heading"), cell);
        sheet.EndRow();

        using var reader = Open(sheet, WorkbookWriter.ExcelRows);
        Assert.Equal("a b  a name that is longer than", reader.Name);
        Assert.True(reader.Read());
        Assert.Equal("=heading", reader.GetString(0));
        Assert.True(reader.Read());
        Assert.Equal((55.0, "0.0"), (reader.GetDouble(0), reader.GetNumberFormatString(0, provider: null)));
        Assert.Equal((new DateTime(2026, 3, 9), new DateTime(2026, 3, 9, 22, 30, 15)), (reader.GetDateTime(1), reader.GetDateTime(2)));
        Assert.Equal(TimeSpan.FromHours(6), reader.GetDateTime(3).TimeOfDay);
        Assert.Equal(" <&>\u0001 ", reader.GetString(4));
        Assert.Equal(32_767, reader.GetString(5).Length);
    }

    [Fact]
    public void Rows_beyond_a_sheets_limit_go_on_in_the_next()
    {
        using var sheet = new Sheet("Results");
        var column = sheet.AddColumn("n");
        for (var i = 1; i <= 5; i++)
        {
            sheet.Put(column, new(i));
            sheet.EndRow();
        }

        using var reader = Open(sheet, rowsPerSheet: 2);
        var found = new List<string>();
        do
        {
            found.Add(reader.Name);
            while (reader.Read())
                found.Add($"{reader.GetValue(0)}");
        }
        while (reader.NextResult());
        Assert.Equal(["Results", "n", "1", "2", "Results (2)", "n", "3", "4", "Results (3)", "n", "5"], found);
    }

    private static IExcelDataReader Open(Sheet sheet, int rowsPerSheet)
    {
        var stream = new MemoryStream();
        WorkbookWriter.Write(stream, [sheet], rowsPerSheet: rowsPerSheet);
        stream.Position = 0;
        return ExcelReaderFactory.CreateReader(stream);
    }

    private sealed class FullDisk(int room) : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) =>
            base.Write(buffer, offset, Position + count <= room ? count : throw new IOException("No space left on device"));
    }
}
