using Coevo.Live;
using Coevo.Papers;
using Coevo.Reports;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Commands;

/// <summary>A command, for the command line and the channel alike. All else about it follows from its request.</summary>
/// <param name="Name">What users type.</param>
/// <param name="Requests">
/// The command takes the last of these whose required values are given. They are looked up late, so it loads only its own code.
/// </param>
internal sealed record Verb(string Name, Func<Type[]> Requests)
{
    /// <summary>The commands, in the order of the help.</summary>
    public static Verb[] All { get; } =
    [
        new("run", () => [typeof(RunRequest)]),
        new("batch", () => [typeof(BatchRequest)]),
        new("resume", () => [typeof(ResumeRequest)]),
        new("fork", () => [typeof(ForkRequest)]),
        new("live", () => [typeof(LiveRequest)]),
        new("status", () => [typeof(StatusRequest)]),
        new("analyze", () => [typeof(AnalyzeRequest)]),
        new("report", () => [typeof(ReportRequest)]),
        new("export", () => [typeof(ExportRequest)]),
        new("forecast", () => [typeof(ForecastRequest)]),
        new("tree", () => [typeof(TreeRequest)]),
        new("community", () => [typeof(CommunityRequest), typeof(ScanRequest)]),
        new("escape", () => [typeof(EscapeRequest)]),
        new("landscape", () => [typeof(LandscapeRequest)]),
        new("theory", () => [])
        {
            Summary = "Give the papers' results for one species, and for a whole pool.",
            Topics =
            [
                new("markov", () => [typeof(MarkovRequest)]),
                new("counting", () => [typeof(CountingRequest)]),
                new("optimum", () => [typeof(OptimumRequest)]),
            ],
        },
        new("web", () => [typeof(WebRequest)]),
        new("infer", () => [typeof(InferRequest)]),
        new("fit", () => [typeof(FitRequest)]),
        new("spectrum", () => [typeof(SpectrumRequest)]),
        new("reproduce", () => [typeof(ReproduceRequest)]),
        new("models", () => [typeof(ModelsRequest)]),
    ];

    /// <summary>The commands within this one, which then has no request of its own.</summary>
    public Verb[] Topics { get; private init; } = [];

    public string Summary { get => field ?? OptionHelp.SummaryOf(Requests()[0]); private init; }

    public RequestOption[] Arguments => [.. Declared.Where(option => option.Parameter is not null)];

    /// <summary>The options of this command alone stand before those that it shares with others.</summary>
    public RequestOption[] Options =>
        [
            .. Declared
                .Where(option => option.Property.DeclaringType!.IsSealed)
                .UnionBy(Declared, option => option.Name)
                .Where(option => option.Parameter is null)
                .SelectMany(option => option.Inner.Prepend(option)),
        ];

    /// <summary>The value of one of its options or arguments when that is not given.</summary>
    public object? UsualValueOf(RequestOption option) =>
        Requests().FirstOrDefault(request => RequestOption.AllIn(request).Contains(option)) is { } owner
            ? option.Property.GetValue(RequestBinder.Create(owner, []))
            : null;

    private IEnumerable<RequestOption> Declared => Requests().SelectMany(RequestOption.AllIn).DistinctBy(option => option.Name);
}
