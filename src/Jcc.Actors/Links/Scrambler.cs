using System.Numerics;
using Jcc.Actors.Randomness;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Actors.Links;

/// <summary>Turns one plant's signal by a fresh phase in every slot, which that plant turns back.</summary>
/// <remarks>
/// Inputs are real and change slowly. Scrambled, they reach the other plants as circular white noise, as the design
/// assumes. Quarter turns are enough for that, and are exact.
/// </remarks>
/// <param name="own">Has an entry for each antenna. All plants may share it, since they take turns.</param>
internal sealed class Scrambler(long seed, int plant, Complex[] own)
{
    private static readonly Complex[] Turns = [1, Complex.ImaginaryOne, -1, -Complex.ImaginaryOne];

    private readonly RandomStream random = new(seed, StreamKind.Scrambling, plant);
    private Complex turn;

    /// <summary>Is called in every slot, so that a fault leaves later phases as they were.</summary>
    /// <returns>A cleared buffer for the plant's own signal.</returns>
    public Span<Complex> Begin()
    {
        turn = Turns[random.NextBits() >> 62];
        Array.Clear(own);
        return own;
    }

    /// <summary>Adds that buffer to the base station's signal, turned.</summary>
    public void Send(Packet packet, Span<Complex> signal)
    {
        packet.Turn = turn;
        Kernels.AddScaled(signal, turn, own);
    }
}
