package org.frp.lang.cli;

import org.frp.lang.ide.lsp.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code frp lsp}. */
@Command(description = "Speaks the Language Server Protocol on standard input and output.")
final class LspCommand extends FrpCommand {
  @Option(names = "--stdio", hidden = true, description = "Some clients always pass this.")
  boolean stdio;

  @Option(
      names = "--clientProcessId",
      paramLabel = "PID",
      description = "End when this process has ended.")
  Long clientProcess;

  @Mixin IncludeOptions sources;

  @Override
  int call() {
    return Server.serve(console().in(), console().rawOut(), sources.includePath(), clientProcess)
        ? OK
        : FAILED;
  }
}
