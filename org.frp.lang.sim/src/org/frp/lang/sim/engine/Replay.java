package org.frp.lang.sim.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.frp.lang.generator.CGenerator;
import org.frp.lang.generator.CInterface;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.generator.GeneratorOptions;
import org.frp.lang.generator.Hook;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Program;
import org.frp.lang.sim.Value;
import org.frp.lang.tasks.RuntimeFiles;
import org.frp.lang.tasks.StackSizes;
import org.frp.lang.tasks.TaskCode;
import org.frp.lang.util.UserError;

/**
 * A run as generated C, on any target. An engine builds {@link #files} with a transport that has
 * the three functions of {@code frp_replay.h} and calls {@code frp_replay()}; it then starts the
 * result and hands its streams to {@link #exchange}.
 */
public final class Replay {
  private static final String CLIENT = "frp_replay_client.c";

  private final Run run;
  private final Options options;
  private final StateProbes probes;
  private final Program program;
  private final CInterface api;

  /**
   * The user's part in a build.
   *
   * @param sources C files that define the resources with their tasks, or else what {@code
   *     primfunc}s call. Without any, tasks follow the trace.
   * @param headers as in {@link GeneratorOptions}
   * @param includeFolders where those headers are
   */
  public record Options(
      List<Path> sources,
      List<String> headers,
      List<Path> includeFolders,
      int sliceMicros,
      Backend backend) {
    public static final Options DEFAULT =
        new Options(List.of(), List.of(), List.of(), TaskCode.DEFAULT_SLICE_MICROS);

    public Options(
        List<Path> sources, List<String> headers, List<Path> includeFolders, int sliceMicros) {
      this(sources, headers, includeFolders, sliceMicros, CGenerator::generate);
    }

    public Options with(Backend other) {
      return new Options(sources, headers, includeFolders, sliceMicros, other);
    }
  }

  /** Gives C with a module's interface, as {@link CGenerator} does. */
  @FunctionalInterface
  public interface Backend {
    List<GeneratedFile> generate(Program program, GeneratorOptions options);
  }

  /** For the chip that the program is compiled for. */
  public Replay(Run run, Options options) {
    this(run, options, run.program().sizes());
  }

  /** For any chip. Numbers that the program takes for narrower than they are there stay so. */
  public Replay(Run run, Options options, NumberSizes chip) {
    this.run = run;
    this.options = options;
    this.probes = new StateProbes(run.program(), run.columns(), chip);
    this.program = probes.program();
    this.api = new CInterface(program);
  }

  /** For one folder. Every {@code .c} among them is to be compiled, with {@link #flags}. */
  public List<GeneratedFile> files() {
    var generator = new GeneratorOptions(false, false, options.headers());
    List<GeneratedFile> files = new ArrayList<>(options.backend().generate(program, generator));
    files.addAll(TaskCode.files(program, generator, options.sliceMicros()));
    files.removeIf(GeneratedFile::ownedByUser);
    StackSizes.adopt(program, options.sources(), files);
    files.addAll(
        RuntimeFiles.read(
            Replay.class, "replay", List.of("frp_replay.h", "frp_replay.c"), generator));
    ReplayClientCode client = new ReplayClientCode(program, api);
    if (scriptsTasks()) {
      ScriptedTasks tasks = new ScriptedTasks(program, api);
      files.add(new GeneratedFile(CLIENT, client.source(tasks.resources(), tasks.tasks()), false));
    } else if (api.clientResources().isEmpty()) {
      files.add(new GeneratedFile(CLIENT, client.source("", ""), false));
      String module = generator.sourceFile(program.name());
      files.replaceAll(file -> file.name().equals(module) ? afterUserSources(file) : file);
    } else {
      files.add(new GeneratedFile(CLIENT, client.source(userSources(), ""), false));
    }
    return files;
  }

  /** For the C compiler. A fused multiply-add would round otherwise than the simulator. */
  public List<String> flags() {
    List<String> flags = new ArrayList<>(List.of("-ffp-contract=off"));
    if (scriptsTasks()) {
      flags.addAll(ScriptedTasks.DEFINES);
    }
    options.sources().forEach(file -> flags.add("-iquote" + file.toAbsolutePath().getParent()));
    options.includeFolders().forEach(folder -> flags.add("-iquote" + folder.toAbsolutePath()));
    return flags;
  }

  /**
   * Waits for the client's greeting, runs the trace, and tells the client that it has ended.
   *
   * @throws Stopped if the client goes away first
   */
  public void exchange(InputStream fromClient, OutputStream toClient) throws Stopped {
    Exchange exchange = new Exchange(run, probes, new Codec(fromClient, toClient));
    try {
      exchange.run();
    } catch (IOException failure) {
      throw new Stopped(exchange.iteration(), failure);
    }
  }

  /**
   * All that the client reads in a run of these rows, for a target that cannot listen. Its answers
   * then go to {@link #exchange}.
   */
  public String script(List<Value[]> rows) {
    return Exchange.script(run.program(), rows);
  }

  /** The client ended, or sent what is no part of a trace. */
  public static final class Stopped extends IOException {
    private static final long serialVersionUID = 1L;

    private Stopped(long iteration, IOException cause) {
      super("the program stopped in iteration " + iteration, cause);
    }
  }

  private boolean scriptsTasks() {
    return options.sources().isEmpty() && !program.resources().isEmpty();
  }

  /** There a {@code primfunc} finds the user's functions declared. */
  private GeneratedFile afterUserSources(GeneratedFile module) {
    if (options.sources().isEmpty()) {
      return module;
    }
    String header = "#include \"" + api.headerFile() + "\"\n";
    return new GeneratedFile(module.name(), header + userSources() + module.text(), false);
  }

  /** The files may be a whole client: its own {@code main}, ports and hooks are set aside. */
  private String userSources() {
    List<String> replaced = new ArrayList<>(List.of("main", "Input", "Output"));
    program.devices().forEach(d -> Hook.of(d).forEach(hook -> replaced.add(api.hook(hook, d))));
    StringBuilder text = new StringBuilder();
    replaced.forEach(name -> text.append("#define %s frp_replay_unused_%1$s\n".formatted(name)));
    for (Path file : options.sources()) {
      String path = file.toAbsolutePath().toString();
      if (path.contains("\"") || path.contains("\n")) {
        throw new UserError(file + ": C cannot include a path with a quotation mark or line end");
      }
      text.append("#include \"").append(path).append("\"\n");
    }
    replaced.forEach(name -> text.append("#undef ").append(name).append('\n'));
    return text.toString();
  }
}
