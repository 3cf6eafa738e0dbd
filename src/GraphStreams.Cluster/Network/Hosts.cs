using System.Net;
using GraphStreams.Cluster.Workers;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Configuration;

namespace GraphStreams.Cluster.Network;

/// <summary>Sets up Orleans: a silo for a worker, and a client for a coordinator.</summary>
internal static class Hosts
{
    /// <summary>No call does any real work, so one that takes longer has met a fault.</summary>
    private static readonly TimeSpan CallTimeout = TimeSpan.FromSeconds(5);

    /// <param name="worker">What the worker may do.</param>
    /// <param name="peers">Where other workers reach it.</param>
    /// <param name="gatewayPort">Where coordinators do.</param>
    /// <param name="membership">How it finds the others.</param>
    /// <param name="onExpelled">Called if the others have given it up for dead.</param>
    public static IHost Worker(
        WorkerSettings worker, IPEndPoint peers, int gatewayPort, Action<ISiloBuilder> membership, Action onExpelled)
    {
        var builder = Builder();
        builder.Services.AddSingleton(worker).AddSingleton<WorkerDesk>();
        builder.UseOrleans(silo => membership(silo
            .ConfigureEndpoints(peers.Address, peers.Port, gatewayPort, listenOnAnyHostAddress: false)
            .Configure<SiloMessagingOptions>(options => options.ResponseTimeout = CallTimeout)
            .Configure<ClusterMembershipOptions>(options =>
            {
                // A shard can be built again, so it is better to suspect a worker early than to wait for it.
                options.ProbeTimeout = TimeSpan.FromSeconds(2);
                options.IAmAliveTablePublishTimeout = options.TableRefreshTimeout = TimeSpan.FromSeconds(3);
                options.MaxJoinAttemptTime = TimeSpan.FromMinutes(1);
            })));

        // By default an expelled silo ends its process.
        builder.Services.AddSingleton<IFatalErrorHandler>(new OnFatalError(onExpelled));
        return builder.Build();
    }

    public static IHost Coordinator(Action<IClientBuilder> membership)
    {
        var builder = Builder();
        builder.UseOrleansClient(client => membership(client
            .Configure<ClientMessagingOptions>(options => options.ResponseTimeout = CallTimeout)
            .Configure<GatewayOptions>(options => options.GatewayListRefreshPeriod = TimeSpan.FromSeconds(1))
            .UseConnectionRetryFilter(async (_, cancellation) =>
            {
                await Task.Delay(TimeSpan.FromSeconds(0.5), cancellation);
                return true;
            })));
        return builder.Build();
    }

    /// <summary>Leaves the cluster politely if that is quick. Nothing is lost if it is not.</summary>
    public static async Task StopAsync(IHost host)
    {
        using var patience = new CancellationTokenSource(CallTimeout);
        var stopping = Task.Run(async () =>
        {
            await host.StopAsync(patience.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            host.Dispose();
        });
        await stopping.WaitAsync(2 * CallTimeout).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private static HostApplicationBuilder Builder()
    {
        var builder = Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddSingleton<IHostLifetime, CommandLifetime>().Configure<ClusterOptions>(options =>
            options.ClusterId = options.ServiceId = "graphstreams");
        return builder;
    }

    /// <summary>Leaves Ctrl+C to the command.</summary>
    private sealed class CommandLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }

    private sealed class OnFatalError(Action act) : IFatalErrorHandler
    {
        public bool IsUnexpected(Exception exception) => true;

        public void OnFatalException(object? sender = null, string? context = null, Exception? exception = null) =>
            act();
    }
}
