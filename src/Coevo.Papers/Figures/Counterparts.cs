using Coevo.Reports;

namespace Coevo.Papers;

/// <summary>Our version of the figures and tables of one paper.</summary>
internal sealed record Counterparts(IEnumerable<Figure> Figures, params TextTable?[] Tables);
