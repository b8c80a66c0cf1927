using System.Collections.Immutable;
using Jcc.Actors.Scenarios;
using Jcc.Host.Files.Values;
using Jcc.Host.Files.Yaml;
using Jcc.Math.Beamforming;

namespace Jcc.Host.Files.Scenarios;

/// <summary>Reads <c>users</c>, whose keys hold one value for all or a list with one for each.</summary>
internal static class UsersReader
{
    public static ImmutableArray<UserSettings> Read(Section users, SystemShape shape)
    {
        var defaults = new UserSettings();
        var count = users.Size("count", shape.Users);
        var targets = PerUser("sinrDb", defaults.SinrDb, Numbers.Decibels);
        var noises = PerUser("noise", defaults.Noise, text => users.ParsePower("noise", text));
        var losses = PerUser("pathLossDb", defaults.PathLossDb, Numbers.Decibels);
        return [.. targets.Zip(noises, losses).Select(user =>
            new UserSettings { SinrDb = user.First, Noise = user.Second, PathLossDb = user.Third })];

        IEnumerable<double> PerUser(string key, double fallback, Func<string, double> parse) =>
            users.FindOr(key, Numbers.Format(fallback)) switch
            {
                ListNode list => list.Items.Select(item => users.Parse(key, item, parse)),
                var one => Enumerable.Repeat(users.Parse(key, one, parse), count),
            };
    }
}
