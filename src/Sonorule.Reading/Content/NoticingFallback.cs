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
        copy.DecoderFallback = new NoticingFallback(() => options.Warn(place, new(
            $"Some bytes are not {encoding.WebName} text and are read as '\uFFFD'. If the file has another encoding, give --encoding.",
            $"部分字节不是 {encoding.WebName} 编码，已读作“\uFFFD”。如文件采用其他编码，请用 --encoding 指定。")));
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
