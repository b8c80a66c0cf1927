using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;

namespace Jcc.Host.Commands;

/// <summary>Gives the commands that play slots a large nursery, the memory in which .NET puts new objects.</summary>
/// <remarks>
/// A garbage collection stops all threads for about 1 ms whenever the nursery is full, and by default it holds a few
/// megabytes. Only an environment variable enlarges it, and the runtime reads that before any of our code runs.
/// </remarks>
internal static class Nursery
{
    private const string SizeVariable = "DOTNET_GCgen0size";
    private const int Bytes = 64 << 20;

    private static readonly string[] SlotCommands = ["run", "sweep", "worker", "paper"];

    /// <summary>
    /// On Linux, sets the variable and starts the program again within the same process. It returns only if that is
    /// not needed or not possible, and the command then goes on with the default.
    /// </summary>
    public static void Enlarge(string[] args)
    {
        var isWanted = args.Length > 0 && SlotCommands.Contains(args[0]) && !IsSet(SizeVariable);
        var isWatched = Debugger.IsAttached || IsSet("DOTNET_DiagnosticPorts");
        if (!isWanted || isWatched || !OperatingSystem.IsLinux() || Environment.ProcessPath is not { } program)
        {
            return;
        }

        try
        {
            // These are the arguments as they were given, also those of "dotnet" itself. Each ends in a zero.
            var words = File.ReadAllText("/proc/self/cmdline")[..^1].Split('\0');
            RemoveRuntimeFiles();
            if (SetVariable(Text(SizeVariable), Text($"{Bytes:X}"), overwrite: 1) == 0)
            {
                _ = Execute(Text(program), [.. words.Select(Marshal.StringToCoTaskMemUTF8), 0]);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The system hides its process files.
        }
    }

    private static bool IsSet(string variable) => Environment.GetEnvironmentVariable(variable) is not null;

    private static byte[] Text(string text) => Encoding.UTF8.GetBytes($"{text}\0");

    /// <summary>The runtime would remove these at its exit, and the next one needs the same names.</summary>
    private static void RemoveRuntimeFiles()
    {
        foreach (var kind in (string[])["dotnet-diagnostic", "clr-debug-pipe"])
        {
            Array.ForEach(Directory.GetFiles(Path.GetTempPath(), $"{kind}-{Environment.ProcessId}-*"), File.Delete);
        }
    }

    [DllImport("libc", EntryPoint = "setenv")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int SetVariable(byte[] name, byte[] value, int overwrite);

    [DllImport("libc", EntryPoint = "execv")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int Execute(byte[] program, nint[] arguments);
}
