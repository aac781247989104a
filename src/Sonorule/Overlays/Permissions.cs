using Sonorule.Diagnostics;
using Sonorule.Packs;
using Sonorule.Yaml;

namespace Sonorule.Overlays;

/// <summary>
/// Holds a local rule to what one pack above it allows. It compares the two finished packs, not the changes as written,
/// so that it does not matter by which route something was changed.
/// </summary>
internal sealed class Permissions(Layer holder, Layer local, Overlay overlay, DiagnosticBag diagnostics)
{
    private static readonly string[] Descriptive = [.. PackKeys.Cited, "reading", "label"];

    private readonly Refusals refusals = new(holder, diagnostics);

    /// <summary>Checks a pack against every pack that binds it, as far as the first that it offends.</summary>
    public static void Check(Layer local, Overlay overlay, IEnumerable<string> builtins, DiagnosticBag diagnostics)
    {
        var errors = diagnostics.ErrorCount;
        foreach (var holder in local.Holders.TakeWhile(_ => diagnostics.ErrorCount == errors))
        {
            new Permissions(holder, local, overlay, diagnostics).Check();
            new Shadowing(holder, local, diagnostics).Check(builtins);
            if (diagnostics.ErrorCount == errors)
                new KeptHours(holder, local, diagnostics).Check();
        }
    }

    private void Check()
    {
        if (local.Model.Rounding != holder.Model.Rounding)
            refusals.Change("rounding", local.Tree["rounding"]!.Location, (holder.Tree["rounding"] ?? holder.Tree["id"]!).Location);
        var uses = local.Tree["uses"].Members().ToDictionary(use => use.Key.Text, use => use.Value);
        foreach (var (alias, reference) in HeaderReader.ReadUses(holder.Tree, new(diagnostics)).Where(use => uses[use.Alias].Flat() != use.Reference.Text))
            refusals.Change($"uses: {alias}", uses[alias].Location, reference.Location);

        var now = Target.AllOf(local.Tree).ToLookup(target => string.Join('\n', target.Path));
        List<Target> gone = [];

        // A choice's values are judged with their choice, and the parts of a removed procedure go with it.
        foreach (var old in Target.AllOf(holder.Tree).Where(old => old.Section != "values" && !gone.Exists(whole => old.Path.AsSpan().StartsWith(whole.Path))))
        {
            if (now[string.Join('\n', old.Path)].FirstOrDefault() is not { } changed)
            {
                gone.Add(old);
                if (old.Permission != LocalChange.Free)
                    refusals.Remove(old.ShortName, overlay.PlaceOf(old.Path), old.Location);
            }
            else if (changed.Entry.Value != old.Entry.Value)
            {
                Compare(old, changed);
            }
        }
    }

    private void Compare(Target old, Target changed)
    {
        var permission = old.Permission;
        if (old.Section == "procedures")
        {
            CompareKeys(old, changed, Target.Parts);
        }
        else if (old.Section is "parameters" or "curves" or "tables" && (permission != LocalChange.Fixed || old.Section == "tables"))
        {
            if (CompareFrame(old, changed) && permission != LocalChange.Free)
                new FigureLimits(holder, local, permission, overlay.PlaceOf(old.Path), diagnostics).Check(holder.Find(old.Name), local.Find(old.Name));
        }
        else if (permission == LocalChange.Free)
        {
            CompareFrame(old, changed);
        }
        else if (old.Section != "outputs" || changed.Entry.Value.Flat() != old.Entry.Value.Flat())
        {
            refusals.Change(old.ShortName, overlay.PlaceOf(old.Path), old.Map["local"]?.Location ?? old.Location);
        }
    }

    // Even a free item keeps its type, unit, range and lengths. Its permission may narrow, for the rules that extend this one.
    private bool CompareFrame(Target old, Target changed)
    {
        var (before, after) = (old.Permission, changed.Permission);
        var narrows = before == after || before == LocalChange.Free || after == LocalChange.Fixed;
        var isRewritten = changed.Entry.Key != old.Entry.Key;
        return CompareKeys(old, changed, [.. old.Body, "message", .. isRewritten ? Descriptive : [], .. narrows ? ["local"] : Array.Empty<string>()]);
    }

    private bool CompareKeys(Target old, Target changed, string[] open)
    {
        var altered = changed.Map.Entries.Concat(old.Map.Entries).Select(entry => entry.Key.Text).Distinct()
            .Where(key => !open.Contains(key) && changed.Map[key].Flat() != old.Map[key].Flat()).ToList();
        foreach (var key in altered)
            refusals.ChangeKey(key, old.ShortName, changed.Map[key]?.Location ?? overlay.PlaceOf(old.Path), old.Map[key]?.Location ?? old.Location);
        return altered.Count == 0;
    }
}
