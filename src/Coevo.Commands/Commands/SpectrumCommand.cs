namespace Coevo.Commands;

internal sealed class SpectrumCommand : Command
{
    private readonly DataChoices data = new();
    private readonly Option<string> time = Shared.Value("--time", "NAME", "The column of the times, which must be evenly spaced");
    private readonly Option<string> interval = Shared.Value("--interval", "DT", "Or the time between two values; 1 when absent");
    private readonly Option<string> range = Shared.Value("--range", "FROM..TO", "The frequencies to fit; all when absent");
    private readonly Option<bool> json = Shared.Json();

    public SpectrumCommand(Terminal terminal)
        : base("spectrum", "Give the power spectrum of your own evenly spaced series, and its exponent.")
    {
        Add(data.File);
        this.AddAll([time, interval, range, .. data.Options, json]);
        SetAction(parsed =>
        {
            parsed.RefuseIdle(parsed.GetValue(time) is null ? [] : [interval], $"with {time.Name}");
            var study = new SpectrumStudy(
                data.Read(parsed),
                parsed.GetValue(time),
                parsed.Setting(interval, "the interval") is { } step ? Numbers.Real(step, 1e-15, 1e15) : 1,
                parsed.Range(range) ?? Interval.Everything
            );
            data.Draw(parsed, () => DataFigures.Create(study), terminal);
            SpectrumOutput.Write(terminal, study, parsed.GetValue(json));
        });
    }
}
