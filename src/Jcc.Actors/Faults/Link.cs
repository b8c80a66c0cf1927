namespace Jcc.Actors.Faults;

/// <summary>A link that a fault can act on.</summary>
public readonly record struct Link
{
    private const int AllUsers = -1;
    private const int FirstUser = 3;

    private Link(int index) => Index = index;

    /// <summary>From the base station to the plant.</summary>
    public static Link Downlink => new(0);

    /// <summary>From the plant to the base station.</summary>
    public static Link Uplink => new(1);

    /// <summary>The channel reports that the beamformer designs from.</summary>
    public static Link Csi => new(2);

    /// <summary>Every user's link, each with its own chance.</summary>
    public static Link Users => new(AllUsers);

    /// <summary>Among several plants, the name of those whose link it is; null for all.</summary>
    public string? Plant { get; private init; }

    /// <summary>Which plant's link it is in a run, counted from 0.</summary>
    internal int PlantIndex { get; private init; }

    internal bool BelongsToPlant => Index is 0 or 1;

    /// <summary>The same kind of link, with no plant named.</summary>
    internal Link Unaddressed => new(Index);

    /// <summary>Addresses its random streams. The first plant's are those of a lone plant.</summary>
    internal long Stream => Index + ((long)PlantIndex << 32);

    /// <summary>The place among a run's links. It seeds random streams, so it is part of the stored format.</summary>
    internal int Index { get; }

    /// <summary>Whether it leads to one user, or to all.</summary>
    internal bool LeadsToUsers => Index is AllUsers or >= FirstUser;

    internal ActorName Sender => Index switch
    {
        1 => ActorName.Plant.At(PlantIndex),
        2 => ActorName.Channel,
        _ => ActorName.BaseStation,
    };

    internal ActorName Receiver => Index switch
    {
        0 => ActorName.Plant.At(PlantIndex),
        1 => ActorName.Kalman.At(PlantIndex),
        2 => ActorName.Beamformer,
        _ => ActorName.User(Index - FirstUser + 1),
    };

    /// <summary>The link to one user, counted from 1.</summary>
    public static Link User(int number)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(number, 1);
        return new(FirstUser + number - 1);
    }

    /// <summary>The downlink or the uplink of one of several plants, or of all copies that share this name.</summary>
    /// <exception cref="InvalidOperationException">This is neither of those two links.</exception>
    public Link Of(string plant) =>
        BelongsToPlant
            ? new(Index) { Plant = plant }
            : throw new InvalidOperationException($"No plant has its own {this}.");

    /// <summary>The name that a scenario gives it.</summary>
    public override string ToString() => Index switch
    {
        AllUsers => "users",
        _ when Plant is not null => $"{Unaddressed}:{Plant}",
        0 => "downlink",
        1 => "uplink",
        2 => "csi",
        _ => $"user:{Index - FirstUser + 1}",
    };

    /// <summary>Every single link of a run, in the order of <see cref="Index"/>.</summary>
    internal static Link[] All(int users) =>
        [.. Enumerable.Range(0, FirstUser + users).Select(index => new Link(index))];

    /// <summary>The single links that this one stands for.</summary>
    internal Link[] Members(int users) => this == Users ? All(users)[FirstUser..] : [this];

    internal Link At(int plantIndex) => new(Index) { PlantIndex = plantIndex };

    internal bool Exists(int users) => this == Users ? users > 0 : Index < FirstUser + users;
}
