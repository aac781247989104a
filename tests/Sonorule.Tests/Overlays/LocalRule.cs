namespace Sonorule.Tests.Overlays;

/// <summary>Makes invented local rules on the shipped packs.</summary>
internal static class LocalRule
{
    public const string Factories = "gb-12348@2008";

    public static Pack Load(string changes, string parent = Factories, string id = "town") =>
        TestPacks.Shipped.LoadText("town.yaml", Text(changes, parent, id));

    public static IReadOnlyList<Diagnostic> Check(string changes, string parent = Factories, string id = "town") =>
        TestPacks.Shipped.CheckText("town.yaml", Text(changes, parent, id));

    /// <summary>Judges a level in zone 2 with a negligible background.</summary>
    public static Result Judge(this Pack pack, double measured, params (string Name, Value Value)[] more) =>
        pack.FindProcedure("boundary")!.Evaluate(new([("measured", measured), ("background", 20), ("zone", "2"), .. more]));

    private static string Text(string changes, string parent, string id) => $"id: {id}\nedition: \"2099\"\nextends: {parent}\n{changes}";
}
