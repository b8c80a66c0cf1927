namespace Jcc.Actors.Faults;

/// <summary>An actor that a fault can act on.</summary>
public readonly record struct ActorName
{
    private static readonly string[] Names = ["baseStation", "channel", "plant", "kalman", "beamformer"];

    private ActorName(int index) => Index = index;

    /// <summary>The base station.</summary>
    public static ActorName BaseStation => new(0);

    /// <summary>The channel.</summary>
    public static ActorName Channel => new(1);

    /// <summary>The plant.</summary>
    public static ActorName Plant => new(2);

    /// <summary>The Kalman filter.</summary>
    public static ActorName Kalman => new(3);

    /// <summary>The beamformer.</summary>
    public static ActorName Beamformer => new(4);

    /// <summary>Among several plants, the name of those whose actor it is; null for all.</summary>
    public string? PlantName { get; private init; }

    /// <summary>Which plant's actor it is in a run, counted from 0.</summary>
    internal int PlantIndex { get; private init; }

    /// <summary>Whether it is a plant or a plant's filter.</summary>
    internal bool BelongsToPlant => Index is 2 or 3;

    /// <summary>The same kind of actor, with no plant named.</summary>
    internal ActorName Unaddressed => new(Index);

    /// <summary>The place among a run's actors.</summary>
    internal int Index { get; }

    internal bool IsUser => Index >= Names.Length;

    /// <summary>One user, counted from 1.</summary>
    public static ActorName User(int number)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(number, 1);
        return new(Names.Length + number - 1);
    }

    /// <summary>The plant or the filter of one of several plants, or of all copies that share this name.</summary>
    /// <exception cref="InvalidOperationException">This is neither of those two actors.</exception>
    public ActorName Of(string plant) => BelongsToPlant
        ? new(Index) { PlantName = plant }
        : throw new InvalidOperationException($"No plant has its own {this}.");

    /// <summary>The name that a scenario gives it.</summary>
    public override string ToString() => Index switch
    {
        _ when PlantName is not null => $"{Names[Index]}:{PlantName}",
        _ when IsUser => $"user:{Index - Names.Length + 1}",
        _ => Names[Index],
    };

    /// <summary>Every actor of a run, in the order of <see cref="Index"/>.</summary>
    internal static ActorName[] All(int users) =>
        [.. Enumerable.Range(0, Names.Length + users).Select(index => new ActorName(index))];

    internal ActorName At(int plantIndex) => new(Index) { PlantIndex = plantIndex };

    internal bool Exists(int users) => Index < Names.Length + users;
}
