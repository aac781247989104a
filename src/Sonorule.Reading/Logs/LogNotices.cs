namespace Sonorule.Reading.Logs;

/// <summary>Says how a log was understood, and what in it calls for a second look.</summary>
internal sealed class LogNotices(LogTable table, LogColumns columns, ReadOptions options)
{
    public void TellBasis(LogScan scan, bool atEnd, List<LevelLog> logs)
    {
        var intervals = string.Join(" / ", logs.Select(log => log.Interval.Ticks).Distinct().Order().Take(4).Select(Lengths.Show));
        var sources = columns.Levels.Count <= 4 ? columns.Levels.ConvertAll(level => level.Description) : [new($"{columns.Levels.Count} columns", $"{columns.Levels.Count} 列")];
        List<Wording> parts =
        [
            new($"Levels are {string.Join(", ", sources.Select(source => source.English))}.", $"声级取自 {string.Join("、", sources.Select(source => source.Chinese))}。"),
            scan.LengthColumn >= 0
                ? new($"Sample lengths follow '{table.Headings[scan.LengthColumn]}'.", $"样本时长按“{table.Headings[scan.LengthColumn]}”列确定。")
                : new($"Samples last {intervals} (--interval).", $"样本时长为 {intervals}（--interval）。"),
            atEnd ? new("Stamps mark a sample's end (--stamps).", "时间戳为样本的结束时刻（--stamps）。") : new("Stamps mark a sample's start (--stamps).", "时间戳为样本的开始时刻（--stamps）。"),
        ];
        if (columns.Meter != Meter.Plain)
            parts.Insert(0, new($"Read as a log from {columns.Meter.Name}.", $"按 {columns.Meter.Name} 的记录格式读取。"));
        if (columns.Station >= 0)
            parts.Add(new($"Each '{table.Headings[columns.Station]}' has its own result.", $"按“{table.Headings[columns.Station]}”分别给出结果。"));
        options.Tell(table.Sheet.Place, new(string.Join(' ', parts.Select(part => part.English)), string.Concat(parts.Select(part => part.Chinese))));
    }

    public void WarnOfDoubts(LogScan scan, bool atEnd, LocalClock? clock, List<LevelLog> logs)
    {
        var times = table.PlaceOf(0, columns.Time);
        if (clock is null && scan.Stamps.Offset == 0)
            options.Warn(times, new("The stamps are in UTC, and so are the periods. If local time differs, give --time-zone.", "时间戳为 UTC，时段也按 UTC 划分。当地时间与之不同时，请用 --time-zone 指定时区。"));
        if (clock is { WasSkipped: true })
        {
            options.Warn(times, new(
                "Some stamps fall in the hour that this zone's clock skips. If the meter kept one time all year, give its offset as --time-zone.",
                "有些时间戳落在该时区调快时钟时跳过的那一小时内。如仪器全年不调钟，请将其 UTC 时差作为 --time-zone。"));
        }

        if (scan.Stamps.SawEndOfDay && !atEnd && options.Log.StampsAtEnd is null)
            options.Warn(times, new("A stamp of 24:00 suggests that stamps mark a sample's end. If so, give --stamps end.", "出现了 24:00，时间戳可能是样本的结束时刻。如是，请加上 --stamps end。"));
        if (logs.Exists(log => log.Overlap > 0))
        {
            options.Warn(times, new(
                "Some samples cover the same time, and all of them are used. For several stations give --column station=HEADING; for a clock that went back, --time-zone; for stamps that lost their seconds, --interval.",
                "有些样本的时间相互重叠，均已计入。如含多个测点，请用 --column station=表头；如遇时钟回拨，请用 --time-zone；如时间戳丢失了秒，请用 --interval。"));
        }

        if (scan.Marked > 0)
        {
            var heading = table.Headings[columns.Marker];
            options.Warn(table.PlaceOf(0, columns.Marker), new(
                $"Rows with this mark are used: {scan.Marked}. To leave them out, give --column exclude={heading}.", $"有 {scan.Marked} 行带有此标记，均已计入。如要剔除，请加上 --column exclude={heading}。"));
        }
    }
}
