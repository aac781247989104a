namespace Sonorule.Writing;

/// <summary>A spectrum with the field that names it and says how its levels are shown.</summary>
internal sealed record LabelledSpectrum(Field Field, Spectrum Spectrum);
