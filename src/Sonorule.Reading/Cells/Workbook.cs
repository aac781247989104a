using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Cells;

/// <summary>Opens .xlsx and .xls files.</summary>
internal static class Workbook
{
    public static List<Sheet> Sheets(InputSource source, ReadOptions options)
    {
        var file = new Place(source.Name);
        var unread = Guarded(file, () => WorkbookPackage.Check(source));
        var all = Guarded(file, () =>
        {
            using var reader = Open(source);
            var sheets = new List<(string Name, bool IsVisible)>();
            for (var more = reader.ResultsCount > 0; more; more = reader.NextResult())
                sheets.Add((reader.Name, reader.VisibleState is null or "visible"));
            return sheets;
        });

        var chosen = options.Sheet is { } wanted
            ? [Find(all.ConvertAll(sheet => sheet.Name), wanted, file)]
            : Enumerable.Range(0, all.Count).Where(i => all[i].IsVisible).ToList();
        if (chosen.Count == 0)
            throw new InputException(file, new("The workbook has no visible sheet. Name one with --sheet.", "工作簿中没有可见的工作表，请用 --sheet 指定。"));
        return chosen.ConvertAll(index =>
        {
            var place = file with { Sheet = all[index].Name };
            return new Sheet(place, null, () => Guarded(place, () => new WorkbookRowReader(Open(source), index, place, unread)));
        });
    }

    /// <summary>Runs a step of the library, which reports a damaged file with exceptions of any type.</summary>
    public static T Guarded<T>(Place place, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InvalidPasswordException)
        {
            throw new InputException(place, new("The workbook has a password. Save a copy without one.", "工作簿设有密码，请另存一份不带密码的副本。"));
        }
        catch (Exception e) when (e is not InputException)
        {
            throw new InputException(place, new(
                $"The workbook is damaged or is not an Excel file ({e.Message.TrimEnd('.')}). Open it and save it again as .xlsx or CSV.",
                $"工作簿已损坏或不是 Excel 文件（{e.Message.TrimEnd('.')}）。请打开后另存为 .xlsx 或 CSV。"));
        }
    }

    private static IExcelDataReader Open(InputSource source)
    {
        // The library asks for Windows-1252 by number, even for .xlsx.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var stream = source.Open();
        try
        {
            return ExcelReaderFactory.CreateReader(stream);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    private static int Find(List<string> names, string wanted, Place file)
    {
        var index = names.IndexOf(wanted);
        if (index < 0)
            index = names.FindIndex(name => Folding.Key(name) == Folding.Key(wanted));
        if (index < 0 && int.TryParse(wanted, CultureInfo.InvariantCulture, out var number) && number <= names.Count)
            index = number - 1;
        return index >= 0 ? index : throw new InputException(file, new(
            $"There is no sheet '{wanted}'. The sheets are: {string.Join(", ", names)}.",
            $"没有名为“{wanted}”的工作表。现有工作表：{string.Join("、", names)}。"));
    }
}
