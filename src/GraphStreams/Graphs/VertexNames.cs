using System.Collections;
using System.Globalization;

namespace GraphStreams.Graphs;

/// <summary>Numbers vertex names 0, 1, 2, … in order of first appearance.</summary>
/// <remarks>A name is text: <c>007</c> and <c>7</c> differ, and a large id costs no more than a small one.</remarks>
public sealed class VertexNames : IReadOnlyList<string>
{
    /// <summary>An id has up to this many digits, and no leading zero. It is kept as a number, not a string.</summary>
    internal const int MostDigits = 18;

    // For each vertex, its id, or the complement of its name's place among the texts.
    private readonly List<long> _keys = [];
    private readonly List<string> _texts = [];
    private readonly Dictionary<string, int> _byText = new(StringComparer.Ordinal);

    /// <summary>Starts with no names.</summary>
    public VertexNames() => Ids = new(_keys);

    /// <summary>How many names there are.</summary>
    public int Count => _keys.Count;

    /// <summary>The names that are ids, for a reader that has them as numbers.</summary>
    internal IdTable Ids { get; }

    /// <summary>The name of a vertex.</summary>
    public string this[int vertex] => NameOf(_keys[vertex]);

    /// <summary>The vertex with this name, which gets the next number if it is new.</summary>
    public int GetOrAdd(ReadOnlySpan<char> name)
    {
        if (TryParseId(name, out long id))
        {
            return Ids.GetOrAdd(id);
        }

        if (!_byText.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out int vertex))
        {
            vertex = Count;
            _keys.Add(~_texts.Count);
            _texts.Add(name.ToString());
            _byText.Add(_texts[^1], vertex);
        }

        return vertex;
    }

    /// <summary>Finds the vertex with this name, if there is one.</summary>
    public bool TryGetVertex(ReadOnlySpan<char> name, out int vertex)
    {
        if (!TryParseId(name, out long id))
        {
            return _byText.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out vertex);
        }

        int found = Ids.Find(id);
        vertex = Math.Max(found, 0);
        return found >= 0;
    }

    /// <inheritdoc/>
    public IEnumerator<string> GetEnumerator() => _keys.Select(NameOf).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static bool TryParseId(ReadOnlySpan<char> name, out long id)
    {
        id = 0;
        if (name is [] or ['0', _, ..] or { Length: > MostDigits })
        {
            return false;
        }

        foreach (char digit in name)
        {
            if (!char.IsAsciiDigit(digit))
            {
                return false;
            }

            id = (10 * id) + (digit - '0');
        }

        return true;
    }

    private string NameOf(long key) => key >= 0 ? key.ToString(CultureInfo.InvariantCulture) : _texts[(int)~key];
}
