package org.frp.lang.ui.proof;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.ISourceViewerExtension5;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.frp.lang.diagram.draw.Mark;
import org.frp.lang.prove.Subject;
import org.frp.lang.prove.Verdict;
import org.frp.lang.prove.child.PostedFinding;
import org.frp.lang.ui.Jobs;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.diagram.DiagramMarks;
import org.frp.lang.ui.workspace.Markers;
import org.frp.lang.ui.workspace.SourceFiles;
import org.frp.lang.ui.workspace.SourceWatch;

/** The latest verdicts on each file. It shows them, and sees to it that they go stale. */
public final class Proofs {
  private static final int DELAY_MILLIS = 100;
  private static final Map<Path, Shown> BY_FILE = new ConcurrentHashMap<>();
  private static final Job REVIEW = Jobs.create("Reviewing proofs", monitor -> review());
  private static SourceWatch watch;

  /** The proof that a file last took part in. */
  record Shown(Proof proof, boolean stale) {}

  private Proofs() {}

  /** Call it in the background. */
  public static synchronized void show(Proof proof) throws CoreException {
    if (watch == null) {
      watch = new SourceWatch(() -> REVIEW.schedule(DELAY_MILLIS));
    }
    forget(proof.program());
    for (Path file : proof.texts().keySet()) {
      present(file, new Shown(proof, proof.isStale()));
    }
  }

  /** Takes a program's verdicts away. Call it in the background. */
  public static synchronized void forget(Path program) throws CoreException {
    for (Map.Entry<Path, Shown> entry : Map.copyOf(BY_FILE).entrySet()) {
      if (entry.getValue().proof().program().equals(program)) {
        present(entry.getKey(), null);
      }
    }
  }

  static Optional<Shown> on(Path file) {
    return Optional.ofNullable(BY_FILE.get(file));
  }

  /** An edit that is undone makes the verdicts good again. */
  private static synchronized void review() throws CoreException {
    for (Map.Entry<Path, Shown> entry : Map.copyOf(BY_FILE).entrySet()) {
      Proof proof = entry.getValue().proof();
      if (!Files.exists(proof.program())) {
        present(entry.getKey(), null);
      } else if (proof.isStale() != entry.getValue().stale()) {
        present(entry.getKey(), new Shown(proof, !entry.getValue().stale()));
      }
    }
  }

  private static void present(Path file, Shown shown) throws CoreException {
    BY_FILE.compute(file, (key, old) -> shown);
    List<PostedFinding> current =
        shown == null || shown.stale() ? List.of() : shown.proof().in(file);
    Optional<IFile> resource = SourceFiles.file(file);
    if (resource.isPresent()) {
      Markers.PROOFS.replace(
          resource.get(),
          current.stream()
              .filter(finding -> finding.verdict() != Verdict.PROVED)
              .map(Proofs::marker)
              .toList());
    }
    DiagramMarks.show(
        Proofs.class, file, null, current.stream().flatMap(Proofs::deadPart).toList());
    Windows.later(() -> repaint(file));
  }

  private static Map<String, Object> marker(PostedFinding finding) {
    return Map.of(
        IMarker.MESSAGE,
        finding.verdict() + ": " + finding.title() + " (" + finding.detail() + ")",
        IMarker.SEVERITY,
        finding.verdict().exitStatus() == 1 && !finding.kind().isBuiltIn()
            ? IMarker.SEVERITY_ERROR
            : IMarker.SEVERITY_WARNING,
        IMarker.LINE_NUMBER,
        finding.line());
  }

  private static Stream<Mark> deadPart(PostedFinding finding) {
    if (finding.verdict() != Verdict.FAILS || finding.state().isEmpty()) {
      return Stream.empty();
    }
    return Stream.of(
        finding.kind() == Subject.Kind.STATE
            ? Mark.onState(finding.state(), Mark.Look.DEAD, "Proved: no run enters this state.")
            : Mark.onTransition(
                finding.state(),
                finding.transition(),
                Mark.Look.DEAD,
                "Proved: no run takes this transition."));
  }

  private static void repaint(Path file) {
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      for (IEditorReference reference :
          window.getActivePage() == null
              ? new IEditorReference[0]
              : window.getActivePage().getEditorReferences()) {
        IEditorPart editor = reference.getEditor(false);
        if (editor != null
            && SourceFiles.path(editor.getEditorInput()).equals(Optional.of(file))
            && editor.getAdapter(ITextViewer.class) instanceof ISourceViewerExtension5 viewer) {
          viewer.updateCodeMinings();
        }
      }
    }
  }
}
