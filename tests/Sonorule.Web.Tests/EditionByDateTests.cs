using Sonorule.Web.Tests.Browser;
using static Microsoft.Playwright.Assertions;

namespace Sonorule.Web.Tests;

/// <summary>Earthworks by day might reach 75 dB under the edition of 1990, and 70 dB under that of 2011.</summary>
public sealed class EditionByDateTests
{
    [Theory]
    [InlineData("", "1990 pass")]
    [InlineData("?on=2020-01-01", "2011 fail")]
    public async Task A_bare_id_leaves_the_edition_to_the_date_unless_one_is_given(string query, string expected)
    {
        var records = new { measured = 73, background = 50, period = "day", stage = "earthworks", date = "2010-05-05" };
        var answer = await (await Site.Shared).PostAsync($"api/evaluate{query}", new { pack = "gb-12523", procedure = "boundary", records });

        Assert.Equal(expected, $"{answer.Succeeded()["results.0.edition"]} {answer["results.0.outputs.verdict"]}");
    }

    [BrowserFact]
    public async Task The_workbench_names_each_records_edition_and_what_it_leaves_unchecked()
    {
        await using var bench = await Browser.Workbench.OpenAsync();
        var today = Catalog.Open(Site.Catalog).Load("gb-12523").Header;
        await bench.ChooseAsync("#pack", today.Reference);
        await bench.DropAsync("site.csv", "id,date,period,stage,measured,background\nb,2020-05-05,day,earthworks,73,50\na,2010-05-05,day,earthworks,73,50\n");

        await Expect(bench.Result.Locator("tr[data-group=pass]")).ToContainTextAsync("1990");
        await Expect(bench.Result.Locator(".record-name")).ToContainTextAsync("GB 12523-2011");
        await Expect(bench.Result.Locator(".unchecked")).ToContainTextAsync("Wind speed");
        await Expect(bench.Result.Locator(".identity span")).ToHaveCountAsync(2);

        await bench.Page.Locator("#by-date").UncheckAsync();
        await Expect(bench.Result.Locator("tr[data-group=fail]")).ToHaveCountAsync(2);
        await Expect(bench.Result.Locator(".identity")).ToContainTextAsync(today.Name);
    }
}
