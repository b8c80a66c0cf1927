using Jcc.Actors.Keys;
using Jcc.Host.Files.Arrays;
using Jcc.Math.LinearAlgebra;

namespace Jcc.Host.Files.Models;

/// <summary>Reads the parts of a saved model, and refuses a model that A, B and C do not fully describe.</summary>
internal sealed class ModelReader
{
    // Months and years are left out, because they have no fixed length.
    private static readonly Dictionary<string, double> SecondsPerUnit = new(StringComparer.OrdinalIgnoreCase)
    {
        [""] = 1,
        ["nanoseconds"] = 1e-9,
        ["microseconds"] = 1e-6,
        ["milliseconds"] = 1e-3,
        ["seconds"] = 1,
        ["minutes"] = 60,
        ["hours"] = 3600,
        ["days"] = 86_400,
        ["weeks"] = 604_800,
    };

    private readonly SavedModel model;

    private ModelReader(SavedModel model) => this.model = model;

    /// <summary>What a line of MATLAB calls the model.</summary>
    private string Subject => model.IsObject ? model.Name! : "sys";

    public static StateSpaceModel Read(SavedModel model) => new ModelReader(model).Read();

    private static bool IsIdentity(NumericArray square) =>
        Enumerable.Range(0, square.Count).All(i => square[i] == (i % (square.Shape[0] + 1) == 0 ? 1 : 0));

    private StateSpaceModel Read()
    {
        var a = Matrix("A") ?? throw new FormatException("the model has no matrix A, or it has no states");
        if (a.Rows != a.Columns)
        {
            throw new FormatException($"the model's A must be square, but is {a.Rows} x {a.Columns}");
        }

        var sampleTime = SampleTime();
        RefuseDescriptor(a.Rows);
        RefuseDelays(isContinuous: sampleTime == 0);
        return new(a, Matrix("B"), Matrix("C"), sampleTime)
        {
            SecondsPerTimeUnit = SecondsPerTimeUnit(),
            IsObject = model.IsObject,
            StateNames = Labels("StateName"),
            StateUnits = Labels("StateUnit"),
            OutputNames = Labels("OutputName"),
            OutputUnits = Labels("OutputUnit"),
        };
    }

    /// <returns>Null if the part is absent or empty.</returns>
    private NumericArray? Numbers(string part, string advice = "")
    {
        if (model.Find(part) is not { IsMarkedEmpty: false } variable)
        {
            return null;
        }

        try
        {
            return variable.Read() is { Count: > 0 } array ? array : null;
        }
        catch (FormatException error)
        {
            throw new FormatException($"{Excerpt.Quoted(variable.Name)} cannot be read: {error.Message}{advice}");
        }
    }

    /// <summary>A flat array is read as one row.</summary>
    private RealMatrix? Matrix(string part)
    {
        if (Numbers(part) is not { } array)
        {
            return null;
        }

        var shape = array.Shape;
        if (shape.Skip(2).Any(size => size > 1))
        {
            throw new FormatException(
                $"the model's {part} is {array.Size}, so the file holds an array of models, but a plant needs one; "
                + $"in MATLAB, run {part} = {part}(:, :, 1), do the same for the other matrices, and save them");
        }

        var rows = shape.Length < 2 ? 1 : shape[0];
        var columns = array.Count / rows;
        if (int.Max(rows, columns) > ScenarioLimits.MaxStates)
        {
            throw new FormatException(
                $"the model's {part} is {array.Size}, and the limit is {ScenarioLimits.MaxStates} rows and columns");
        }

        var matrix = RealMatrix.Create(rows, columns, (row, column) =>
            array[array.IsColumnMajor ? (column * rows) + row : (row * columns) + column].Real);
        return array.IsReal && matrix.Entries.ToArray().All(double.IsFinite)
            ? matrix
            : throw new FormatException($"the entries of the model's {part} must be real and finite");
    }

    private double? SampleTime()
    {
        var ts = SampleTime("Ts");
        var dt = SampleTime("dt");
        return ts is null || dt is null || ts == dt
            ? ts ?? dt
            : throw new FormatException($"it has two sample times, Ts = {ts} and dt = {dt}; save only one of them");
    }

    private double? SampleTime(string part) => Numbers(part, advice: $"; a continuous model has {part} = 0") switch
    {
        null => null,

        // SciPy and python-control write dt = True for a discrete model without a sample time.
        { Count: 1, IsBoolean: true } flag => flag[0] == 0 ? 0 : StateSpaceModel.Unspecified,
        { Count: 1, IsReal: true } one when one[0].Real is StateSpaceModel.Unspecified or (>= 0 and <= 1e30) =>
            one[0].Real,
        _ => throw new FormatException(
            $"the sample time {part} must be one positive number, 0 for a continuous model, or -1 if it is not known"),
    };

    private double SecondsPerTimeUnit()
    {
        string unit;
        try
        {
            unit = model.Find("TimeUnit") is { } variable ? TextArray.Single(variable).Trim() : "";
        }
        catch (FormatException error)
        {
            throw new FormatException($"'TimeUnit' cannot be read: {error.Message}");
        }

        return SecondsPerUnit.TryGetValue(unit, out var seconds)
            ? seconds
            : throw Unsupported(
                $"the model's time unit is {Excerpt.Quoted(unit)}, which Jcc cannot convert to seconds",
                $"sys = chgTimeUnit({Subject}, 'seconds')");
    }

    // A workspace may have an E of another size with another meaning, such as the poles that lqr returns.
    private void RefuseDescriptor(int states)
    {
        if (Numbers("E") is { } e && (model.IsObject || IsSquare(e)) && !(IsSquare(e) && IsIdentity(e)))
        {
            var descriptor = model.IsObject ? Subject : "dss(A, B, C, D, E, Ts)";
            var doubt = model.IsObject ? "" : " (if E means something else, leave it out of the file)";
            throw SavedModel.Unsupported(
                $"this is a descriptor model, with a matrix E{doubt}, and Jcc needs one without",
                $"sys = ss({descriptor}, 'explicit')");
        }

        bool IsSquare(NumericArray e) => e.Shape is [var rows, var columns] && rows == states && columns == states;
    }

    private void RefuseDelays(bool isContinuous)
    {
        foreach (var part in (string[])["InputDelay", "OutputDelay", "InternalDelay", "IODelay"])
        {
            // Even an internal delay of zero adds columns to an object's B and rows to its C.
            var addsChannels = model.IsObject && part == "InternalDelay";
            if (Numbers(part) is { } delays && (addsChannels || delays.MeanPower != 0))
            {
                throw Unsupported(
                    $"the model has a delay, {part}, and Jcc needs the delay as states of the model",
                    isContinuous ? $"sys = pade({Subject}, 2)" : $"sys = absorbDelay({Subject})");
            }
        }
    }

    private FormatException Unsupported(string cause, string line) =>
        SavedModel.Unsupported(model.IsObject ? cause : $"{cause}; make an ss model sys of it", line);

    private LabelList Labels(string part)
    {
        try
        {
            return new((model.Find(part) ?? model.Find($"{part}s")) is { } variable ? TextArray.Of(variable) : []);
        }
        catch (FormatException error)
        {
            return new([], error.Message);
        }
    }
}
