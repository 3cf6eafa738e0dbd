using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GraphStreams.Graphs;

/// <summary>Finds a vertex by its id: in an array if the id is small for the number of vertices, or by hash.</summary>
/// <remarks>O(n) space, however large the ids. A slot holds its vertex plus one, so that 0 is empty.</remarks>
/// <param name="ids">Each vertex's id, or a negative number if it has none.</param>
internal sealed class IdTable(List<long> ids)
{
    private const int FewestSlots = 16;
    private const int MostDirectSlotsPerVertex = 16;
    private const int MostDirectSlots = 1 << 30;

    // Random, so that no file is always slow. It moves slots, and never changes a vertex's number.
    private readonly ulong _multiplier = ((ulong)Random.Shared.NextInt64() << 1) | 1;
    private int[] _direct = [];
    private int[] _hashed = new int[FewestSlots];
    private int _hashedCount;

    /// <summary>The vertex with this id, or −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(long id)
    {
        int[] direct = _direct;
        return ((ulong)id < (ulong)direct.Length ? direct[id] : HashedSlot(id)) - 1;
    }

    /// <summary>
    /// Loads what <see cref="Find"/> will, without branching on it, so that the cache misses of many ids overlap.
    /// The result means nothing, but unless it is used the compiler drops the loads.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Touch(long id)
    {
        int[] direct = _direct;
        if ((ulong)id < (ulong)direct.Length)
        {
            return direct[id];
        }

        int vertex = _hashed[Home(id)] - 1;
        return _hashedCount == 0 ? 0 : ids[vertex & ~(vertex >> 31)];
    }

    /// <summary>The vertex with this id, which gets the next number if it is new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int GetOrAdd(long id) => Find(id) is >= 0 and int vertex ? vertex : Add(id);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Add(long id)
    {
        ids.Add(id);
        long covering = (long)BitOperations.RoundUpToPowerOf2((ulong)id + 1);
        if (id >= _direct.Length && covering <= Math.Min(MostDirectSlots, (long)MostDirectSlotsPerVertex * ids.Count))
        {
            Array.Resize(ref _direct, (int)covering);
            Rehash(_hashed.Length);
        }

        Place(id, ids.Count - 1);
        if (2 * _hashedCount > _hashed.Length)
        {
            Rehash(2 * _hashed.Length);
        }

        return ids.Count - 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rehash(int slots)
    {
        int[] old = _hashed;
        (_hashed, _hashedCount) = (new int[slots], 0);
        foreach (int slot in old)
        {
            if (slot > 0)
            {
                Place(ids[slot - 1], slot - 1);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Place(long id, int vertex)
    {
        if (id < _direct.Length)
        {
            _direct[id] = vertex + 1;
        }
        else
        {
            HashedSlot(id) = vertex + 1;
            _hashedCount++;
        }
    }

    /// <summary>The slot that has the id's vertex, or the empty one where it belongs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ref int HashedSlot(long id)
    {
        var known = CollectionsMarshal.AsSpan(ids);
        int[] slots = _hashed;
        int at = Home(id);
        while (slots[at] > 0 && known[slots[at] - 1] != id)
        {
            at = (at + 1) & (slots.Length - 1);
        }

        return ref slots[at];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Home(long id)
    {
        // One product alone can bunch evenly spaced ids, which linear probing makes worse.
        ulong hash = (ulong)id * _multiplier;
        hash = (hash ^ (hash >> 32)) * _multiplier;
        return (int)(hash >> 33) & (_hashed.Length - 1);
    }
}
