using Jcc.Host.Commands;

using var interruption = new Interruption();
return await Cli.RunAsync(args, Terminal.OfProcess(), interruption.Token);
