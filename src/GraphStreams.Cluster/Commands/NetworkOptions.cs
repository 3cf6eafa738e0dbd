using System.CommandLine;
using GraphStreams.Cluster.Network;

namespace GraphStreams.Cluster.Commands;

/// <summary>The options by which workers and coordinators find and trust one another.</summary>
internal static class NetworkOptions
{
    public static Option<string> Certificate { get; } = new("--certificate")
    {
        Description = "This machine's certificate and key, for mutual TLS. Any address but loopback needs it.",
        HelpName = "FILE.pfx",
    };

    public static Option<string> Authority { get; } = new("--authority")
    {
        Description = "The certificate of the authority that signs the cluster's members.",
        HelpName = "FILE.pem",
    };

    public static Option<string> Redis(bool required) => new("--redis")
    {
        Description = "The Redis server that lists the workers.",
        HelpName = "HOST:PORT",
        Required = required,
    };

    /// <summary>Null if there is no TLS, which is allowed only when everything is on loopback.</summary>
    public static MutualTls? Tls(ParseResult parsed, bool isAllLoopback) =>
        (parsed.GetValue(Certificate), parsed.GetValue(Authority)) switch
        {
            ({ } certificate, { } authority) => MutualTls.Load(certificate, authority),
            (null, null) when isAllLoopback => null,
            (null, null) => throw new UsageException("any address but loopback needs mutual TLS, because Orleans "
                + "trusts whoever connects. Give --certificate and --authority."),
            _ => throw new UsageException("--certificate and --authority go together."),
        };
}
