using System.Runtime.InteropServices;
using Jcc.Benchmarks;

var rows = new Dictionary<string, Func<Task>>
{
    ["slots"] = Throughput.AgainstPeersAsync,
    ["lateness"] = Pacing.LatenessAsync,
    ["short-slots"] = ShortSlots.MeasureAsync,
    ["design"] = Designs.AgainstPeersAsync,
    ["antennas"] = Designs.AntennasAsync,
    ["slow-modes"] = LargeDesigns.SlowModesAsync,
    ["many-states"] = LargeDesigns.ManyStatesAsync,
    ["many-users"] = LargeDesigns.ManyUsersAsync,
    ["margins"] = Margins.AgainstCheckAsync,
    ["moving"] = Pacing.MovingChannelAsync,
    ["telemetry"] = Pacing.TelemetryAsync,
    ["physics"] = Throughput.PhysicsAsync,
    ["digital"] = Throughput.DigitalAsync,
    ["path-loss"] = PathLoss.AgainstNs3Async,
    ["scale"] = Throughput.ScaleAsync,
    ["fleet"] = Fleets.SlotsAsync,
    ["fleet-design"] = Designs.PlantsAsync,
    ["fleet-memory"] = Fleets.MemoryAsync,
    ["memory"] = Footprint.MemoryAsync,
    ["start"] = Footprint.StartAsync,
    ["sweep"] = Sweeps.MeasureAsync,
    ["cluster"] = Clusters.MeasureAsync,
    ["kernels"] = KernelBenchmarks.RunAsync,
};
if (args.FirstOrDefault(name => !rows.ContainsKey(name)) is { } unknown)
{
    var names = string.Join(", ", rows.Keys);
    Console.Error.WriteLine($"There is no row '{unknown}'. Name any of {names}, or none for all.");
    return 2;
}

var platform = $"{RuntimeInformation.FrameworkDescription} on {RuntimeInformation.OSDescription}";
Console.WriteLine($"{platform}, {Environment.ProcessorCount} cores");
foreach (var name in args.Length > 0 ? args : [.. rows.Keys])
{
    Console.WriteLine($"\n{name}");
    await rows[name]();
}

return 0;
