package org.frp.lang.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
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
import org.frp.lang.generator.BuildNotice;
import org.frp.lang.generator.OutputFolder;
import org.frp.lang.io.Sources;
import org.frp.lang.parser.Span;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.workspace.ExternalFiles;
import org.frp.lang.ui.workspace.ProjectSettings;
import org.frp.lang.ui.workspace.SourceFiles;
import org.frp.lang.util.UserError;

/**
 * "Generate C for GR-SAKURA", or whichever board the module names: writes the C project beside the
 * module and, given a compiler, builds it.
 */
public class GenerateFirmware extends ResourceCommand implements IElementUpdater {
  static final String ID = "org.frp.lang.ui.generate";
  static final String VERB = "Generate C for ";

  /** The command's parameter that names a board. */
  static final String TARGET = "org.frp.lang.ui.target";

  public GenerateFirmware() {
    super("Firmware", "Open or select a file of the program, or of its firmware folder, first.");
  }

  String title(Board board) {
    return VERB + board.hardware().title();
  }

  @Override
  public void setEnabled(Object context) {
    super.setEnabled(context);
    BoardLabels.INSTANCE.follow(
        chosen(new ExecutionEvent(null, Map.of(), null, context), this::worksOn));
  }

  @Override
  @SuppressWarnings("rawtypes")
  public void updateElement(UIElement element, Map parameters) {
    if (!parameters.containsKey(TARGET)) {
      element.setText(title(BoardLabels.INSTANCE.board()));
      element.setTooltip(title(BoardLabels.INSTANCE.board()));
    }
  }

  @Override
  protected boolean worksOn(IResource resource) {
    return true;
  }

  @Override
  protected Job createJob(IResource start) {
    return createJob(start, Optional.empty());
  }

  @Override
  Job createJob(IResource start, ExecutionEvent event) {
    return createJob(start, Boards.forTarget(event.getParameter(TARGET)));
  }

  private Job createJob(IResource start, Optional<Board> picked) {
    String title = title(picked.orElse(BoardLabels.INSTANCE.board()));
    return new CommandJob(title) {
      @Override
      protected void work(FrpConsole console, IProgressMonitor monitor) throws CoreException {
        monitor.beginTask(title, 2);
        IFile module = TopModuleChoice.from(start, title);
        Path file = SourceFiles.path(module);
        picked.ifPresent(each -> BoardChoice.pick(file, each));
        Board board = picked.orElse(BoardChoice.of(file, SourceFiles.path(start)));
        setName(title(board));
        FirmwareMarkers markers = new FirmwareMarkers(module);
        try {
          FirmwareProject project = generate(file, board);
          project.notices().forEach(notice -> console.println(notice.toString()));
          console.println("The C project is in " + project.folder());
          ExternalFiles.link(project.folder());
          markers.replace(project.warnings());
          // Who is at work in the firmware folder keeps the file that they have.
          if (!SourceFiles.path(start).getParent().startsWith(project.folder())) {
            showCode(project);
          }
          monitor.worked(1);
          List<String> said = new CopyOnWriteArrayList<>();
          try {
            console.println(build(project, console, monitor, said::add, markers));
          } finally {
            markers.addCompilerMessages(project.folder(), said);
          }
        } finally {
          module.getParent().refreshLocal(IResource.DEPTH_INFINITE, null);
        }
      }
    };
  }

  void showCode(FirmwareProject project) {
    SourceFiles.file(project.folder().resolve(project.name() + ".c")).ifPresent(Windows::open);
  }

  /** The console's last lines when there is no compiler. */
  String withoutCompiler(FirmwareProject project, String advice) {
    return advice + "\n" + project.whyUnfinished().orElse("No image was built.");
  }

  /** Does what follows the build, and gives the console's last line. */
  String deliver(FirmwareProject project, FirmwareImage image, BuildMonitor monitor) {
    return project
        .whyUnfinished()
        .orElse(
            "Flash puts "
                + image.file()
                + " on the board. "
                + project.board().loader().preparation());
  }

  FirmwareProject write(Board board, Compilation compilation, Path folder) {
    return FirmwareGenerator.generate(board, compilation, folder, FirmwareOptions.DEFAULT);
  }

  private FirmwareProject generate(Path file, Board board) {
    for (Path folder : OutputFolder.entries(file.getParent())) {
      if (BoardChoice.isFolderOf(board, folder)) {
        OldImages.discard(folder, file);
      }
    }
    Compilation compilation =
        new Frontend(
                Sources.DISK, ProjectSettings.of(file).includePath(), top -> board.sizes(false))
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
    return write(
        board,
        compilation,
        file.resolveSibling(compilation.root().getName() + "-" + board.target()));
  }

  private String build(
      FirmwareProject project,
      FrpConsole console,
      IProgressMonitor progress,
      Consumer<String> messages,
      FirmwareMarkers markers)
      throws CoreException {
    Toolchain toolchain;
    try {
      toolchain = ToolchainPreferences.find(project.board());
    } catch (MissingTool missing) {
      return withoutCompiler(
          project,
          missing.getMessage()
              + "\nOr name its folder in the workbench's preferences, on the page FRP.");
    }
    BuildMonitor monitor =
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
        };
    FirmwareImage image = FirmwareBuild.run(project, toolchain, monitor);
    for (BuildNotice warning : image.warnings()) {
      console.println(warning.toString());
      markers.addToModule(warning);
    }
    console.println(image.sizes());
    return deliver(project, image, monitor);
  }
}
