package org.frp.lang.board.firmware;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frp.lang.board.Board;
import org.frp.lang.board.wiring.Wiring;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.generator.CGenerator;
import org.frp.lang.generator.CInterface;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.generator.GeneratorOptions;
import org.frp.lang.generator.OutputFolder;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Program;
import org.frp.lang.tasks.StackSizes;
import org.frp.lang.tasks.TaskCode;

/** Writes a complete firmware project for a board. It needs no cross compiler. */
public final class FirmwareGenerator {
  private final Board board;
  private final Path folder;
  private final ExistingFiles existing;
  private final List<GeneratedFile> files = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private FirmwareGenerator(Board board, Path folder) {
    this.board = board;
    this.folder = folder;
    this.existing = new ExistingFiles(folder);
  }

  /**
   * Writes all of a program's files or none, and changes no file of the user's.
   *
   * @throws org.frp.lang.util.UserError if the program has errors, or the folder cannot be written
   */
  public static FirmwareProject generate(
      Board board, Compilation compilation, Path folder, FirmwareOptions options) {
    Program program = compilation.program();
    Wiring wiring = Wiring.of(compilation.root(), board.hardware());
    FirmwareGenerator generator = new FirmwareGenerator(board, folder);
    GeneratorOptions printing = new GeneratorOptions(false, true, options.headers());
    generator.addModule(program, printing, options);
    if (!options.noMain() || !compilation.root().getBoards().isEmpty()) {
      // The host's client has a main of its own.
      generator.existing.leaveOut(CGenerator.clientFile(program, printing));
      generator.addClient(program, wiring, options);
    }
    generator.warnings.addAll(TargetWarnings.of(board, program, wiring, options));
    return generator.write(program, options.sketch());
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
    Block nothing = new Block(List.of(), List.of(), Set.of(), Set.of());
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
            OptionalInt.empty());
    FirmwareGenerator generator = new FirmwareGenerator(board, folder);
    generator.files.addAll(files);
    return generator.write(owner, false);
  }

  private void addModule(Program program, GeneratorOptions printing, FirmwareOptions options) {
    CGenerator.generate(program, printing).stream()
        .filter(file -> !file.ownedByUser())
        .forEach(files::add);
    TaskCode.files(program, printing, options.sliceMicros()).stream()
        .filter(file -> !(file.ownedByUser() && options.noMain()))
        .filter(file -> !file.name().equals("frp_port_posix.c"))
        .forEach(files::add);
    StackSizes.adopt(program, OutputFolder.usersSources(folder), files);
  }

  private void addClient(Program program, Wiring wiring, FirmwareOptions options) {
    CInterface api = new CInterface(program);
    WiringCode code = new WiringCode(program, api, wiring);
    files.add(new GeneratedFile(WiringCode.HEADER, code.header(), false));
    files.add(new GeneratedFile(WiringCode.SOURCE, code.source(options.sketch()), false));
    Stubs stubs = new Stubs(code, new StubCode(api, code), existing);
    warnings.addAll(stubs.retireWired(folder, options.sketch()));
    if (!options.noMain()) {
      files.addAll(stubs.missing());
    }
  }

  private FirmwareProject write(Program program, boolean sketch) {
    List<CSource> code = new ArrayList<>(existing.ofUser().values());
    files.forEach(file -> code.add(CSource.of(file.text())));
    files.addAll(SupportFiles.files(code, names(), board.drivers(sketch)));
    String name = program.name();
    if (!sketch) {
      files.add(
          new GeneratedFile(
              "Makefile",
              ProjectText.makefile(
                  board.compiler(),
                  name,
                  existing.notToCompile(names(), OutputFolder.ownedBy(folder, program))),
              false));
    }
    if (!existing.hasUsersReadme()) {
      String readme =
          sketch ? ProjectText.sketchReadme(board, name) : ProjectText.readme(board, name);
      files.add(new GeneratedFile(ExistingFiles.README, readme, false));
    }
    List<String> sources =
        Stream.concat(names().stream(), existing.ofUser().keySet().stream())
            .filter(ExistingFiles::isCompiled)
            .distinct()
            .sorted()
            .toList();
    OutputFolder.Result result = OutputFolder.write(folder, program, files);
    return new FirmwareProject(board, folder, name, result, sources, List.copyOf(warnings));
  }

  private Set<String> names() {
    return files.stream().map(GeneratedFile::name).collect(Collectors.toSet());
  }
}
