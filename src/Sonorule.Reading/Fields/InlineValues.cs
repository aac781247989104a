using System.Text.RegularExpressions;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Logs;
using Sonorule.Reading.Parsing;

namespace Sonorule.Reading.Fields;

/// <summary>Reads a spectrum, a list or a record that is written in one text.</summary>
internal static partial class InlineValues
{
    public static ReadProblem? Read(string written, Field field, Conventions conventions, out Value value)
    {
        value = default;
        if (Folding.IsEmpty(written))
            return null;
        var text = Folding.Plain(written.ReplaceLineEndings(";"));
        if (text is ['{' or '[', ..] && JsonValues.IsJson(written))
            return JsonValues.Read(written, field, conventions, out value);
        if (field.Kind == ValueKind.Log)
            return JsonLog.Expected;
        text = text.Trim('{', '}', '[', ']', ' ', ';');
        if (field.Kind == ValueKind.Spectrum)
            return ReadSpectrum(text, field, conventions, out value);
        return field.Kind == ValueKind.List && ItemOf(field) is { Kind: not (ValueKind.Record or ValueKind.List or ValueKind.Spectrum) } item
            ? ReadList(text, item, conventions, out value)
            : Expected(field, text);
    }

    /// <summary>A list's item under the list's own names.</summary>
    public static Field ItemOf(Field list)
    {
        var item = list.Item ?? new Field(list.Name, ValueKind.Number);
        return item with { Name = list.Name, Label = list.Label, Aliases = [.. list.Aliases, .. item.Aliases], Unit = item.Unit ?? list.Unit, Range = item.Range ?? list.Range };
    }

    /// <summary>Reads bands from the texts of their frequencies and levels.</summary>
    public static ReadProblem? ReadBands(
        List<(string Band, Cell Level)> bands, Field field, Conventions conventions, out Value value)
    {
        value = default;
        var (builder, reader) = (new SpectrumBuilder(field, conventions), new FieldReader(field, conventions));
        var mark = conventions.Options.DecimalMark ?? Frequency.DecimalMarkOf(bands.Select(band => band.Band)) ?? (field.Bands == BandSpacing.Lines ? '.' : null);
        foreach (var (band, cell) in bands)
        {
            if (Frequency.Parse(band, mark) is not { } hertz)
                return ReadProblems.NotAFrequency.Of(Folding.Quoted(band));
            if (reader.ReadNumber(cell.Text, cell.Kind, 1, out var level) is { } cause)
                return ReadProblems.AtBand.Of(hertz, cause);
            if (!level.IsAbsent)
                builder.Add(Frequency.For(field, hertz), level.Scalar);
        }

        value = builder.Build(out var repeated);
        return repeated is { } twice ? ReadProblems.RepeatedBand.Of(twice) : null;
    }

    public static ReadProblem Expected(Field field, string text)
    {
        var item = field.Kind == ValueKind.List ? ItemOf(field) : field;
        var kind = (field.Kind, item.Kind) switch
        {
            (ValueKind.Spectrum, _) => ReadProblems.NotASpectrum,
            (ValueKind.List, ValueKind.Record) => ReadProblems.NotRecords,
            (ValueKind.List, _) => ReadProblems.NotAList,
            (ValueKind.Record, _) => ReadProblems.NotARecord,
            _ => ReadProblems.NotSingle,
        };
        return kind.Of(FieldReader.Shown(field), Folding.Quoted(text), item.Fields.Count > 0 ? item.Fields[0].Name : "name");
    }

    private static ReadProblem? ReadSpectrum(string text, Field field, Conventions conventions, out Value value)
    {
        value = default;
        var pieces = text.Split(':', '=');
        var bands = new List<(string, Cell)>();
        var band = pieces[0];
        for (var i = 1; i < pieces.Length; i++)
        {
            // Between two colons stand a level and the next frequency.
            var (piece, isLast) = (pieces[i].Trim(), i == pieces.Length - 1);
            var gap = isLast ? null : Gap().Match(piece);
            var (at, length) = gap is null ? (piece.Length, 0) : gap.Success ? (gap.Index, gap.Length) : piece.AsSpan().Count(',') == 1 ? (piece.IndexOf(',', StringComparison.Ordinal), 1) : (-1, 0);
            if (at < 0)
                return Expected(field, text);
            bands.Add((band, new(piece[..at].TrimEnd(','))));
            band = piece[(at + length)..];
        }

        return bands.Count == 0 ? Expected(field, text) : ReadBands(bands, field, conventions, out value);
    }

    private static ReadProblem? ReadList(string text, Field item, Conventions conventions, out Value value)
    {
        value = default;
        var texts = item.Kind == ValueKind.Number ? Gap().Split(text) : text.Split(';', ',', '、');
        if (texts is [var only] && only.Contains(',', StringComparison.Ordinal) && conventions.Options.DecimalMark != ',')
        {
            if (conventions.Options.DecimalMark is null && only.AsSpan().Count(',') == 1 && !only.Contains('.', StringComparison.Ordinal))
                return ReadProblems.OneOrTwoNumbers.Of(only);
            texts = only.Split(',');
        }

        var (items, reader) = (new List<Value>(), new FieldReader(item, conventions));
        for (var i = 0; i < texts.Length; i++)
        {
            if (reader.Read(texts[i].Trim().TrimEnd(','), CellKind.Text, 1, out var one) is { } cause)
                return ReadProblems.InItem.Of(i + 1, cause);
            if (!one.IsAbsent)
                items.Add(one);
        }

        value = items.Count == 0 ? default : Value.List(items);
        return null;
    }

    // A blank parts two numbers, but not a number from its unit.
    [GeneratedRegex(@"[;、][; ]*|(?<! ) +(?=[-+.0-9])")]
    private static partial Regex Gap();
}
