using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>A document as one HTML file that prints on A4, has no script and fetches nothing.</summary>
internal sealed class HtmlMedium(OutputTarget target) : Medium
{
    private readonly StreamWriter writer = target.OpenText();

    public static string StyleSheet
    {
        get
        {
            using var reader = new StreamReader(typeof(HtmlMedium).Assembly.GetManifestResourceStream("report.css")!);
            return reader.ReadToEnd().ReplaceLineEndings("\n");
        }
    }

    public override void Begin(FrontMatter front)
    {
        var language = target.Language;
        var number = language.Say("""
            "Page " counter(page) " of " counter(pages)
            """, """
            "第 " counter(page) " 页　共 " counter(pages) " 页"
            """);
        writer.Write($$"""
            <!DOCTYPE html>
            <html lang="{{language.Say("en", "zh-CN")}}">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{{Markup.Escape(front.Title)}}</title>
            <style>
            {{StyleSheet}}</style>
            <style>
            @page {
              @bottom-left { content: "{{Markup.EscapeCss(front.Footer)}}"; }
              @bottom-right { content: {{number}}; }
            }
            </style>
            </head>
            <body>
            <main>

            """.ReplaceLineEndings("\n"));
    }

    public override void Write(Block block) => new HtmlBlocks(writer).Write(block);

    public override void End()
    {
        writer.Write("</main>\n</body>\n</html>\n");
        writer.Flush();
    }

    public override Shelf NewShelf() => new SpooledShelf();

    public override void Dispose() => writer.Dispose();

    // Sections wait as markup in a temporary file, so that memory stays flat however many there are.
    private sealed class SpooledShelf : Shelf
    {
        private readonly Spool spool = new();

        public override long Count => spool.Count;

        public override IEnumerable<IReadOnlyList<Block>> Sections => spool.Texts.Select(html => (Block[])[new HtmlBlocks.Written(html)]);

        public override void Add(IReadOnlyList<Block> section)
        {
            using var html = new StringWriter();
            foreach (var block in section)
                new HtmlBlocks(html).Write(block);
            spool.Add(html.ToString());
        }

        public override void Dispose()
        {
            spool.Dispose();
            base.Dispose();
        }
    }
}
