using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace Coevo.Live;

/// <summary>Keeps out the other users of a machine, and the other pages of a browser.</summary>
internal sealed class AccessCheck
{
    /// <summary>
    /// The page states its own origin in this header. A browser sends such a header for another site only with the consent of
    /// the server, which is never given.
    /// </summary>
    private const string PageHeader = "Coevo-Origin";

    /// <summary>Any port will do, as the near end of an SSH tunnel can have another.</summary>
    private static readonly string[] OwnHosts = ["127.0.0.1", "localhost", "[::1]"];

    /// <summary>A proxy that passes on its own name as the host, as that of Jupyter does, adds one of these.</summary>
    private static readonly string[] ProxyHeaders = ["X-Forwarded-Context", "X-Forwarded-Host", "Forwarded"];

    /// <summary>A GUID has 122 bits from the system's secure generator, and needs no OpenSSL, which some nodes lack.</summary>
    public string Token { get; } = $"{Guid.NewGuid():N}{Guid.NewGuid():N}"[..48];

    /// <summary>Why a request is refused; null if it may pass.</summary>
    public string? Refusal(HttpRequest request)
    {
        IHeaderDictionary headers = request.Headers;
        if (!OwnHosts.Contains(request.Host.Host, StringComparer.OrdinalIgnoreCase) && !ProxyHeaders.Any(headers.ContainsKey))
        {
            return "This page answers only at 127.0.0.1 and localhost, or through a proxy that says so.";
        }

        // Behind a proxy the server cannot know its own address, but the page does.
        bool isForeign = headers.Origin.Any(origin => origin != $"http://{request.Host}" && origin != headers[PageHeader]);
        bool isEmbedded =
            $"{headers["Sec-Fetch-Site"]}" is "cross-site" or "same-site" && headers["Sec-Fetch-Dest"] != "document";
        if (isForeign || isEmbedded)
        {
            return "This page takes no requests from other pages.";
        }

        byte[] given = Encoding.UTF8.GetBytes(request.Query["token"].ToString());
        return CryptographicOperations.FixedTimeEquals(given, Encoding.UTF8.GetBytes(Token))
            ? null
            : "This address lacks the right token. Open the whole address that the command has printed.";
    }
}
