using Sonorule.Reading.Words;

namespace Sonorule.Reading.Records;

/// <summary>What one row gives to one record, and the keys that say which record that is.</summary>
internal sealed class Part(Stretch stretch, long line)
{
    public Stretch Stretch => stretch;

    public long Line => line;

    public List<Entry> Entries { get; } = [];

    /// <summary>The name that the row or what stands over the table gives.</summary>
    public string? Id { get; set; }

    /// <summary>The name that the headings give.</summary>
    public string? Name { get; set; }

    public string? Date { get; set; }

    /// <summary>The choices that its headings and labels make.</summary>
    public Chosen[] With { get; set; } = [];

    /// <summary>If it is a shared row's, the cells that the records which it serves have too.</summary>
    public KeyCell[] Keys { get; set; } = [];

    /// <summary>The same for the parts of one record; null if it is a whole record.</summary>
    public string? Key { get; set; }

    /// <summary>The input that its label names.</summary>
    public Slot? Subject { get; set; }

    /// <summary>Whether its label is a frequency.</summary>
    public bool IsBand { get; set; }

    /// <summary>What its main columns stand for, filled or not.</summary>
    public List<(Slot Slot, double? Band)> Facts { get; } = [];

    /// <summary>Whether a record of nothing but such parts is an unused column, and no record.</summary>
    public bool IsVoid { get; set; }

    /// <summary>The column by which messages tell it from the row's other records, or -1.</summary>
    public int Column { get; set; } = -1;

    public ReadProblem? Error { get; set; }

    public string FullName => $"{Id} {Name}".Trim();
}
