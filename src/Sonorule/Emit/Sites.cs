using Sonorule.Binding;
using Sonorule.Runtime;

namespace Sonorule.Emit;

internal static class Sites
{
    /// <summary>The site with what a reader needs to know of its value's type.</summary>
    public static Site Holding(this Site site, DataType type) => site with
    {
        Unit = type.Element.Unit,
        Choices = type.Element.Choices,
        IsWording = type.Element.Kind == TypeKind.Wording,
    };
}
