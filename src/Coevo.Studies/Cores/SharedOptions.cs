using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Studies;

// The options that questions share although they have no base in common. The interface is their one declaration.

internal interface ILastingOption
{
    /// <summary>For quakes, a community lasts if it is seen for this many generations.</summary>
    [Count("N", 1)]
    SettingValue Lasting { get; init; }
}

internal interface IFigureOption
{
    /// <summary>Also write a figure as SVG, and its data as CSV, into DIR/figures.</summary>
    [Path("DIR")]
    string? Out { get; init; }
}

/// <summary>Python and R pass tables in place of files, each under the name that stands for it among the arguments.</summary>
internal interface IGivenTables
{
    Dictionary<string, GivenColumn[]> Tables { get; set; }
}

/// <summary>Python and R pass a simulation in place of a run.</summary>
internal interface IGivenSimulation
{
    Simulation? Simulation { get; set; }
}

internal interface IConsumersOption
{
    /// <summary>Say which side eats: rows or columns, first or second, source or target. Each kind of file takes one.</summary>
    [Option("SIDE")]
    IReadOnlyList<string> Consumers { get; init; }
}
