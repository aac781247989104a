namespace Sonorule.Reading;

/// <summary>How to read a date such as 03/04/26.</summary>
internal enum DateOrder
{
    DayFirst,
    MonthFirst,
    YearFirst,
}
