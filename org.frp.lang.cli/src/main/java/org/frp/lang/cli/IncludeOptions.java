package org.frp.lang.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that says where a program's files are looked for. */
final class IncludeOptions {
  @Option(
      names = {"-I", "--include"},
      paramLabel = "DIR",
      description = "Look for modules and materials in DIR too.")
  List<Path> folders = new ArrayList<>();

  List<Path> includePath() {
    for (Path folder : folders) {
      if (!Files.isDirectory(WrongCall.requireReadable(folder))) {
        throw new WrongCall(folder + ": -I needs a folder");
      }
    }
    return List.copyOf(folders);
  }
}
