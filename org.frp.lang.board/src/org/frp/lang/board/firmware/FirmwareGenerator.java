package org.frp.lang.board.firmware;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.frp.lang.board.Board;
import org.frp.lang.board.Drivers;
import org.frp.lang.board.wiring.Hardware;
import org.frp.lang.board.wiring.Wiring;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.generator.BuildNotice;
import org.frp.lang.generator.CGenerator;
import org.frp.lang.generator.CInterface;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.generator.GeneratorOptions;
import org.frp.lang.generator.OutputFolder;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Claims;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Program;
import org.frp.lang.scoping.Ports;
import org.frp.lang.tasks.StackSizes;
import org.frp.lang.tasks.TaskCode;
import org.frp.lang.util.UserError;

/** Writes a complete firmware project for a board. It needs no cross compiler. */
public final class FirmwareGenerator {
  private static final String README = "README.md";

  private final Board board;
  private final Path folder;
  private final UsersCode users;
  private final List<GeneratedFile> files = new ArrayList<>();
  private final List<BuildNotice> notices = new ArrayList<>();
  private final List<Duty> duties = new ArrayList<>();
  private List<String> stubs = List.of();
  private Pace pace = Pace.NONE;
  private Set<String> displaced = Set.of();

  private FirmwareGenerator(Board board, Path folder, boolean sketch) {
    this.board = board;
    this.folder = folder;
    this.users = new UsersCode(folder, sketch);
  }

  /**
   * Writes all of a program's files or none, and changes no file of the user's.
   *
   * @param compilation made with the board's sizes
   * @throws UserError if {@link #check} fails, or the folder cannot be written
   */
  public static FirmwareProject generate(
      Board board, Compilation compilation, Path folder, FirmwareOptions options) {
    return generate(board, compilation, folder, options, UnaryOperator.identity());
  }

  /**
   * The same, with a say in the C: {@code amend} may add, replace or drop files of the module, its
   * tasks and its wiring. The drivers that the result calls are added afterwards.
   */
  public static FirmwareProject generate(
      Board board,
      Compilation compilation,
      Path folder,
      FirmwareOptions options,
      UnaryOperator<List<GeneratedFile>> amend) {
    check(board, compilation, options.sketch());
    Program program = compilation.program();
    Wiring wiring = Wiring.of(compilation.root(), board.hardware());
    FirmwareGenerator generator = new FirmwareGenerator(board, folder, options.sketch());
    generator.addProgram(compilation, wiring, options);
    List<GeneratedFile> amended = List.copyOf(amend.apply(generator.files));
    generator.files.clear();
    generator.files.addAll(amended);
    generator.notices.addAll(TargetWarnings.of(board, program, wiring, options));
    generator.notices.addAll(TargetWarnings.ofSimulation(board, compilation));
    generator.pace = PaceFinder.of(compilation, board.hardware(), wiring, generator.usersCode());
    return generator.write(program);
  }

  /**
   * The user's functions that the program calls, or else the files that are linked all the same.
   */
  private List<String> usersCode() {
    if (!duties.isEmpty()) {
      return duties.stream().map(Duty::function).toList();
    }
    return users.built().keySet().stream()
        .map(file -> file.getFileName().toString())
        .filter(UsersCode::isCompiled)
        .toList();
  }

  /**
   * Refuses a program that cannot become this board's firmware.
   *
   * @throws UserError with the reason
   */
  public static void check(Board board, Compilation compilation, boolean sketch) {
    Program program = compilation.program();
    SourceFile module = compilation.root();
    Hardware hardware = board.hardware();
    String problem = null;
    if (!module.getBoards().isEmpty() && Wiring.blockOf(module, hardware).isEmpty()) {
      problem =
          "%s has no board block for the %s; add \"board %s { ... }\""
              .formatted(program.name(), hardware.title(), hardware.name());
    } else if (!program.sizes().equals(board.sizes(sketch))) {
      problem =
          "the %s has its own number sizes, and others cannot be chosen"
              .formatted(hardware.title());
    } else if (!program.resources().isEmpty() && !board.drivers(sketch).runsTasks()) {
      problem =
          "a sketch for the %s cannot have tasks, as its core owns the interrupts that switch them; build without --sketch"
              .formatted(hardware.title());
    } else if (program.resources().stream()
        .anyMatch(each -> each.type().implementation().isPresent())) {
      problem = board.refusalOfInterpreter("Scheme").orElse(null);
    }
    if (problem != null) {
      throw new UserError(compilation.files().top().path() + ": " + problem);
    }
  }

  /**
   * Writes a project around C files that bring their own {@code main}. One that is named like a
   * file of the board's takes its place.
   *
   * @param source the file that they were made from, which also names the image
   */
  public static FirmwareProject generate(
      Board board, Path source, List<GeneratedFile> files, Path folder) {
    String file = source.getFileName().toString();
    String name = file.replaceFirst("(?<=.)\\.[^.]*$", "").replaceAll("[^\\p{L}\\p{N}_-]|^-", "_");
    Block nothing = new Block(List.of(), List.of(), Map.of(), Set.of());
    Program owner =
        new Program(
            name,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            nothing,
            new Origin(file, 1, ""),
            NumberSizes.HOST,
            OptionalInt.empty(),
            Claims.NONE);
    FirmwareGenerator generator = new FirmwareGenerator(board, folder, false);
    generator.files.addAll(files);
    return generator.write(owner);
  }

  private void addProgram(Compilation compilation, Wiring wiring, FirmwareOptions options) {
    Program program = compilation.program().withPeriod(wiring.period());
    CInterface api = new CInterface(program);
    GeneratorOptions printing = new GeneratorOptions(false, true, options.headers());
    CGenerator.generate(program, printing).stream()
        .filter(file -> !file.ownedByUser())
        .forEach(files::add);
    TaskCode.files(program, printing, options.sliceMicros()).stream()
        .filter(file -> !file.name().equals("frp_port_posix.c"))
        .forEach(files::add);
    String client = CGenerator.clientFile(program, printing);
    Set<String> expected = new HashSet<>();
    Optional<Stubs> stubFiles = Optional.empty();
    if (options.noMain() && compilation.root().getBoards().isEmpty()) {
      duties.addAll(Duty.ofClient(program, api));
      expected.add("main");
    } else {
      // The host's client has a main of its own.
      users.leaveOut(folder.resolve(client));
      stubFiles = Optional.of(addWiring(new WiringCode(program, api, wiring), api, expected));
    }
    duties.addAll(Duty.ofTasks(api));
    duties.forEach(duty -> expected.add(duty.function()));

    Path module = compilation.files().top().path();
    Path home = module.resolveSibling("");
    Adoption adoption = new Adoption(users, home, api.headerFile());
    adoption.take(expected, files);
    displaced = adoption.displaced();
    notices.addAll(adoption.notices());
    stubFiles.ifPresent(each -> notices.addAll(each.retireWired()));
    notices.addAll(Stubs.retireReplaced(users));
    files.removeIf(file -> file.ownedByUser() && (options.noMain() || isWrittenElsewhere(file)));
    files.addAll(adoption.links());
    if (!options.noMain()) {
      stubFiles.ifPresent(each -> files.addAll(each.missing()));
    }
    if (isArduinoSketch() && !options.noMain()) {
      addArduinoFile();
    }
    StackSizes.adopt(
        program,
        users.built().keySet().stream().filter(file -> !NearbyFiles.isHeader(file)).toList(),
        files);

    CodeAudit audit = new CodeAudit(users, adoption, files);
    audit.findStubs(duties, module, port -> lineOf(port, compilation.root()));
    audit.findUncalled(expected);
    audit.findLeftOut(expected, home, client);
    audit.findForeignImages(program.name());
    notices.addAll(audit.notices());
    stubs = audit.stubs();
  }

  /** Adds to {@code expected} the functions that the wiring leaves to the user. */
  private Stubs addWiring(WiringCode code, CInterface api, Set<String> expected) {
    files.add(new GeneratedFile(WiringCode.HEADER, code.header(), false));
    files.add(
        new GeneratedFile(
            WiringCode.SOURCE, code.source(users.isSketch(), !isArduinoSketch()), false));
    duties.addAll(Duty.of(code.endpoints()));
    code.endpoints().stream()
        .filter(endpoint -> endpoint.connection().isEmpty())
        .forEach(endpoint -> expected.addAll(endpoint.functions().values()));
    expected.addAll(code.resources().values());
    return new Stubs(code, new StubCode(api, code), users);
  }

  private boolean isArduinoSketch() {
    return board.drivers(users.isSketch()).sketch().filter(Drivers.Sketch::isArduino).isPresent();
  }

  private void addArduinoFile() {
    String name = String.valueOf(NearbyFiles.real(folder).getFileName());
    files.add(new GeneratedFile(name + ".ino", ProjectText.arduinoFile(), true));
    if (!name.matches("\\w[\\w.-]{0,62}")) {
      String message =
          "the Arduino IDE opens only a folder whose name has up to 63 ASCII letters, digits, _, - or dots; choose another with -o";
      notices.add(BuildNotice.warning(folder, 0, "sketch-name", message));
    }
  }

  private boolean isWrittenElsewhere(GeneratedFile template) {
    Path own = folder.resolve(template.name());
    return !users.built().containsKey(own)
        && (users.built().keySet().stream().anyMatch(file -> file.endsWith(template.name()))
            || CSource.of(template.text()).functions().keySet().stream()
                .anyMatch(task -> users.fileThatDefines(task).isPresent()));
  }

  private static int lineOf(String port, SourceFile module) {
    return Ports.all(module).stream()
        .filter(each -> port.equals(each.getName()))
        .mapToInt(each -> NodeModelUtils.getNode(each).getStartLine())
        .findFirst()
        .orElse(0);
  }

  private FirmwareProject write(Program program) {
    boolean sketch = users.isSketch();
    List<CSource> code = new ArrayList<>(users.built().values());
    files.forEach(file -> code.add(CSource.of(file.text())));
    files.addAll(SupportFiles.files(code, names(), board.drivers(sketch)));
    String name = program.name();
    if (!sketch) {
      boolean reachesOut = !users.built().keySet().stream().allMatch(users::isInFolder);
      String makefile =
          ProjectText.makefile(board.compiler(), name, notToCompile(program), duties, reachesOut);
      files.add(new GeneratedFile("Makefile", makefile, false));
    }
    if (!Files.exists(folder.resolve(README)) || OutputFolder.isGenerated(folder.resolve(README))) {
      String readme =
          sketch ? ProjectText.sketchReadme(board, name) : ProjectText.readme(board, name);
      files.add(new GeneratedFile(README, readme, false));
    }
    List<String> sources =
        Stream.concat(names().stream(), users.names().stream())
            .filter(UsersCode::isCompiled)
            .distinct()
            .sorted()
            .toList();
    OutputFolder.Result result = OutputFolder.write(folder, program, files, displaced);
    if (result.hasChanged()) {
      OldImages.discardNamed(folder, name);
    }
    notices.addAll(0, result.notices());
    return new FirmwareProject(
        board, folder, name, result, sources, List.copyOf(notices), stubs, pace);
  }

  /** What make must skip: the files left out, and those that stay from another program. */
  private List<String> notToCompile(Program program) {
    List<Path> own = OutputFolder.ownedBy(folder, program);
    Set<String> current = names();
    Stream<String> foreign =
        OutputFolder.entries(folder).stream()
            .filter(file -> OutputFolder.isGenerated(file) && !own.contains(file))
            .map(file -> file.getFileName().toString());
    return Stream.concat(users.leftOutNames().stream(), foreign)
        .filter(name -> UsersCode.isCompiled(name) && !current.contains(name))
        .toList();
  }

  private Set<String> names() {
    return files.stream().map(GeneratedFile::name).collect(Collectors.toSet());
  }
}
