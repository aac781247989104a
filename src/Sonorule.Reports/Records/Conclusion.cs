using Sonorule.Writing;

namespace Sonorule.Reports;

/// <summary>Puts into words how the records came out, and names each that did not pass.</summary>
internal sealed class Conclusion(RecordColumns records, RecordTable table, Tally tally, Language language)
{
    private const int MostNamed = 40;

    /// <summary>None if the records were neither judged nor refused.</summary>
    public IEnumerable<Text> Sentences(bool hasUnchecked)
    {
        var verdict = table.Output(Verdicts.Name);
        if (verdict is null && tally.Refused == 0)
            yield break;
        yield return Headline(verdict);
        foreach (var key in tally.Records == 1 || verdict is null ? [] : (string[])[Verdicts.Fail, Verdicts.Undetermined])
        {
            if (Named(verdict!.Field.Display(key, language), verdict, record => record.Values[0] == key) is { } sentence)
                yield return sentence;
        }

        if (Named(language.Say("no result, for a fault in the input", "因输入有误而无结果"), records.Edition, record => record.Error is not null) is { } refused)
            yield return refused;
        if (hasUnchecked && verdict is not null)
            yield return language.Say("This conclusion does not cover what is listed as unchecked.", "本结论不包括所列的未核查项。");
    }

    private Text Headline(TableColumn? verdict)
    {
        var standards = language.Join(records.Procedures.Select(procedure => procedure.Pack.Header.Name));
        var under = language.Say($"Under {standards}", $"按 {standards} 评价");
        if (tally.Records == 1 && table.Output("statement") is { } statement && records.CommonIn(statement)?.Reference is string words)
            return Text.OfPack(language.Say($"{under}: {words.TrimEnd('.')}.", $"{under}：{words.TrimEnd('。')}。"));

        var all = Terms.Number(tally.Records);
        if (tally.Passed == tally.Records && tally.Records > 1)
            return language.Say($"{under}, all {all} results are a {verdict!.Field.Display(Verdicts.Pass, language)}.", $"{under}，本次 {all} 项结果均为{verdict!.Field.Display(Verdicts.Pass, language)}。");
        (long Count, string? Word)[] counts =
        [
            (tally.Passed, verdict?.Field.Display(Verdicts.Pass, language)),
            (tally.Failed, verdict?.Field.Display(Verdicts.Fail, language)),
            (tally.Undetermined, verdict?.Field.Display(Verdicts.Undetermined, language)),
            (tally.Unjudged, language.Say("with no verdict", "未作评价")),
            (tally.Refused, language.Say("with no result", "无结果")),
        ];
        var parts = counts.Where(each => each.Count > 0).Select(each => language.Say($"{Terms.Number(each.Count)} {each.Word}", $"{each.Word} {Terms.Number(each.Count)} 项"));
        return language.Say($"{under}, of {language.Count(tally.Records, "result")}: {string.Join(", ", parts)}.", $"{under}，本次共 {all} 项结果：{string.Join("，", parts)}。");
    }

    // A point may have a record for each date and period, so its name alone would not do.
    private string? Named(string what, TableColumn first, Func<StoredRecord, bool> isMeant)
    {
        static bool TellsApart(TableColumn column) =>
            column.Role is ColumnRole.Date or ColumnRole.Time || column.Field.Kind is ValueKind.Date || column.Field.FindChoice("night") is not null;
        List<TableColumn> columns = [first, .. table.Main.Where(column => column.Varies && TellsApart(column))];
        var meant = records.Records(columns).Where(isMeant).Take(MostNamed + 1).ToList();
        if (meant.Count == 0)
            return null;
        string NameOf(StoredRecord record)
        {
            var keys = columns.Index().Skip(1).Where(each => !record.Values[each.Index].IsAbsent).Select(each => each.Item.CellOf(record.Values[each.Index], language).Text.Value);
            return language.Bracket(string.Join(' ', keys.Prepend(record.Name)), language.Say("No. ", "序号 ") + Exact.Format(record.Number));
        }

        var names = string.Join(language.Say("; ", "；"), meant.Take(MostNamed).Select(NameOf));
        var more = meant.Count > MostNamed ? language.Say(", and others in the table", "等，详见结果表") : "";
        return language.Say($"{char.ToUpperInvariant(what[0])}{what[1..]}: {names}{more}.", $"{what}：{names}{more}。");
    }
}
