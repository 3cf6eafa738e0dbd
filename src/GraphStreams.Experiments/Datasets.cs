using GraphStreams.Formats;
using GraphStreams.Formats.Text;

namespace GraphStreams.Experiments;

/// <summary>The course's real graphs, each read once. Their credits and terms are in <c>data/SOURCES.md</c>.</summary>
/// <remarks>Looks for <c>data</c> in and above the working directory, then this library's folder.</remarks>
public static class Datasets
{
    private const string ContactsFile = "SFHH_tij.dat.gz";

    private static readonly ReadOptions AsContacts = new() { Format = "contacts" };

    // A failure is not cached, so a notebook can try again once the folder is in place.
    private static Graph? _karate, _lesMiserables, _southernWomen, _flyConnectome, _flights, _highways, _conference;
    private static IReadOnlyList<TimedEdge>? _contacts;

    /// <summary>Friendships among the 34 members of Zachary's karate club.</summary>
    public static Graph Karate() => _karate ??= Read("karate.mtx");

    /// <summary>77 characters of <i>Les Misérables</i>, weighted by how often they appear together.</summary>
    public static Graph LesMiserables() => _lesMiserables ??= Read("lesmis.gml");

    /// <summary>Which of 18 women attended which of 14 events: a bipartite graph.</summary>
    public static Graph SouthernWomen() => _southernWomen ??= Read("davisedge.csv");

    /// <summary>
    /// The 3,554 neurons of a fruit-fly larva's brain, weighted by synapses. Two neurons that signal to each other
    /// have the smaller of the two counts.
    /// </summary>
    public static Graph FlyConnectome() => _flyConnectome ??= Read("fly-larva-connectome.txt.gz");

    /// <summary>3,257 airports and the routes between them in 2014, in kilometres, with locations.</summary>
    public static Graph Flights() => _flights ??= ReadMap("openflights-km.csv", "openflights-airports.csv");

    /// <summary>Road miles between all pairs of 128 North American cities in 1949, with locations.</summary>
    public static Graph Highways() => _highways ??= ReadMap("highway-miles-1949.csv", "highway-cities-1949.csv");

    /// <summary>Who met whom among 403 people at a two-day conference.</summary>
    public static Graph Conference() => _conference ??= GraphFile.Read(Find(ContactsFile), AsContacts);

    /// <summary>The 70,261 contacts behind <see cref="Conference"/>, on its vertices, timed in seconds.</summary>
    public static IReadOnlyList<TimedEdge> ConferenceContacts() => _contacts ??= ReadContacts();

    /// <summary>The path of a data file, in the nearest <c>data</c> folder that has it.</summary>
    internal static string Find(string file, params string[] starts)
    {
        foreach (string start in starts)
        {
            for (var folder = new DirectoryInfo(start); folder is not null; folder = folder.Parent)
            {
                string path = Path.Combine(folder.FullName, "data", file);
                if (File.Exists(path))
                {
                    return path;
                }
            }
        }

        throw new FileNotFoundException(
            $"There is no data/{file} in or above {string.Join(" or ", starts)}. "
            + "Work inside a copy of the course, which `graphstreams new` makes, or copy its data folder here.");
    }

    // In a notebook the application is the kernel, so the library's own location is the one that helps. The installed
    // tool carries the data in "kit", and the search goes on upwards whether or not that folder exists.
    private static string Find(string file) => Find(
        file,
        Environment.CurrentDirectory,
        Path.Combine(Path.GetDirectoryName(typeof(Datasets).Assembly.Location) ?? AppContext.BaseDirectory, "kit"));

    private static Graph Read(string file) => GraphFile.Read(Find(file));

    private static IReadOnlyList<TimedEdge> ReadContacts()
    {
        using var reader = GraphFile.Open(Find(ContactsFile), AsContacts);
        return [.. reader.Records().Select(record => new TimedEdge(record.Time, record.Edge))];
    }

    private static Graph ReadMap(string edgesFile, string placesFile)
    {
        var graph = Read(edgesFile);
        string path = Find(placesFile);
        using var file = File.OpenRead(path);
        using var lines = new LineReader(file, path, onNote: null);
        var row = new Fields(',');
        lines.TryRead(out _);

        // Both files of places start with the vertex's name, and end with its latitude and longitude.
        Dictionary<string, Location> places = [];
        while (row.TryReadFrom(lines))
        {
            places[row[0].ToString()] = row.Count >= 3
                && Numbers.TryParse(row[row.Count - 2], out double latitude)
                && Numbers.TryParse(row[row.Count - 1], out double longitude)
                    ? new Location(latitude, longitude)
                    : throw lines.Error("expected a name, a latitude and a longitude.");
        }

        Location Place(string name) =>
            places.TryGetValue(name, out var place) ? place : throw lines.Error($"\"{name}\" has no location.");
        return new Graph(graph.VertexCount, graph) { Names = graph.Names, Locations = [.. graph.Names!.Select(Place)] };
    }
}
