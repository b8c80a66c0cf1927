namespace Jcc.Host.Files;

/// <summary>The files that the build puts inside jcc.</summary>
internal static class Embedded
{
    public static string[] Names => typeof(Embedded).Assembly.GetManifestResourceNames();

    public static string Text(string name)
    {
        using var reader = new StreamReader(typeof(Embedded).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
