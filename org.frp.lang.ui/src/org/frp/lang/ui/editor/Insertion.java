package org.frp.lang.ui.editor;

import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.frp.lang.ide.Proposal;
import org.frp.lang.ui.FrpPlugin;

/** A proposal in the completion list. It stays there while what is typed fits it. */
final class Insertion
    implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension3 {
  private final ITextViewer viewer;
  private final Proposal proposal;
  private IRegion selection;

  Insertion(ITextViewer viewer, Proposal proposal) {
    this.viewer = viewer;
    this.proposal = proposal;
  }

  @Override
  public void apply(IDocument document) {
    apply(viewer, '\0', 0, viewer.getSelectedRange().x);
  }

  @Override
  public void apply(ITextViewer target, char trigger, int modifiers, int caret) {
    IDocument document = target.getDocument();
    try {
      int lineStart = document.getLineInformationOfOffset(proposal.offset()).getOffset();
      String indent =
          document.get(lineStart, proposal.offset() - lineStart).replaceFirst("\\S.*", "");
      selection =
          Snippet.parse(
                  proposal
                      .snippet()
                      .replace("\n", TextUtilities.getDefaultLineDelimiter(document) + indent))
              .insert(target, proposal.offset(), caret - proposal.offset());
    } catch (BadLocationException outside) {
      ILog.get().error("cannot insert " + proposal.label(), outside);
    }
  }

  @Override
  public boolean validate(IDocument document, int caret, DocumentEvent event) {
    int typed = caret - proposal.offset();
    return typed >= 0
        && proposal.label().regionMatches(true, 0, document.get(), proposal.offset(), typed);
  }

  @Override
  public Point getSelection(IDocument document) {
    return selection == null ? null : new Point(selection.getOffset(), selection.getLength());
  }

  @Override
  public String getDisplayString() {
    return proposal.label() + (proposal.detail().isEmpty() ? "" : " : " + proposal.detail());
  }

  @Override
  public String getAdditionalProposalInfo() {
    return proposal.documentation().isEmpty() ? null : proposal.documentation();
  }

  /** The editor's own would cut long lines off. */
  @Override
  public IInformationControlCreator getInformationControlCreator() {
    return parent ->
        new DefaultInformationControl(parent) {
          @Override
          protected void createContent(Composite area) {
            super.createContent(area);
            ((StyledText) area.getChildren()[0]).setWordWrap(true);
          }
        };
  }

  @Override
  public CharSequence getPrefixCompletionText(IDocument document, int caret) {
    return proposal.label();
  }

  @Override
  public int getPrefixCompletionStart(IDocument document, int caret) {
    return proposal.offset();
  }

  @Override
  public Image getImage() {
    return FrpPlugin.image(proposal.kind().toString());
  }

  @Override
  public IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer target, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer target) {}
}
