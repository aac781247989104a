namespace Sonorule.Reports;

/// <summary>A kind of file that a document is written as.</summary>
internal abstract class Medium : IDisposable
{
    /// <summary>The width between the margins of an A4 page, in millimetres.</summary>
    public const double TextWidth = 174;

    public static Medium For(OutputTarget target) => target.Format == OutputFormat.Docx ? new WordMedium(target) : new HtmlMedium(target);

    public abstract void Begin(FrontMatter front);

    public abstract void Write(Block block);

    public abstract void End();

    public virtual Shelf NewShelf() => new();

    public abstract void Dispose();
}

/// <summary>Sections that wait for their turn in a document.</summary>
internal class Shelf : IDisposable
{
    private readonly List<IReadOnlyList<Block>> sections = [];

    public virtual long Count => sections.Count;

    public virtual IEnumerable<IReadOnlyList<Block>> Sections => sections;

    public virtual void Add(IReadOnlyList<Block> section) => sections.Add(section);

    public virtual void Dispose() => sections.Clear();
}
