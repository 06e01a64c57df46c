package org.frp.lang.ui.editor;

import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.Fix;
import org.frp.lang.io.Lines;
import org.frp.lang.ui.FrpPlugin;
import org.frp.lang.ui.workspace.Documents;

/** The fixes for the problems on the caret's line. */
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

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    Document document = Documents.of(context.getSourceViewer().getDocument());
    int line = new Lines(document.text()).lineOf(context.getOffset());
    return document.diagnostics().stream()
        .filter(diagnostic -> diagnostic.line() == line)
        .flatMap(diagnostic -> document.fixes(diagnostic).stream())
        .distinct()
        .map(Offer::new)
        .toArray(ICompletionProposal[]::new);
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
