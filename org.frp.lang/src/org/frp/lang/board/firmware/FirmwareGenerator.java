package org.frp.lang.board.firmware;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.generator.OutputFolder;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Origin;
import org.frp.lang.ir.Program;

/** Writes a complete firmware project for the GR-SAKURA. It needs no RX compiler. */
public final class FirmwareGenerator {
  private final Path folder;
  private final ExistingFiles existing;
  private final List<GeneratedFile> files = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private FirmwareGenerator(Path folder) {
    this.folder = folder;
    this.existing = new ExistingFiles(folder);
  }

  /**
   * Writes a project around C files that bring their own {@code main}. One that is named like a
   * file of the board's takes its place.
   *
   * @param source the file that they were made from, which also names the image
   */
  public static FirmwareProject generate(Path source, List<GeneratedFile> files, Path folder) {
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
            new Origin(file, 1, ""));
    FirmwareGenerator generator = new FirmwareGenerator(folder);
    generator.files.addAll(files);
    return generator.write(owner, false);
  }

  private FirmwareProject write(Program program, boolean sketch) {
    List<CSource> code = new ArrayList<>(existing.ofUser().values());
    files.forEach(file -> code.add(CSource.of(file.text())));
    files.addAll(BoardSupport.files(code, names(), sketch));
    String name = program.name();
    if (!sketch) {
      files.add(
          new GeneratedFile(
              "Makefile",
              ProjectText.makefile(name, existing.notToCompile(names(), program)),
              false));
    }
    if (!existing.hasUsersReadme()) {
      String readme = sketch ? ProjectText.sketchReadme(name) : ProjectText.readme(name);
      files.add(new GeneratedFile(ExistingFiles.README, readme, false));
    }
    List<String> sources =
        Stream.concat(names().stream(), existing.ofUser().keySet().stream())
            .filter(ExistingFiles::isCompiled)
            .distinct()
            .sorted()
            .toList();
    OutputFolder.Result result = OutputFolder.write(folder, program, files);
    return new FirmwareProject(folder, name, result, sources, List.copyOf(warnings));
  }

  private Set<String> names() {
    return files.stream().map(GeneratedFile::name).collect(Collectors.toSet());
  }
}
