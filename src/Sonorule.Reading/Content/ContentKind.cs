namespace Sonorule.Reading.Content;

/// <summary>What a file holds, whatever its name says.</summary>
internal enum ContentKind
{
    Text,
    Json,
    Workbook,
    Wave,
}
