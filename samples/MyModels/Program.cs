using Coevo.Commands;
using MyModels;

return CommandLine.Run(args, typeof(ResourceModel), typeof(ModelA));
