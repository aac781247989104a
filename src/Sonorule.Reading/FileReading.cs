using Sonorule.Reading.Blocks;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Conditions;
using Sonorule.Reading.Content;
using Sonorule.Reading.Guessing;
using Sonorule.Reading.Json;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Logs;
using Sonorule.Reading.Recordings;
using Sonorule.Reading.Records;
using Sonorule.Reading.Words;

namespace Sonorule.Reading;

/// <summary>Takes a file from cells to blocks, to a layout if none is given, and by the layout to records.</summary>
internal sealed class FileReading : IDisposable
{
    private readonly List<Outline> outlines = [];
    private readonly HashSet<Outline> chosen = [];
    private readonly Layout? given;

    /// <exception cref="InputException">
    /// The file is of a kind that is not read, or the options cannot be used.
    /// </exception>
    public FileReading(InputSource source, IReadOnlyList<Field> inputs, ReadOptions options, LogParts? parts = null)
    {
        given = LayoutLibrary.NamedBy(options);
        if (given is not null && options.Columns.Count > 0)
            throw new InputException(ReadProblems.LayoutWithColumns.At(new(source.Name)));
        Wanted = new(inputs, given?.Complete(options) ?? options) { File = new(source.Name), Parts = parts };
        Content = FileContent.Detect(source, Wanted.Options);
    }

    public FileContent Content { get; }

    public Wanted Wanted { get; }

    /// <summary>The layout that is obeyed, once there is one.</summary>
    public Layout? Layout { get; private set; }

    /// <summary>The layout as it is saved: with what the options say too, so that it needs none.</summary>
    public Layout? Saved => Layout is null ? null : Layout with
    {
        Encoding = Wanted.Options.Encoding ?? Layout.Encoding,
        DecimalMark = Wanted.Options.DecimalMark,
        DateOrder = Wanted.Options.DateOrder ?? Layout.DateOrder,
        Sheet = Wanted.Options.Sheet is "*" ? null : Wanted.Options.Sheet,
        Log = Layout.Log is not { } log ? null : log with
        {
            StampsAtEnd = Wanted.Options.Log.StampsAtEnd ?? log.StampsAtEnd,
            Interval = Wanted.Options.Log.Interval,
            TimeZone = Wanted.Options.Log.TimeZone,
        },
    };

    /// <summary>The sheets that were looked at.</summary>
    public List<Page> Pages { get; private set; } = [];

    /// <summary>Those of them that hold records, with their tables.</summary>
    public List<FittedSheet> Sheets { get; private set; } = [];

    /// <summary>Those that hold none, but details or a table that go with them.</summary>
    public List<FittedSheet> Serving { get; private set; } = [];

    /// <summary>Streams the records, of which there is at least one. A bad row is a record with an error.</summary>
    /// <exception cref="InputException">
    /// While enumerating: the guesser has a question, or the file does not fit the layout.
    /// </exception>
    public IEnumerable<InputRecord> Read() => Complete(Start, Wanted);

    /// <summary>Streams records with what the details state of them, and refuses those whose doubts matter.</summary>
    public static IEnumerable<InputRecord> Complete(Func<IEnumerable<InputRecord>> read, Wanted wanted)
    {
        var isEmpty = true;
        var doubts = new DoubtCheck(wanted);
        foreach (var record in read().Select(new StatedInputs(wanted).Complete))
        {
            isEmpty = false;
            if (record.IsSample)
                wanted.Once("", ReadProblems.SampleRow.At(record.Place));
            yield return doubts.Check(record) is { } refusal ? record.Refused(refusal) : record;
        }

        if (isEmpty)
            throw new InputException(ReadProblems.NoRecords.At(wanted.File));
    }

    public void Dispose() => outlines.ForEach(outline => outline.Dispose());

    /// <summary>The records as the file alone gives them. A table of samples that goes to parts gives none.</summary>
    public IEnumerable<InputRecord> Start()
    {
        WaveRecords.WarnIfUnused(Content, Wanted.Options);
        var samples = Content.Kind == ContentKind.Json && Wanted.Log is not null ? JsonLogRows.SheetOf(Content) : null;
        if (Content.Kind is ContentKind.Wave or ContentKind.Json && samples is null)
        {
            return given is not null ? throw new InputException(ReadProblems.LayoutNeedsSheet.At(Content.Place))
                : Content.Kind == ContentKind.Wave ? [WaveRecords.Read(Content, Wanted)] : JsonRecords.Read(Content, Wanted);
        }

        var sheets = samples is null ? Sheet.Candidates(Content, Wanted.Options) : [samples];
        var isText = sheets[0].Separator is not null;
        if (given is null)
            Guess(sheets, isText);
        else
            (Layout, Pages) = (given, isText ? [CutToFit(sheets, given)] : sheets.ConvertAll(Cut));
        return Obey(Layout!);
    }

    private IEnumerable<InputRecord> Obey(Layout layout)
    {
        if (layout.Log is null && Wanted.IsTimed)
            throw new InputException(ReadProblems.LayoutIsNoLog.At(Wanted.LayoutPlace));
        if (layout.Log is not null && Wanted.Samples is null)
            throw new InputException(ReadProblems.LayoutIsLog.At(Wanted.LayoutPlace));
        if (layout.Log?.HasBlocks == true)
            return new LogReader(layout, Wanted).ReadBlocks(Pages[0].Outline);

        var fitted = Pages.ConvertAll(page => new FittedSheet(page, layout, Wanted));
        bool Serves(FittedSheet sheet) => layout.Serves(sheet.Outline.Place.Sheet);
        var eligible = fitted.FindAll(sheet => given is null ? chosen.Contains(sheet.Outline) : !Serves(sheet));
        Sheets = eligible.FindAll(sheet => sheet.HasMain || (layout.Tables.Count == 0 && sheet.Outline.Rows.Count > 0));
        Serving = [.. fitted.Except(Sheets).Where(Serves)];
        RefuseMisfit(fitted);
        if (Wanted.Options.OnDetail is { } hear)
            Sheets.Concat(Serving).ToList().ForEach(sheet => WrittenDetails.Tell(sheet, Wanted, hear));
        if (layout.Log is null)
            return TableRecords.Read(Sheets, Serving, layout, Wanted);
        var reader = new LogReader(layout, Wanted);
        var records = reader.Read(Sheets);
        Layout = layout with { DateOrder = reader.DateOrder };
        return records;
    }

    private Page Cut(Sheet sheet)
    {
        var outline = new Outline(sheet, Wanted, isHeadEnough: Wanted.Log is not null);
        outlines.Add(outline);
        return new(outline, new HeadingSearch(outline, Wanted).Find(), Wanted);
    }

    // A meter's layout leaves the separator open, since it goes with the computer's language.
    private Page CutToFit(List<Sheet> sheets, Layout layout)
    {
        var first = Cut(sheets[0]);
        bool Fits(Page page) => layout.Log?.HasBlocks == true || new FittedSheet(page, layout, Wanted).HasMain;
        return sheets.Count == 1 || Fits(first) ? first : sheets.Skip(1).Select(Cut).FirstOrDefault(Fits, first);
    }

    private void Guess(List<Sheet> sheets, bool isText)
    {
        Pages = isText ? [] : sheets.ConvertAll(Cut);
        var guess = isText
            ? Guesser.OfText(sheets.Select(sheet => (Func<Page>)(() => Cut(sheet))), Wanted)
            : Guesser.OfSheets(Pages, Wanted);
        Pages = isText ? guess.Pages : Pages;
        if (guess.Question is { } question)
            throw new InputException(question);
        chosen.UnionWith(guess.Pages.Select(page => page.Outline));
        Layout = guess.Layout! with { Encoding = Content.IsEncodingMarked ? null : Content.EncodingName };
        guess.Notices.DistinctBy(notice => notice.Message).ToList().ForEach(Wanted.Options.Report);
    }

    private ReadProblem? CheckNotes(FittedSheet sheet)
    {
        var body = new SheetBody(sheet, Wanted, new(Wanted, Wanted.File));
        return new NoteCheck(body, given!, Wanted).FindMisfit();
    }

    private ReadProblem? FindMisfit(List<FittedSheet> all)
    {
        static ReadProblem? FirstIn(List<FittedSheet> sheets) => sheets.Find(sheet => sheet.Misfit is not null)?.Misfit;
        if (Sheets.Count == 0)
            return FirstIn(all) ?? ReadProblems.NoTableOfLayout.At(all[0].Outline.Place);
        if (FirstIn(Sheets) is { } misfit && Layout!.Log is null)
            return misfit;
        return given is null ? null : Sheets.Select(CheckNotes).FirstOrDefault(problem => problem is not null);
    }

    private void RefuseMisfit(List<FittedSheet> all)
    {
        if (FindMisfit(all) is { } misfit)
            throw new InputException(misfit);
        var others = all.Except(Sheets).Where(sheet => sheet.Outline.Rows.Count > 0).ToList();
        if (Sheets.Count > 1 || others.Count > 0)
        {
            var names = Sheets.ConvertAll(sheet => sheet.Outline.Place.Sheet);
            Wanted.Options.Report(ReadProblems.SheetsTaken.At(Content.Place, names));
        }

        foreach (var sheet in others)
        {
            if (given is not null && sheet.Misfit is not null && !Layout!.Serves(sheet.Outline.Place.Sheet))
                Wanted.Options.Report(ReadProblems.SheetDoesNotFit.At(sheet.Outline.Place));
        }
    }
}
