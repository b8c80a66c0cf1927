using Jcc.Host.Commands;
using Jcc.Host.Reports;

Nursery.Enlarge(args);
using var signals = new StopSignals();
return await Cli.RunAsync(args, Terminal.OfProcess(), signals.Token);
