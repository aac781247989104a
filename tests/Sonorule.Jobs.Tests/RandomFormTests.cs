using System.Globalization;
using CsCheck;
using Sonorule.Jobs.Tests.Books;

namespace Sonorule.Jobs.Tests;

/// <summary>Lays the same made-up records out in random forms, and reads them back.</summary>
public sealed class RandomFormTests
{
    private static readonly Terms[] Languages =
    [
        new("测点", "时段", ["昼间", "夜间"], ["测量值", "Leq", "检测结果", "等效声级 dB(A)"], "背景值", "项目", ["东厂界", "N2", "3#", "北门"], "功能区类别", "2类", "审核："),
        new("Point", "Period", ["Day", "Night"], ["Measured", "LAeq (dB)", "Leq dB(A)"], "Background", "Item", ["East gate", "N2", "P-3", "Roof"], "Zone", "2", "Page 1 of 1"),
    ];

    private enum Where
    {
        Down,
        Across,
        Captions,
    }

    [Fact]
    public void The_records_come_back_whatever_the_form() => Seeded.Sample(Gen.Int, 200, seed =>
    {
        var sheet = new Sheet(new PCG(1, (ulong)seed));
        var form = new Form(Form.Boundary, sheet.Write());
        string Sorted(Job job) => $"{form.Rows}\n{string.Join("; ", Form.Read(job).Split("; ").Order(StringComparer.Ordinal))}";

        var expected = $"{form.Rows}\n{string.Join("; ", sheet.Records().Order(StringComparer.Ordinal))}";
        form.Gives(expected, Sorted);
    });

    [Fact]
    public void The_results_stand_with_their_records_whatever_the_form() => Seeded.Sample(Gen.Int, 60, seed =>
    {
        var sheet = new Sheet(new PCG(1, (ulong)seed));
        var rows = sheet.Write();
        var annotated = Annotated.Of(Annotated.JobOf(Form.Boundary), LabWorkbook.Of(rows)).Sheets[0];
        var cells = annotated.Cells.Keys.ToLookup(at => annotated.Shown(at.Row, at.Column));
        var records = sheet.Records().Select(record => record.Split([": ", " "], StringSplitOptions.None)).ToList();
        var fails = 0;
        foreach (var record in records)
        {
            // The background is 20 dB lower, so the emission is the level in whole decibels, rounded half to even.
            var (name, level, period) = (string.Join(' ', record[..^4]), record[^4], record[^1]);
            var emission = Math.Round(decimal.Parse(level, CultureInfo.InvariantCulture));
            var passes = emission <= (period == "day" ? 60 : 50);
            bool IsName(string text) => text.StartsWith($"{name} ", StringComparison.Ordinal)
                && (period == "day" ? Languages.Select(terms => terms.Periods[0]) : Languages.Select(terms => terms.Periods[1]))
                    .Contains(text[(name.Length + 1)..], StringComparer.OrdinalIgnoreCase);
            var own = cells[level].Concat(cells.Where(same => IsName(same.Key)).SelectMany(same => same)).ToList();
            bool IsInLine((int Row, int Column) at) => own.Exists(each => each.Row == at.Row || each.Column == at.Column);

            Assert.True(cells[passes ? "pass" : "× fail"].Any(IsInLine) && cells[$"{emission} dB"].All(IsInLine), $"{name} {period}\n{annotated.Text}");
            fails += passes ? 0 : 1;
        }

        Assert.Equal((records.Count - fails, fails), (cells["pass"].Count(), cells["× fail"].Count()));
    });

    private sealed record Terms(
        string Point, string Period, string[] Periods, string[] Levels, string Background, string Item, string[] Names, string Zone, string Two, string Footer);

    /// <summary>One of a level's three coordinates: its heading, its values, and where they stand.</summary>
    private sealed record Axis(string Heading, string[] Values, Where Where);

    private sealed class Sheet
    {
        private readonly PCG random;
        private readonly Terms terms;
        private readonly Axis points;
        private readonly Axis periods;
        private readonly Axis items;

        public Sheet(PCG random)
        {
            this.random = random;
            terms = Pick(Languages);
            points = new(terms.Point, terms.Names[..Pick(2, 3, 4)], Pick(Where.Down, Where.Down, Where.Across));
            periods = new(terms.Period, terms.Periods, Pick(Where.Down, Where.Across, Where.Captions));
            var isNothingDown = points.Where != Where.Down && periods.Where != Where.Down;
            items = new(terms.Item, [Pick(terms.Levels), terms.Background], isNothingDown ? Where.Down : Pick(Where.Down, Where.Across));
        }

        public IEnumerable<string> Records() =>
            from point in points.Values
            from period in periods.Values
            let key = period == terms.Periods[0] ? "day" : "night"
            select $"{point}: {Level([point, period])} {Level([point, period, terms.Background])} 2 {key}";

        public string Write()
        {
            var (down, across) = (Shuffled(Where.Down), Shuffled(Where.Across));
            var isMerged = Pick(true, false);
            var zone = Pick($"{terms.Zone}: {terms.Two}", $"{terms.Zone}|{terms.Two}");
            var isZoneAbove = Pick(true, false);
            List<string> lines = isZoneAbove ? [zone, .. Gap()] : [];
            foreach (var caption in periods.Where == Where.Captions ? periods.Values : [""])
                lines.AddRange([.. caption == "" ? [] : (string[])[caption], .. Table(down, across, caption, isMerged), .. Gap()]);
            lines.AddRange(isZoneAbove ? [] : ["", zone]);
            lines.AddRange(Pick(true, false) ? [terms.Footer] : []);
            return string.Join('\n', lines);
        }

        private static List<string[]> Combinations(IEnumerable<Axis> axes) =>
            axes.Aggregate<Axis, List<string[]>>([[]], (keys, axis) => [.. keys.SelectMany(key => axis.Values.Select(value => (string[])[.. key, value]))]);

        // A merged cell is saved in its first row or column only.
        private static string CellOf(List<string[]> keys, int at, int level, bool isMerged) =>
            isMerged && at > 0 && keys[at - 1].AsSpan(0, level + 1).SequenceEqual(keys[at].AsSpan(0, level + 1)) ? "" : keys[at][level];

        private IEnumerable<string> Table(List<Axis> down, List<Axis> across, string caption, bool isMerged)
        {
            var (rows, columns) = (Combinations(down), Combinations(across));
            if (across.Count == 0)
                yield return string.Join('|', down.Select(axis => axis.Heading).Append("dB(A)"));
            for (var level = 0; level < across.Count; level++)
                yield return string.Join('|', down.Select(axis => level == 0 ? axis.Heading : "").Concat(columns.Select((_, i) => CellOf(columns, i, level, isMerged))));
            foreach (var (i, row) in rows.Index())
                yield return string.Join('|', row.Select((_, level) => CellOf(rows, i, level, isMerged)).Concat(columns.Select(column => Level([caption, .. row, .. column]))));
        }

        // Every level differs, so that none can pass for another.
        private string Level(string[] keys)
        {
            var tenths = 601 + (12 * Array.FindIndex(terms.Names, keys.Contains));
            tenths -= (keys.Contains(terms.Periods[1]) ? 100 : 0) + (keys.Contains(terms.Background) ? 200 : 0);
            return $"{tenths / 10}.{tenths % 10}";
        }

        private List<Axis> Shuffled(Where where) => [.. new[] { points, periods, items }.Where(axis => axis.Where == where).OrderBy(_ => random.Next())];

        private string[] Gap() => Pick(true, false) ? [""] : [];

        private T Pick<T>(params T[] choices) => choices[random.Next((uint)choices.Length)];
    }
}
