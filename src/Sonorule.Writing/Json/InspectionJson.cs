using System.Text.Json;
using Sonorule.Reading.Inspecting;
using Sonorule.Reading.Layouts;

namespace Sonorule.Writing;

/// <summary>How a file is read, in JSON.</summary>
internal sealed class InspectionJson(Utf8JsonWriter json, Procedure procedure, Language language)
{
    public void Write(FileView view, IEnumerable<WordedProblem> problems)
    {
        json.WriteStartObject();
        json.WritePropertyName("pack");
        ResultJson.WritePack(json, procedure.Pack);
        json.WriteString("procedure", procedure.Name);
        json.WriteString("file", view.Place.File);
        json.WriteBoolean("readable", view.Refusal is null);
        json.WriteNumber("records", view.RecordCount);
        json.WriteNumber("unreadable_records", view.ErrorCount);
        json.WriteArray("sheets", view.Sheets, WriteSheet);
        json.WriteKnown("layout", view.Layout is null ? null : LayoutWriter.Write(view.Layout, language));
        ProblemJson.WriteReading(json, problems);
        json.WriteEndObject();
    }

    private void WriteSheet(SheetView sheet)
    {
        json.WriteStartObject();
        json.WriteKnown("name", sheet.Name);
        json.WriteArray("rows", sheet.Rows, WriteRow);
        json.WriteArray("parts", sheet.Parts, WritePart);
        json.WriteEndObject();
    }

    private void WriteRow(RowView row)
    {
        json.WriteStartObject();
        json.WriteNumber("line", row.Cells.Line);
        json.WriteString("is", JsonOutput.KeyOf(row.Role));
        json.WriteArray("cells", row.Cells.ToCells(row.Cells.Width), cell => json.WriteStringValue(cell.Text));
        json.WriteEndObject();
    }

    private void WritePart(PartView part)
    {
        json.WriteStartObject();
        json.WriteString("where", part.Where.In(language));
        json.WriteString("text", part.Text);
        json.WriteString("is", JsonOutput.KeyOf(part.Meaning.Role));
        json.WriteKnown("gives", part.Meaning.Input);
        json.WriteString("meaning", InspectionText.Describe(part.Meaning, procedure, language));
        json.WriteString("reason", part.Reason.In(language));
        json.WriteEndObject();
    }
}
