using System.Buffers.Binary;
using System.Text;
using NAudio.Wave;

namespace Sonorule.Reading.Recordings;

/// <summary>Streams one channel of a WAV file as samples whose full scale is 1.</summary>
internal sealed class WaveChannel
{
    private const int BufferBytes = 1 << 16;
    private const int LowestRate = 1000;
    private const int HighestRate = 768_000;

    private readonly Stream stream;
    private readonly Place place;
    private readonly WaveFormat format;
    private readonly bool isFloat;
    private readonly double loudest;
    private readonly byte[] buffer;
    private long unread;
    private long atFullScale;
    private bool passesFullScale;

    /// <exception cref="InputException">The file is damaged or compressed, or the channel is not settled.</exception>
    public WaveChannel(Stream stream, Place place, int? channel)
    {
        using var header = ReadHeader(stream, place);
        (this.stream, this.place, format) = (stream, place, header.WaveFormat);
        isFloat = HoldsFloats(format, place);
        if (format.Channels < 1 || format.BlockAlign != format.Channels * SampleBytes || SampleRate is < LowestRate or > HighestRate)
            throw Damaged(place);
        Number = Choose(channel);

        // Samples padded to 24 or 32 bits clip a little short of their container's top.
        loudest = 1 - Math.Pow(2, 1 - Math.Min(format.BitsPerSample, 16));
        buffer = new byte[BufferBytes / format.BlockAlign * format.BlockAlign];
        var bytes = Math.Clamp(header.Length, 0, stream.Length - stream.Position);
        IsCutShort = bytes < DeclaredBytes(stream);
        Length = unread = bytes / format.BlockAlign;
    }

    public int SampleRate => format.SampleRate;

    /// <summary>The channel that is read, from 1.</summary>
    public int Number { get; }

    /// <summary>The number of samples.</summary>
    public long Length { get; }

    public double Seconds => (double)Length / SampleRate;

    /// <summary>Whether the file ends before its header says.</summary>
    public bool IsCutShort { get; }

    /// <summary>The samples read so far that lie at full scale. Floating-point samples that pass it show that nothing clips there.</summary>
    public long Clipped => passesFullScale ? 0 : atFullScale;

    private int SampleBytes => format.BitsPerSample / 8;

    /// <summary>Fills the span, or as much of it as there are samples left, and gives their number.</summary>
    public int Read(Span<double> samples)
    {
        var count = (int)Math.Min(samples.Length, unread);
        for (var done = 0; done < count;)
        {
            var frames = Math.Min(count - done, buffer.Length / format.BlockAlign);
            if (stream.ReadAtLeast(buffer.AsSpan(0, frames * format.BlockAlign), frames * format.BlockAlign, throwOnEndOfStream: false) < frames * format.BlockAlign)
                throw Damaged(place);
            for (var i = 0; i < frames; i++)
                samples[done++] = Checked(Decode(buffer.AsSpan((i * format.BlockAlign) + ((Number - 1) * SampleBytes))));
        }

        unread -= count;
        return count;
    }

    // It leaves the stream open, at the first sample.
    private static WaveFileReader ReadHeader(Stream stream, Place place)
    {
        try
        {
            return new(stream);
        }
        catch (Exception e) when (e is FormatException or InvalidDataException or IOException or ArgumentException)
        {
            throw Damaged(place);
        }
    }

    // The library gives only the length that is there. RF64 declares its own at the start of the file.
    private static long DeclaredBytes(Stream stream)
    {
        const int LongLengthAt = 28;
        var data = stream.Position;
        using var reader = new BinaryReader(stream, Encoding.ASCII, leaveOpen: true);
        stream.Position = 0;
        var isLong = reader.ReadBytes(4).SequenceEqual("RF64"u8);
        stream.Position = isLong ? LongLengthAt : data - sizeof(uint);
        var declared = isLong ? reader.ReadInt64() : reader.ReadUInt32();
        stream.Position = data;
        return declared;
    }

    private static bool HoldsFloats(WaveFormat format, Place place)
    {
        var encoding = format is WaveFormatExtensible extensible
            ? (WaveFormatEncoding)BinaryPrimitives.ReadUInt16LittleEndian(extensible.SubFormat.ToByteArray())
            : format.Encoding;
        return (encoding, format.BitsPerSample) switch
        {
            (WaveFormatEncoding.Pcm, 8 or 16 or 24 or 32) => false,
            (WaveFormatEncoding.IeeeFloat, 32 or 64) => true,
            _ => throw new InputException(ReadProblems.CompressedWave.At(place, encoding, format.BitsPerSample)),
        };
    }

    private static InputException Damaged(Place place) => new(ReadProblems.DamagedRecording.At(place));

    private int Choose(int? channel) => channel switch
    {
        null when format.Channels == 1 => 1,
        null => throw new InputException(ReadProblems.SeveralChannels.At(place, format.Channels)),
        >= 1 when channel <= format.Channels => channel.Value,
        _ => throw new InputException(ReadProblems.NoSuchChannel.At(place, channel, format.Channels)),
    };

    private double Decode(ReadOnlySpan<byte> bytes) => (isFloat, SampleBytes) switch
    {
        (true, 4) => BinaryPrimitives.ReadSingleLittleEndian(bytes),
        (true, _) => BinaryPrimitives.ReadDoubleLittleEndian(bytes),
        (_, 1) => (bytes[0] - 128) / 128.0,
        (_, 2) => BinaryPrimitives.ReadInt16LittleEndian(bytes) / 32768.0,
        (_, 3) => (((sbyte)bytes[2] << 16) | BinaryPrimitives.ReadUInt16LittleEndian(bytes)) / 8388608.0,
        _ => BinaryPrimitives.ReadInt32LittleEndian(bytes) / 2147483648.0,
    };

    private double Checked(double sample)
    {
        var size = Math.Abs(sample);
        if (size < loudest)
            return sample;
        atFullScale++;
        passesFullScale |= size > 1;
        return size <= Limits.Magnitude ? sample : throw Damaged(place);
    }
}
