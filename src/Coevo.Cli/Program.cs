return Coevo.Commands.CommandLine.Run(args);
