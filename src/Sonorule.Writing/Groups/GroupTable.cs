namespace Sonorule.Writing;

/// <summary>A table about groups, which every format sets out alike.</summary>
internal sealed record GroupTable(string Title, IReadOnlyList<string> Headings, IReadOnlyList<SheetCell[]> Rows)
{
    /// <summary>Unless all are wanted in full, text and reports show so many rows.</summary>
    public const int MostRows = 200;

    /// <summary>Says how many rows are left out.</summary>
    public string? Remark { get; private init; }

    /// <summary>Each group with its counts, its rate and its verdict under each pack.</summary>
    /// <param name="groups">The groups.</param>
    /// <param name="packs">What to call the packs, if they are several.</param>
    /// <param name="language">Of the headings and verdicts.</param>
    public static GroupTable Of(Groups groups, IReadOnlyList<string> packs, Language language)
    {
        List<(string Heading, Func<Group, SheetCell> Cell)> columns =
        [
            .. groups.Headings.Select((heading, i) => (heading, KeyCell(i, language))),
            (language.Say("Records", "记录数"), group => new(group.Records)),
        ];
        Group[] all = [.. groups.All, .. groups.Unplaced.Records > 0 ? [groups.Unplaced] : Array.Empty<Group>()];
        foreach (var pack in Enumerable.Range(0, groups.Procedures.Count))
        {
            void Add(string heading, Func<Group, SheetCell> cell) => columns.Add((packs.Count > 1 ? $"{heading} [{packs[pack]}]" : heading, cell));
            void AddCount(string heading, Func<Tally, long> count, bool always)
            {
                if (always || all.Any(group => count(group.Tallies[pack]) > 0))
                    Add(heading, group => new(count(group.Tallies[pack])));
            }

            var verdict = groups.VerdictField(pack);
            foreach (var (key, count) in verdict is null || packs.Count > 1 ? [] : Counts)
                AddCount(verdict!.Display(key, language), count, always: true);
            AddCount(language.Say("refused", "输入有误"), tally => tally.Refused, always: false);
            if (verdict is null)
                continue;
            Add(language.Say("Pass rate (%)", "达标率（%）"), group => new(Groups.Percent(group.Tallies[pack].Passed, group.Records), 1));
            Add(verdict.Label.In(language), group => SheetCell.Of(verdict, group == groups.Unplaced ? null : groups.VerdictOf(group, pack), 0, language));
        }

        var rows = all.Select(group => columns.Select(column => column.Cell(group)).ToArray());
        return new(language.Say("Groups", "分组结果"), columns.ConvertAll(column => column.Heading), [.. rows]);
    }

    private static (string Verdict, Func<Tally, long> Count)[] Counts =>
        [(Verdicts.Pass, tally => tally.Passed), (Verdicts.Fail, tally => tally.Failed), (Verdicts.Undetermined, tally => tally.Undetermined)];

    public GroupTable Capped(Language language) => Rows.Count <= MostRows ? this : this with
    {
        Rows = [.. Rows.Take(MostRows)],
        Remark = language.Say(
            $"These are the first {MostRows} of {Terms.Number(Rows.Count)}; --full or a workbook gives all.",
            $"以上是 {Terms.Number(Rows.Count)} 行中的前 {MostRows} 行；加 --full 或输出为工作簿可列出全部。"),
    };

    public Sheet ToSheet()
    {
        var sheet = new Sheet(Title);
        var columns = Headings.Select(heading => sheet.AddColumn(heading)).ToList();
        foreach (var row in Rows)
        {
            foreach (var (column, cell) in columns.Zip(row))
                sheet.Put(column, cell);
            sheet.EndRow();
        }

        return sheet;
    }

    private static Func<Group, SheetCell> KeyCell(int part, Language language) =>
        group => new(group.Key.Count == 0 ? language.Say("(not given)", "（未填写）") : group.Key[part].Shown);
}
