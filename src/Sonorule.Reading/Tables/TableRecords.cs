using Sonorule.Reading.Cells;
using Sonorule.Reading.Content;
using Sonorule.Reading.Headings;

namespace Sonorule.Reading.Tables;

/// <summary>Chooses the sheet or separator under which a file holds the procedure's table, and reads it.</summary>
internal static class TableRecords
{
    public static IEnumerable<InputRecord> Read(FileContent content, Wanted wanted)
    {
        var reader = new MeaningReader(wanted);
        var sheets = Sheet.Candidates(content, wanted.Options);
        return (content.Kind == ContentKind.Workbook ? ChooseSheet(sheets, reader, content.Place) : ChooseSeparator(sheets, reader)).Read();
    }

    private static Layout ChooseSeparator(List<Sheet> sheets, MeaningReader reader)
    {
        var best = new Layout(sheets[0], reader);
        for (var i = 1; i < sheets.Count && (best.Fit < Fit.Whole || best.IsOneColumn); i++)
        {
            // Blanks part the words of any title, so they are the last resort.
            if (sheets[i].Separator == ' ' && best.Fit > Fit.None)
                break;
            try
            {
                if (new Layout(sheets[i], reader) is var other && (other.Fit > best.Fit || (other.Fit == best.Fit && best.IsOneColumn)))
                    best = other;
            }
            catch (InputException)
            {
                // Quotes that do not pair up under this separator show that it is the wrong one.
            }
        }

        return best;
    }

    private static Layout ChooseSheet(List<Sheet> sheets, MeaningReader reader, Place file)
    {
        var layouts = sheets.ConvertAll(sheet => new Layout(sheet, reader));
        var fit = layouts.Max(layout => layout.Fit);
        var best = layouts.FindAll(layout => layout.Fit == fit);
        var names = best.ConvertAll(layout => layout.Sheet.Place.Sheet);
        if (best.Count > 1 && fit == Fit.Whole)
        {
            throw new InputException(file, new(
                $"Several sheets hold such a table: {string.Join(", ", names)}. Choose one with --sheet.", $"多个工作表都含有此类表格：{string.Join("、", names)}。请用 --sheet 指定。"));
        }

        var chosen = best.Find(layout => layout.Sample.Count > 0) ?? best[0];
        if (fit == Fit.Whole && layouts.Count(layout => layout.Sample.Count > 0) > 1)
        {
            var others = layouts.FindAll(layout => layout.Fit == Fit.Part).ConvertAll(layout => layout.Sheet.Place.Sheet);
            reader.Wanted.Options.Tell(file, new($"Took the sheet '{names[0]}'.", $"已读取工作表“{names[0]}”。"));
            if (others.Count > 0)
                reader.Wanted.Options.Warn(file, new($"These sheets have only some of the columns and are not read: {string.Join(", ", others)}.", $"以下工作表只含部分所需列，未读取：{string.Join("、", others)}。"));
        }

        return chosen;
    }
}
