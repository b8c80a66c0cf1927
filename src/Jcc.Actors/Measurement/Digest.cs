using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace Jcc.Actors.Measurement;

/// <summary>XXH128 over the bytes of every slot's state, estimate and applied input, in that order.</summary>
internal sealed class Digest
{
    private readonly XxHash128 hash = new();

    // The hash is far quicker on a few large pieces than on many small ones.
    private readonly double[] pending = new double[2048];
    private int count;

    public string Text
    {
        get
        {
            Flush();
            return Convert.ToHexStringLower(hash.GetCurrentHash());
        }
    }

    public void Add(ReadOnlySpan<double> values)
    {
        foreach (var value in values)
        {
            pending[count++] = value;
            if (count == pending.Length)
            {
                Flush();
            }
        }
    }

    private void Flush()
    {
        hash.Append(MemoryMarshal.AsBytes(pending.AsSpan(0, count)));
        count = 0;
    }
}
