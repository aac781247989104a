using System.Diagnostics.CodeAnalysis;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Fields;

namespace Sonorule.Reading;

/// <summary>Reads one text as the value of a field.</summary>
internal static class ValueParser
{
    /// <summary>
    /// Reads what a user typed, or a table that they pasted for a spectrum, a list or a log. An empty text is an
    /// absent value.
    /// </summary>
    public static bool TryParse(
        string text, Field field, ReadOptions options, out Value value, [NotNullWhen(false)] out ReadProblem? error)
    {
        error = new FieldReader(field, new(options, new(field.Name))).Read(text, CellKind.Text, 1, out value);
        if (error is not null && MayBeTable(text, field))
            error = ReadTable(text, field, options, out value);
        return error is null;
    }

    private static bool MayBeTable(string text, Field field)
    {
        var trimmed = text.AsSpan().Trim();
        var takesTable = field.Kind is ValueKind.Spectrum or ValueKind.List or ValueKind.Log;
        var isJson = trimmed is ['{' or '[', ..];
        return takesTable && !isJson && trimmed.ContainsAny('\n', '\r');
    }

    private static ReadProblem? ReadTable(string text, Field field, ReadOptions options, out Value value)
    {
        value = default;
        try
        {
            using var source = InputSource.FromText(field.Name, text);
            var alone = new ReadOptions
            {
                DecimalMark = options.DecimalMark,
                DateOrder = options.DateOrder,
                Log = options.Log,
                Language = options.Language,
                Notify = options.Notify,
            };
            var records = RecordReader.Read(source, [field with { IsOptional = false }], alone);
            if (records.Take(2).ToList() is not [var record])
                return ReadProblems.SeveralValues.Of(FieldReader.Shown(field));
            value = record.Error is null ? record.Values[0] : default;
            return record.Error;
        }
        catch (InputException e)
        {
            return e.Problem;
        }
    }
}
