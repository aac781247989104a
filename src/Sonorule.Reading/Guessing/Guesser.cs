using Sonorule.Reading.Blocks;
using Sonorule.Reading.Cells;
using Sonorule.Reading.Layouts;
using Sonorule.Reading.Words;

namespace Sonorule.Reading.Guessing;

/// <summary>
/// The only code that guesses. It gives a layout with a reason for each choice, or the question that it cannot settle.
/// </summary>
internal static class Guesser
{
    private const int RowsForSigns = 80;

    /// <summary>Guesses a text under each separator that it may have, the likeliest first, until one fits.</summary>
    public static Guess OfText(IEnumerable<Func<Page>> candidates, Wanted wanted)
    {
        Guess? best = null;
        foreach (var cut in candidates)
        {
            try
            {
                var page = cut();

                // Blanks part the words of any title, so they are the last resort.
                if (IsPartedByBlanks(page) && best is not null && RulesOutBlanks(best))
                    break;
                var guess = Of([page], [], wanted);
                if (best is null || IsBetter(guess, best, IsPartedByBlanks(page)))
                    best = guess;
            }
            catch (InputException) when (best is not null)
            {
                // Quotes that do not pair up under this separator show that it is the wrong one.
            }

            if (best.Fit == Fit.Whole && !IsOneColumn(best))
                break;
        }

        var separator = best!.Pages[0].Outline.Sheet.Separator;
        return best with { Layout = best.Layout is { } layout ? layout with { Separator = separator } : null };
    }

    /// <summary>Finds the sheets of a workbook that hold the records, and guesses them together.</summary>
    public static Guess OfSheets(List<Page> pages, Wanted wanted)
    {
        var guesses = pages.ConvertAll(page => Of([page], [], wanted));
        bool IsRemarks(Guess guess) => wanted.Lexicon.Vocabulary.Is(SheetOf(guess) ?? "", WordKind.Remark);
        if (guesses.Exists(guess => guess.Fit == Fit.Whole && !IsRemarks(guess)))
            guesses.RemoveAll(IsRemarks);
        var fit = guesses.Max(guess => guess.Fit);
        var best = guesses.FindAll(guess => guess.Fit == fit);
        if (pages.Count == 1 || fit < Fit.Whole)
            return best.Find(guess => guess.Pages[0].Outline.Rows.Count > 0) ?? best[0];

        // A sheet of totals or settings is no rival to one with a table.
        if (best.FindAll(guess => guess.Shape != "" || guess.Question is not null) is { Count: > 0 } tabled)
            best = tabled;
        var chosen = best.ConvertAll(guess => guess.Pages[0]);
        var names = chosen.ConvertAll(page => page.Outline.Place.Sheet);
        if (best.DistinctBy(guess => guess.Shape).Count() > 1 && wanted.Options.Sheet != "*")
            return new(chosen) { Question = ReadProblems.SeveralSheets.At(wanted.File, names, names[0]) };
        var others = pages.FindAll(page => !chosen.Contains(page) && page.Outline.Rows.Count > 0);
        var together = chosen.Count == 1 && others.Count == 0 ? best[0] : Of(chosen, others, wanted);
        var partial = guesses.FindAll(guess => guess.Fit == Fit.Part && together.Layout?.Serves(SheetOf(guess)) == false);
        if (partial.Count > 0)
            together.Notices.Add(ReadProblems.PartialSheets.At(wanted.File, partial.ConvertAll(SheetOf)));
        return together;
    }

    private static Guess Of(List<Page> pages, List<Page> others, Wanted wanted)
    {
        if (pages[0].Outline.Rows.Count == 0)
            return new(pages) { Question = ReadProblems.NoData.At(pages[0].Outline.Place) };
        if (MissingPin([.. pages, .. others], wanted) is { } missing)
            return new(pages) { Question = missing };
        try
        {
            var meter = wanted.Samples is null ? null : MeterOf(pages[0], wanted);
            var isLog = wanted.IsTimed
                || meter is not null
                || (wanted.Samples is not null && LogGuess.HasFlags(pages[0], wanted));
            return isLog ? new LogGuess(pages, meter, wanted).Make() : new RecordsGuess(pages, others, wanted).Make();
        }
        catch (InputException question) when (question.Problem.Place.File == wanted.File.File)
        {
            return new(pages) { Question = question.Problem, Fit = Fit.Whole };
        }
    }

    private static string? SheetOf(Guess guess) => guess.Pages[0].Outline.Place.Sheet;

    private static bool IsPartedByBlanks(Page page) => page.Outline.Sheet.Separator == ' ';

    private static bool RulesOutBlanks(Guess best) => best.Fit > Fit.Part || IsEvenlyParted(best.Pages[0].Outline);

    private static bool IsBetter(Guess guess, Guess best, bool isPartedByBlanks)
    {
        if (guess.Fit == best.Fit)
            return IsOneColumn(best);
        var isUnconvincing = guess.Layout is null || (best.Fit > Fit.None && guess.Fit < Fit.Whole);
        return guess.Fit > best.Fit && !(isPartedByBlanks && isUnconvincing);
    }

    private static bool IsEvenlyParted(Outline outline) =>
        outline.Rows is [{ Count: > 2 } first, _, ..] && outline.Rows.TrueForAll(row => row.Count == first.Count);

    // One heading over rows that commas split shows that the commas are decimal marks.
    private static bool IsOneColumn(Guess guess) =>
        guess.Pages[0].Outline is { Sheet.Separator: ',', Rows: [{ Count: 1 }, ..] }
        && guess.Pages[0].Tables is [{ Headings: [{ Count: 1 }] }];

    private static Layout? MeterOf(Page page, Wanted wanted)
    {
        var texts = page.Outline.Rows.Take(RowsForSigns).SelectMany(WordsIn);
        var keys = texts.Distinct().Select(text => RuleSet.KeyOf([text])).ToHashSet();
        bool IsOnPage(string text) => keys.Contains(RuleSet.KeyOf([text]));
        return wanted.Library.Layouts.Values
            .FirstOrDefault(layout => layout.Log is not null && layout.Signs.Exists(sign => sign.All(IsOnPage)));
    }

    private static IEnumerable<string> WordsIn(Row row) =>
        Enumerable.Range(0, row.Width).Where(i => row[i].TrimStart() is [not (>= '0' and <= '9'), ..]).Select(row.Text);

    private static ReadProblem? MissingPin(List<Page> pages, Wanted wanted)
    {
        var headings = pages.SelectMany(page => page.Tables)
            .SelectMany(block => block.Columns.Select(block.HeadingOf))
            .Where(text => text != "")
            .Distinct()
            .ToList();
        bool IsThere(Pin pin) =>
            pin.IsNone || pin.IsAll || headings.Exists(pin.Names) || pages.Exists(page => IsOn(page, pin, wanted));
        if (wanted.Pins.Find(pin => !IsThere(pin)) is not { } missing)
            return null;
        var suggestion = Spelling.Suggest(missing.Heading, headings);
        return ReadProblems.NoSuchColumn.At(pages[0].Outline.Place, missing.Name, missing.Heading, suggestion);
    }

    private static bool IsOn(Page page, Pin pin, Wanted wanted)
    {
        if (pin.Column >= 0 && pin.Column < page.Outline.Width)
            return true;
        bool NamesCell(Row row) => Looks.Filled(row).Exists(i => pin.Names(row.Text(i)));
        bool NamesDetail(Row row) => new Details(wanted.Lexicon).In(row).Exists(detail => pin.Names(detail.Label));
        return page.Outline.Rows.Exists(row => NamesCell(row) || NamesDetail(row));
    }
}
