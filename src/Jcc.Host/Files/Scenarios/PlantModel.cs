using Jcc.Actors.Keys;
using Jcc.Host.Files.Models;
using Jcc.Host.Files.Yaml;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Host.Files.Scenarios;

/// <summary>Turns <c>plant.model</c> into the keys that it stands for. A given key wins, or is refused.</summary>
internal sealed class PlantModel
{
    public const string Name = "model";

    private readonly Section plant;
    private readonly Source at;
    private readonly string path;
    private readonly StateSpaceModel model;
    private readonly List<MapEntry> keys = [];

    private PlantModel(Section plant)
    {
        this.plant = plant;
        at = plant.Locate(Name);
        var section = plant.Child(Name);
        section.Require("file", "give it as in model: { file: sys.mat }");
        var node = section.Find("file");
        var variable = section.Text("variable");
        section.Finish(validate: () => { });

        var files = plant.State.Files;
        path = section.Text("file")!;
        var file = section.Parse("file", node!, _ => files.Open(path, node!.At.IsOption));
        try
        {
            model = files.Once((file, variable, typeof(StateSpaceModel)), () => ModelFile.Read(file.Bytes, variable));
        }
        catch (FormatException error)
        {
            throw Error(error.Message);
        }
    }

    public static Key[] MapKeys =>
    [
        new("file", new NameType(), "A MAT, .npz or HDF5 file, from the scenario's folder") { IsRequired = true },
        new("variable", new NameType(), "The ss object or struct in it, or A for the variables A, B and C"),
    ];

    public static MapNode Expand(MapNode scenario, ReaderState state)
    {
        if (scenario.Find("plant") is not { Value: MapNode given } entry
            || given.Find(Name) is not { Value.IsNull: false } reference)
        {
            return scenario;
        }

        var root = new Section("", scenario.At, scenario, state);
        var plant = root.Child("plant");
        RefuseOtherPlants(plant);
        var reader = new PlantModel(plant);
        var (time, slot) = ModelTiming.Settle(reader.model, root, reader.Warn);
        reader.Add("time", new ScalarNode(reference.At, time));
        reader.AddMatricesAndLabels(isContinuous: time == ModelTiming.Continuous);

        var expanded = With(given with { Entries = given.Entries.Remove(reference) }, reader.keys);
        MapEntry[] slots = slot is null ? [] : [new(reference.At, "slot", new ScalarNode(reference.At, slot))];
        return With(scenario, [entry with { Value = expanded }, .. slots]);
    }

    /// <summary>The key is gone after <see cref="Expand"/>, but a misspelling of it should still find it.</summary>
    public static void DeclareIn(Section plant) => plant.Has(Name);

    private static void RefuseOtherPlants(Section plant)
    {
        if (plant.Find(Name) is not MapNode)
        {
            throw plant.Error(Name, "expected a map that names a file, as in model: { file: sys.mat }");
        }

        foreach (var key in (string[])["preset", "A"])
        {
            if (plant.Has(key))
            {
                throw plant.Error(key, $"give either this or {plant.PathOf(Name)}, not both");
            }
        }
    }

    private static MapNode With(MapNode map, IEnumerable<MapEntry> entries) =>
        entries.Aggregate(map, (all, entry) => all.With(entry));

    private void AddMatricesAndLabels(bool isContinuous)
    {
        // A continuous model gives rates per its own unit of time, and a scenario gives them per second.
        var secondsPerUnit = isContinuous ? model.SecondsPerTimeUnit : 1;
        var states = model.A.Rows;
        AddMatrix("A", model.A, secondsPerUnit);
        AddLabels("stateNames", model.StateNames, states, prefix: "x");
        AddLabels("stateUnits", model.StateUnits, states, prefix: null);
        if (!plant.Has("B"))
        {
            AddMatrix("B", InputMatrix(states), secondsPerUnit);
        }

        // The names of the model's outputs do not describe the rows of another C.
        if (plant.Has("C") || model.C is not { } c)
        {
            return;
        }

        if (c.Columns != states)
        {
            throw Error(
                $"the model's C is {c.Rows} x {c.Columns}, but it needs one column for each of the {states} states; "
                + $"correct it, or give {plant.PathOf("C")}");
        }

        AddMatrix("C", c, divisor: 1);
        AddLabels("outputNames", model.OutputNames, c.Rows, prefix: "y");
        AddLabels("outputUnits", model.OutputUnits, c.Rows, prefix: null);
    }

    private RealMatrix InputMatrix(int states) => model.B switch
    {
        null => throw Error($"the model has no matrix B; save one in the file, or give {plant.PathOf("B")}"),
        var b when b.Rows == states => b,

        // NumPy and SciPy save the B of one input as a flat array.
        { Rows: 1 } b when b.Columns == states => b.Transpose(),
        var b => throw Error(
            $"the model's B is {b.Rows} x {b.Columns}, but it needs one row for each of the {states} states; "
            + $"correct it, or give {plant.PathOf("B")}"),
    };

    private void AddMatrix(string key, RealMatrix matrix, double divisor)
    {
        var scaled = RealMatrix.Create(matrix.Rows, matrix.Columns, (row, column) => matrix[row, column] / divisor);
        Add(key, MatrixNotation.Write(scaled, at));
    }

    /// <param name="prefix">For names, which must all differ, what a missing one is called. Null for units.</param>
    private void AddLabels(string key, LabelList labels, int count, string? prefix)
    {
        if (plant.Has(key))
        {
            return;
        }

        var texts = Array.ConvertAll(labels.Texts, ModelLabels.Tidy);
        var hasAny = Array.Exists(texts, text => text != "");
        var problem = hasAny && texts.Length != count ? $"it has {texts.Length} and needs {count}" : labels.Problem;
        if (problem is not null)
        {
            Warn($"{plant.PathOf(key)} is not taken from the model, because {problem}");
        }
        else if (hasAny)
        {
            Add(key, List(prefix is null ? texts : ModelLabels.Distinct(texts, prefix)));
        }
    }

    private void Add(string key, Node value)
    {
        if (!plant.Has(key))
        {
            keys.Add(new(at, key, value));
        }
    }

    private ListNode List(IEnumerable<string> texts) => new(at, [.. texts.Select(text => new ScalarNode(at, text))]);

    private InputException Error(string cause) => plant.Error(Name, $"{Excerpt.Of(path)}: {cause}");

    private void Warn(string cause) => plant.Warn(Name, $"{Excerpt.Of(path)}: {cause}");
}
