using GraphStreams.Cli;

Utf8Console.UseUntilExit();
return await Tool.RunAsync(args);
