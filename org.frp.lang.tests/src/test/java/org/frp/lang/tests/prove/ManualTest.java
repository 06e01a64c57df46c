package org.frp.lang.tests.prove;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the manual's page: saves its program, makes its changes and runs its commands. */
class ManualTest {
  private static final Pattern LISTING = Pattern.compile("(?s)\n```(\\w*)\n(.*?)```");

  @TempDir Path folder;

  @Test
  void thePageSaysWhatHappens() throws IOException {
    String page = Files.readString(Path.of("..", "docs", "proofs.md"));
    Matcher listings = LISTING.matcher(page.substring(0, page.indexOf("\n## Claims")));
    String program = "";
    int commands = 0;
    while (listings.find()) {
      List<String> lines = listings.group(2).lines().toList();
      switch (listings.group(1)) {
        case "diff" -> program = changed(program, lines);
        case "console" -> {
          Programs.write(folder, program);
          assertEquals(
              steady(lines.stream().skip(1)), steady(run(lines.get(0)).lines()), lines.get(0));
          commands++;
        }
        default -> program = listings.group(2);
      }
    }
    assertEquals(5, commands);
  }

  /** A change replaces one line, or adds lines at the end. */
  private static String changed(String program, List<String> diff) {
    if (diff.get(0).startsWith("-")) {
      assertTrue(program.contains(diff.get(0).substring(1)), diff.get(0));
      return program.replace(diff.get(0).substring(1), diff.get(1).substring(1));
    }
    return program
        + diff.stream().map(line -> line.substring(1) + "\n").collect(Collectors.joining());
  }

  private String run(String command) {
    Stream<Object> words =
        Stream.of(command.split(" "))
            .skip(2)
            .map(word -> word.contains(".") ? folder.resolve(word) : word);
    Cli call =
        Cli.run(
            Stream.concat(
                    words,
                    command.contains("prove") ? Stream.of("--timeout", "600") : Stream.empty())
                .toArray());
    return (call.out() + call.err()).replace(folder + folder.getFileSystem().getSeparator(), "");
  }

  /**
   * Which engine wins, and so which run is shown and whether it is known to be shortest, may
   * differ.
   */
  private static List<String> steady(Stream<String> lines) {
    return lines
        .filter(line -> !line.matches(" +[\\d…].*"))
        .map(line -> line.replaceAll("\\(by .*\\)|; .* shorter run .*| +", " "))
        .toList();
  }
}
