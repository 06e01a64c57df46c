package org.frp.lang.ui.tokio;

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
import org.frp.lang.tokio.TokioSyntax;
import org.frp.lang.tokio.TokioSyntax.Colour;
import org.frp.lang.ui.FrpPlugin;

/** Colours a {@code .tokio} file with the colours that programs have. */
public final class ScenarioColouring extends PresentationReconciler
    implements IPresentationDamager, IPresentationRepairer {
  private IDocument buffer;

  public ScenarioColouring() {
    setDamager(this, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(this, IDocument.DEFAULT_CONTENT_TYPE);
  }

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
    for (TokioSyntax.Span span : TokioSyntax.colours(buffer.get())) {
      int start = Math.max(span.offset(), damage.getOffset());
      int end = Math.min(span.offset() + span.length(), damage.getOffset() + damage.getLength());
      if (start >= end) {
        continue;
      }
      boolean isBold = span.colour() == Colour.KEYWORD || span.colour() == Colour.TEMPORAL;
      presentation.addStyleRange(
          new StyleRange(
              start,
              end - start,
              theme.get(FrpPlugin.ID + ".colour." + themeKey(span.colour())),
              null,
              isBold ? SWT.BOLD : SWT.NORMAL));
    }
  }

  private static String themeKey(Colour colour) {
    return switch (colour) {
      case COMMENT -> "comment";
      case KEYWORD -> "keyword";
      case TEMPORAL -> "state";
      case VARIABLE -> "function";
      case PORT -> "port";
      case STRING -> "text";
      case NUMBER -> "literal";
    };
  }
}
