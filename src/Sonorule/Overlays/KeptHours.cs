using Sonorule.Diagnostics;
using Sonorule.Packs;

namespace Sonorule.Overlays;

/// <summary>Holds a local rule's hours to the periods that a pack above it <c>keeps</c>, and names the hours that leave them.</summary>
internal sealed class KeptHours(Layer holder, Layer local, DiagnosticBag diagnostics)
{
    public void Check()
    {
        foreach (var old in holder.Model.Items.OfType<PeriodsDefinition>())
        {
            if (local.Find(old.Name) is not PeriodsDefinition moved)
                continue;
            foreach (var (period, share) in old.Keeps)
                Check(old, moved, period, share);
        }
    }

    private static Value Hours(IEnumerable<Stretch> stretches) => Math.Round(stretches.Sum(stretch => stretch.End - stretch.Start) / 3600, 2);

    // Stretches that touch, across midnight too, are named as one.
    private static string Describe(List<Stretch> stretches)
    {
        static string Clock(double seconds) => new Value(ValueKind.Time, seconds % DayPeriods.SecondsPerDay).ToString();
        var starts = stretches.Where(stretch => !stretches.Exists(other => other.End % DayPeriods.SecondsPerDay == stretch.Start));
        double EndOf(Stretch stretch) => stretches.Find(next => next.Start == stretch.End % DayPeriods.SecondsPerDay) is { } next ? EndOf(next) : stretch.End;
        return string.Join(", ", starts.Select(start => $"{Clock(start.Start)}–{Clock(EndOf(start))}"));
    }

    private void Check(PeriodsDefinition old, PeriodsDefinition moved, string period, double share)
    {
        // A period added like this one has its limits and its checks, so its hours count.
        var choice = Target.AllOf(holder.Tree).FirstOrDefault(target => target.FullName == $"periods.{old.Name}")?.Map["type"].Flat() ?? "";
        bool WasIn(Stretch stretch) => old.Periods.Keys[old.Periods.IndexAt(stretch.Start)] == period;
        bool IsIn(Stretch stretch) => local.ModelOf(choice, moved.Periods.Keys[moved.Periods.IndexAt(stretch.Start)], old.Choice) == period;

        double[] cuts = [.. old.Periods.Starts.Union(moved.Periods.Starts).Union([0, DayPeriods.SecondsPerDay]).Order()];
        var day = cuts.Zip(cuts.Skip(1), (start, end) => new Stretch(start, end)).ToList();
        var (length, now, shared) = (Hours(day.Where(WasIn)), Hours(day.Where(IsIn)), Hours(day.Where(WasIn).Where(IsIn)));
        var lost = day.FindAll(stretch => WasIn(stretch) && !IsIn(stretch));
        if (now.Scalar < length.Scalar || shared.Scalar < length.Scalar * share)
            diagnostics.ReportBoth(Problems.PeriodLost, moved.Location, old.Location, period, length, (Value)(length.Scalar * share), holder.Name, now, shared);
        else if (lost.Count > 0 && moved.Location.Author == local.Tree["id"]!.Location.Author)
            diagnostics.ReportBoth(Problems.HoursLoosened, moved.Location, old.Location, Describe(lost), old.Choice.FindChoice(period)!.Label, holder.Name);
    }

    private sealed record Stretch(double Start, double End);
}
