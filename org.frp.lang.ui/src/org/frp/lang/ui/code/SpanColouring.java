package org.frp.lang.ui.code;

import java.util.List;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.ui.PlatformUI;
import org.frp.lang.ui.FrpPlugin;

/** Colours a text by its tokens alone, with the colours that programs have. */
public abstract class SpanColouring extends PresentationReconciler
    implements IPresentationDamager, IPresentationRepairer {
  private IDocument buffer;

  /** A token, and the key of its colour in the theme. */
  public record Coloured(int start, int end, String key, boolean isBold) {}

  protected SpanColouring() {
    setDamager(this, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(this, IDocument.DEFAULT_CONTENT_TYPE);
  }

  /** In order, and apart. */
  protected abstract List<Coloured> tokens(String text);

  @Override
  public void setDocument(IDocument document) {
    buffer = document;
  }

  /** The whole text, since one key can open or close a comment of any length. */
  @Override
  public IRegion getDamageRegion(ITypedRegion whole, DocumentEvent event, boolean repartitioned) {
    return whole;
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    var theme = PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
    presentation.setDefaultStyleRange(
        new StyleRange(damage.getOffset(), damage.getLength(), null, null));
    for (Coloured token : tokens(buffer.get())) {
      int start = Math.max(token.start(), damage.getOffset());
      int end = Math.min(token.end(), damage.getOffset() + damage.getLength());
      if (start < end) {
        presentation.addStyleRange(
            new StyleRange(
                start,
                end - start,
                theme.get(FrpPlugin.ID + ".colour." + token.key()),
                null,
                token.isBold() ? SWT.BOLD : SWT.NORMAL));
      }
    }
  }
}
