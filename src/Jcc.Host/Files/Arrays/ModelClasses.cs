namespace Jcc.Host.Files.Arrays;

/// <summary>MATLAB's classes of dynamic models, and the line that turns each into an ss model.</summary>
internal static class ModelClasses
{
    public const string StateSpace = "ss";

    public const string HowToUse = "to use a model, write plant.model: { file: ... } instead of plant.A and plant.B";

    private static readonly string[] Convertible =
    [
        "tf", "zpk", "pid", "pidstd", "pid2", "pidstd2", "genss", "uss",
        "idss", "idtf", "idpoly", "idproc", "idgrey",
    ];

    public static bool Contains(string? className) => className is not null && Conversion(className, "") is not null;

    /// <returns>Null for a class that is no such model.</returns>
    public static string? Conversion(string className, string variable) => className switch
    {
        "sparss" or "mechss" => $"sys = full({variable})",
        "frd" or "idfrd" => $"sys = ss(ssest({variable}, 1:10))",
        _ when className == StateSpace || Convertible.Contains(className) => $"sys = ss({variable})",
        _ => null,
    };
}
