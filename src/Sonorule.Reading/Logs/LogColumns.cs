using Sonorule.Reading.Headings;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Logs;

/// <summary>What each column of a log is for. A column that the log lacks is -1.</summary>
internal sealed class LogColumns
{
    private static readonly string[] Roles = ["level", "time", "date", "end", "duration", "station", "overload", "exclude"];

    private readonly LogTable table;
    private readonly ReadOptions options;
    private readonly HashSet<int> taken = [];

    /// <exception cref="InputException">A column is missing or in doubt, or <c>--column</c> names something unknown.</exception>
    public LogColumns(LogTable table, IReadOnlyList<Field> inputs, Field log, ReadOptions options)
    {
        this.table = table;
        this.options = options;
        Meter = Meter.Of(table.Headings);
        string[] known = [.. Roles, "id", .. inputs.Select(input => input.Name)];
        foreach (var (name, heading) in options.Columns)
        {
            if (!known.Contains(name))
                throw new InputException(new($"--column {name}"), Spelling.Suggest(name, known.Distinct()));
            if (heading is not ("*" or "none"))
                taken.Add(Named(name, heading));
        }

        Date = Take("date", LogWords.Date);
        End = Take("end", LogWords.End);
        EndDate = Take("", LogWords.EndDate);
        Duration = Take("duration", LogWords.Duration);
        Time = FindTime();
        if (Time < 0 && End >= 0)
            (Time, Date, End, IsTimeAnEnd) = (End, EndDate >= 0 ? EndDate : Date, -1, true);
        else if (Time < 0)
            (Time, Date) = (Date, -1);
        if (Time < 0)
            throw new InputException(table.Sheet.Place, new("No column of times was found. Name it with --column time=HEADING.", "未找到时间列。请用 --column time=表头 指定。"));
        IsTimeAnEnd |= LogWords.Find([table.Headings[Time]], LogWords.End) == 0;
        if (Date < 0 && table.FindStamps(stamp => stamp.Date is null, column => column == Time) == Time)
            Date = Claim(table.FindStamps(stamp => stamp.Date is not null, IsFree));

        Station = Given("id") ?? Take("station", LogWords.Station);
        if (Station < 0 && Given("id") is null && Given("station") is null)
            Station = Claim(LogWords.Find(table.Headings, LogWords.Id, column => IsFree(column) && table.Rows.DistinctBy(row => row.Text(column)).Count() * 2 <= table.Rows.Count));
        Overload = Take("overload", LogWords.Overload);
        Exclude = Take("exclude", Keys(Meter.ExcludingColumn));
        Event = Take("", Keys(Meter.EventColumn));
        Marker = Given("exclude") is null ? Take("", Keys(Meter.MarkerColumn)) : -1;
        Inputs = FindInputs(inputs, log);
        Label = IsFree(0) || Event == 0 ? 0 : -1;
        var chosen = options.Columns.Where(column => column.Input == "level" || column.Input == log.Name).Select(column => column.Heading).ToList();
        var choice = new LevelChoice(table, Meter, log, [.. Enumerable.Range(0, table.Headings.Length).Where(IsFree)], options);
        Levels = chosen.Count == 0 ? [choice.Find()] : [.. chosen.SelectMany(heading => heading == "*" ? choice.Numeric() : [Named("level", heading)]).Distinct().Select(choice.Chosen)];
        if (Levels.Count == 0)
            throw choice.Question();
    }

    public Meter Meter { get; }

    public int Time { get; }

    /// <summary>Whether the heading of <see cref="Time"/> says that it is a sample's end.</summary>
    public bool IsTimeAnEnd { get; }

    public int Date { get; }

    public int End { get; }

    public int EndDate { get; }

    public int Duration { get; }

    public int Station { get; }

    public int Overload { get; }

    public int Exclude { get; }

    public int Event { get; }

    public int Marker { get; }

    /// <summary>A first column with no other use, in which a row may call itself a total.</summary>
    public int Label { get; }

    /// <summary>The procedure's other inputs that have a column.</summary>
    public List<(int Input, int Column)> Inputs { get; }

    /// <summary>One for each result: several if the user chose several columns.</summary>
    public List<LevelSource> Levels { get; }

    private static string[] Keys(string? heading) => heading is null ? [] : [Folding.Key(heading)];

    private bool IsFree(int column) => !taken.Contains(column);

    private int Claim(int column)
    {
        taken.Add(column);
        return column;
    }

    private int? Given(string role) => options.Columns.LastOrDefault(column => column.Input == role).Heading switch { null => null, "none" => -1, var heading => Named(role, heading) };

    private int Take(string role, string[] words) => Given(role) ?? Claim(LogWords.Find(table.Headings, words, IsFree));

    // A heading such as "Time" is also used for other things, so the cells must bear it out.
    private int FindTime()
    {
        bool HasTimes(int column) => IsFree(column) && table.Rows.Exists(row => LogTable.IsStamp(row[column], out _) || StampReader.FromNumber(row[column]) is not null || (Date >= 0 && StampReader.FromHour(row[column]) is not null));
        return Given("time") ?? Claim(LogWords.Find(table.Headings, [.. LogWords.Start, .. LogWords.Time], HasTimes) is >= 0 and var named ? named
            : End >= 0 ? -1
            : table.FindStamps(stamp => stamp.Time is not null, IsFree));
    }

    private List<(int, int)> FindInputs(IReadOnlyList<Field> inputs, Field log)
    {
        var matcher = new HeadingMatcher(inputs);
        var found = new List<(int, int)>();
        foreach (var (i, input) in inputs.Index().Where(input => input.Item.Name != log.Name))
        {
            var column = Given(input.Name) ?? Claim(Enumerable.Range(0, table.Headings.Length).FirstOrDefault(column => IsFree(column) && matcher.Match(table.Headings[column]).Fields.Contains(i), -1));
            if (column >= 0)
                found.Add((i, column));
        }

        return found;
    }

    private int Named(string role, string heading)
    {
        var (headings, key) = (table.Headings, Folding.Key(heading));
        int[] Matching(Func<string, bool> matches) => [.. Enumerable.Range(0, headings.Length).Where(i => key.Length > 0 && matches(headings[i]))];
        var found = Matching(text => text == heading.Trim()) is { Length: > 0 } exact ? exact
            : Matching(text => Folding.Key(text) == key) is { Length: > 0 } alike ? alike
            : Matching(text => Folding.Key(Heading.Parse(text).Name) == key) is { Length: > 0 } bare ? bare
            : [.. Enumerable.Range(0, headings.Length).Where(i => heading == Place.Letters(i + 1) || heading == Exact.Format(i + 1))];
        var place = table.Sheet.Place with { Heading = $"--column {role}={heading}" };
        var advice = Spelling.Suggest(heading, headings.Where(text => text.Length > 0));
        return found switch
        {
            [var only] => only,
            [] => throw new InputException(place, new($"There is no column '{heading}'. {advice.English}", $"没有“{heading}”列。{advice.Chinese}")),
            _ => throw new InputException(place, new(
                $"Several columns have this heading. Give a letter instead: {string.Join(", ", found.Select(i => Place.Letters(i + 1)))}.",
                $"有多列使用此表头。请改用列号：{string.Join("、", found.Select(i => Place.Letters(i + 1)))}。")),
        };
    }
}
