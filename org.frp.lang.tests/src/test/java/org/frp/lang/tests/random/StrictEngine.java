package org.frp.lang.tests.random;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.frp.lang.engine.Child;
import org.frp.lang.engine.Engine;
import org.frp.lang.engine.HostEngine;
import org.frp.lang.engine.Replay;
import org.frp.lang.engine.Run;
import org.frp.lang.engine.ScratchFolder;
import org.frp.lang.generator.CInterface;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.tasks.RuntimeFiles;

/**
 * Runs generated C with every warning an error, under the address and undefined-behaviour
 * sanitizers. What all programs share is compiled once.
 */
final class StrictEngine implements Engine, AutoCloseable {
  /** How a module is built and started. */
  enum Build {
    C("gcc", "-std=c99"),
    /** The client owns the state, which starts as garbage, and calls one iteration at a time. */
    STEPWISE("gcc", "-std=c99"),
    CPP("g++", "-std=c++11");

    private final String compiler;
    private final String standard;

    Build(String compiler, String standard) {
      this.compiler = compiler;
      this.standard = standard;
    }

    static Build of(long seed) {
      return seed % 11 == 5 ? CPP : seed % 4 == 2 ? STEPWISE : C;
    }
  }

  private static final List<String> STRICT =
      List.of("-pedantic", "-Wall", "-Wextra", "-Werror", "-pipe");
  private static final List<String> SANITIZE =
      List.of("-fsanitize=address,undefined,float-cast-overflow", "-fno-sanitize-recover=all");
  private static final String CLIENT = "frp_replay_client.c";
  private static final String TRANSPORT = "frp_replay_host.c";
  private static final String SECONDS = "120";
  private static final Pattern COMPLAINT =
      Pattern.compile(
          "\\[-Werror[^]]*]|(?<=runtime error: )[a-z ]+|AddressSanitizer: \\S+|error: [a-z"
              + " ]+(?!.*\\[-W)");

  private final Build build;
  private final ScratchFolder folder = new ScratchFolder();
  private final Map<String, String> sharedObjects = new HashMap<>();
  private final List<String> log = Collections.synchronizedList(new ArrayList<>());

  StrictEngine(Build build) {
    this.build = build;
  }

  @Override
  public void run(Run run) {
    Replay replay = new Replay(run, Replay.Options.DEFAULT);
    CInterface api = new CInterface(run.program());
    List<GeneratedFile> files = new ArrayList<>(replay.files());
    files.add(
        new GeneratedFile(
            TRANSPORT, RuntimeFiles.text(HostEngine.class, "replay/" + TRANSPORT), false));
    List<String> flags = new ArrayList<>(replay.flags());
    if (build == Build.STEPWISE) {
      files.replaceAll(file -> file.name().equals(CLIENT) ? stepwise(file, api) : file);
      flags.add("-D" + api.stepMacro());
    }
    folder.write(files);
    try {
      List<String> link = new ArrayList<>(SANITIZE);
      for (GeneratedFile file : files) {
        if (file.name().endsWith(".c")) {
          link.add(object(file.name(), flags));
        }
      }
      link.addAll(List.of("-lm", "-o", path("program")));
      compile(link);
      execute(replay);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static GeneratedFile stepwise(GeneratedFile client, CInterface api) {
    String loop =
        "{ static %s state; unsigned i; for (i = 0; i < sizeof state; i++) ((char *)&state)[i] ="
            + " 0x55; %s(&state%s); for (;;) %s(&state); }";
    Matcher call = Pattern.compile(api.activate() + "\\((.*)\\);").matcher(client.text());
    String text =
        call.replaceFirst(
            found ->
                loop.formatted(
                    api.stateType(),
                    api.init(),
                    found.group(1).isEmpty() ? "" : ", " + found.group(1),
                    api.step()));
    return new GeneratedFile(client.name(), text, false);
  }

  /** The client and the task runtime have tests of their own, and are not worth instrumenting. */
  private String object(String source, List<String> flags) throws IOException {
    boolean shared = source.startsWith("frp_") && !source.equals(CLIENT);
    if (sharedObjects.containsKey(source)) {
      return sharedObjects.get(source);
    }
    List<String> arguments = new ArrayList<>(flags);
    arguments.addAll(STRICT);
    if (!source.startsWith("frp_")) {
      arguments.add("-O1");
      arguments.addAll(SANITIZE);
    }
    String object = path(source + ".o");
    arguments.addAll(List.of(build.standard, "-c", path(source), "-o", object));
    compile(arguments);
    if (shared) {
      sharedObjects.put(source, object);
    }
    return object;
  }

  private void compile(List<String> arguments) throws IOException {
    List<String> command =
        new ArrayList<>(List.of("timeout", SECONDS, "env", "LC_ALL=C", build.compiler));
    command.addAll(arguments);
    log.clear();
    try (Child compiler = new Child(command, log::add)) {
      if (compiler.finish() != 0) {
        throw finding("the C does not build");
      }
    }
  }

  private void execute(Replay replay) throws IOException {
    log.clear();
    List<String> command =
        List.of("timeout", SECONDS, "env", "ASAN_OPTIONS=detect_leaks=0", path("program"));
    try (Child program = new Child(command, log::add)) {
      try {
        replay.exchange(program.output(), program.input());
      } catch (Replay.Stopped stopped) {
        program.finish();
        log.add(stopped.getMessage());
        throw finding("the C stops");
      }
    }
  }

  private Finding finding(String what) {
    String details = String.join("\n", log);
    Matcher complaint = COMPLAINT.matcher(details);
    return new Finding(what + ": " + (complaint.find() ? complaint.group() : ""), details);
  }

  private String path(String name) {
    return folder.path().resolve(Path.of(name)).toString();
  }

  @Override
  public void close() {
    folder.close();
  }
}
