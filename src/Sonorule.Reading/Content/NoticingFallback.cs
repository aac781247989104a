using System.Text;

namespace Sonorule.Reading.Content;

/// <summary>Reads a byte that the encoding lacks as U+FFFD, which no number or choice contains, and warns once.</summary>
internal sealed class NoticingFallback(Action warn) : DecoderFallback
{
    private bool warned;

    public override int MaxCharCount => 1;

    public static Encoding On(Encoding encoding, Place place, ReadOptions options)
    {
        var copy = (Encoding)encoding.Clone();
        copy.DecoderFallback = new NoticingFallback(() => options.Report(ReadProblems.StrayBytes.At(place, encoding.WebName)));
        return copy;
    }

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Replacement(this);

    private void Notice()
    {
        if (!warned)
            warn();
        warned = true;
    }

    private sealed class Replacement(NoticingFallback owner) : DecoderFallbackBuffer
    {
        private int remaining;

        public override int Remaining => remaining;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            owner.Notice();
            remaining = 1;
            return true;
        }

        public override char GetNextChar()
        {
            var next = remaining > 0 ? '\uFFFD' : '\0';
            remaining = 0;
            return next;
        }

        public override bool MovePrevious() => false;
    }
}
