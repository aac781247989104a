using System.Text.Json;
using Sonorule.Reading;
using Sonorule.Reading.Content;
using Sonorule.Reading.Parsing;
using Sonorule.Writing;
using Rows = Sonorule.Reading.Cells;

namespace Sonorule.Reports;

/// <summary>Reads the file of descriptive items: a sheet with an item a row, or a JSON object.</summary>
/// <param name="items">The items that the report has.</param>
/// <param name="options">Hears of names that look misspelt.</param>
internal sealed class DetailFile(IReadOnlyList<Detail> items, ReadOptions options)
{
    private const int MostItems = 200;

    private static readonly Wording ItemHeading = new("Item", "项目");
    private static readonly Wording TextHeading = new("Text", "内容");

    /// <summary>Writes the file with every item and no text.</summary>
    public void WriteBlank(OutputTarget target)
    {
        var language = target.Language;
        if (target.Format == OutputFormat.Json)
        {
            JsonOutput.Write(target.Stream, json => json.WriteValue(new ValueRecord(items.Select(item => (item.Name, (Value)"")))));
            return;
        }

        // The text comes last, where a comma that was typed without quotes cannot spill into another column unseen.
        using var sheet = new Writing.Sheet(language.Say("Details", "报告信息"));
        var (name, guide) = (sheet.AddColumn(ItemHeading.In(language)), sheet.AddColumn(language.Say("Guide", "填写说明")));
        sheet.AddColumn(TextHeading.In(language)).Measure(new(new string(' ', 60)));
        foreach (var item in items)
        {
            var picture = item.Form == DetailForm.Picture ? language.Say("The name of a PNG or JPEG file beside this one", "填写与本文件同一文件夹中的 PNG 或 JPEG 文件名") : null;
            sheet.Put(name, new(item.Label.In(language)));
            sheet.Put(guide, new(string.Join(language.Say("; ", "；"), new[] { picture, DetailItems.Hint(item, language) }.OfType<string>())));
            sheet.EndRow();
        }

        target.WriteSheets(sheet);
    }

    /// <summary>The items that have a text. Pictures are looked for beside the file, and only if it is one on disk.</summary>
    /// <exception cref="InputException">The file cannot be used.</exception>
    public IReadOnlyList<GivenDetail> Read(InputSource source)
    {
        var content = FileContent.Detect(source, options);
        var entries = (content.Kind == ContentKind.Json ? ReadJson(content) : ReadSheet(content)).Take(MostItems + 1).ToList();
        if (entries.Count > MostItems)
            throw new InputException(ReadProblems.ReportItemsTooMany.At(content.Place, MostItems));

        OrderedDictionary<string, GivenDetail> given = [];
        foreach (var (place, name, text) in entries.Where(entry => entry.Text.Length > 0))
        {
            if (name.Length == 0)
                throw new InputException(ReadProblems.ReportItemUnnamed.At(place));
            var item = Find(name, place);
            var picture = item?.Form == DetailForm.Picture && source.Path is { } path ? Pictures.Embed(text, path, place) : null;
            if (!given.TryAdd(item?.Name ?? name, new(item?.Name ?? name, text.ReplaceLineEndings("\n")) { Picture = picture }))
                throw new InputException(ReadProblems.ReportItemTwice.At(place, name));
        }

        return [.. given.Values];
    }

    private static string[] NamesOf(Detail item) => [item.Name, item.Label.English, item.Label.Chinese];

    private static bool Is(string written, params string[] names) => Array.Exists(names, name => Folding.Key(name) == Folding.Key(written));

    private static List<(Place Place, string Name, string Text)> ReadJson(FileContent content)
    {
        static InputException NoObject(Place place) => new(ReadProblems.ReportItemsNotAnObject.At(place));
        try
        {
            using var reader = content.OpenText();
            using var document = JsonDocument.Parse(reader.ReadToEnd());
            return [.. document.RootElement.EnumerateObject().Select(entry => (content.Place with { Heading = entry.Name }, entry.Name.Trim(), entry.Value.ValueKind switch
            {
                JsonValueKind.String or JsonValueKind.Number or JsonValueKind.Null => entry.Value.ToString().Trim(),
                _ => throw NoObject(content.Place with { Heading = entry.Name }),
            }))];
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            throw NoObject(content.Place with { Row = (exception as JsonException)?.LineNumber + 1 ?? 0 });
        }
    }

    private IEnumerable<(Place Place, string Name, string Text)> ReadSheet(FileContent content)
    {
        // Prose is full of commas and spaces, so the separator is the one under which the most items are found.
        var (sheet, rows) = Rows.Sheet.Candidates(content, options).Where(sheet => sheet.Separator != ' ').Select(sheet => (sheet, rows: sheet.Sample(MostItems + 2)))
            .DefaultIfEmpty().MaxBy(each => each.rows?.Count(row => items.Any(item => Is(row.Text(0), NamesOf(item)))));
        if (rows is null || !rows.Exists(row => items.Any(item => Is(row.Text(0), NamesOf(item)))))
            throw new InputException(ReadProblems.ReportItemsNotFound.At(content.Place));

        var headed = Is(rows[0].Text(0), ItemHeading.English, ItemHeading.Chinese) ? Enumerable.Range(1, rows[0].Count).FirstOrDefault(i => Is(rows[0].Text(i), TextHeading.English, TextHeading.Chinese)) : 0;
        var column = Math.Max(headed, 1);
        foreach (var row in rows.Skip(headed > 0 ? 1 : 0))
        {
            var place = sheet.Place with { Row = row.Line };
            if (row.Width > Math.Max(column + 1, headed > 0 ? rows[0].Width : 0))
                throw new InputException(ReadProblems.ReportItemRunsOn.At(place));
            yield return (place, row.Text(0), row.Text(column));
        }
    }

    private Detail? Find(string name, Place place)
    {
        var item = items.FirstOrDefault(each => each.Name == name) ?? items.FirstOrDefault(each => Is(name, NamesOf(each)));
        if (item is null && Spelling.Nearest(name, items.SelectMany(NamesOf)) is { } near)
            options.Report(ReadProblems.ReportItemMisspelt.At(place, name, near));
        return item;
    }
}
