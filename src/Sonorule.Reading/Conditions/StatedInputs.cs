using Sonorule.Reading.Cells;
using Sonorule.Reading.Fields;
using Sonorule.Reading.Guessing;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Parsing;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Conditions;

/// <summary>Gives records the inputs that a report's details state, so that nothing is printed beside a verdict that has not heard of it.</summary>
internal sealed class StatedInputs(Wanted wanted)
{
    // By the period, since the weather may be stated for each.
    private readonly Dictionary<Value, List<Stated>> known = [];

    private ConditionSlots Slots => wanted.Conditions;

    /// <summary>The single input that a statement names outright.</summary>
    public static Slot? SlotOf(Statement statement, Wanted wanted) =>
        statement.Labels.Select(wanted.Find).FirstOrDefault(slot => slot is { IsSingle: true } && slot != wanted.Main);

    /// <summary>The record with its open inputs filled. It is refused if it says otherwise than the details.</summary>
    public InputRecord Complete(InputRecord record) => wanted.Options.Statements.Count == 0 ? record : WithStated(record);

    private InputRecord WithStated(InputRecord record)
    {
        Value[] values = [.. record.Values];
        var (error, doubts) = (record.Error, record.Doubts.ToList());
        var period = PeriodOf(values);
        if (!known.TryGetValue(period, out var all))
            known[period] = all = [.. wanted.Options.Statements.Where(each => !each.IsReplaced()).Select(each => Read(each, period))];
        foreach (var (statement, stated, problem, ownDoubts) in all)
        {
            foreach (var slot in wanted.Slots.Where(slot => slot.IsSingle && !stated[slot.Input].IsAbsent))
                error = Merge(statement, slot, stated[slot.Input], values, record) is { } conflict ? error ?? conflict : error;
            doubts.AddRange(ownDoubts);
            var isAnswered = problem?.Kind == ReadProblems.StrongWind && !values[Slots.Wind!.Input].IsAbsent;
            error ??= isAnswered ? null : problem;
        }

        return record.With(values, error, [.. doubts]);
    }

    private static Wording Shown(Slot slot, Value value) => new(slot.Cell.Display(value, Language.English), slot.Cell.Display(value, Language.Chinese));

    private Value PeriodOf(Value[] values)
    {
        var stated = wanted.Lexicon.Period is { IsSingle: true } period ? values[period.Input] : default;
        return stated.IsAbsent && wanted.TimeInput is { } time && !values[time.Input].IsAbsent ? wanted.Hours.PeriodAt(values[time.Input].AsTime()) : stated;
    }

    private ReadProblem? Merge(Statement statement, Slot slot, Value stated, Value[] values, InputRecord record)
    {
        var own = values[slot.Input];
        statement.Inputs[slot.Name] = !own.IsAbsent || statement.Inputs.GetValueOrDefault(slot.Name);
        if (own.IsAbsent)
        {
            values[slot.Input] = stated;
            wanted.Once($"{statement.Place} {slot.Name} {stated}", ReadProblems.TookValue.At(statement.Place, slot.Shown, Shown(slot, stated)));
            return null;
        }

        // A night runs into the next day. The details may give a visit's greatest wind, or its first.
        var isNextDay = slot == Slots.Date && own.AsDate().DayNumber - stated.AsDate().DayNumber == 1;
        if (own == stated || isNextDay || statement.IsStanding)
            return null;
        if (slot != Slots.Wind)
            return ReadProblems.DetailAgainstRecord.At(record.PlaceOf(slot.Name), slot.Shown, Shown(slot, own), statement.Place.Wording, Shown(slot, stated));
        if (stated.Scalar > own.Scalar)
        {
            values[slot.Input] = stated;
            wanted.Once($"{statement.Place}", ReadProblems.TwoWinds.At(statement.Place, own.Scalar, stated.Scalar));
        }

        return null;
    }

    // It is read as a sheet's detail is, but apart from the record, so that neither silently overrules the other.
    private Stated Read(Statement statement, Value period)
    {
        var alone = new Wanted(wanted.Inputs, wanted.Options with { Set = [], Columns = [], Statements = [] });
        var conventions = new Conventions(ReadOptions.Default, statement.Place);
        var builder = new RecordBuilder(alone, conventions, isLenient: true);
        var slot = SlotOf(statement, alone);
        if (!period.IsAbsent && slot != alone.Lexicon.Period)
            builder.Put(alone.Lexicon.Period!, period);
        var problem = slot is null || slot == alone.Conditions.Weather && TopicsOf(statement, alone).Contains(Topic.Weather)
            ? Tell(statement, alone, builder, conventions)
            : builder.Put(new ColumnUse(slot), Row.Of(0, [new Cell(statement.Text)]), 0)?.At(statement.Place, slot.Name);
        if (problem is { Severity: not ReadSeverity.Error })
            builder.Warn(problem);
        var values = builder.Finish(out _);
        if (!period.IsAbsent && slot != alone.Lexicon.Period)
            values[alone.Lexicon.Period!.Input] = default;
        var doubts = Array.ConvertAll(builder.TakeDoubts(), warning => warning with { Doubt = warning.Doubt! with { Overrules = warning.Kind == ReadProblems.DriftUnused } });
        return new(statement, values, problem?.Severity == ReadSeverity.Error ? problem : null, doubts);
    }

    // The hours of a visit are no record's duration.
    private static List<Topic> TopicsOf(Statement statement, Wanted alone) => [.. statement.Labels
        .Select(label => new ConditionGuess(alone).With(new(Role.Unused), new([label], alone)).Tells)
        .OfType<Topic>()
        .Select(topic => topic == Topic.Time ? Topic.Date : topic)
        .Where(topic => topic != Topic.End)
        .Distinct()];

    private static ReadProblem? Tell(Statement statement, Wanted alone, RecordBuilder builder, Conventions conventions)
    {
        var (topics, words) = (TopicsOf(statement, alone), alone.Lexicon.Vocabulary.Conditions);
        var namesBoth = statement.Labels.Any(label => words.IsIn(label, ConditionWord.Before) && words.IsIn(label, ConditionWord.After));
        if (namesBoth && topics.Contains(Topic.Calibration) && new CalibrationText(statement.Text, alone).Pair() is var (before, after))
            return builder.Put(alone.Conditions.Before!, before) ?? builder.Put(alone.Conditions.After!, after);

        if (Mention(statement, alone, builder) is { } unread)
            return unread;
        var reader = new ConditionReader(alone, conventions, builder);
        topics.ForEach(topic => reader.Hear(new(topic), statement.Text.Replace('\n', ' '), 0));

        // Several days are a usual thing to state, and no fault.
        void Report(Told told, int source)
        {
            if (told.Notice is { IsWarning: true } && told.Slot != alone.Conditions.Date)
                reader.Report(told, statement.Place, isAnnounced: false);
        }

        return reader.Settle(isOwn: true, _ => false, Report)?.Problem.At(statement.Place);
    }

    // A zone that follows the name under "Standard" is stated too. A place that may be indoors may be only one of the points.
    private static ReadProblem? Mention(Statement statement, Wanted alone, RecordBuilder builder)
    {
        bool IsAbout(WordKind kinds) => statement.Labels.Any(label => alone.Lexicon.Parse(label).Terms.Exists(term => term.Is(kinds)));
        var indoors = alone.Slots.Find(slot => alone.Lexicon.Takes(slot, "indoors"));
        if (indoors is not null && IsAbout(WordKinds.Names | WordKind.Remark) && alone.Lexicon.Places.MayBeIndoors(statement.Text))
        {
            var refusal = ReadProblems.MayBeIndoors.At(statement.Place, Folding.Quoted(statement.Text), indoors.Shown, indoors.Name);
            builder.Warn(ReadProblems.DetailSpeaksOf.At(statement.Place, indoors.Shown) with { Doubt = new(refusal, (indoors, true)) });
        }

        var choices = IsAbout(WordKind.Standard) ? alone.Slots.FindAll(slot => slot is { IsSingle: true, IsChoice: true } && alone.IsRequired(slot)) : [];
        return choices.Select(slot => alone.Lexicon.Mentioned(statement.Text, slot) is { } key ? builder.Put(slot, key) : null).FirstOrDefault(problem => problem is not null);
    }

    private sealed record Stated(Statement Statement, Value[] Values, ReadProblem? Error, ReadProblem[] Doubts);
}
