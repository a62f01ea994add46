namespace Coevo.Commands;

/// <summary>The options by which community, escape and fork pick a snapshot of a run.</summary>
internal sealed class SnapshotChoices
{
    private readonly Option<string> at = Shared.Value(
        "--at",
        "GENERATION",
        "Of a run: the snapshot to take; the last when absent"
    );
    private readonly Option<string> patch = Shared.Patch();

    public Option[] Options => [at, patch];

    public ChosenCommunity Community(ParseResult parsed, string path, IReadOnlyList<Setting> settings, Action<string> notice) =>
        ChosenCommunity.Load(path, At(parsed), Patch(parsed), settings, notice);

    public Fork Fork(ParseResult parsed, string parent, Action<string> notice) => new(parent, At(parsed), Patch(parsed), notice);

    private Setting? At(ParseResult parsed) => parsed.Setting(at, "the generation");

    private Setting? Patch(ParseResult parsed) => parsed.Setting(patch, "the patch");
}
