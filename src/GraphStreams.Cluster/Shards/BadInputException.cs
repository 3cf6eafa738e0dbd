namespace GraphStreams.Cluster.Shards;

/// <summary>A fault in the input itself, which no other worker or later attempt could get past.</summary>
internal sealed class BadInputException(string message) : IOException(message);
