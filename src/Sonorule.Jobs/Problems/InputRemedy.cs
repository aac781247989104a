using Sonorule.Reading;

namespace Sonorule.Jobs;

/// <summary>What can be done about a problem with one option.</summary>
/// <param name="Action">What to do with the option.</param>
/// <param name="Option">The name of the command's flag, such as <c>column</c>, <c>set</c> or <c>date-order</c>.</param>
/// <param name="Value">What to give it, such as <c>measured=B</c>; empty for a switch.</param>
public sealed record InputRemedy(InputRemedyAction Action, string Option, string Value)
{
    /// <summary>As it is typed at a prompt, such as <c>--column measured=B</c>.</summary>
    public override string ToString() => Remedy.AsFlag(new(RemedyAction.Give, Option, Value), Language.English);

    internal static InputRemedy Of(Remedy remedy)
    {
        var action = remedy.Action switch
        {
            RemedyAction.Give => InputRemedyAction.Give,
            RemedyAction.Fill => InputRemedyAction.Fill,
            _ => InputRemedyAction.Review,
        };
        return new(action, remedy.Option, remedy.Value);
    }
}
