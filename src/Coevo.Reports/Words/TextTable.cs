namespace Coevo.Reports;

/// <summary>A table for people: its first row is the heading, and its first column names the rows.</summary>
internal sealed record TextTable(string[][] Rows, string Note);
