using System.Globalization;

namespace Sonorule.Reading.Logs;

/// <summary>Writes moments of a log's local clock.</summary>
internal static class LogTimes
{
    /// <summary>For readers: with seconds only if there are some.</summary>
    public static string Show(DateTime time) => time.ToString(
        time.Ticks % TimeSpan.TicksPerMinute == 0 ? "yyyy-MM-dd HH:mm" : "yyyy-MM-dd HH:mm:ss.FFF", CultureInfo.InvariantCulture);

    public static string Iso(DateTime time) => time.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture);
}
