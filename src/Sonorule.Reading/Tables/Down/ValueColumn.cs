using Sonorule.Reading.Headings;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Tables.Down;

/// <summary>A column of values beside the labels.</summary>
/// <param name="Column">Its position.</param>
/// <param name="Text">Its heading.</param>
/// <param name="Id">The part of the heading that names a specimen or a point.</param>
/// <param name="Spectrum">The spectrum that the heading names, if it names one.</param>
internal sealed record ValueColumn(int Column, string Text, string Id, Slot? Spectrum)
{
    public Unit? Unit { get; init; }

    public Implied? Implies { get; init; }

    /// <summary>Takes apart headings such as "Wall 2", "R (dB)", "东 测量值" or a point over "measured".</summary>
    public static ValueColumn Of(int column, List<string> cells, MeaningReader reader, Slot? placed)
    {
        var (wanted, text) = (reader.Wanted, string.Join(' ', cells));
        var (spectrum, implies, unit, ids) = (placed ?? (cells.Count > 1 && wanted.Mapped.Count > 0 ? wanted.SpectrumNamed(text) : null), (Implied?)null, (Unit?)null, new List<string>());
        foreach (var cell in cells.Where(cell => !Folding.IsEmpty(cell)))
        {
            // "Wall H" is no wall measured in hours.
            var heading = Heading.Parse(cell) is { Unit.Base: "dB" } or { Name: "", Unit.Text.Length: > 1 } ? Heading.Parse(cell) : cell.EndsWith(')') || cell.EndsWith(']') ? Heading.Parse(cell) : new(cell, null);
            unit = unit?.Weighting is null ? heading.Unit ?? unit : unit;
            var (name, rest) = (heading.Name, "");
            if (wanted.SpectrumNamed(cell) is null)
                (name, rest) = MeaningReader.Halves(heading.Name).Where(half => IsRole(half.One, reader)).OrderByDescending(half => half.One.Length).FirstOrDefault(("", heading.Unit is null ? cell : heading.Name));
            if (name.Length > 0 && wanted.SpectrumNamed(rest.Length == 0 ? cell : name) is { } named)
            {
                // Under "Background", "Leq" only says what kind of level it is.
                spectrum = spectrum is null || wanted.SpectrumNamed(text) == named ? named : spectrum;
                implies ??= reader.ChoiceNamed(name, namesInput: true);
            }

            if (rest.Length > 0 && (placed is null || wanted.Spectra.Count == 1))
                ids.Add(wanted.Spectra.Count > 1 || name.Length == 0 ? rest : heading.Name);
        }

        return new(column, text, string.Join(' ', ids), spectrum) { Unit = unit, Implies = implies };
    }

    // With one spectrum there are no roles to tell apart, and only a symbol that makes a choice is worth finding.
    private static bool IsRole(string text, MeaningReader reader) =>
        text.Length > 1 && reader.Wanted.SpectrumNamed(text) is not null && (reader.Wanted.Spectra.Count > 1 || reader.ChoiceNamed(text) is not null);
}
