using Sonorule.Reading.Blocks;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>A sheet's details as they are written, for a report to print.</summary>
internal static class WrittenDetails
{
    public static void Tell(FittedSheet sheet, Wanted wanted, Action<string, string, Place> hear)
    {
        foreach (var row in new SheetBody(sheet, wanted, new(wanted, wanted.File)).Notes.Values.Select(note => note.Row))
        {
            foreach (var detail in new Details(wanted.Lexicon).In(row))
                hear(detail.Label, TextOf(detail, row.Text(detail.Column)).Trim(), sheet.Outline.Place with { Row = detail.Line });
        }
    }

    // What is cut out of a cell has lost its punctuation, and ends at the first comma.
    private static string TextOf(SheetDetail detail, string cell) =>
        cell.Split('：', ':') is [var label, var rest] && Folding.Key(label) == Folding.Key(detail.Label) ? rest : detail.Whole ?? detail.Value.Text;
}
