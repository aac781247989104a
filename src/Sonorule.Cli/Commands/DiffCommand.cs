using System.CommandLine;
using Sonorule.Jobs.Hosting;

namespace Sonorule.Cli.Commands;

internal static class DiffCommand
{
    public static Command Create(Session session)
    {
        var packs = new PackOptions(session);
        var output = new OutputOptions(session, Documents.DiffFormats);
        var other = new Argument<string>("OTHER") { Description = session.Say("The pack to compare it with, named in the same way.", "与之比较的规则包，写法同上。") };
        var full = new Option<bool>("--full") { Description = session.Say("In text, also list changes of clause numbers, labels and wording.", "文本输出时，一并列出条款号、名称和措辞的变化。") };
        var pairs = new PairOption(session);
        var command = new DescribedCommand(
            "diff",
            session.Say("List the figures and rules that differ between two packs.", "列出两个规则包在数值和规则上的差异。"),
            "diff gb-3096@1993 gb-3096@2008",
            "diff gb-12348 my-city.yaml --out changes.csv")
        {
            packs.Pack, other, pairs.Option, output.File, output.Format, full, packs.Date, packs.Folders,
        };

        command.SetAction(parsed =>
        {
            var catalog = packs.OpenCatalog(parsed);
            var (first, second) = (packs.Load(parsed, catalog, parsed.GetRequiredValue(packs.Pack)), packs.Load(parsed, catalog, parsed.GetRequiredValue(other)));
            var paired = pairs.Of(parsed);
            if (Pairs.FaultIn(paired, first, second) is { } fault)
                throw new UsageException($"--pair: {fault.English}", $"--pair：{fault.Chinese}");

            var files = first.Sources.Concat(second.Sources).Select(source => source.File);
            output.WriteDocument(parsed, files, target => Documents.Diff(first, second, paired, parsed.GetValue(full), target));
            return ExitCode.Done;
        });
        return command;
    }
}
