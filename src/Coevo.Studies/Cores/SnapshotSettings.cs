using Coevo.Runs;

namespace Coevo.Studies;

/// <summary>The two settings by which a request picks a snapshot of a run.</summary>
internal static class SnapshotSettings
{
    public static Setting? At(SettingValue? generation) => generation?.AsSetting("at", "the generation");

    public static Setting? Patch(SettingValue? patch) => patch?.AsSetting("patch", "the patch");
}
