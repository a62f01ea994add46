using System.ComponentModel;
using System.Diagnostics;
using Coevo.Live;

namespace Coevo.Commands;

/// <summary>Keeps a live page served until Ctrl-C, and tells the user how to reach it.</summary>
internal static class LiveHost
{
    /// <summary>Without a desktop, Linux would start a text browser in this terminal.</summary>
    public static bool HasDesktop =>
        !OperatingSystem.IsLinux()
        || !string.IsNullOrEmpty(
            Environment.GetEnvironmentVariable("DISPLAY") + Environment.GetEnvironmentVariable("WAYLAND_DISPLAY")
        );

    public static void Serve(LiveResult page, Terminal terminal, bool json, bool opensBrowser)
    {
        terminal.Heartbeat.End();
        var signals = new StopSignals(terminal.Stop);
        signals.CatchDuring(() =>
        {
            using (page)
            {
                terminal.Output.WriteLine(json ? page.ToJson().TrimEnd() : page.Url);
                terminal.Output.Flush();
                int port = new Uri(page.Url).Port;
                terminal.Notice($"Open this address in a browser. The seed is {page.Seed}, and Ctrl-C ends the ecosystem.");
                terminal.Notice(
                    $"From another computer, first give: ssh -N -L {port}:127.0.0.1:{port} {Environment.MachineName}"
                );
                if (opensBrowser && HasDesktop)
                {
                    OpenBrowser(page.Opener, terminal);
                }

                signals.Token.WaitHandle.WaitOne();
            }
        });
    }

    private static void OpenBrowser(string page, Terminal terminal)
    {
        try
        {
            Process.Start(new ProcessStartInfo(page) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            terminal.Notice("No browser could be started, so open the address yourself.");
        }
    }
}
