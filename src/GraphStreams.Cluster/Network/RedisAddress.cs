using System.Net;
using StackExchange.Redis;

namespace GraphStreams.Cluster.Network;

/// <summary>The Redis server that holds the list of members.</summary>
internal sealed class RedisAddress
{
    private readonly EndPoint _endPoint;
    private readonly string _text;

    public RedisAddress(string text)
    {
        _text = text;
        var parsed = EndPointCollection.TryParse(text);
        _endPoint = parsed is IPEndPoint { Port: > 0 } or DnsEndPoint { Port: > 0 }
            ? parsed
            : throw new UsageException($"--redis takes HOST:PORT, such as 127.0.0.1:6379, not \"{text}\".");
    }

    public bool IsLoopback => _endPoint is DnsEndPoint { Host: "localhost" }
        || _endPoint is IPEndPoint ip && IPAddress.IsLoopback(ip.Address);

    public ConfigurationOptions Options() => new()
    {
        EndPoints = { _endPoint },
        Password = Environment.GetEnvironmentVariable("GRAPHSTREAMS_REDIS_PASSWORD"),
        ConnectRetry = 1,
    };

    /// <summary>Fails at once and in plain words, where Orleans would retry for minutes.</summary>
    public async Task EnsureReachableAsync()
    {
        try
        {
            await using var redis = await ConnectionMultiplexer.ConnectAsync(Options());
            await redis.GetDatabase().PingAsync();
        }
        catch (Exception error) when (error is RedisException or TimeoutException)
        {
            throw new UsageException($"Redis does not answer at {_text}. Start it, and put any password in "
                + "GRAPHSTREAMS_REDIS_PASSWORD; or use build --local, which needs none.");
        }
    }

    public override string ToString() => _text;
}
