using W3cDom.Cli;

using Stream input = Console.OpenStandardInput();
using Stream output = Console.OpenStandardOutput();
using Stream error = Console.OpenStandardError();
return Tool.Run(args, new Terminal(input, output, error));
