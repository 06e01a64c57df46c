package org.frp.lang.tokio;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.frp.lang.tokio.term.Fault;

/** Finds the files that a script names: beside it, or else on the include path. */
public record ScriptFiles(Path script, List<Path> includePath) {
  private static final String MODULE = ".mfrp";

  /** The file of {@code module(Name)}, which takes a path or a name with dots. */
  public Optional<Path> module(String name) {
    try {
      return Optional.of(requireModule(name));
    } catch (Fault missing) {
      return Optional.empty();
    }
  }

  Path requireModule(String name) {
    boolean isPath = name.endsWith(MODULE) || name.contains("/");
    return require(isPath ? name : name.replace('.', '/'), MODULE);
  }

  Path requireScript(String name) {
    return require(name, ".tokio");
  }

  private Path require(String name, String extension) {
    String complete = name.endsWith(extension) ? name : name + extension;
    try {
      return Stream.of(complete, name)
          .flatMap(
              each ->
                  Stream.concat(
                      Stream.of(script.resolveSibling(each)),
                      includePath.stream().map(folder -> folder.resolve(each))))
          .filter(Files::isRegularFile)
          .findFirst()
          .orElseThrow(
              () -> new Fault("cannot find " + complete + ", here or on the include path"));
    } catch (InvalidPathException invalid) {
      throw new Fault("no file can have the name " + complete);
    }
  }
}
