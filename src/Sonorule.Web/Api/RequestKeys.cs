using System.Text.Encodings.Web;
using System.Text.Json;
using Sonorule.Jobs;

namespace Sonorule.Web.Api;

/// <summary>A job's options as the keys of a request.</summary>
internal static class RequestKeys
{
    /// <summary>The key under <c>options</c> for a flag: <c>date-order</c> is <c>date_order</c>.</summary>
    public static string KeyOf(string option) => option.Replace('-', '_');

    public static string OptionOf(string key) => key.Replace('_', '-');

    /// <summary>A remedy as the part of a request that applies it.</summary>
    public static string Word(InputRemedy remedy, Language language)
    {
        var key = KeyOf(remedy.Option);
        var isNamedOnly = remedy.Value.Length == 0 && remedy.Action != InputRemedyAction.Give;
        if (remedy.Option is "set" or "column" or "pair")
        {
            var group = remedy.Option == "column" ? "columns" : remedy.Option;
            return remedy.Value.Split('=', 2) switch
            {
                [var name, var value] => Member(group, name, Quoted(value)),
                [""] => Quoted(group),
                var name => Quoted($"{group}.{name[0]}"),
            };
        }

        if (remedy.Option == "exclude" && !isNamedOnly)
            return $"{Quoted(key)}: [{Quoted(remedy.Value)}]";
        if (remedy.Option is "search" or "group-by" or "annotate" or "details" or "join" or "exclude")
            return Quoted(key);
        if (remedy.Option == "format")
            return $"?format={remedy.Value}";
        if (remedy.Option is "calibrator" or "template")
            return language == Language.Chinese ? $"表单的 {key} 部分" : $"the form's part {Quoted(key)}";

        // What no request can give, such as a folder of layouts, is for the command line.
        if (!Job.OptionNames.Contains(remedy.Option))
            return remedy.ToString();
        return isNamedOnly ? Quoted($"options.{key}") : Member("options", key, remedy.Value.Length == 0 ? "true" : Quoted(remedy.Value));
    }

    private static string Member(string group, string key, string json) => $"{Quoted(group)}: {{ {Quoted(key)}: {json} }}";

    private static string Quoted(string text) => $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";
}
