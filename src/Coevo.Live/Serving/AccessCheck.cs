using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace Coevo.Live;

/// <summary>Keeps out the other users of a machine, and the other pages of a browser.</summary>
internal sealed class AccessCheck
{
    /// <summary>Any port will do, as the near end of an SSH tunnel can have another.</summary>
    private static readonly string[] OwnHosts = ["127.0.0.1", "localhost", "[::1]"];

    public string Token { get; } = RandomNumberGenerator.GetHexString(48, lowercase: true);

    /// <summary>Why a request is refused; null if it may pass.</summary>
    public string? Refusal(HttpRequest request)
    {
        // A foreign site can make its own name lead to this machine, but it cannot change the Host that the browser sends.
        if (!OwnHosts.Contains(request.Host.Host, StringComparer.OrdinalIgnoreCase))
        {
            return "This page answers only at 127.0.0.1 and localhost.";
        }

        if (request.Headers.Origin.Any(origin => origin != $"http://{request.Host}"))
        {
            return "This page takes no requests from other pages.";
        }

        byte[] given = Encoding.UTF8.GetBytes(request.Query["token"].ToString());
        return CryptographicOperations.FixedTimeEquals(given, Encoding.UTF8.GetBytes(Token))
            ? null
            : "This address lacks the right token. Open the whole address that the command has printed.";
    }
}
