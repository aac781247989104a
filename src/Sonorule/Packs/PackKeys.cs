namespace Sonorule.Packs;

/// <summary>The keys that each part of a pack may have. A test holds schemas/pack.schema.json to these lists.</summary>
internal static class PackKeys
{
    public static readonly string[] Pack =
    [
        "format", "id", "edition", "revision", "name", "title", "in_force", "replaces", "provenance", "partial", "superseded", "remarks", "rounding", "uses",
        "types", "choices", "parameters", "curves", "tables", "periods", "functions", "procedures", "details", "examples", "extends", "replace", "add", "remove",
        "tighten", "part", "include", "clauses", "pieces", "released", "gives_way",
    ];

    public static readonly string[] Released = ["names", "formulas"];
    public static readonly string[] InForce = ["from", "until"];
    public static readonly string[] Item = ["clause", "label", "reading", "provenance", "local"];
    public static readonly string[] Choice = [.. Item, "aliases", "values"];
    public static readonly string[] ChoiceValue = ["en", "zh", "aliases", "clause"];
    public static readonly string[] Input = ["type", "label", "description", "aliases", "unit", "optional", "default", "range", "one_of", "whole", "bands", "of", "fields", "min_count", "recording",
        .. LogKeys.All];
    public static readonly string[] ShortSpectra = ["seconds", "spacing"];
    public static readonly string[] History = ["interval"];
    public static readonly string[] Parameter = [.. Item, "type", "of", "value", "unit", "range"];
    public static readonly string[] Curve = [.. Item, "values", "unit"];
    public static readonly string[] Table = [.. Item, "keys", "key_unit", "step", "type", "unit", "columns", "rows"];
    public static readonly string[] Row = ["clause", "provenance", "from", "above", "to", "below", "at"];
    public static readonly string[] Periods = [.. Item, "type", "starts", "lengths", "keeps"];
    public static readonly string[] Procedure = ["title", "description", "internal", "include", "inputs",
        "requires", "conditions", "rules", "checks", "notes", "outputs", "summary", "levels_in", "charts"];
    public static readonly string[] Chart = ["title", "clause", "axis", "axis_from", "series", "shade", "from", "to", "periods", "certificate"];
    public static readonly string[] Series = ["value", "label", "style", "otherwise", "during", "marked_at"];
    public static readonly string[] Shade = ["label", "where", "exceeds", "from", "to", "period"];
    public static readonly string[] Detail = ["label", "description", "clause", "form", "procedures", "unless", "aliases", "optional", "certificate"];
    public static readonly string[] Rule = [.. Item, "when", "value", "text", "cases", "unit", "type", "report", "fields"];
    public static readonly string[] Case = ["clause", "provenance", "when", "value", "text"];
    public static readonly string[] Presentation = ["label", "unit", "report"];
    public static readonly string[] Check = [.. Item, "when", "needs", "value", "cases", "message"];
    public static readonly string[] Condition = [.. Item, "when", "needs", "that", "message"];
    public static readonly string[] Tightening = ["clause", "provenance", "reading", "when", "value", "message"];
    public static readonly string[] Note = [.. Item, "when", "text", "cases"];
    public static readonly string[] Requirement = [.. Item, "when", "that", "input", "message"];
    public static readonly string[] Function = [.. Item, "parameters", "when", "value", "text", "cases", "unit", "type"];
    public static readonly string[] Cited = ["clause", "provenance"];
    public static readonly string[] RowChange = ["row", "band", "was", "value", .. Cited];
    public static readonly string[] BandChange = ["band", "was", "value", .. Cited];
    public static readonly string[] AddedValue = [.. ChoiceValue, "like"];
    public static readonly string[] Example = ["name", "procedure", "given", "expect", "notes", "unchecked", "tolerance", "refused"];
}
