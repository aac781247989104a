using CsCheck;
using Sonorule.Binding;
using Sonorule.Loading;

namespace Sonorule.Tests.Binding;

public class SearchTests
{
    private static readonly Procedure Fit = TestPacks.Load("""
        procedures:
          fit:
            inputs: { levels: list, step: number }
            rules:
              gaps: { clause: a, value: "spectrum(for i, x in levels give i, levels)" }
              rating: { clause: a, value: "highest w by step where sum(max(w - gaps, 0)) <= 32" }
            outputs: [rating]
        """).Procedures[0];

    [Theory]
    [InlineData("highest w where sum(max(w + curve - level, 0)) <= 32 and max(w - curve) <= 8", true)]
    [InlineData("lowest w where shortfall(level, w) <= 32", true)]
    [InlineData("highest w where let d = w / 2 give not d > level", true)]
    [InlineData("highest w where shortfall(level, w) <= 32", false)]
    [InlineData("highest w where abs(w) <= 3", false)]
    [InlineData("highest w where w * w <= 9", false)]
    [InlineData("highest w where w * level <= 9", false)]
    [InlineData("highest w where 1 / w >= 1", false)]
    [InlineData("highest w where w <= 3 or w >= 7", false)]
    [InlineData("highest w where (if w > 3 then 0 else w) <= 1", false)]
    public void A_search_bisects_only_when_its_condition_changes_once(string search, bool bisects)
    {
        var text = TestPacks.Complete($$"""
            curves: { curve: { clause: a, values: { 100: 1 } } }
            functions: { shortfall: { clause: a, parameters: { x: number, shift: number }, value: "max(x - shift, 0)" } }
            rules:
              result: { clause: a, value: "{{search}}" }
            """);
        var pack = new PackAnalysis(PackFile.FromText("sample.yaml", text), new(new([]), null)).Pack!;

        Assert.Equal(bisects, Assert.IsType<BoundSearch>(pack.Procedures[0].Rules[0].Cases[0].Value).Bisects);
    }

    [Fact]
    public void A_curve_fit_agrees_with_stepping_in_decimal() => Seeded.Sample(Gen.Select(Gen.Int[200, 500].Select(tenths => tenths / 10m).Array[16], Gen.OneOf(1m, 0.1m)), 1000, sample =>
    {
        var (levels, step) = sample;
        var expected = 0m;
        while (levels.Sum(level => Math.Max(expected + step - level, 0)) <= 32)
            expected += step;

        var result = Fit.Evaluate(new(("levels", Value.List(levels.Select(level => (Value)(double)level))), ("step", (double)step)));
        Assert.Equal((double)expected, result.Outputs["rating"].AsNumber());
    });
}
