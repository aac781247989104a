using X = DocumentFormat.OpenXml.Spreadsheet;

namespace Sonorule.Writing.Annotating.Workbooks;

/// <summary>The widths of a sheet's columns, which it keeps as runs of like ones.</summary>
internal sealed class UserColumns(X.Worksheet sheet)
{
    private const double UsualWidth = 9.14;

    public IEnumerable<X.Column> Runs => sheet.Elements<X.Columns>().SelectMany(list => list.Elements<X.Column>());

    public static bool IsHidden(X.Column run) => run.Hidden?.Value == true || run.Width?.Value == 0;

    /// <summary>0 if it is hidden.</summary>
    public double WidthOf(int column) => RunOf(column) is { } run && (IsHidden(run) || run.Width is not null)
        ? IsHidden(run) ? 0 : run.Width!.Value
        : sheet.SheetFormatProperties?.DefaultColumnWidth?.Value ?? UsualWidth;

    public double WidthOf(int left, int right) => Enumerable.Range(left, right - left + 1).Sum(WidthOf);

    public void SetWidth(int column, double width)
    {
        var own = RunOf(column) is { } run ? CutOut(run, (uint)column + 1) : Insert((uint)column + 1);
        (own.Width, own.CustomWidth) = (Math.Round(width, 2), true);
    }

    private static X.Column CutOut(X.Column run, uint number)
    {
        X.Column Piece(uint min, uint max)
        {
            var piece = (X.Column)run.CloneNode(deep: false);
            (piece.Min, piece.Max) = (min, max);
            return piece;
        }

        if (run.Min!.Value < number)
            run.InsertBeforeSelf(Piece(run.Min.Value, number - 1));
        if (run.Max!.Value > number)
            run.InsertAfterSelf(Piece(number + 1, run.Max.Value));
        (run.Min, run.Max) = (number, number);
        return run;
    }

    private X.Column? RunOf(int column) => Runs.FirstOrDefault(run => run.Min?.Value <= column + 1 && column + 1 <= run.Max?.Value);

    private X.Column Insert(uint number)
    {
        var run = new X.Column { Min = number, Max = number };
        if (Runs.FirstOrDefault(other => other.Min?.Value > number) is { } next)
            return next.InsertBeforeSelf(run);
        if (sheet.Elements<X.Columns>().LastOrDefault() is not { } list)
            sheet.AddChild(list = new());
        return list.AppendChild(run);
    }
}
