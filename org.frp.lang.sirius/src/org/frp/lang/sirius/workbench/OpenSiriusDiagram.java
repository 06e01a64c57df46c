package org.frp.lang.sirius.workbench;

import static org.frp.lang.sirius.Reflection.call;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.ui.IWorkbenchPage;
import org.frp.lang.diagram.Chart;
import org.frp.lang.sirius.ChartResource;
import org.frp.lang.sirius.Reflection;
import org.frp.lang.sirius.Reloading;
import org.frp.lang.sirius.Transactions;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.commands.ProgramCommand;
import org.frp.lang.ui.workspace.Documents;
import org.frp.lang.ui.workspace.SourceFiles;
import org.frp.lang.util.UserError;

/** The command "Open Sirius Diagram". It makes whatever of Sirius's set-up is missing. */
public final class OpenSiriusDiagram extends ProgramCommand {
  private static final String TITLE = "Open Sirius Diagram";
  private static final String STORE = "representations.aird";
  private static final String SELECTOR =
      "org.eclipse.sirius.business.api.session.ViewpointSelector";
  private static final String DIALECTS = "org.eclipse.sirius.business.api.dialect.DialectManager";
  private static final String EDITORS =
      "org.eclipse.sirius.ui.business.api.dialect.DialectUIManager";

  private final IProgressMonitor monitor = new NullProgressMonitor();

  public OpenSiriusDiagram() {
    super(TITLE);
  }

  @Override
  protected void run(IWorkbenchPage page, Path file) {
    BusyIndicator.showWhile(
        page.getWorkbenchWindow().getShell().getDisplay(),
        () -> {
          try {
            open(TextEditors.member(file));
          } catch (UserError | CoreException refusal) {
            Windows.refuse(TITLE, refusal.getMessage());
          }
        });
  }

  private void open(IFile file) throws CoreException {
    Set<IFile> programs = new LinkedHashSet<>();
    collect(file, programs);
    Object session = session(store(file));
    EObject analysis = ((Resource) call(session, "getSessionResource")).getContents().get(0);
    for (IFile program : programs) {
      if (semantic(session, program).isEmpty()) {
        Transactions.run(
            analysis, TITLE, () -> call(session, "addSemanticResource", uri(program), monitor));
      }
    }
    ChartResource resource =
        semantic(session, file)
            .orElseThrow(() -> new UserError("Sirius cannot load " + file.getName()));
    EObject chart = resource.getContents().get(0);
    if (diagram(session, chart).isEmpty()) {
      Transactions.run(analysis, TITLE, () -> create(session, chart));
      Transactions.forgetHistory(analysis);
    }
    Object diagram =
        diagram(session, chart)
            .orElseThrow(
                () ->
                    new UserError(
                        file.getName() + " is saved without a statechart. Save it first."));
    call(Reflection.instance(EDITORS), "openEditor", session, diagram, monitor);
  }

  /** A switch module, and those inside it, which a double click opens. */
  private static void collect(IFile file, Set<IFile> programs) {
    Chart chart;
    try {
      chart = Documents.of(SourceFiles.path(file)).inspect(Chart::of);
    } catch (UserError noChart) {
      if (programs.isEmpty()) {
        throw noChart;
      }
      return;
    }
    if (programs.add(file)) {
      chart.allBoxes().stream()
          .flatMap(box -> box.rows().stream())
          .filter(row -> row.role() == Chart.Role.SWITCH_MODULE)
          .flatMap(row -> SourceFiles.file(row.link().file()).stream())
          .forEach(nested -> collect(nested, programs));
    }
  }

  /** The nearest file of diagrams, or else a new one in the project. */
  private static IFile store(IFile program) throws CoreException {
    for (IContainer folder = program.getParent();
        folder.getType() != IResource.ROOT;
        folder = folder.getParent()) {
      folder.refreshLocal(IResource.DEPTH_ONE, null);
      Optional<IFile> found =
          Arrays.stream(folder.members())
              .filter(member -> member instanceof IFile && "aird".equals(member.getFileExtension()))
              .map(IFile.class::cast)
              .min(Comparator.comparing(member -> !member.getName().equals(STORE)));
      if (found.isPresent()) {
        return found.get();
      }
    }
    return program.getProject().getFile(STORE);
  }

  private Object session(IFile store) {
    try {
      return call(
          Reflection.instance(Reloading.SESSIONS), "openSession", uri(store), monitor, null);
    } catch (RuntimeException damaged) {
      Throwable cause = damaged;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw new UserError(
          "Sirius cannot open " + store.getFullPath() + ": " + cause.getMessage(), damaged);
    }
  }

  private void create(Object session, EObject chart) {
    Object selector = Reflection.create(SELECTOR, session);
    call(selector, "selectViewpoint", Activator.viewpoint(), false, monitor);
    Object dialects = Reflection.instance(DIALECTS);
    Object selected = call(session, "getSelectedViewpoints", false);
    for (Object kind :
        (Collection<?>) call(dialects, "getAvailableRepresentationDescriptions", selected, chart)) {
      if (call(kind, "getName").equals("Statechart")) {
        Object name = chart.eGet(chart.eClass().getEStructuralFeature("name"));
        call(dialects, "createRepresentation", name + " statechart", chart, kind, session, monitor);
      }
    }
  }

  private static Optional<?> diagram(Object session, EObject chart) {
    return ((Collection<?>)
            call(Reflection.instance(DIALECTS), "getRepresentations", chart, session))
        .stream().findFirst();
  }

  private static Optional<ChartResource> semantic(Object session, IFile program) {
    return ((Collection<?>) call(session, "getSemanticResources"))
        .stream()
            .filter(ChartResource.class::isInstance)
            .map(ChartResource.class::cast)
            .filter(resource -> resource.getURI().equals(uri(program)))
            .findFirst();
  }

  private static URI uri(IFile file) {
    return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
  }
}
