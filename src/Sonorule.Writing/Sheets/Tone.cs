namespace Sonorule.Writing;

/// <summary>How a cell stands out. A sign and bold type go with the colour, which a printer may not have.</summary>
internal enum Tone : byte
{
    Plain,

    /// <summary>Undetermined, or refused.</summary>
    Doubt,

    /// <summary>Why a record is refused. A long text can have no sign.</summary>
    Refusal,
    Fail,
}

internal static class Tones
{
    public static Tone OfVerdict(string? verdict) => verdict switch
    {
        Verdicts.Fail => Tone.Fail,
        Verdicts.Undetermined => Tone.Doubt,
        _ => Tone.Plain,
    };

    extension(Tone tone)
    {
        /// <summary>The sign is in the number format, so that filters and formulas still find the bare word.</summary>
        public string? NumberFormat => tone switch
        {
            Tone.Fail => "\"× \"@",
            Tone.Doubt => "\"? \"@",
            _ => null,
        };

        /// <summary>As alpha, red, green and blue.</summary>
        public uint Ink => tone == Tone.Fail ? 0xFF9C0006 : 0xFF7F4F00;

        public uint Paper => tone == Tone.Fail ? 0xFFFFC7CE : 0xFFFFEB9C;
    }
}
