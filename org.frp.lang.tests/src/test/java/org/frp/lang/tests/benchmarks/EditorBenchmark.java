package org.frp.lang.tests.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.frp.lang.tests.ide.LspClient;

/**
 * Types into a file of 1,000 lines through a language server, and times each key from the client's
 * side. The arguments are the command that starts the server.
 */
public final class EditorBenchmark {
  private static final int LINES = 1000;
  private static final int WARM_UP = 100;
  private static final int RUNS = 50;

  private EditorBenchmark() {}

  /** A key press, and the wait for what it should bring. */
  private interface Key {
    void press(int number) throws Exception;
  }

  public static void main(String[] command) throws Exception {
    Path folder = Files.createTempDirectory("frp-editor");
    Path file = folder.resolve("Big.mfrp");
    try (LspClient client = new LspClient(List.of(command))) {
      client.initialize("{capabilities: {}}");
      measure("A chain of nodes", client, file, chain(), "");
      measure("States of 20 nodes", client, file, states(), "\nswitch: Retain } }");
    } finally {
      Files.delete(folder);
    }
  }

  /** The text ends where the typing is, and {@code tail} follows that. */
  private static void measure(String shape, LspClient client, Path file, String head, String tail)
      throws Exception {
    List<String> lines = head.lines().toList();
    int column = lines.get(lines.size() - 1).length();
    report(
        shape + ", from a key to the markers",
        number -> {
          client.type(file, head + number + tail);
          client.awaitDiagnostics(file, 0);
        });
    report(
        shape + ", from a key to the proposals",
        number -> {
          // The number differs each time, so no answer can come from an earlier one.
          String typed = number + " + n";
          client.type(file, head + typed + tail);
          var answer =
              client.ask(
                  "completion",
                  file,
                  LspClient.position(lines.size() - 1, column + typed.length()));
          if (answer.getAsJsonObject().getAsJsonArray("items").isEmpty()) {
            throw new IllegalStateException("no proposals");
          }
        },
        number -> client.awaitDiagnostics(file, 1));
  }

  private static void report(String name, Key key) throws Exception {
    report(name, key, number -> {});
  }

  private static void report(String name, Key key, Key untimedRest) throws Exception {
    long[] millis = new long[WARM_UP + RUNS];
    for (int i = 0; i < millis.length; i++) {
      long start = System.nanoTime();
      key.press(i);
      millis[i] = (System.nanoTime() - start) / 1_000_000;
      untimedRest.press(i);
    }
    long[] warm = Arrays.stream(millis).skip(WARM_UP).sorted().toArray();
    System.out.printf(
        "%s: median %d ms, nine in ten within %d ms%n", name, warm[RUNS / 2], warm[RUNS * 9 / 10]);
  }

  private static String nodes(int count) {
    return IntStream.rangeClosed(1, count)
            .mapToObj(i -> "node init[0] n%d = n%d + n%1$d@last\n".formatted(i, i - 1))
            .collect(Collectors.joining())
        + "node o = n"
        + count
        + " + ";
  }

  private static String chain() {
    return "module Big in n0 : Int out o\n" + nodes(LINES - 2);
  }

  private static String states() {
    return "switchmodule Big { in n0 : Int out o : Int init S0\n"
        + IntStream.range(0, LINES / 22)
            .mapToObj(
                i ->
                    "state S%d {\n%s1\nswitch: if o > 9 then S%d else Retain }\n"
                        .formatted(i, nodes(19), i + 1))
            .collect(Collectors.joining())
        + "state S"
        + LINES / 22
        + " {\n"
        + nodes(6);
  }
}
