using System.Globalization;
using Sonorule.Packs;
using Sprache;

namespace Sonorule.Syntax;

/// <summary>The words, signs and literals of an expression. Each skips the spaces before it.</summary>
internal static class Tokens
{
    private const string DateFormat = "yyyy-MM-dd";

    private static readonly Parser<string> Digits = Parse.Char(char.IsAsciiDigit, "digit").AtLeastOnce().Text();

    private static readonly Parser<string> AnyWord = Parse.Identifier(Parse.Letter, Parse.Char(c => char.IsLetterOrDigit(c) || c == '_', "letter"));

    // Parse.Decimal would follow the machine's culture.
    private static readonly Parser<Value> Number =
        from whole in Digits
        from fraction in Parse.Char('.').Then(_ => Digits).Optional()
        let number = double.Parse($"{whole}.{fraction.GetOrElse("0")}", CultureInfo.InvariantCulture)
        where number <= Limits.Magnitude
        select (Value)number;

    private static readonly Parser<Value> Time =
        from hour in Digits
        from colon in Parse.Char(':')
        from minute in Digits
        where hour.Length <= 2 && minute.Length == 2 && minute[0] < '6' && int.Parse(hour, CultureInfo.InvariantCulture) < 24
        select (Value)new TimeOnly(int.Parse(hour, CultureInfo.InvariantCulture), int.Parse(minute, CultureInfo.InvariantCulture));

    private static readonly Parser<Value> Date = Parse.Regex(@"[0-9]{4}-[0-9]{2}-[0-9]{2}(?![0-9.])")
        .Where(text => DateOnly.TryParseExact(text, DateFormat, CultureInfo.InvariantCulture, DateTimeStyles.None, out _))
        .Select(text => (Value)DateOnly.ParseExact(text, DateFormat, CultureInfo.InvariantCulture));

    public static Parser<ITextSpan<string>> Name { get; } = Token(AnyWord.Where(word => !Names.Keywords.Contains(word)));

    public static Parser<ITextSpan<Value>> Literal { get; } = Token(Date.Or(Time).Or(Number).Or(Quoted('\'')).Or(Quoted('"')).Or(
        AnyWord.Where(word => word is "true" or "false" or "none").Select(word => word == "none" ? default : (Value)(word == "true"))));

    /// <summary>Whatever comes next, for naming it in an error.</summary>
    public static Parser<ITextSpan<string>> Anything { get; } = Token(AnyWord.Or(Digits).Or(Parse.AnyChar.Once().Text()).Or(Parse.Return("")));

    public static Parser<ITextSpan<string>> Word(params string[] words) => Token(AnyWord.Where(words.Contains));

    public static Parser<ITextSpan<string>> Sign(params string[] signs) => Token(signs.Select(sign => Parse.String(sign).Text()).Aggregate(Parse.Or));

    private static Parser<Value> Quoted(char quote) => Parse.CharExcept(quote).Many().Text().Contained(Parse.Char(quote), Parse.Char(quote)).Select(text => (Value)text);

    // A token that does not match consumes nothing, so that alternatives never need to backtrack further.
    private static Parser<ITextSpan<T>> Token<T>(Parser<T> parser)
    {
        var spanned = parser.Span();
        return input =>
        {
            var start = input;
            while (!start.AtEnd && char.IsWhiteSpace(start.Current))
                start = start.Advance();
            var result = spanned(start);
            return result.WasSuccessful ? result : Sprache.Result.Failure<ITextSpan<T>>(input, "", []);
        };
    }
}
