package org.frp.lang.tasks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.frp.lang.generator.CInterface;
import org.frp.lang.generator.CText;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.io.TextFile;
import org.frp.lang.ir.Program;
import org.frp.lang.util.UserError;

/**
 * Copies each {@code STACKSIZE_<Task>} that one of the user's source files defines into the
 * module's header. There the stacks see it, and the C compiler complains once the two differ.
 */
public final class StackSizes {
  private static final Pattern DIRECTIVE =
      Pattern.compile("\\s*+#\\s*+(\\w++)\\s*+(\\w*+)(.*)", Pattern.DOTALL);
  private static final Pattern NUMBERS_ONLY =
      Pattern.compile("(?=.*\\d)(?:\\d\\w*+|[-+*/%<>()\\s])++");
  private static final String COPY =
      """
      /* A copy from %1$s. Run frp again after changing it there. */
      #ifndef %2$s
      #define %2$s %3$s
      #elif (%2$s) != (%3$s)
      #pragma message("%2$s is not what frp saw last; run it again")
      #endif

      """;

  private record Size(String value, Path file, int line) {
    String place() {
      return file.getFileName().toString().replaceAll("[^\\w. -]", "_") + ":" + line;
    }
  }

  /** The header that each macro may be moved to. */
  private final Map<String, String> homes = new TreeMap<>();

  private final Map<String, Size> sizes = new TreeMap<>();

  /** For the C compiler to show. A message is no warning, so a strict build goes on. */
  private final StringBuilder notes = new StringBuilder();

  private StackSizes(Program program) {
    Set<?> clients = Set.copyOf(new CInterface(program).clientResources());
    program.tasks().stream()
        .filter(slot -> clients.contains(slot.instance()))
        .forEach(
            slot ->
                homes.put(
                    TemplateCode.stackSizeMacro(slot.task()),
                    CInterface.resourceHeader(slot.instance().type())));
  }

  /** Amends the header among a program's files. */
  public static void adopt(Program program, List<Path> usersSources, List<GeneratedFile> files) {
    if (program.tasks().isEmpty()) {
      return;
    }
    StackSizes found = new StackSizes(program);
    usersSources.forEach(found::scan);
    String header = new CInterface(program).headerFile();
    files.replaceAll(
        file ->
            file.name().equals(header)
                ? new GeneratedFile(header, found.definitions() + found.notes + file.text(), false)
                : file);
  }

  private String definitions() {
    return sizes.entrySet().stream()
        .map(
            size ->
                COPY.formatted(
                    CText.comment(size.getValue().file().getFileName().toString()),
                    size.getKey(),
                    size.getValue().value()))
        .collect(Collectors.joining());
  }

  private void scan(Path file) {
    // Each open conditional: the macro of an #ifndef, or else nothing.
    Deque<String> conditions = new ArrayDeque<>();
    List<String> lines = CText.withoutCommentsAndStrings(read(file)).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher line = DIRECTIVE.matcher(lines.get(i));
      if (!line.matches()) {
        continue;
      }
      String word = line.group(1);
      String macro = line.group(2);
      if (word.equals("endif") || word.startsWith("el")) {
        conditions.poll();
      }
      if (word.startsWith("if") || word.startsWith("el")) {
        conditions.push(word.equals("ifndef") ? macro : "");
      } else if (word.equals("define") && homes.containsKey(macro)) {
        add(
            macro,
            new Size(line.group(3).strip(), file, i + 1),
            conditions.stream().allMatch(macro::equals));
      }
    }
  }

  private void add(String macro, Size size, boolean isCertain) {
    boolean plain = isCertain && NUMBERS_ONLY.matcher(size.value()).matches();
    if (!plain || !sizes.computeIfAbsent(macro, first -> size).value().equals(size.value())) {
      notes.append(
          "#pragma message(\"%s: %s has no effect here; move it to %s\")\n\n"
              .formatted(size.place(), macro, homes.get(macro)));
    }
  }

  /** Directives are ASCII, whatever the encoding of the comments. */
  private static String read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(TextFile.SIZE_LIMIT), StandardCharsets.UTF_8)
          .replace("\uFEFF", "");
    } catch (IOException failure) {
      throw new UserError(file + ": cannot read it: " + AtomicFiles.reason(failure), failure);
    }
  }
}
