namespace Sonorule.Writing;

/// <summary>The columns that say where a record comes from: its file if there are several, and likewise its sheet.</summary>
internal sealed class SourceColumns(Sheet sheet, bool hasManyFiles, Language language)
{
    private readonly SheetColumn? file = hasManyFiles ? sheet.AddColumn(language.Say("File", "文件")) : null;

    // A second sheet may turn up at any row, so every row keeps its sheet's name in case.
    public SheetColumn SheetName { get; } = Hidden(sheet.AddColumn(language.Say("Sheet", "工作表")));

    public void Put(in RecordResult result)
    {
        var place = result.Place;
        if (file is not null)
            sheet.Put(file, new(place.File));
        sheet.Put(SheetName, new(place.Sheet));
        SheetName.IsHidden &= !result.NamesSheet;
    }

    private static SheetColumn Hidden(SheetColumn column)
    {
        column.IsHidden = true;
        return column;
    }
}
