using static Microsoft.Playwright.Assertions;

namespace Sonorule.Web.Tests.Browser;

public sealed class FlowTests
{
    // The deviations below the curve at 30 dB add up to 31.8 dB, and at 31 dB to 44.1 dB.
    private const string Wall = "20.4\t16.3\t17.7\t22.6\t22.4\t22.7\t24.8\t26.6\t28.0\t30.5\t31.8\t32.5\t33.4\t33.0\t31.0\t25.5\r\n";

    [BrowserFact]
    public async Task Values_are_typed_pasted_or_dropped_and_never_lost()
    {
        await using var bench = await Workbench.OpenAsync();
        var page = bench.Page;
        await bench.ChooseAsync("#pack", "hj-706@2014");

        await page.Locator("#in-measured").FocusAsync();
        await page.Keyboard.TypeAsync("58.2");
        await page.Keyboard.PressAsync("Tab");
        await page.Keyboard.TypeAsync("55.x");
        await page.Keyboard.PressAsync("Tab");
        await page.Keyboard.TypeAsync("55");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator("#in-background-error")).ToContainTextAsync("'55.x' is not");
        await Expect(page.Locator("#in-background")).ToBeFocusedAsync();
        await Expect(page.Locator("#in-background")).ToHaveValueAsync("55.x");

        await page.Locator("#in-background").FillAsync("55.1");
        await Expect(bench.Result.Locator("[data-output=emission] dd")).ToHaveTextAsync("55 dB");
        await Expect(page.Locator("#in-background-error")).ToBeEmptyAsync();
        await Expect(page.Locator("#working")).ToContainTextAsync("table 1");

        // From the keystroke on, the old answer is marked stale and cannot be saved.
        Assert.True(await page.Locator("#in-limit").EvaluateAsync<bool>(
            "box => { box.value = '54'; box.dispatchEvent(new Event('input')); return !!document.querySelector('#result[aria-busy] #download-csv:disabled'); }"));
        await Expect(bench.Result.Locator(".lead .badge")).ToHaveTextAsync("fail");

        await bench.ChooseAsync("#pack", "gb-t-50121@2005");
        await bench.PasteAsync("#in-spectrum-100", Wall);
        await Expect(bench.Result.Locator(".lead")).ToContainTextAsync("30 (-2; -3) dB");
        await page.WaitForFunctionAsync("() => document.querySelector('#result figure img')?.naturalWidth > 0");
        await page.Locator("#details-title").ClickAsync();
        await page.GetByLabel("Client", new() { Exact = true }).FillAsync("Sample Mill");
        Assert.Contains("Sample Mill", await bench.DownloadAsync("#download-html"), StringComparison.Ordinal);
        await page.Locator("#in-spectrum-630").FillAsync("");
        await Expect(page.Locator("#in-spectrum-630")).ToHaveAttributeAsync("aria-invalid", "true");

        await bench.ChooseAsync("#pack", "hj-706@2014");
        await bench.ClickAsync("中文");
        await bench.DropAsync("site.csv", "id,measured,background,limit\n<b>east</b>,66,61,60\nwest,loud,50,60\n");
        await Expect(bench.Result.Locator("tr[data-group=fail]")).ToContainTextAsync("<b>east</b>");
        await Expect(bench.Result.Locator("tr[data-group=error]")).ToContainTextAsync("“loud”不是数值");
        Assert.Contains("<b>east</b>,66,61,60,", await bench.DownloadAsync("#download-csv"), StringComparison.Ordinal);

        await page.ReloadAsync();
        await bench.ClickAsync("填写");
        await Expect(page.Locator("#in-measured")).ToHaveValueAsync("58.2");
        await Expect(bench.Result.Locator(".lead .badge")).ToHaveTextAsync("超标");
    }

    [BrowserFact]
    public async Task A_remedy_is_a_button_that_fills_in_its_control()
    {
        await using var bench = await Workbench.OpenAsync();
        var page = bench.Page;
        await bench.ChooseAsync("#pack", "hj-706@2014");

        // The first answer is made up, so that it has both kinds of remedy. The second is the reader's own.
        const string Refusal = """
            { "detail": "", "reading": [{ "code": "SR0001", "severity": "error", "text": "<b>Which?</b>",
              "place": { "file": "site.csv", "line": 1, "column": 28 }, "remedies": [
                { "action": "fill", "option": "date-order", "value": "", "text": "dates" },
                { "action": "give", "option": "column", "value": "measured=x=2", "text": "the second" }] }] }
            """;
        await page.RouteAsync("**/workbench/view", route => route.FulfillAsync(new() { Status = 422, Body = Refusal }), new() { Times = 1 });
        await bench.DropAsync("site.csv", "x=1,x=2,backgrond\n50,66,40\nTotal,66,40\n");
        await Expect(bench.Result.Locator(".callout")).ToContainTextAsync("site.csv, line 1, column AB: <b>Which?</b>");

        await bench.ClickAsync("Go to dates");
        await Expect(page.Locator("#option-date_order")).ToBeFocusedAsync();
        await bench.ClickAsync("Use the second");
        await Expect(page.Locator("#column-measured")).ToHaveValueAsync("x=2");
        await Expect(bench.Result.Locator(".callout")).ToContainTextAsync("'backgrond' may be the input");
        await bench.Result.Locator(".callout button").First.PressAsync("Enter");
        await Expect(page.Locator("#column-background")).ToHaveValueAsync("C");
        await Expect(bench.Result.Locator("#working")).ToContainTextAsync("66");
        await Expect(bench.Result.Locator(".callout[data-tone=warning]")).ToContainTextAsync("Total");
    }

    [BrowserFact]
    public async Task Two_editions_are_compared_on_the_same_cells_with_the_flips_first()
    {
        await using var bench = await Workbench.OpenAsync();
        await bench.ChooseAsync("#pack", "gb-12523@1990");
        await bench.ClickAsync("Compare editions");
        await bench.ChooseAsync("#other", "gb-12523@2011");

        // Earthworks by day: 75 dB in 1990, 70 dB in 2011.
        await bench.PasteAsync("#in-measured", "id\tmeasured\tbackground\tperiod\tstage\nquiet\t65\t50\tday\tearthworks\nloud\t73\t50\tday\tearthworks\n");
        await Expect(bench.Result.Locator(".lead")).ToContainTextAsync("2 records: 1 flipped");
        await Expect(bench.Result.Locator(".record-list tbody tr").First.Locator("th, .badge")).ToHaveTextAsync(["loud", "pass", "fail"]);
        await Expect(bench.Result.Locator("#record [data-output=limit] td")).ToHaveTextAsync(["75", "70"]);

        await bench.Page.Locator("#differences-title").PressAsync("Enter");
        await Expect(bench.Page.Locator("#differences thead")).ToContainTextAsync("GB 12523-2011");
    }

    [BrowserFact]
    public async Task A_local_rule_is_made_in_a_form_tried_on_records_and_downloaded()
    {
        await using var bench = await Workbench.OpenAsync("zh-CN");
        var page = bench.Page;
        await bench.ChooseAsync("#pack", "gb-12348@2008");
        await bench.DropAsync("厂界.csv", "测点,功能区类别,time,测量值,背景值\n东,2类,23:30,49,30\n南,2类,22:30,55,30\n西,2类,10:00,55,30\n");
        await Expect(bench.Result.Locator(".record-list")).ToBeVisibleAsync();
        await bench.ClickAsync("地方规定");

        var limit = page.Locator("#figure-boundary_limit").GetByLabel(", 2类, 夜间");
        await limit.FillAsync("52");
        await Expect(limit).ToHaveAttributeAsync("aria-invalid", "true");
        await Expect(page.Locator("#figure-boundary_limit-error")).ToContainTextAsync("52");
        await Expect(page.Locator("#download-rule")).ToBeDisabledAsync();

        // 东 now fails the stricter limit, and 南 passes because 22:30 has become day.
        await limit.FillAsync("47");
        await page.Locator("#figure-boundary_limit-clause").FillAsync("第七条: \"夜间\" #1");
        await page.Locator("#figure-day_and_night-0").FillAsync("07:00");
        await page.Locator("#figure-day_and_night-1").FillAsync("23：00");
        await Expect(bench.Result.Locator("tr[data-group=flip] .badge")).ToHaveTextAsync(["达标", "超标", "超标", "达标"]);

        using var folder = new TemporaryFolder();
        var rule = folder.Write("rule.yaml", await bench.DownloadAsync("#download-rule"));
        var printed = Prompt.Run("eval", rule, "boundary", "-s", "measured=49", "-s", "background=30", "-s", "zone=2", "-s", "time=06:30", "--explain", "-f", "json");
        Assert.Contains("\"limit\": 47", printed, StringComparison.Ordinal);
        Assert.Contains("第七条: \\\"夜间\\\" #1", printed, StringComparison.Ordinal);
    }
}
