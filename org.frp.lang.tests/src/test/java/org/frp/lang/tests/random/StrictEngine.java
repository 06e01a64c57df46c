package org.frp.lang.tests.random;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.sim.engine.Child;
import org.frp.lang.sim.engine.Engine;
import org.frp.lang.sim.engine.HostEngine;
import org.frp.lang.sim.engine.Replay;
import org.frp.lang.sim.engine.Run;
import org.frp.lang.sim.engine.ScratchFolder;
import org.frp.lang.tasks.RuntimeFiles;

/**
 * Runs generated C with every warning an error, under the address and undefined-behaviour
 * sanitizers. The clients and the task runtime have tests of their own, and are not instrumented.
 */
final class StrictEngine implements Engine, AutoCloseable {
  static final String STOPS = "the C stops";

  private static final List<String> STRICT =
      List.of("-pedantic", "-Wall", "-Wextra", "-Werror", "-pipe", "-fno-pie");

  /** Generated C has no pointers but to its own structs, and their checks cost most to compile. */
  private static final List<String> SANITIZE =
      List.of(
          "-fsanitize=address,undefined,float-cast-overflow,bounds-strict",
          "-fno-sanitize=null,alignment,pointer-overflow,object-size",
          "-fno-sanitize-address-use-after-scope",
          "--param=asan-instrumentation-with-call-threshold=0",
          "-fno-sanitize-recover=all");

  /** The same checks without their messages, which a program gets when it is built alone. */
  private static final List<String> TERSE =
      List.of("-fsanitize-undefined-trap-on-error", "-fno-asynchronous-unwind-tables");

  private static final List<String> QUICK_START =
      List.of("-static-libasan", "-static-libubsan", "-no-pie");
  private static final String READY = "0 \n";
  private static final String TRANSPORT = "frp_replay_host.c";
  private static final Pattern COMPLAINT =
      Pattern.compile(
          "\\[-Werror[^]]*]|(?<=runtime error: )[a-z ]+|AddressSanitizer: \\S+|error: [a-z"
              + " ]+(?!.*\\[-W)");

  private final Build build;
  private final Replay.Options options;
  private final ScratchFolder folder = new ScratchFolder();
  private final Set<String> compiledRuntime = new HashSet<>();
  private final Map<Run, Replay> replays = new IdentityHashMap<>();
  private final Map<Run, Integer> numbers = new IdentityHashMap<>();
  private final List<String> log = Collections.synchronizedList(new ArrayList<>());
  private Child executable;

  StrictEngine(Build build, Replay.Options options) {
    this.options = options;
    this.build = build;
  }

  /** Builds one executable for all the runs. A run that is not among them is built alone. */
  void prepare(List<Run> runs) {
    stop();
    numbers.clear();
    replays.clear();
    Bundle bundle = new Bundle(build.isStepwise);
    Map<Run, Integer> added = new IdentityHashMap<>();
    runs.forEach(run -> added.put(run, bundle.add(run.program(), replay(run))));
    List<GeneratedFile> files = new ArrayList<>(bundle.files());
    files.add(
        new GeneratedFile(
            TRANSPORT, RuntimeFiles.text(HostEngine.class, "replay/" + TRANSPORT), false));
    folder.write(files);
    List<String> flags = new ArrayList<>(bundle.flags());
    flags.addAll(runs.size() > 1 ? TERSE : List.of());
    flags.addAll(build.hasBytes() ? List.of("-DFRP_8_BIT") : List.of());
    List<String> link = new ArrayList<>(SANITIZE);
    for (GeneratedFile file : files) {
      if (file.name().endsWith(".c")) {
        link.add(object(file.name(), flags));
      }
    }
    link.addAll(QUICK_START);
    link.addAll(List.of("-lm", "-o", path("program")));
    compile(link);
    numbers.putAll(added);
  }

  @Override
  public void run(Run run) {
    if (!numbers.containsKey(run)) {
      prepare(List.of(run));
    }
    log.clear();
    boolean isFresh = executable == null;
    executable = isFresh ? start() : executable;
    boolean ended = false;
    try {
      if (isFresh) {
        awaitReady();
      }
      exchange(run);
      ended = true;
    } catch (IOException stopped) {
      log.add(stopped.getMessage() + ", with status " + finish());
      throw finding(STOPS, log);
    } finally {
      if (!ended) {
        stop();
      }
    }
  }

  private Child start() {
    try {
      return new Child(List.of(path("program")), log::add);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void exchange(Run run) throws IOException {
    executable.input().write("%x ".formatted(numbers.get(run)).getBytes(StandardCharsets.UTF_8));
    executable.input().flush();
    replay(run).exchange(executable.output(), executable.input());
    awaitReady();
  }

  /** The line end of the last answer may be unread. */
  private void awaitReady() throws IOException {
    for (String read = ""; !read.endsWith(READY); ) {
      int next = executable.output().read();
      if (next < 0 || read.length() > READY.length()) {
        throw new IOException("the program did not end with its trace");
      }
      read += (char) next;
    }
  }

  /** Without input, a fork that still runs ends too. */
  private int finish() {
    try {
      executable.input().close();
    } catch (IOException gone) {
      // It has ended already.
    }
    return executable.finish();
  }

  private void stop() {
    if (executable != null) {
      executable.close();
      executable = null;
    }
  }

  private Replay replay(Run run) {
    return replays.computeIfAbsent(run, key -> new Replay(run, options));
  }

  private String object(String source, List<String> flags) {
    String object = path(source + ".o");
    if (compiledRuntime.contains(source)) {
      return object;
    }
    List<String> arguments = new ArrayList<>(flags);
    arguments.addAll(STRICT);
    if (source.equals(Bundle.MODULES) || source.startsWith("frp_vm")) {
      arguments.add(build.optimisation);
      arguments.addAll(SANITIZE);
    }
    arguments.addAll(List.of(build.standard, "-c", path(source), "-o", object));
    compile(arguments);
    if (source.startsWith("frp_")) {
      compiledRuntime.add(source);
    }
    return object;
  }

  private void compile(List<String> arguments) {
    List<String> command = new ArrayList<>(List.of("env", "LC_ALL=C", build.compiler));
    command.addAll(arguments);
    log.clear();
    try (Child compiler = new Child(command, log::add)) {
      if (compiler.finish() != 0) {
        throw finding("the C does not build", log);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static Finding finding(String what, List<String> log) {
    String details = String.join("\n", log);
    Matcher complaint = COMPLAINT.matcher(details);
    return new Finding(what + ": " + (complaint.find() ? complaint.group() : ""), details);
  }

  private String path(String name) {
    return folder.path().resolve(name).toString();
  }

  @Override
  public void close() {
    stop();
    folder.close();
  }
}
