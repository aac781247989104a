using System.Runtime.CompilerServices;
using Sonorule.Diagnostics;
using Sonorule.Yaml;
using Sprache;
using static Sonorule.Syntax.Tokens;

namespace Sonorule.Syntax;

/// <summary>The grammar of expressions. Once a form's first token has matched, the rest is expected, so an error blames the token at fault.</summary>
internal sealed class ExpressionParser
{
    private static readonly Wording AValue = new("a value", "一个值");
    private static readonly Wording AName = new("a name", "一个名称");
    private static readonly Wording Nesting = new("levels of nesting in an expression", "表达式的嵌套层数");

    private readonly DiagnosticBag diagnostics;
    private readonly Parser<Expression> whole;
    private YamlScalar scalar = null!;
    private int origin;
    private int nesting;

    public ExpressionParser(DiagnosticBag diagnostics)
    {
        this.diagnostics = diagnostics;
        Parser<Expression> any = null!;
        var expression = Expect(Nested(() => any), AValue);
        var name = Name.Select(token => new NameExpression(At(token), Meant(token.Value)) { Written = token.Value });
        var assigned = name.Then(target => Sign("=").Except(Sign("==")).Return(target));
        var argument = from target in assigned.Optional() from value in expression select new Argument(target.GetOrDefault(), value);

        Parser<Expression> keywordForm = null!;
        var primary = Literal.Select(Expression (token) => new LiteralExpression(At(token), token.Value))
            .Or(Word(Verdicts.Pass, Verdicts.Fail, Verdicts.Undetermined).Select(token => new VerdictExpression(At(token), token.Value)))
            .Or(name)
            .Or(from open in Sign("(") from inner in expression from close in ExpectSign(")") select inner with { Location = At(open).Through(At(close)) })
            .Or(from open in Sign("[") from items in Bracketed(expression, "]") select new ListExpression(At(open).Through(items.End), items.Items))
            .Or(Sprache.Parse.Ref(() => keywordForm));
        var postfix = Fold(primary, Sign("(").Then(_ => Bracketed(argument, ")")).Select(call => Step(target => new CallExpression(target.Location.Through(call.End), target, call.Items)))
            .Or(Sign("[").Then(_ => Bracketed(expression, "]")).Select(keys => Step(target => new IndexExpression(target.Location.Through(keys.End), target, keys.Items))))
            .Or(Sign(".").Then(_ => Expect(name, AName)).Select(member => Step(target => new MemberExpression(target.Location.Through(member.Location), target, member)))));

        Parser<Expression> signed = null!, negated = null!;
        signed = Prefix(Sign("-"), () => signed).Or(Binary(postfix, Sign("^"), Nested(() => signed)));
        var sum = Binary(Binary(signed, Sign("*", "/")), Sign("+", "-"));
        var comparison = Binary(sum, Sign("==", "!=", "<=", ">=", "<", ">").Or(Word("in")));
        var notAmong =
            from word in Word("not").Then(_ => Word("in"))
            from list in Expect(sum, AValue)
            let step = Step(left => new BinaryExpression(left.Location.Through(list.Location), left, "in", list))
            select Step(left => new UnaryExpression(step(left).Location, "not", step(left)));
        negated = Prefix(Word("not"), () => negated).Or(Fold(comparison, notAmong));
        any = Binary(Binary(Binary(negated, Word("and")), Word("or")), Word("otherwise"));
        keywordForm = KeywordForms(expression, Expect(name, AName), Expect(assigned, new("'name = …'", "“名称 = …”")));
        whole = expression.Then(parsed => Expect(Anything.Where(token => token.Length == 0), new("an operator or the end", "运算符或表达式结尾")).Return(parsed));
    }

    /// <summary>The expression in a scalar, or null after an error.</summary>
    public Expression? Parse(YamlScalar source) => Parse(source, 0, source.Text.Length);

    public Expression? Parse(YamlScalar source, int start, int length)
    {
        (scalar, origin, nesting) = (source, start, 0);
        if (length > Limits.ExpressionLength)
        {
            diagnostics.Report(Problems.PastLimit, source.Location, Limits.ExpressionLength, new Wording("characters in an expression", "表达式的字符数"));
            return null;
        }

        try
        {
            var parsed = whole(new Input(source.Text.Substring(start, length))).Value;
            if (parsed.Depth <= Limits.ExpressionDepth)
                return parsed;
            diagnostics.Report(Problems.PastLimit, source.Location, Limits.ExpressionDepth, new Wording("operators in a row", "连续的运算符个数"));
        }
        catch (PackException error)
        {
            diagnostics.Add(error.Diagnostics[0]);
        }

        return null;
    }

    private static Func<Expression, Expression> Step(Func<Expression, Expression> step) => step;

    private static Wording Advice(string found) => found switch
    {
        "=" => new("To compare, write ==.", "比较是否相等请写 ==。"),
        "&" => new("Write 'and'.", "请写 and。"),
        "|" => new("Write 'or'.", "请写 or。"),
        "!" => new("Write 'not'.", "请写 not。"),
        "≤" or "≥" or "≠" or "×" or "÷" or "−" => new("Write <=, >=, !=, *, / and - in plain characters.", "请用英文字符书写 <=、>=、!=、*、/ 和 -。"),
        "'" or "\"" => new("Close the quotes.", "引号没有成对。"),
        "dB" => new("Numbers are written without their unit.", "数值后面不写单位。"),
        [>= '\uFF01' and <= '\uFF60'] or "‘" or "“" => new("Write brackets, commas and quotes in their half-width forms.", "括号、逗号和引号请用半角（英文）形式。"),
        _ => new(""),
    };

    private Parser<Expression> KeywordForms(Parser<Expression> expression, Parser<NameExpression> name, Parser<NameExpression> assigned)
    {
        Parser<Expression> After(string word) => Expect(Word(word), new($"'{word}'", $"“{word}”")).Then(_ => expression);
        Parser<Expression?> OptionalAfter(string word) => Word(word).Then(_ => expression).Optional().Select(part => (Expression?)part.GetOrDefault());
        var binding = from target in assigned from value in expression select new Argument(target, value);

        Parser<Expression> conditional =
            from word in Word("if")
            from condition in expression
            from then in After("then")
            from other in After("else")
            select new IfExpression(At(word).Through(other.Location), condition, then, other);
        var naming =
            from word in Word("let")
            from bindings in binding.DelimitedBy(Sign(","))
            from body in After("give")
            select new LetExpression(At(word).Through(body.Location), [.. bindings], body);
        var loop =
            from word in Word("for")
            from first in name
            from second in Sign(",").Then(_ => name).Optional()
            from source in After("in")
            from filter in OptionalAfter("where")
            from body in After("give")
            select new ForExpression(At(word).Through(body.Location), second.IsDefined ? first : null, second.GetOrElse(first), source, filter, body);
        var search =
            from word in Word("highest", "lowest")
            from variable in name
            from low in OptionalAfter("from")
            from high in OptionalAfter("to")
            from step in OptionalAfter("by")
            from condition in After("where")
            select new SearchExpression(At(word).Through(condition.Location), word.Value == "highest", variable, low, high, step, condition);
        return conditional.Or(naming).Or(loop).Or(search);
    }

    private Parser<(IReadOnlyList<T> Items, Location End)> Bracketed<T>(Parser<T> item, string close) =>
        Sign(close).Select(end => ((IReadOnlyList<T>)[], At(end))).Or(
            from items in item.DelimitedBy(Sign(","))
            from end in ExpectSign(close)
            select ((IReadOnlyList<T>)[.. items], At(end)));

    private Parser<Expression> Prefix(Parser<ITextSpan<string>> sign, Func<Parser<Expression>> operand) =>
        from token in sign
        from value in Expect(Nested(operand), AValue)
        select new UnaryExpression(At(token).Through(value.Location), token.Value, value);

    private Parser<Expression> Binary(Parser<Expression> operand, Parser<ITextSpan<string>> sign, Parser<Expression>? right = null) => Fold(operand,
        from token in sign
        from value in Expect(right ?? operand, AValue)
        select Step(left => new BinaryExpression(left.Location.Through(value.Location), left, token.Value, value)));

    // Sprache's own chains recurse once for each operator; this loops.
    private static Parser<Expression> Fold(Parser<Expression> first, Parser<Func<Expression, Expression>> step) =>
        from start in first
        from steps in step.Many()
        select steps.Aggregate(start, (sofar, next) => next(sofar));

    private Parser<Expression> Nested(Func<Parser<Expression>> inner) => input =>
    {
        if (++nesting > Limits.ExpressionNesting || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw new PackException([Problems.PastLimit.At(At(Anything(input).Value), [], Limits.ExpressionNesting, Nesting)]);
        var result = inner()(input);
        nesting--;
        return result;
    };

    private Parser<ITextSpan<string>> ExpectSign(string sign) => Expect(Sign(sign), new($"'{sign}'", $"“{sign}”"));

    private Parser<T> Expect<T>(Parser<T> parser, Wording expected) => input =>
    {
        var result = parser(input);
        if (result.WasSuccessful)
            return result;
        var token = Anything(input).Value;
        var found = token.Length == 0 ? new Wording("the end of the expression", "表达式结尾") : new Wording($"'{token.Value}'", $"“{token.Value}”");
        throw new PackException([Problems.Syntax.At(At(token), [], expected, found, Advice(token.Value))]);
    };

    private string Meant(string name) => scalar.Renamed.Contains(name) ? name + YamlScalar.RenamedSuffix : name;

    private Location At<T>(ITextSpan<T> token) => scalar.Within(origin + token.Start.Pos, token.Length);
}
