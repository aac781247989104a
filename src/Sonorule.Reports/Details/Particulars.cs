using Sonorule.Reading;
using Sonorule.Reading.Conditions;

namespace Sonorule.Reports;

/// <summary>What is known of a job besides its records: from its file of details, else from its own sheets, else from the laboratory's profile.</summary>
internal sealed class Particulars(IReadOnlyList<Procedure> procedures)
{
    private const int MostFromSheets = 2000;

    private readonly List<GivenDetail> fromSheets = [];

    public IReadOnlyList<Detail> Items { get; } = DetailItems.Of(procedures);

    public IReadOnlyList<Field> Inputs { get; } = [.. procedures.SelectMany(procedure => procedure.Inputs).DistinctBy(input => input.Name)];

    public IReadOnlyList<GivenDetail> Details { get; set; } = [];

    public IReadOnlyList<GivenDetail> Profile { get; set; } = [];

    /// <summary>The items of the user's own, which neither a pack nor an input knows.</summary>
    public IEnumerable<GivenDetail> Own =>
        Details.Where(given => Items.All(item => item.Name != given.Name) && !RecordReader.Takes(Inputs, given.Name));

    public IEnumerable<Fact> OwnFacts => Own.Select(given => new Fact(given.Name, given.Text));

    /// <summary>What may bear on the evaluation. A sheet's own details reach its records by themselves.</summary>
    public List<Statement> Statements => field ??=
    [
        .. Details.Concat(Profile.Where(given => Details.All(other => other.Name != given.Name)))
            .Where(given => !DetailItems.IsFront(given.Name) && Items.All(item => item.Name != given.Name || item.Form == DetailForm.Text))
            .Select(given => new Statement(LabelsOf(given), given.Text, given.Place)
            {
                IsStanding = !Details.Contains(given),
                IsReplaced = () => !Details.Contains(given) && fromSheets.Exists(other => other.Name == given.Name),
            }),
    ];

    /// <summary>Whether an input's values were all read out of an item's words, which are printed and say it already.</summary>
    public bool IsSaidByItem(string input) => Statements.Exists(statement =>
        statement.Labels.Count > 1 && statement.Labels[0] != input && statement.Inputs.TryGetValue(input, out var isOwn) && !isOwn);

    /// <summary>Takes a label and its value from a sheet of records, if they are an item's. No one signs by being named there.</summary>
    public void Hear(string label, string text, Place place)
    {
        var isBlank = Folding.IsEmpty(text) || text.Trim('_', ' ') is "" or ['(' or '（', .., ')' or '）'];
        var item = isBlank || fromSheets.Count == MostFromSheets ? null : DetailItems.Find(Items, label);
        if (item is { Form: DetailForm.Text or DetailForm.Person, Name: not DetailItems.Title })
            fromSheets.Add(new(item.Name, text, place));
    }

    /// <summary>An item as it is given for the whole job, or for the record at one place.</summary>
    public GivenDetail? Given(string name, Place? record = null) =>
        Details.FirstOrDefault(given => given.Name == name) ?? FromSheets(name, record) ?? Profile.FirstOrDefault(given => given.Name == name);

    private string[] LabelsOf(GivenDetail given) =>
        Items.FirstOrDefault(item => item.Name == given.Name) is { } item ? [item.Name, item.Label.English, item.Label.Chinese] : [given.Name];

    private GivenDetail? FromSheets(string name, Place? record)
    {
        var found = fromSheets.FindAll(given => given.Name == name && (record is null || (given.Place.File, given.Place.Sheet) == (record.File, record.Sheet)));
        if (record is not null && found.FindLast(given => given.Place.Row <= record.Row) is { } above)
            return above;
        return found.Count == 0 ? null : found[0] with { Text = string.Join('\n', found.Select(given => given.Text).Distinct()) };
    }
}
