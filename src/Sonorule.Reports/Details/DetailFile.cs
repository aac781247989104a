using System.Text.Json;
using Sonorule.Reading;
using Sonorule.Reading.Content;
using Sonorule.Reading.Parsing;
using Sonorule.Writing;
using Rows = Sonorule.Reading.Cells;

namespace Sonorule.Reports;

/// <summary>Reads the file of descriptive items: a sheet with an item a row, or a JSON object.</summary>
/// <param name="items">The items that the report has.</param>
/// <param name="inputs">The inputs that the file may give too.</param>
/// <param name="options">Hears of names that look misspelt.</param>
internal sealed class DetailFile(IReadOnlyList<Detail> items, IReadOnlyList<Field> inputs, ReadOptions options)
{
    /// <summary>The key of a saved profile that holds the number of its format.</summary>
    public const string FormatKey = "format";

    public const string Format = "1";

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
            var picture = item.Form == DetailForm.Picture ? language.Say(
                "The names of PNG or JPEG files beside this one", "填写与本文件同一文件夹中的 PNG 或 JPEG 文件名，多个用分号分隔") : null;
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
            if (name == FormatKey && content.Kind == ContentKind.Json && text.All(char.IsAsciiDigit))
            {
                if (text != Format)
                    throw new InputException(ReadProblems.ProfileOfLaterRelease.At(place, text));
                continue;
            }

            var item = Find(name, place);
            var detail = new GivenDetail(item?.Name ?? name, text.ReplaceLineEndings("\n"), place)
            {
                Pictures = item?.Form == DetailForm.Picture ? Pictures.In(text, source.Path, place) : [],
            };
            if (!given.TryAdd(detail.Name, detail))
                throw new InputException(ReadProblems.ReportItemTwice.At(place, name));
        }

        return [.. given.Values];
    }

    private static bool Is(string written, params string[] names) => Array.Exists(names, name => Folding.Key(name) == Folding.Key(written));

    private static List<(Place Place, string Name, string Text)> ReadJson(FileContent content)
    {
        static InputException NoObject(Place place) => new(ReadProblems.ReportItemsNotAnObject.At(place));
        try
        {
            using var reader = content.OpenText();
            using var document = JsonDocument.Parse(reader.ReadToEnd());
            return [.. document.RootElement.EnumerateObject().Select(entry =>
            {
                var place = content.Place with { Heading = entry.Name };
                JsonElement[] lines = entry.Value.ValueKind == JsonValueKind.Array ? [.. entry.Value.EnumerateArray()] : [entry.Value];
                var areTexts = Array.TrueForAll(lines, line => line.ValueKind is JsonValueKind.String or JsonValueKind.Number or JsonValueKind.Null);
                return (place, entry.Name.Trim(), areTexts ? string.Join('\n', lines).Trim() : throw NoObject(place));
            })];
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            throw NoObject(content.Place with { Row = (exception as JsonException)?.LineNumber + 1 ?? 0 });
        }
    }

    private IEnumerable<(Place Place, string Name, string Text)> ReadSheet(FileContent content)
    {
        // Prose is full of commas and spaces, so the separator is the one that finds the most items, and cuts the least.
        int Score(Rows.Row row) => DetailItems.Find(items, row.Text(0)) is not null ? 2 : IsKnown(row.Text(0)) ? 1 : 0;
        var (sheet, rows) = Rows.Sheet.Candidates(content, options)
            .Where(sheet => sheet.Separator != ' ')
            .Select(sheet => (sheet, rows: sheet.Sample(MostItems + 2)))
            .OrderByDescending(each => each.rows.Sum(Score))
            .ThenBy(each => each.rows.Sum(row => row.Width))
            .FirstOrDefault();
        if (rows is null || !rows.Exists(row => IsKnown(row.Text(0))))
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

    private bool IsKnown(string name) => DetailItems.Find(items, name) is not null || RecordReader.Takes(inputs, name);

    // A misspelt input would be printed beside a verdict that it had no part in.
    private Detail? Find(string name, Place place)
    {
        if (IsKnown(name))
            return DetailItems.Find(items, name);
        if (Spelling.Nearest(name, items.SelectMany(DetailItems.NamesOf)) is { } item)
            options.Report(ReadProblems.ReportItemMisspelt.At(place, name, item));
        else if (Spelling.Nearest(name, inputs.SelectMany(input => (string[])[input.Name, input.Label.English, input.Label.Chinese])) is { } near)
            throw new InputException(ReadProblems.ReportItemLikeInput.At(place, name, near));
        return null;
    }
}
