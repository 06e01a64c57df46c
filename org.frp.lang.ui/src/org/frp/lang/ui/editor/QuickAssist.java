package org.frp.lang.ui.editor;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.Fix;
import org.frp.lang.io.Lines;
import org.frp.lang.ui.FrpPlugin;
import org.frp.lang.ui.Jobs;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.workspace.Documents;

/**
 * The fixes for the problems on the caret's line. The editor asks on the UI thread, so they are
 * found in the background, and if that takes more than a moment the editor is made to ask again.
 */
public final class QuickAssist implements IQuickAssistProcessor {
  private record Offer(Fix fix) implements ICompletionProposal {
    @Override
    public void apply(IDocument document) {
      try {
        Edits.apply(document, Edits.of(fix.edits()));
      } catch (BadLocationException outside) {
        ILog.get().error("cannot apply " + fix.title(), outside);
      }
    }

    @Override
    public String getDisplayString() {
      return fix.title();
    }

    @Override
    public Image getImage() {
      return FrpPlugin.image("fix");
    }

    @Override
    public Point getSelection(IDocument document) {
      return null;
    }

    @Override
    public String getAdditionalProposalInfo() {
      return null;
    }

    @Override
    public IContextInformation getContextInformation() {
      return null;
    }
  }

  /** The fixes that were found for a line of a text. */
  private record Answer(String text, int line, List<Fix> fixes) {
    ICompletionProposal[] offers() {
      return fixes.stream().map(Offer::new).toArray(ICompletionProposal[]::new);
    }
  }

  private static final int MOMENT_MILLIS = 40;

  /** Set only while the editor asks again. */
  private Answer ready;

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    if (ready != null) {
      return ready.offers();
    }
    ISourceViewer viewer = context.getSourceViewer();
    IDocument buffer = viewer.getDocument();
    int offset = context.getOffset();
    CompletableFuture<Answer> found = new CompletableFuture<>();
    Jobs.create("Quick Fix", monitor -> found.complete(find(Documents.of(buffer), offset)))
        .schedule();
    Answer prompt =
        found.copy().completeOnTimeout(null, MOMENT_MILLIS, TimeUnit.MILLISECONDS).join();
    if (prompt != null) {
      return prompt.offers();
    }
    found.thenAccept(answer -> Windows.later(() -> offer(viewer, answer)));
    return new ICompletionProposal[0];
  }

  private static Answer find(Document document, int offset) {
    int line = new Lines(document.text()).lineOf(Math.min(offset, document.text().length()));
    return new Answer(
        document.text(),
        line,
        document.diagnostics().stream()
            .filter(diagnostic -> diagnostic.line() == line)
            .flatMap(diagnostic -> document.fixes(diagnostic).stream())
            .distinct()
            .toList());
  }

  private void offer(ISourceViewer viewer, Answer answer) {
    boolean stillFits =
        viewer.getDocument() != null
            && viewer.getDocument().get().equals(answer.text())
            && new Lines(answer.text()).lineOf(viewer.getSelectedRange().x) == answer.line();
    if (stillFits && !answer.fixes().isEmpty()) {
      ready = answer;
      try {
        viewer.getTextOperationTarget().doOperation(ISourceViewer.QUICK_ASSIST);
      } finally {
        ready = null;
      }
    }
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return false;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return true;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }
}
