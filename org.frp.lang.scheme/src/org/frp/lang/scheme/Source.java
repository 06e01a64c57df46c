package org.frp.lang.scheme;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.frp.lang.io.TextFile;

/** A Scheme file that has been read, expanded and checked. Use it on a deep stack. */
final class Source {
  private static final int WIDEST_QUOTE = 200;

  private final Path file;
  private final String text;
  private final Library library = new Library();
  private final Expander expander = new Expander(library, false);
  private final Scope scope = Scope.global();
  private Node topLevel = Node.UNSPECIFIED;

  /** Throws a {@link org.frp.lang.util.UserError} only if the file cannot be read. */
  Source(Path file) {
    this(file, TextFile.read(file).text());
  }

  Source(Path file, String text) {
    this.file = file;
    this.text = text;
    try {
      topLevel = new Definitions(expander).file(Reader.read(text), scope);
      expander.checkCalls();
    } catch (CompileError error) {
      expander.report(error);
    }
  }

  String name() {
    return file.getFileName().toString();
  }

  Library library() {
    return library;
  }

  Scope scope() {
    return scope;
  }

  /** In the order of the text. */
  List<CompileError> errors() {
    return expander.errors().stream()
        .sorted(
            Comparator.comparing(
                CompileError::position,
                Comparator.comparingInt(Position::line).thenComparingInt(Position::column)))
        .toList();
  }

  /** Empty if there are errors, among which may now be a limit of the machine. */
  Optional<Image> link(List<Node.Lambda> entries) {
    try {
      return expander.errors().isEmpty()
          ? Optional.of(Linker.link(name(), topLevel, entries))
          : Optional.empty();
    } catch (CompileError error) {
      expander.report(error);
      return Optional.empty();
    }
  }

  /** Such as {@code solver.scm:3:5}. */
  String place(Position position) {
    return name() + suffix(position);
  }

  /** As the compiler of {@code .mfrp} files shows a diagnostic. */
  String render(CompileError error) {
    Position position = error.position();
    String heading =
        file + suffix(position) + ": error: " + error.getMessage() + " [" + error.code() + "]";
    if (position.line() == 0) {
      return heading;
    }
    String line = text.lines().skip(position.line() - 1L).findFirst().orElse("");
    if (line.length() > WIDEST_QUOTE) {
      return heading;
    }
    StringBuilder caret = new StringBuilder();
    line.codePoints()
        .limit(position.column() - 1L)
        .forEach(letter -> caret.append(letter == '\t' ? '\t' : ' '));
    return heading + "\n" + line.replaceAll("[\\p{Cc}&&[^\\t]]", " ") + "\n" + caret + "^";
  }

  private static String suffix(Position position) {
    return position.line() == 0 ? "" : ":" + position.line() + ":" + position.column();
  }
}
