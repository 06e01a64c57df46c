package org.frp.lang.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.frp.Port;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.scoping.BlockLibrary;
import org.frp.lang.scoping.ProgramLoader;

/** What completion says of the library's blocks, which a program loads only once it uses them. */
final class Blocks {
  private static final Map<String, Block> READ = new ConcurrentHashMap<>();

  /** {@code arguments} is a snippet, with its parentheses. */
  record Block(String type, String documentation, String arguments) {}

  private Blocks() {}

  static Block of(String name) {
    return READ.computeIfAbsent(name, Blocks::read);
  }

  private static Block read(String name) {
    Path file = Path.of(name + Neighbours.EXTENSION);
    Optional<String> text = Optional.of(BlockLibrary.text(name));
    SourceFile module =
        ProgramLoader.load(file, path -> text.filter(any -> path.equals(file)), List.of())
            .top()
            .root();
    List<Port> inputs = module.getInputs();
    return new Block(
        Description.typeOf(module),
        Description.comment(module),
        IntStream.range(0, inputs.size())
            .mapToObj(i -> "${" + (i + 1) + ":" + inputs.get(i).getName() + "}")
            .collect(Collectors.joining(", ", "(", ")")));
  }
}
