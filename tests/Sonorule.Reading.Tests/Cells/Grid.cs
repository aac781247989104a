using System.Text;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Content;

namespace Sonorule.Reading.Tests.Cells;

/// <summary>A file's cells as text: a bar between cells, a line for each row, and brackets round what is hidden.</summary>
internal static class Grid
{
    public static string Of(string text, string? sheet = null) => Of(Encoding.UTF8.GetBytes(text), sheet);

    public static string Of(byte[] bytes, string? sheet = null)
    {
        using var source = InputSource.FromBytes("f", bytes);
        var options = new ReadOptions { Sheet = sheet };
        return string.Join("\n--\n", Sheet.Candidates(FileContent.Detect(source, options), options).Select(Show));
    }

    public static string Refusal(byte[] bytes) => Assert.Throws<InputException>(() => Of(bytes)).Message;

    public static string Refusal(string text) => Refusal(Encoding.UTF8.GetBytes(text));

    private static string Show(Sheet sheet)
    {
        List<string> lines = [];
        using var rows = sheet.Open();
        while (rows.MoveNext())
        {
            var cells = Enumerable.Range(0, rows.Count).Select(i => Marked(rows[i].ToString(), rows.Hides(i)));
            lines.Add(Marked(string.Join('|', cells).TrimEnd('|'), rows.IsHidden));
        }

        return string.Join('\n', lines);
    }

    private static string Marked(string text, bool isHidden) => isHidden && text.Length > 0 ? $"[{text}]" : text;
}
