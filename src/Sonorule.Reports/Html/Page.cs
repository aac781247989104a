using System.Collections.Concurrent;
using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;
using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>A labelled value.</summary>
internal sealed record Fact(string Label, string? Text, string? Style = null)
{
    /// <summary>Small print under the label.</summary>
    public string? Hint { get; init; }

    /// <summary>A data URI.</summary>
    public string? Picture { get; init; }
}

/// <summary>
/// Writes a report block by block, so that a table of any length streams. All markup is in the templates, which escape
/// every text but what they mark as raw: our own SVG, style sheet and blocks.
/// </summary>
internal sealed class Page(Action<string> write, Language language)
{
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);
    private static readonly TemplateOptions Options = new TemplateOptionsBuilder().WithCultureInfo(CultureInfo.InvariantCulture).WithGreedy(true).Build();
    private static readonly ConcurrentDictionary<string, IFluidTemplate> Templates = new();

    public Language Language => language;

    public static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    public string Say(string english, string chinese) => language.Say(english, chinese);

    public void Write(string template, object model) => write(
        Templates.GetOrAdd(template, name => new FluidParser().Parse(Resource(name + ".liquid"))).Render(new(model, Options), Encoder).Trim() + "\n");

    /// <summary>Blocks that another page has made.</summary>
    public void Append(string html) => write(html);

    /// <summary>The blocks that an action writes, to go inside another block.</summary>
    public string Capture(Action<Page> blocks)
    {
        var parts = new List<string>();
        blocks(new(parts.Add, language));
        return string.Concat(parts);
    }

    public void Heading(int level, string text, string? style = null) => Write("text", new { Tag = $"h{level}", Text = text, Style = style });

    public void Paragraph(string text, string? style = null) => Write("text", new { Tag = "p", Text = text, Style = style });

    /// <summary>A paragraph that hangs from a mark, such as a note's number.</summary>
    public void Note(string mark, string text) => Write("text", new { Tag = "p", Text = text, Style = "note", Mark = mark });

    public void Facts(IReadOnlyList<Fact> facts, string style)
    {
        if (facts.Count > 0)
            Write("facts", new { Facts = facts, Style = style });
    }

    /// <summary>A table whose head is repeated on every sheet of paper. Rows are written as they come.</summary>
    public void Table(IReadOnlyList<Cell> head, IEnumerable<IReadOnlyList<Cell>> rows, string? style = null, string? caption = null)
    {
        Write("table", new { Head = head, Style = style, Caption = caption });
        foreach (var row in rows)
            Write("row", new { Cells = row });
        Write("table", new { IsEnd = true });
    }

    public void Figure(DrawnChart chart) => Write("figure", new
    {
        chart.Title,
        chart.Svg,
        chart.Remark,
        Table = chart.Bands.Count == 0 ? null : Capture(page => new ValueTables(page).BandsDown(chart.Bands)),
    });
}
