using Sonorule.Jobs;

namespace Sonorule.Web.Workbench;

/// <summary>Words a job's remedies as the workbench's controls, such as “Column headings › Background: C”.</summary>
internal sealed class ControlNames(Job job)
{
    private readonly List<Field> inputs = [.. job.ComparedWith.Prepend(job.Procedure).SelectMany(procedure => procedure.Inputs)];

    public string Word(InputRemedy remedy, Language language)
    {
        // What has no control is for the command line.
        if (!Controls.Options.TryGetValue(remedy.Option, out var control))
            return remedy.ToString();

        var (name, value) = remedy.Option switch
        {
            "set" => OfInput(control, remedy.Value, language),
            "column" => OfColumn(control, remedy.Value, language),
            _ => OfOption(control, remedy.Value, language),
        };

        // A pattern such as NAME is for the prompt, but an example such as 10min helps here too.
        var isExample = remedy.Action == InputRemedyAction.Fill && value.Any(char.IsAsciiDigit);
        var colon = language == Language.Chinese ? "：" : ": ";
        return remedy.Action == InputRemedyAction.Give || isExample ? $"“{name}{colon}{value}”" : $"“{name}”";
    }

    private static (string Name, string Value) Split(string pair) =>
        pair.Split('=', 2) is [var name, var value] ? (name, value) : (pair, "");

    private static (string Name, string Value) OfOption(Controls.Control control, string given, Language language)
    {
        var value = given.Length == 0 ? "true" : given;
        var choice = Array.Find(control.Choices, choice => choice.Value == value);
        return (control.Label.In(language), choice.Label?.In(language) ?? value);
    }

    private (string Name, string Value) OfInput(Controls.Control group, string pair, Language language)
    {
        var (name, value) = Split(pair);
        if (inputs.Find(input => input.Name == name) is not { } input)
            return (group.Label.In(language), pair);

        // A typed record and a log show their inputs with no heading over them.
        var isGrouped = job.Files.Count > 0 && !inputs.Exists(other => other.Kind == ValueKind.Log);
        var label = input.Label.In(language);
        var choice = input.Choices.FirstOrDefault(choice => choice.Key == value);
        return (isGrouped ? $"{group.Label.In(language)} › {label}" : label, choice?.Label.In(language) ?? value);
    }

    private (string Name, string Value) OfColumn(Controls.Control group, string pair, Language language)
    {
        var (name, heading) = Split(pair);
        var fields = inputs.Concat(inputs.SelectMany(input => (input.Item ?? input).Fields));
        var label = fields.FirstOrDefault(field => field.Name == name)?.Label ?? Controls.Columns.GetValueOrDefault(name);
        return label is null ? (group.Label.In(language), pair) : ($"{group.Label.In(language)} › {label.In(language)}", heading);
    }
}
