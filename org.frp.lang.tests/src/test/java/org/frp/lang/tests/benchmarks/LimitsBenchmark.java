package org.frp.lang.tests.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.frp.lang.ide.Document;
import org.frp.lang.io.Sources;
import org.frp.lang.sim.engine.ScratchFolder;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.frp.lang.tests.limits.Extreme;

/**
 * Gives extreme programs to every command and editor service, and prints the CPU seconds of each,
 * with those of the JVM's compiler and garbage collector. Arguments select programs by name.
 */
public final class LimitsBenchmark {
  private static final double ALLOWED_SECONDS = 10;
  private static final String FAULT = "(?s).*(internal error|out of memory).*";

  private boolean passed = true;

  private LimitsBenchmark() {}

  public static void main(String[] arguments) {
    LimitsBenchmark benchmark = new LimitsBenchmark();
    Extreme.all().stream()
        .filter(extreme -> arguments.length == 0 || List.of(arguments).contains(extreme.name()))
        .forEach(benchmark::measure);
    System.exit(benchmark.passed ? 0 : 1);
  }

  private void measure(Extreme extreme) {
    System.out.printf("%-25s", extreme.name());
    List<String> sources = extreme.sources().get();
    try (ScratchFolder folder = new ScratchFolder()) {
      String[] others = sources.stream().skip(1).toArray(String[]::new);
      Path top = Programs.write(folder.path(), sources.get(0), others);
      services(top, sources.get(0)).forEach(this::measure);
    }
    System.out.println();
  }

  private void measure(String service, Supplier<String> errors) {
    double start = cpuSeconds();
    String said = errors.get();
    double seconds = cpuSeconds() - start;
    boolean good = seconds <= ALLOWED_SECONDS && !said.matches(FAULT);
    System.out.printf(" %s %4.1f%s", service, seconds, good ? "" : " FAILED");
    passed &= good;
  }

  private static Map<String, Supplier<String>> services(Path top, String text) {
    Map<String, Supplier<String>> services = new LinkedHashMap<>();
    services.put("check", () -> Cli.run("check", top).err());
    services.put("gen", () -> Cli.run("gen", top, "-o", top.resolveSibling("c")).err());
    services.put("run", () -> Cli.runWithInput("x\n1\n2\n", "run", top, "--input", "-").err());
    services.put("fmt", () -> Cli.run("fmt", "--check", top).err());
    String kind = text.startsWith("switchmodule") ? "--" : "--dataflow";
    services.put("diagram", () -> Cli.run("diagram", "-o", top + ".svg", kind, top).err());
    services.put("editor", () -> open(new Document(top, text, Sources.DISK)));
    services.put("complete", () -> complete(new Document(top, text, Sources.DISK)));
    return services;
  }

  private static String open(Document document) {
    document.diagnostics();
    document.colours();
    document.outline();
    document.folds();
    document.hover(document.text().lastIndexOf("y = "));
    return "";
  }

  private static String complete(Document document) {
    document.complete(document.text().lastIndexOf("= ") + 2);
    return "";
  }

  private static double cpuSeconds() {
    return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime()
        / 1e9;
  }
}
