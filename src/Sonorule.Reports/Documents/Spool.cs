using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>Texts that wait for their turn in a report: in memory while they are few, then in a temporary file.</summary>
internal sealed class Spool : IDisposable
{
    private readonly Sheet sheet = new("");
    private readonly SheetColumn column;

    public Spool() => column = sheet.AddColumn("");

    public long Count => sheet.RowCount;

    public IEnumerable<string> Texts => sheet.Rows([column]).Select(row => row[0].ToString());

    public void Add(string text)
    {
        sheet.Put(column, new(text));
        sheet.EndRow();
    }

    public void Dispose() => sheet.Dispose();
}
