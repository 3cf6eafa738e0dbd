using System.Net;
using System.Net.Sockets;
using GraphStreams.Cluster.Workers;
using Microsoft.Extensions.Hosting;

namespace GraphStreams.Cluster.Network;

/// <summary>Workers in this process, which talk over loopback. The first keeps the list of members.</summary>
internal sealed class LocalCluster : IAsyncDisposable
{
    private readonly List<IHost> _workers = [];
    private readonly List<IPEndPoint> _gateways = [];

    public async Task StartAsync(int count, DataFolder data, int threads, CancellationToken cancellation)
    {
        var endPoints = FreeEndPoints(2 * count);
        for (int index = 0; index < count; index++)
        {
            var (peers, gateway) = (endPoints[2 * index], endPoints[(2 * index) + 1]);
            var settings = new WorkerSettings($"{peers}", data, Math.Max(1, threads / count), Log: _ => { });
            _gateways.Add(gateway);
            _workers.Add(Hosts.Worker(
                settings, peers, gateway.Port, silo => silo.UseDevelopmentClustering(endPoints[0]), () => { }));
            await _workers[^1].StartAsync(cancellation);
        }
    }

    public void Connect(IClientBuilder client) => client.UseStaticClustering([.. _gateways]);

    public async ValueTask DisposeAsync()
    {
        foreach (var worker in Enumerable.Reverse(_workers))
        {
            await Hosts.StopAsync(worker);
        }
    }

    private static IPEndPoint[] FreeEndPoints(int count)
    {
        var listeners = Enumerable.Range(0, count).Select(_ => new TcpListener(IPAddress.Loopback, 0)).ToList();
        listeners.ForEach(listener => listener.Start());
        IPEndPoint[] free = [.. listeners.Select(listener => (IPEndPoint)listener.LocalEndpoint)];
        listeners.ForEach(listener => listener.Dispose());
        return free;
    }
}
