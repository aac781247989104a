using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using NJsonSchema;
using Sonorule.Loading;
using Sonorule.Packs;
using Sonorule.Yaml;

namespace Sonorule.Tests.Schemas;

public class PackSchemaTests
{
    private static readonly string SchemaText = File.ReadAllText(Repository.PathOf("schemas/pack.schema.json"));
    private static readonly JsonNode Schema = JsonNode.Parse(SchemaText)!;

    public static TheoryData<string> Parts => [.. typeof(PackKeys).GetFields().Select(part => part.Name).Where(name => name is not (nameof(PackKeys.Item) or nameof(PackKeys.Cited)))];

    public static TheoryData<string> PackFiles => [.. "standards examples".Split(' ').Select(Repository.PathOf)
        .Where(Directory.Exists).SelectMany(folder => PackIndex.FindFiles(folder, recursive: true))
        .Select(path => Path.GetRelativePath(Repository.Root, path))
        .Where(path => File.ReadLines(Repository.PathOf(path)).Any(line => line.Split(':')[0] is "edition" or "part"))];

    [Theory]
    [MemberData(nameof(Parts))]
    public void The_schema_describes_exactly_the_keys_that_the_loader_reads(string part)
    {
        var keys = (string[])typeof(PackKeys).GetField(part)!.GetValue(null)!;
        var described = (part == nameof(PackKeys.Pack) ? Schema : Schema["definitions"]![JsonNamingPolicy.SnakeCaseLower.ConvertName(part)])!["properties"]!.AsObject();

        Assert.Equal(keys.Order(), described.Select(key => key.Key).Order());
        Assert.All(described, key => Assert.NotEmpty(key.Value!["description"]!.GetValue<string>()));
    }

    [Fact]
    public void The_schema_lists_the_keywords_that_the_loader_reads()
    {
        var definitions = Schema["definitions"]!;
        Assert.Equal(Keywords<Provenance>(), Listed(definitions["provenance"]));
        Assert.Equal(Keywords<Rounding>(), Listed(Schema["properties"]!["rounding"]));
        Assert.Equal(Keywords<LocalChange>(), Listed(definitions["parameter"]!["properties"]!["local"]));
        Assert.Equal(Keywords<BandSpacing>(), Listed(definitions["input"]!["properties"]!["bands"]));
    }

    [Theory]
    [MemberData(nameof(PackFiles))]
    public async Task A_pack_in_the_project_satisfies_the_schema(string path) => Assert.Empty(await Validate(PackFile.Read(Repository.PathOf(path))));

    [Fact]
    public async Task A_misspelt_key_does_not() =>
        Assert.NotEmpty(await Validate(PackFile.FromText("sample.yaml", TestPacks.Complete("parameters: { limit: { value: 50, cluase: a } }"))));

    private static async Task<IEnumerable<string>> Validate(PackFile file) =>
        (await JsonSchema.FromJsonAsync(SchemaText)).Validate(ToJson(file.Root!)!.ToJsonString()).Select(error => error.ToString());

    // As an editor reads it: plain scalars are typed by their looks.
    private static JsonNode? ToJson(YamlNode node) => node switch
    {
        YamlMap map => new JsonObject(map.Entries.Select(entry => KeyValuePair.Create(entry.Key.Text, ToJson(entry.Value)))),
        YamlList list => new JsonArray([.. list.Items.Select(ToJson)]),
        YamlScalar { IsPlain: true, Text: "true" or "false" } truth => truth.Text == "true",
        YamlScalar { IsPlain: true } plain when decimal.TryParse(plain.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) => number,
        _ => ((YamlScalar)node).Text,
    };

    private static IEnumerable<string> Keywords<T>()
        where T : struct, Enum => Enum.GetNames<T>().Select(JsonNamingPolicy.SnakeCaseLower.ConvertName);

    private static IEnumerable<string> Listed(JsonNode? schema) => schema!["enum"]!.AsArray().Select(name => name!.GetValue<string>());
}
