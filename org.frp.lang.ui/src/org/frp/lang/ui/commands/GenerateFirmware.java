package org.frp.lang.ui.commands;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.frp.lang.board.Board;
import org.frp.lang.board.Boards;
import org.frp.lang.board.firmware.FirmwareBuild;
import org.frp.lang.board.firmware.FirmwareGenerator;
import org.frp.lang.board.firmware.FirmwareImage;
import org.frp.lang.board.firmware.FirmwareOptions;
import org.frp.lang.board.firmware.FirmwareProject;
import org.frp.lang.board.firmware.OldImages;
import org.frp.lang.board.tools.BuildMonitor;
import org.frp.lang.board.tools.MissingTool;
import org.frp.lang.board.tools.Toolchain;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.compiler.Frontend;
import org.frp.lang.generator.OutputFolder;
import org.frp.lang.io.Sources;
import org.frp.lang.parser.Span;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.workspace.IncludePath;
import org.frp.lang.ui.workspace.SourceFiles;
import org.frp.lang.util.UserError;

/**
 * "Generate C for GR-SAKURA": writes the C project beside the module and, given a compiler, builds
 * it.
 */
public final class GenerateFirmware extends ResourceCommand {
  private static final String TITLE = "Generate C for " + Boards.standard().hardware().title();

  public GenerateFirmware() {
    super(TITLE, "Open or select the .mfrp file of a module first.");
  }

  @Override
  boolean worksOn(IResource resource) {
    return resource instanceof IFile && resource.getName().endsWith(SourceFiles.PROGRAM);
  }

  @Override
  Job createJob(IResource module) {
    return new CommandJob(TITLE) {
      @Override
      void work(FrpConsole console, IProgressMonitor monitor) throws CoreException {
        monitor.beginTask(TITLE, 2);
        try {
          FirmwareProject project = generate(module);
          project.notices().forEach(notice -> console.println(notice.toString()));
          console.println("The C project is in " + project.folder());
          module.getParent().refreshLocal(IResource.DEPTH_INFINITE, null);
          new FirmwareMarkers(module).replace(project.warnings());
          SourceFiles.file(project.folder().resolve(project.name() + ".c"))
              .ifPresent(Windows::open);
          monitor.worked(1);
          build(project, console, monitor);
        } finally {
          module.getParent().refreshLocal(IResource.DEPTH_INFINITE, null);
        }
      }
    };
  }

  private static FirmwareProject generate(IResource module) {
    Path file = SourceFiles.path(module);
    for (Path folder : OutputFolder.entries(file.getParent())) {
      if (Boards.all().stream().anyMatch(each -> folder.toString().endsWith("-" + each.target()))) {
        OldImages.discard(folder, file);
      }
    }
    Compilation compilation = new Frontend(Sources.DISK, IncludePath.of(file)).compile(file);
    compilation.diagnostics().stream()
        .filter(Diagnostic::isError)
        .findFirst()
        .ifPresent(
            first -> {
              Windows.reveal(first.file(), new Span(first.offset(), first.length()));
              throw new UserError(
                  "Nothing was generated, as the program has errors. The first:\n"
                      + first.file().getFileName()
                      + ":"
                      + first.line()
                      + ": "
                      + first.message());
            });
    Board board = Boards.of(compilation.root());
    return FirmwareGenerator.generate(
        board,
        compilation,
        file.resolveSibling(compilation.root().getName() + "-" + board.target()),
        FirmwareOptions.DEFAULT);
  }

  private static void build(
      FirmwareProject project, FrpConsole console, IProgressMonitor progress) {
    Toolchain toolchain;
    try {
      toolchain = ToolchainPreferences.find(project.board());
    } catch (MissingTool missing) {
      console.println(missing.getMessage());
      console.println(project.whyUnfinished().orElse("No image was built."));
      return;
    }
    FirmwareImage image =
        FirmwareBuild.run(
            project,
            toolchain,
            new BuildMonitor() {
              @Override
              public void output(String line) {
                console.println(line);
              }

              @Override
              public boolean isCancelled() {
                return progress.isCanceled();
              }
            });
    console.println(image.sizes().toString());
    console.println(
        project.whyUnfinished().orElse("Copy " + image.file() + " to the board's USB drive."));
  }
}
