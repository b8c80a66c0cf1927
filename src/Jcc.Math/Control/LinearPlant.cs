using Jcc.Math.LinearAlgebra;

namespace Jcc.Math.Control;

/// <summary>x⁺ = A x + B u + v over one slot, with v of covariance Σv. A is n × n and B is n × m.</summary>
internal sealed record LinearPlant(RealMatrix A, RealMatrix B, RealMatrix ProcessNoise)
{
    public int States => A.Rows;

    public int Inputs => B.Columns;

    /// <summary>Whether products of its matrices cost so much that a design must count them.</summary>
    public bool IsLarge => States > 16 && !NeedsThoroughDesign;

    /// <summary>Whether its designs must take none of the shortcuts for many states or many users.</summary>
    public bool NeedsThoroughDesign { get; init; }

    /// <summary>Null if the plant reports its whole state, without noise.</summary>
    public Sensors? Sensors { get; init; }

    /// <summary>p, the numbers in a report.</summary>
    public int Outputs => Sensors?.C.Rows ?? States;

    /// <summary>Noise that the design and the filter assume, and the plant does not get; null for none.</summary>
    /// <seealso cref="NoisePadding"/>
    public RealMatrix? Padding { get; init; }

    /// <summary>Σv as the design and the filter take it.</summary>
    public RealMatrix AssumedNoise => Padding is null ? ProcessNoise : ProcessNoise + Padding;

    /// <summary>B Σe Bᵀ + Σv: all the noise that a slot is assumed to add to the state.</summary>
    public RealMatrix Noise(RealMatrix actuationNoise) => AssumedNoise + B.Sandwich(actuationNoise);

    /// <summary>
    /// Aᵈ, and Σ Aʲ W Aʲᵀ for j below d: what noise of covariance W per slot builds up to in d slots.
    /// </summary>
    public (RealMatrix Growth, RealMatrix Covariance) OverSlots(RealMatrix noise, int slots)
    {
        var growth = RealMatrix.Identity(States);
        var covariance = RealMatrix.Zero(States, States);

        // From d's highest bit down, each step doubles the slots so far, and adds one if the bit is set.
        for (var bit = slots > 0 ? int.Log2(slots) : -1; bit >= 0; bit--)
        {
            covariance += growth.Sandwich(covariance);
            growth *= growth;
            if ((slots >> bit) % 2 == 1)
            {
                covariance = A.Sandwich(covariance) + noise;
                growth *= A;
            }
        }

        return (growth, covariance);
    }

    /// <summary>A C Aᵀ + B Σe Bᵀ + Σv: what an error of covariance C has become one slot later.</summary>
    public RealMatrix PredictCovariance(RealMatrix covariance, RealMatrix? actuationNoise)
    {
        var drifted = A.Sandwich(covariance) + AssumedNoise;
        return actuationNoise is null ? drifted : drifted + B.Sandwich(actuationNoise);
    }
}

/// <summary>y = C x + w. C is p × n, and w has the p × p covariance Σw, which may be singular.</summary>
internal sealed record Sensors(RealMatrix C, RealMatrix Noise);
