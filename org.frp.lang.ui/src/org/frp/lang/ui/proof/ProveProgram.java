package org.frp.lang.ui.proof;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Frontend;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.io.Sources;
import org.frp.lang.ir.NumberSizes;
import org.frp.lang.prove.ProofSizes;
import org.frp.lang.prove.child.ChildProver;
import org.frp.lang.prove.child.ProofOrder;
import org.frp.lang.ui.FrpPlugin;
import org.frp.lang.ui.commands.CommandJob;
import org.frp.lang.ui.commands.FrpConsole;
import org.frp.lang.ui.commands.ResourceCommand;
import org.frp.lang.ui.workspace.ProjectSettings;
import org.frp.lang.ui.workspace.SourceFiles;
import org.frp.lang.util.UserError;

/** Proves a program's claims, with the built-in checks, in a child process. */
public final class ProveProgram extends ResourceCommand {
  private static final String TITLE = "Prove";
  private static final long SECONDS = 120;
  private static final int TICKS = 1000;

  public ProveProgram() {
    super(TITLE, "Open or select a .mfrp file first.");
  }

  @Override
  protected boolean worksOn(IResource resource) {
    return resource instanceof IFile && resource.getName().endsWith(SourceFiles.PROGRAM);
  }

  @Override
  protected Job createJob(IResource selected) {
    return new CommandJob(TITLE) {
      @Override
      protected void work(FrpConsole console, IProgressMonitor monitor) throws CoreException {
        monitor.beginTask("Proving " + selected.getName(), TICKS);
        prove(SourceFiles.path(selected), console, monitor);
      }
    };
  }

  private static void prove(Path file, FrpConsole console, IProgressMonitor monitor)
      throws CoreException {
    ProjectSettings settings = ProjectSettings.of(file);
    NumberSizes chosen = settings.sizes();
    Compilation compilation =
        new Frontend(
                Sources.DISK,
                settings.includePath(),
                top -> chosen.equals(NumberSizes.HOST) ? ProofSizes.of(top) : chosen)
            .compile(file);
    NumberSizes sizes = compilation.checkedProgram().sizes();
    Map<Path, String> texts = new HashMap<>();
    compilation
        .files()
        .userFiles()
        .forEach(each -> texts.put(each.path().toAbsolutePath().normalize(), each.text()));
    Proofs.forget(file);
    var order =
        new ProofOrder(
            file.toString(),
            settings.includePath().stream().map(Path::toString).toList(),
            sizes,
            SECONDS,
            emptyFolder(file).toString());
    ChildProver.Answer answer = ChildProver.prove(order, ProverClassPath.find(), follow(monitor));
    console.println(
        answer.text().replace(file.getParent() + file.getFileSystem().getSeparator(), ""));
    Proofs.show(new Proof(file, texts, settings, answer.findings()));
  }

  /** Each program has its own, in which its runs stay until it is proved again. */
  private static Path emptyFolder(Path file) {
    String name =
        UUID.nameUUIDFromBytes(file.toString().getBytes(StandardCharsets.UTF_8)).toString();
    Path folder = FrpPlugin.get().getStateLocation().toPath().resolve("proofs").resolve(name);
    try (Stream<Path> old = Files.walk(Files.createDirectories(folder))) {
      for (Path each : old.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(each);
      }
    } catch (IOException failure) {
      throw new UserError(folder + ": cannot write: " + AtomicFiles.reason(failure), failure);
    }
    return folder;
  }

  private static ChildProver.Monitor follow(IProgressMonitor monitor) {
    return new ChildProver.Monitor() {
      private int shown;

      @Override
      public void examining(String title, int decided, int total) {
        monitor.subTask("%d of %d: %s".formatted(decided + 1, total, title));
        monitor.worked(TICKS * decided / total - shown);
        shown = TICKS * decided / total;
      }

      @Override
      public boolean isCancelled() {
        return monitor.isCanceled();
      }
    };
  }
}
