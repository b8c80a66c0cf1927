using Jcc.Host.Files.Arrays;

namespace Jcc.Host.Files.Models;

/// <summary>The parts of one state-space model in a file, under the names that MATLAB's users know.</summary>
/// <param name="Name">What the model is called in MATLAB; null for separate variables.</param>
/// <param name="Find">Gives null for a part that the model does not have.</param>
internal sealed record SavedModel(string? Name, Func<string, Variable?> Find)
{
    /// <summary>Whether it is an ss object, whose sample time is sure to belong to its matrices.</summary>
    public bool IsObject { get; init; }

    /// <summary>The fields of a struct, or a file's variables. A name in another letter case is second best.</summary>
    public static SavedModel OfVariables(string? name, Variable[] variables) => new(name, part =>
        Array.Find(variables, variable => variable.Name == part)
        ?? Array.Find(variables, variable => Spelling.Same(variable.Name, part)));

    public static SavedModel OfObject(string name, Variable variable)
    {
        if (variable.ClassName != ModelClasses.StateSpace)
        {
            var what = $"{Excerpt.Quoted(name)} is of the class {Excerpt.Quoted(variable.ClassName!)}";
            throw ModelClasses.Conversion(variable.ClassName!, name) is { } line
                ? Unsupported($"{what}, and Jcc reads only the class ss", line)
                : new FormatException($"{what}, which is not a linear model");
        }

        if (variable.Objects is null)
        {
            throw new FormatException(
                $"{Excerpt.Quoted(name)} is an ss object in the format of -v7.3, of Octave or of an old MATLAB, and "
                + $"Jcc cannot read those; in MATLAB, run sys = {name}; save('sys.mat', 'sys', '-v7'), or else "
                + $"[A, B, C, ~, Ts] = ssdata({name}); save('-v7', 'sys.mat', 'A', 'B', 'C', 'Ts')");
        }

        // An array of models is one object, which has one set of data for each model.
        var model = Single(name, variable);
        var data = Single(name, model.Property("Data_"));
        var delays = data.Property("Delay")?.Members?.Invoke().ToArray() ?? [];
        return new(name, Find) { IsObject = true };

        Variable? Find(string part) => part switch
        {
            "A" or "B" or "C" or "E" => data.Property(part.ToLowerInvariant()),
            "Ts" or "StateName" or "StateUnit" => data.Property(part),
            "InputDelay" or "OutputDelay" or "InternalDelay" => Array.Find(delays, kind => $"{kind.Name}Delay" == part),
            _ => model.Property($"{part}_") ?? model.Property(part),
        };
    }

    /// <param name="line">MATLAB code that leaves a usable model in the variable sys.</param>
    public static FormatException Unsupported(string cause, string line) =>
        new($"{cause}; in MATLAB, run {line}; save('sys.mat', 'sys', '-v7')");

    private static MatlabObject Single(string name, Variable? variable) => variable?.Objects?.Invoke() switch
    {
        [var only] => only,
        { Length: > 1 and var count } => throw Unsupported(
            $"{Excerpt.Quoted(name)} is an array of {count} models, but a plant needs one",
            $"sys = {name}(:, :, 1)"),
        _ => throw ArrayLimits.Damaged("its ss object has no data"),
    };
}
