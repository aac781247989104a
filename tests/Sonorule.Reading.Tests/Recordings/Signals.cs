using System.Buffers.Binary;
using NAudio.Wave;
using Sonorule.Reading;

namespace Sonorule.Reading.Tests.Recordings;

/// <summary>Synthesises recordings whose levels are known from their amplitudes.</summary>
internal static class Signals
{
    public const int Rate = 8192;

    public static WaveFormat Floats { get; } = WaveFormat.CreateIeeeFloatWaveFormat(Rate, 1);

    public static Func<double, double> Sine(double frequency, double amplitude) => time => amplitude * Math.Sin(Math.Tau * frequency * time);

    /// <summary>White noise, the same in every run.</summary>
    public static Func<double, double> Noise(double deviation, ulong seed = 7)
    {
        var random = new CsCheck.PCG(1, seed);
        return _ => deviation * Math.Sqrt(12) * ((random.Next() / (double)uint.MaxValue) - 0.5);
    }

    public static Func<double, double> Mix(params Func<double, double>[] parts) => time => parts.Sum(part => part(time));

    public static InputSource Source(double seconds, Func<double, double> signal) => InputSource.FromBytes("take.wav", Wave(Floats, seconds, signal));

    public static byte[] Wave(WaveFormat format, double seconds, params Func<double, double>[] channels)
    {
        using var file = new MemoryStream();
        using (var writer = new WaveFileWriter(file, format))
        {
            var isFloat = (format is WaveFormatExtensible extensible ? extensible.ToStandardWaveFormat() : format).Encoding == WaveFormatEncoding.IeeeFloat;
            var bytes = new byte[8];
            for (var i = 0; i < seconds * format.SampleRate; i++)
            {
                foreach (var channel in channels)
                {
                    Encode(channel((double)i / format.SampleRate), format.BitsPerSample, isFloat, bytes);
                    writer.Write(bytes, 0, format.BitsPerSample / 8);
                }
            }
        }

        return file.ToArray();
    }

    private static void Encode(double sample, int bits, bool isFloat, byte[] bytes)
    {
        var top = Math.Pow(2, bits - 1);
        if (isFloat && bits == 32)
            BinaryPrimitives.WriteSingleLittleEndian(bytes, (float)sample);
        else if (isFloat)
            BinaryPrimitives.WriteDoubleLittleEndian(bytes, sample);
        else
            BinaryPrimitives.WriteInt64LittleEndian(bytes, (long)Math.Clamp(Math.Round(sample * top), -top, top - 1) + (bits == 8 ? 128 : 0));
    }
}
