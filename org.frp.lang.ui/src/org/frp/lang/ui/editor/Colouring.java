package org.frp.lang.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.ui.PlatformUI;
import org.frp.lang.ide.Colours;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.Kind;
import org.frp.lang.ui.FrpPlugin;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.workspace.Documents;

/** Colours tokens at once, and names as soon as the text has been compiled. */
public final class Colouring extends PresentationReconciler
    implements IPresentationDamager, IPresentationRepairer {
  private static final String COLOUR = FrpPlugin.ID + ".colour.";

  private final Follower names =
      new Follower() {
        @Override
        void update(IDocument text) {
          Document document = Documents.of(text);
          List<Colours.Colour> found = document.colours();
          show(
              document,
              () -> {
                compiledText = document.text();
                compiled = found;
                viewer.invalidateTextPresentation();
              });
        }
      };

  private final IPropertyChangeListener repaint =
      change -> {
        if (change.getProperty().startsWith(COLOUR)) {
          Windows.later(
              () ->
                  Optional.ofNullable(names.viewer)
                      .ifPresent(ITextViewer::invalidateTextPresentation));
        }
      };
  private IDocument buffer;
  private String compiledText = "";
  private List<Colours.Colour> compiled = List.of();

  @Override
  public void install(ITextViewer viewer) {
    setDamager(this, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(this, IDocument.DEFAULT_CONTENT_TYPE);
    super.install(viewer);
    names.install(viewer);
    PlatformUI.getWorkbench().getThemeManager().addPropertyChangeListener(repaint);
  }

  @Override
  public void uninstall() {
    PlatformUI.getWorkbench().getThemeManager().removePropertyChangeListener(repaint);
    names.uninstall();
    super.uninstall();
  }

  @Override
  public void setDocument(IDocument document) {
    buffer = document;
  }

  /** The changed lines. What else the change affects follows with the names. */
  @Override
  public IRegion getDamageRegion(
      ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
    try {
      int start = buffer.getLineInformationOfOffset(event.getOffset()).getOffset();
      IRegion last =
          buffer.getLineInformationOfOffset(
              event.getOffset() + Objects.toString(event.getText(), "").length());
      return new Region(start, last.getOffset() + last.getLength() - start);
    } catch (BadLocationException outside) {
      return partition;
    }
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    String text = buffer.get();
    presentation.setDefaultStyleRange(
        new StyleRange(damage.getOffset(), damage.getLength(), null, null));
    for (Colours.Colour colour : text.equals(compiledText) ? compiled : Colours.ofTokens(text)) {
      int start = Math.max(colour.span().offset(), damage.getOffset());
      int end = Math.min(colour.span().end(), damage.getOffset() + damage.getLength());
      if (start < end && colour.kind() != Kind.LOCAL) {
        presentation.addStyleRange(
            new StyleRange(
                start,
                end - start,
                PlatformUI.getWorkbench()
                    .getThemeManager()
                    .getCurrentTheme()
                    .getColorRegistry()
                    .get(COLOUR + themeKey(colour.kind())),
                null,
                colour.kind() == Kind.KEYWORD ? SWT.BOLD : SWT.NORMAL));
      }
    }
  }

  private static String themeKey(Kind kind) {
    return switch (kind) {
      case INPUT, OUTPUT -> "port";
      case MODULE, RESOURCE -> "type";
      case CONSTRUCTOR -> "constant";
      case TASK -> "function";
      case NUMBER -> "literal";
      case STRING -> "text";
      default -> kind.toString();
    };
  }
}
