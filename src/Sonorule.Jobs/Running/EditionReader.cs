using Sonorule.Reading;

namespace Sonorule.Jobs.Running;

/// <summary>A record as it was read for the edition that is to judge it.</summary>
internal readonly record struct DatedRecord(Edition Edition, InputRecord Record);

/// <summary>
/// Reads a file for the editions that its records' dates call for, each in its own terms. One reading leads and gives the
/// dates; the others follow it, so memory stays flat.
/// </summary>
/// <param name="editions">The editions.</param>
/// <param name="source">The file; null for the one record that the values which are set give.</param>
internal sealed class EditionReader(Editions editions, InputSource? source) : IDisposable
{
    private readonly Dictionary<Edition, Cursor> cursors = [];

    /// <exception cref="InputException">While enumerating: the file, or the rest of it, cannot be used.</exception>
    public IEnumerable<DatedRecord> Read()
    {
        var lead = Lead();
        for (var index = 0L; lead.At(index) is { } record; index++)
        {
            var edition = editions.For(record, lead.Edition);
            yield return new(edition, edition == lead.Edition ? record : Reread(record, index, edition, lead.Edition));
        }

        if (lead.Fault is { } fault)
            throw fault;
    }

    public void Dispose()
    {
        foreach (var cursor in cursors.Values)
            cursor.Dispose();
    }

    // Old records may be in terms that only their own edition has.
    private Cursor Lead()
    {
        var own = CursorOf(editions.Own);
        if (own.At(0) is not null)
            return own;
        foreach (var other in editions.Others.Where(other => other.DateInput >= 0))
        {
            using var trial = new Cursor(other, other.Options with { Notify = null }, source);
            if (trial.At(0) is { } first && other.DateOf(first) is { } day && other.IsInForceOn(day))
                return CursorOf(other);
        }

        return own;
    }

    private Cursor CursorOf(Edition edition) => cursors.GetValueOrDefault(edition) ?? (cursors[edition] = new(edition, edition.Options, source));

    private InputRecord Reread(InputRecord record, long index, Edition edition, Edition lead)
    {
        var cursor = CursorOf(edition);
        if (cursor.At(index) is { } own && IsSame(own, record))
            return own;
        var cause = cursor.Fault?.Problem ?? ReadProblems.EditionsDivideFileDifferently.Of();
        var problem = lead.DateOf(record) is { } day
            ? ReadProblems.EditionCannotRead.At(record.Place, ((Value)day).ToString(), edition.Name, cause)
            : ReadProblems.OnlyUnder(edition.Name, cause).At(record.Place);
        return record.Refused(problem, edition.Procedure.Inputs.Count);
    }

    private static bool IsSame(InputRecord one, InputRecord other) =>
        (one.Place, other.Place) is var (here, there) && (here.Sheet, here.Row, here.Column) == (there.Sheet, there.Row, there.Column);

    private sealed class Cursor(Edition edition, ReadOptions options, InputSource? source) : IDisposable
    {
        private IEnumerator<InputRecord>? records;
        private long position = -1;
        private bool hasEnded;

        public Edition Edition => edition;

        /// <summary>Why it ended early, if it did.</summary>
        public InputException? Fault { get; private set; }

        /// <summary>The record with this index, which must not fall from call to call; null past the end.</summary>
        public InputRecord? At(long index)
        {
            try
            {
                for (; position < index && !hasEnded; position++)
                    hasEnded = !(records ??= edition.Read(source, options).GetEnumerator()).MoveNext();
            }
            catch (InputException fault)
            {
                (Fault, hasEnded) = (fault, true);
            }

            return hasEnded ? null : records!.Current;
        }

        public void Dispose() => records?.Dispose();
    }
}
