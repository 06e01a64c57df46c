package org.frp.lang.ui.proof;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineHeaderCodeMining;
import org.eclipse.swt.events.MouseEvent;
import org.frp.lang.prove.child.PostedFinding;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.simulator.SimulatorView;
import org.frp.lang.ui.workspace.SourceFiles;

/** Writes each verdict above its line. A click on one with a run opens that in the simulator. */
public final class VerdictLabels extends AbstractCodeMiningProvider {
  @Override
  public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
      ITextViewer viewer, IProgressMonitor monitor) {
    IDocument document = viewer.getDocument();
    Optional<Path> file = Optional.ofNullable(document).flatMap(SourceFiles::path);
    Optional<Proofs.Shown> shown = file.flatMap(Proofs::on);
    return CompletableFuture.completedFuture(
        shown.isEmpty() ? List.of() : labels(shown.get().proof(), file.get(), document));
  }

  private List<ICodeMining> labels(Proof proof, Path file, IDocument document) {
    boolean stale = proof.isStale();
    List<String> lines = document.get().lines().toList();
    List<ICodeMining> labels = new ArrayList<>();
    for (PostedFinding finding : proof.in(file)) {
      OptionalInt line = proof.lineNow(finding, file, lines);
      Consumer<MouseEvent> action =
          stale || finding.trace().isEmpty() ? null : click -> showRun(proof, finding);
      try {
        if (line.isPresent()) {
          ICodeMining label =
              new Label(
                  line.getAsInt(), document, stale ? "stale: prove again" : text(finding), action);
          if (labels.stream()
              .noneMatch(other -> stale && other.getPosition().equals(label.getPosition()))) {
            labels.add(label);
          }
        }
      } catch (BadLocationException editedMeanwhile) {
        return List.of();
      }
    }
    return labels;
  }

  private static String text(PostedFinding finding) {
    String sign =
        switch (finding.verdict()) {
          case PROVED -> "✓ ";
          case FAILS, VACUOUS -> "✗ ";
          case UNLESS_OVERFLOW, UNDECIDED -> "? ";
        };
    return sign
        + finding.verdict()
        + ": "
        + finding.title()
        + (finding.trace().isEmpty() ? "" : " ▸ show the run")
        + " ("
        + finding.detail()
        + ")";
  }

  private static void showRun(Proof proof, PostedFinding finding) {
    Windows.withPage(
        page ->
            SimulatorView.open(
                page, proof.program(), Path.of(finding.trace()), (int) finding.iterations()));
  }

  /** A line of text above a line of the program, counted from 1. */
  private final class Label extends LineHeaderCodeMining {
    Label(int line, IDocument document, String text, Consumer<MouseEvent> action)
        throws BadLocationException {
      super(line - 1, document, VerdictLabels.this, action);
      setLabel(text);
    }
  }
}
