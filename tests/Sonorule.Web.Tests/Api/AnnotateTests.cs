namespace Sonorule.Web.Tests.Api;

public sealed class AnnotateTests
{
    private static readonly byte[] Form = new LabWorkbook(LabWorkbook.Boundary).ToBytes();
    private static readonly object Request = new { pack = "gb-12348", procedure = "boundary", annotate = true };

    [Fact]
    public async Task An_uploaded_workbook_comes_back_with_its_results()
    {
        var answer = (await (await Site.Shared).UploadAsync("api/evaluate?format=xlsx&lang=zh", Request, "记录.xlsx", Form)).Succeeded();
        var sheet = new WorkbookView(answer.Bytes)["原始记录"];

        Assert.Empty(OpenXml.WorkbookErrors(answer.Bytes));
        Assert.Equal(["53.6", "× 超标"], [sheet["F4"], sheet["Q4"]]);
    }

    [Fact]
    public async Task A_refusal_is_worded_for_a_request()
    {
        var site = await Site.Shared;
        var compared = new { pack = "gb-12348", with = "gb-22337", procedure = "boundary", annotate = true };

        (await site.UploadAsync("api/evaluate", Request, "a.xlsx", Form)).IsProblem(422, "bad_input", "?format=xlsx");
        (await site.UploadAsync("api/evaluate?format=xlsx", Request, "a.csv", "measured\n58"u8.ToArray())).IsProblem(422, "bad_input", "leave out \"annotate\"");
        (await site.UploadAsync("api/compare?format=xlsx", compared, "a.xlsx", Form)).IsProblem(422, "bad_input", "comparison");
    }
}
