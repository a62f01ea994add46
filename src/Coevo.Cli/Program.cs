using System.Text;
using Coevo.Cli;

if (args is ["run", ..])
{
    Rehearsal.Start();
}

var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var output = new StreamWriter(Console.OpenStandardOutput(), utf8, 1 << 16);
var terminal = new Terminal(output, Console.Error, IsInteractive: !Console.IsErrorRedirected);
return CommandLine.Run(args, terminal);
