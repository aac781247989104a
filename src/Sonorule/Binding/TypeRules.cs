using Sonorule.Diagnostics;
using Sonorule.Syntax;

namespace Sonorule.Binding;

/// <summary>Says which types go together, and reports those that do not.</summary>
internal sealed class TypeRules(DiagnosticBag diagnostics)
{
    private static readonly Wording BareDate = new("a date without quotes, as 2026-06-07", "不带引号的日期，如 2026-06-07");
    private static readonly Wording BareTime = new("a time without quotes, as 22:00", "不带引号的时刻，如 22:00");

    /// <summary>The type of a value that is one or the other; an error, reported at the second, if there is none.</summary>
    public DataType Unify(DataType first, DataType second, Location at)
    {
        if (first.IsError || second.IsError)
            return DataType.Error;
        var optional = first.IsOptional || second.IsOptional;
        if (first.Kind == TypeKind.Nothing || second.Kind == TypeKind.Nothing)
            return (first.Kind == TypeKind.Nothing ? second : first) with { IsOptional = optional };

        DataType? both = (first.Kind, second.Kind) switch
        {
            (TypeKind.Choice, TypeKind.Choice) => UnifyChoices(first, second, at),
            _ when ReadsAs(second, first) => first,
            _ when ReadsAs(first, second) => second,
            _ when first.Kind != second.Kind || first.Kind == TypeKind.Periods => null,
            (TypeKind.List, _) => Unify(first.Item!, second.Item!, at) is { IsError: false } item ? DataType.ListOf(item) : DataType.Error,
            (TypeKind.Record, _) => first.Members.Count == second.Members.Count && first.Members.All(member => second.Find(member.Name) is not null)
                ? DataType.RecordOf(first.Members.Select(member => member with { Type = Unify(member.Type, second.Find(member.Name)!.Type, at) }))
                : null,
            _ => first with { Unit = CommonUnit(first.Unit, second.Unit, at), Grain = Grains.Common(first.Grain, second.Grain), HasGaps = first.HasGaps || second.HasGaps },
        };
        return (both ?? Mismatch(first, second, at)) with { IsOptional = optional };
    }

    public DataType Mismatch(DataType needed, DataType given, Location at)
    {
        var isQuotedMoment = needed.Kind is TypeKind.Date or TypeKind.Time
            && given is { IsQuoted: true, Choices: [{ Key: [>= '0' and <= '9', ..] }] };
        if (isQuotedMoment)
            diagnostics.Report(Problems.WrongUse, at, given.Choices[0].Key, needed.Kind == TypeKind.Date ? BareDate : BareTime);
        else
            diagnostics.Report(Problems.WrongType, at, needed.Describe(), given.Describe());
        return DataType.Error;
    }

    public string? CommonUnit(string? needed, string? given, Location at)
    {
        if (needed is not null && given is not null && needed != given)
            diagnostics.Report(Problems.UnitMismatch, at, given, needed);
        return needed ?? given;
    }

    /// <summary>Whether a value may stand where a type is needed; if not, says why.</summary>
    public bool Require(DataType given, DataType needed, Expression written)
    {
        if (given.IsError || needed.IsError)
            return false;
        var errors = diagnostics.ErrorCount;
        if (!Fits(given.Required, needed, written.Location) || (given.Kind == TypeKind.Nothing && !needed.IsOptional))
            Mismatch(needed, given, written.Location);
        else if (!needed.IsOptional)
            RequirePresent(given, written);
        return diagnostics.ErrorCount == errors;
    }

    public bool RequirePresent(DataType given, Expression written)
    {
        if (given is { IsOptional: true, IsError: false })
            diagnostics.Report(Problems.MaybeAbsent, written.Location, written);
        return !given.IsOptional && !given.IsError;
    }

    // Quoted words can be plain text, and any text can be part of a wording.
    private static bool ReadsAs(DataType given, DataType needed) =>
        (given.IsQuoted && needed.Kind is TypeKind.Text or TypeKind.Wording) || (given.Kind == TypeKind.Text && needed.Kind == TypeKind.Wording);

    private bool Fits(DataType given, DataType needed, Location at)
    {
        if (given.IsOptional && !needed.IsOptional)
            return false;
        if (given.Kind is TypeKind.Nothing or TypeKind.Error || ReadsAs(given, needed))
            return true;
        if (given.Kind != needed.Kind || (given.HasGaps && !needed.HasGaps))
            return false;

        CommonUnit(needed.Unit, given.Unit, at);
        return given.Kind switch
        {
            TypeKind.Choice => given.IsQuoted ? ReportUnknownWords(given, needed, at) : given.Choices.All(choice => needed.HasChoice(choice.Key)),
            TypeKind.List => Fits(given.Item!, needed.Item!, at),
            TypeKind.Record => needed.Members.All(member => Fits(given.Find(member.Name)?.Type ?? DataType.Nothing.Optional, member.Type, at)),
            _ => true,
        };
    }

    private DataType? UnifyChoices(DataType first, DataType second, Location at)
    {
        if (first.IsQuoted && second.IsQuoted)
            return first with { Choices = [.. first.Choices.UnionBy(second.Choices, choice => choice.Key)] };
        var (declared, other) = first.IsQuoted || (!second.IsQuoted && second.Choices.Count > first.Choices.Count) ? (second, first) : (first, second);
        return Fits(other.Required, declared, at) ? declared : null;
    }

    // Always true: the words have been reported one by one, which says more than a mismatch of types would.
    private bool ReportUnknownWords(DataType words, DataType choice, Location at)
    {
        foreach (var word in words.Choices.Where(word => !choice.HasChoice(word.Key)))
            diagnostics.Report(Problems.UnknownChoice, at, word.Key, Spelling.Suggest(word.Key, choice.Choices.Select(value => value.Key)));
        return true;
    }
}
