using Sonorule.Reading;
using Sonorule.Reports;
using Sonorule.Writing;

namespace Sonorule.Web.Api;

internal static class RequestReport
{
    /// <summary>The report of a request, if its format is HTML. Its items are not a file on disk, so none of them can name a picture.</summary>
    public static Report? Start(Call call, Body body, RequestData data, IReadOnlyList<Procedure> procedures, OutputFormat format)
    {
        if (format != OutputFormat.Html)
            return null;

        using var details = InputSource.FromText("details", body["details"]?.GetRawText() ?? "{}");
        var report = new Report { Details = new DetailFile(DetailItems.Of(procedures), new() { Notify = data.Options.Notify }).Read(details), Cancellation = call.Cancellation };
        foreach (var source in data.Sources)
            report.AddFile(source);
        return report;
    }
}
