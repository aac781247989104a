using System.Text.Json;

namespace Sonorule.Writing;

/// <summary>A procedure that can read a file.</summary>
/// <param name="Procedure">The procedure.</param>
/// <param name="Inputs">Those that the file gives.</param>
/// <param name="Question">What must be said first, if anything.</param>
internal sealed record ProcedureFit(Procedure Procedure, IReadOnlyList<string> Inputs, WordedProblem? Question);

/// <summary>Lists the procedures that fit a file, as text or JSON.</summary>
internal static class FitWriter
{
    public static void Write(string file, IReadOnlyList<ProcedureFit> fits, OutputTarget target)
    {
        if (target.Format == OutputFormat.Json)
            JsonOutput.Write(target.Stream, json => Write(json, file, fits));
        else
            target.WriteText(page => Write(page, file, fits));
    }

    private static void Write(Utf8JsonWriter json, string file, IReadOnlyList<ProcedureFit> fits)
    {
        json.WriteStartObject();
        json.WriteString("file", file);
        json.WriteArray("procedures", fits, fit =>
        {
            json.WriteStartObject();
            json.WriteString("pack", fit.Procedure.Pack.Header.Reference);
            json.WriteString("procedure", fit.Procedure.Name);
            json.WriteArray("inputs", fit.Inputs, json.WriteStringValue);
            json.WriteKnown("question", fit.Question?.Text);
            json.WriteEndObject();
        });
        json.WriteEndObject();
    }

    private static void Write(TextPage page, string file, IReadOnlyList<ProcedureFit> fits)
    {
        string[] Lead(ProcedureFit fit) => [fit.Procedure.Pack.Header.Reference, fit.Procedure.Name];
        string[] headings = [page.Say("Pack", "规则包"), page.Say("Procedure", "计算过程")];
        var (whole, open) = (fits.Where(fit => fit.Question is null).ToList(), fits.Where(fit => fit.Question is not null).ToList());
        if (whole.Count > 0)
        {
            page.Paragraph(page.Say(
                $"These procedures can read {file}, those that use most of it first:",
                $"下列计算过程可以读取 {file}，用到其内容最多的在前："));
            page.Table([.. headings, page.Say(
                "The file gives",
                "文件给出的输入")], whole.ConvertAll(fit => (string[])[.. Lead(fit), page.Language.Join(fit.Inputs)]));
            page.Blank();
        }

        if (open.Count > 0)
        {
            page.Paragraph(page.Say($"These could read {file}, once you say more:", $"补充说明后，下列计算过程可以读取 {file}："));
            page.Table([.. headings, page.Say(
                "Open question",
                "待明确的问题")], open.ConvertAll(fit => (string[])[.. Lead(fit), fit.Question!.Text]));
            page.Blank();
        }

        var next = $"sonorule inspect {string.Join(' ', Lead(fits[0]))} {(file.Contains(' ', StringComparison.Ordinal) ? $"\"{file}\"" : file)}";
        page.Line(page.Say($"To see how one reads it: {next}", $"查看具体的读取方式：{next}"));
    }
}
