package org.frp.lang.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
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
import org.frp.lang.ui.workspace.ExternalFiles;
import org.frp.lang.ui.workspace.ProjectSettings;
import org.frp.lang.ui.workspace.SourceFiles;
import org.frp.lang.util.UserError;

/**
 * "Generate C for GR-SAKURA": writes the C project beside the module and, given a compiler, builds
 * it.
 */
public final class GenerateFirmware extends ResourceCommand {
  private static final String TITLE = "Generate C for " + Boards.standard().hardware().title();

  public GenerateFirmware() {
    super(TITLE, "Open or select a file of the program, or of its firmware folder, first.");
  }

  @Override
  boolean worksOn(IResource resource) {
    return true;
  }

  @Override
  Job createJob(IResource start) {
    return new CommandJob(TITLE) {
      @Override
      void work(FrpConsole console, IProgressMonitor monitor) throws CoreException {
        monitor.beginTask(TITLE, 2);
        IFile module = TopModuleChoice.from(start, TITLE);
        FirmwareMarkers markers = new FirmwareMarkers(module);
        try {
          FirmwareProject project = generate(module);
          project.notices().forEach(notice -> console.println(notice.toString()));
          console.println("The C project is in " + project.folder());
          ExternalFiles.link(project.folder());
          markers.replace(project.warnings());
          // Who is at work in the firmware folder keeps the file that they have.
          if (!SourceFiles.path(start).getParent().startsWith(project.folder())) {
            SourceFiles.file(project.folder().resolve(project.name() + ".c"))
                .ifPresent(Windows::open);
          }
          monitor.worked(1);
          List<String> said = new CopyOnWriteArrayList<>();
          try {
            build(project, console, monitor, said::add);
          } finally {
            markers.addCompilerMessages(project.folder(), said);
          }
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
    Compilation compilation =
        new Frontend(
                Sources.DISK,
                ProjectSettings.of(file).includePath(),
                top -> Boards.of(top).sizes(false))
            .compile(file);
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
      FirmwareProject project,
      FrpConsole console,
      IProgressMonitor progress,
      Consumer<String> messages) {
    Toolchain toolchain;
    try {
      toolchain = ToolchainPreferences.find(project.board());
    } catch (MissingTool missing) {
      console.println(missing.getMessage());
      console.println("Or name its folder in the workbench's preferences, on the page FRP.");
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
                messages.accept(line);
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
