package org.frp.lang.tests.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import org.frp.lang.ide.Document;
import org.frp.lang.io.Sources;
import org.frp.lang.io.TextFile;

/** How long diagnostics and completion take on a file, once the JVM is warm. */
public final class EditorBenchmark {
  private static final int WARM_UP = 40;
  private static final int RUNS = 21;

  private EditorBenchmark() {}

  public static void main(String[] arguments) {
    Path file = Path.of(arguments[0]);
    String text = TextFile.read(file).text();
    int caret = text.lastIndexOf("= ") + 2;
    report("diagnostics", () -> new Document(file, text, Sources.DISK).diagnostics());
    report("completion", () -> new Document(file, text, Sources.DISK).complete(caret));
  }

  private static void report(String name, Runnable request) {
    long[] millis = new long[WARM_UP + RUNS];
    for (int i = 0; i < millis.length; i++) {
      long start = System.nanoTime();
      request.run();
      millis[i] = (System.nanoTime() - start) / 1_000_000;
    }
    System.out.println(
        name
            + ": "
            + Arrays.stream(millis).skip(WARM_UP).sorted().toArray()[RUNS / 2]
            + " ms, the median of "
            + RUNS);
  }
}
