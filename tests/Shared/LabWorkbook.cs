using System.Globalization;
using System.IO.Compression;
using System.Security;

namespace Sonorule.Testing;

/// <summary>One sheet of a made-up workbook.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Rows">Bars part its cells. <c>=…</c> is a formula whose result is 1, <c>□</c> an empty box, and <c>~</c> hides a row.</param>
/// <param name="Merges">Such as <c>A1:G1 A2:A3</c>.</param>
internal sealed record LabSheet(string Name, string Rows, string Merges = "")
{
    /// <summary>XML that comes before the rows, between them and the merges, and after those.</summary>
    public (string Before, string Between, string After) Xml { get; init; } = ("", "", "");

    /// <summary>The parts that it leads to, each by the id <c>Kind</c>.</summary>
    public (string Kind, string Target)[] Links { get; init; } = [];
}

/// <summary>Writes workbooks that are valid and styled as a lab's are: shared texts, 宋体, thin borders and a bold first row.</summary>
internal sealed record LabWorkbook(params LabSheet[] Sheets)
{
    public const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    public const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    public const string Office = "application/vnd.openxmlformats-officedocument.";

    private const string Packages = "http://schemas.openxmlformats.org/package/2006";
    private const string Styles = $"""
        <styleSheet xmlns="{Main}"><fonts count="3"><font><sz val="11"/><name val="Calibri"/></font>
        <font><sz val="10.5"/><name val="宋体"/></font><font><b/><sz val="12"/><name val="黑体"/></font></fonts>
        <fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>
        <fill><patternFill patternType="solid"><fgColor rgb="FFDDEEDD"/></patternFill></fill></fills>
        <borders count="2"><border/><border><left style="thin"/><right style="thin"/><top style="thin"/><bottom style="thin"/></border></borders>
        <cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="3"><xf/>
        <xf fontId="1" borderId="1"><alignment horizontal="center"/></xf>
        <xf fontId="2" fillId="2" borderId="1"><alignment horizontal="center"/></xf></cellXfs></styleSheet>
        """;

    /// <summary>A form of boundary noise in which 1# fails by night and 3# by day.</summary>
    public static LabSheet Boundary { get; } = new(
        "原始记录",
        """
        工业企业厂界环境噪声监测原始记录表
        测点编号|测点位置|功能区类别|昼间||夜间
        |||测量值|背景值|测量值|背景值
        1#|东厂界外1m|2类|61.8|56.9|53.6|46.2
        2#|南厂界外1m|2类|58.4|/|48.3|—
        3#|西厂界外1m|3类|66.9|55|57.3|55.6
        备注：测量期间企业正常生产。
        """,
        "A1:G1 A2:A3 B2:B3 C2:C3 D2:E2 F2:G2 A7:G7");

    /// <summary>XML that comes before the list of sheets, and after it.</summary>
    public (string Before, string After) Xml { get; init; } = ("", "");

    public string Type { get; init; } = $"{Office}spreadsheetml.sheet.main+xml";

    public (string Path, string Type, string Text)[] Parts { get; init; } = [];

    public static byte[] Of(string rows, string merges = "") => new LabWorkbook(new LabSheet("Sheet1", rows, merges)).ToBytes();

    public static string LinksTo(IEnumerable<(string Id, string Kind, string Target)> links) =>
        $"""<Relationships xmlns="{Packages}/relationships">{string.Concat(links.Select(link =>
            $"""<Relationship Id="{link.Id}" Type="{Relations}/{link.Kind}" Target="{link.Target}"{(link.Kind == "hyperlink" ? " TargetMode=\"External\"" : "")}/>"""))}</Relationships>""";

    public byte[] ToBytes()
    {
        List<string> texts = [];
        var sheets = Sheets.Select((sheet, i) => ($"xl/worksheets/sheet{i}.xml", $"{Office}spreadsheetml.worksheet+xml", XmlOf(sheet, texts))).ToList();
        var listed = Sheets.Select((sheet, i) => $"""<sheet name="{SecurityElement.Escape(sheet.Name)}" sheetId="{i + 1}" r:id="s{i}"/>""");
        var shared = texts.Select(text => $"""<si><t xml:space="preserve">{SecurityElement.Escape(text)}</t></si>""");
        (string Path, string Type, string Text)[] typed =
        [
            ("xl/workbook.xml", Type, $"""<workbook xmlns="{Main}" xmlns:r="{Relations}">{Xml.Before}<sheets>{string.Concat(listed)}</sheets>{Xml.After}</workbook>"""),
            ("xl/styles.xml", $"{Office}spreadsheetml.styles+xml", Styles),
            ("xl/sharedStrings.xml", $"{Office}spreadsheetml.sharedStrings+xml", $"""<sst xmlns="{Main}">{string.Concat(shared)}</sst>"""),
            .. sheets,
            .. Parts,
        ];
        var types = typed.Where(part => part.Type != "").Select(part => $"""<Override PartName="/{part.Path}" ContentType="{part.Type}"/>""");
        return Zip(
        [
            ("[Content_Types].xml", $"""<Types xmlns="{Packages}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>{string.Concat(types)}</Types>"""),
            ("_rels/.rels", LinksTo([("book", "officeDocument", "xl/workbook.xml")])),
            ("xl/_rels/workbook.xml.rels", LinksTo([
                ("styles", "styles", "styles.xml"), ("texts", "sharedStrings", "sharedStrings.xml"),
                .. Sheets.Select((_, i) => ($"s{i}", "worksheet", $"worksheets/sheet{i}.xml"))])),
            .. Sheets.Index().Where(each => each.Item.Links.Length > 0).Select(each =>
                ($"xl/worksheets/_rels/sheet{each.Index}.xml.rels", LinksTo(each.Item.Links.Select(link => (link.Kind, link.Kind, link.Target))))),
            .. typed.Select(part => (part.Path, part.Text)),
        ]);
    }

    public static byte[] Zip(IEnumerable<(string Path, string Text)> parts)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (path, text) in parts)
            {
                using var writer = new StreamWriter(zip.CreateEntry(path).Open());
                writer.Write(text);
            }
        }

        return bytes.ToArray();
    }

    private static string XmlOf(LabSheet sheet, List<string> texts)
    {
        string Cell(string text, int row, int column)
        {
            var start = $"<c r=\"{WorkbookView.Reference(row, column)}\" s=\"{(row == 0 ? 2 : 1)}\"";
            if (text is "" or "□")
                return text == "" ? "" : $"{start}/>";
            if (text is ['=', .. var formula])
                return $"{start}><f>{SecurityElement.Escape(formula)}</f><v>1</v></c>";
            if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _))
                return $"{start}><v>{text}</v></c>";
            texts.Add(text.TrimStart('\''));
            return $"{start} t=\"s\"><v>{texts.Count - 1}</v></c>";
        }

        var rows = sheet.Rows.ReplaceLineEndings("\n").Split('\n').Select((row, r) =>
            $"<row r=\"{r + 1}\"{(row is ['~', ..] ? " hidden=\"1\"" : "")}>{string.Concat(row.TrimStart('~').Split('|').Select((text, c) => Cell(text, r, c)))}</row>");
        var merges = string.Concat(sheet.Merges.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(range => $"<mergeCell ref=\"{range}\"/>"));
        return $"""<worksheet xmlns="{Main}" xmlns:r="{Relations}">{sheet.Xml.Before}<sheetData>{string.Concat(rows)}</sheetData>"""
            + $"{sheet.Xml.Between}{(merges == "" ? "" : $"<mergeCells>{merges}</mergeCells>")}{sheet.Xml.After}</worksheet>";
    }
}
