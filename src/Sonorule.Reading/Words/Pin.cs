using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Words;

/// <summary>One <c>--column NAME=HEADING</c>, which gives an input or else a role.</summary>
internal sealed record Pin(string Name, string Heading, Slot? Slot, Role Role)
{
    public static readonly Dictionary<string, Role> TableRoles = new() { ["id"] = Role.Id, ["frequency"] = Role.Labels };

    public static readonly Dictionary<string, Role> ListRoles = new()
    {
        ["id"] = Role.Id,
        ["station"] = Role.Id,
        ["time"] = Role.Time,
        ["date"] = Role.Date,
        ["end"] = Role.End,
        ["duration"] = Role.Duration,
        ["overload"] = Role.Overload,
        ["exclude"] = Role.Exclude,
    };

    public static readonly Dictionary<string, Role> LogRoles = new(ListRoles) { ["lmax"] = Role.Lmax };

    /// <summary>Whether it says that no column gives this.</summary>
    public bool IsNone => Heading == "none";

    public bool IsAll => Heading == "*";

    /// <summary>The column, from 0, if the heading can be a letter or a number; else -1.</summary>
    public int Column => Place.ColumnNamed(Heading);

    /// <summary>Whether the heading is this text, with or without its unit.</summary>
    public bool Names(string written)
    {
        if (IsNone || written.Length > FieldNames.LongestName)
            return false;
        if (Heading == written.Trim())
            return true;
        var key = Folding.Key(Heading);
        return key.Length > 0 && (key == Folding.Key(written) || key == Folding.Key(Words.Heading.Parse(written).Name));
    }
}
