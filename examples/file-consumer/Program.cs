using Sonorule;
using Sonorule.Jobs;

var airborne = Catalog.Open().Load("gb-t-50121@2005").FindProcedure("airborne")!;
var job = new Job(airborne) { Files = [InputFile.FromPath("wall.csv")], Set = [("use", "partition")] };

var summary = job.Run(new() { OnRecord = record => Console.WriteLine(record.Error?.Message ?? record.Result.Statement) });
foreach (var problem in summary.Reading)
    Console.WriteLine($"{problem.Severity} {problem.Code}: {problem.Message}");

using var report = File.Create("wall.html");
job.Write(new(report, OutputFormat.Html));
