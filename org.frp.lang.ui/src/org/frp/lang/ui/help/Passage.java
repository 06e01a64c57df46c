package org.frp.lang.ui.help;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.StrongEmphasis;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Display;

/** A paragraph, a heading, a cell or a listing, set in type. Dispose of its layout after use. */
final class Passage {
  final TextLayout layout = new TextLayout(Display.getCurrent());

  private record Run(int start, int end, Font font, boolean isCode, String link) {}

  private final StringBuilder text = new StringBuilder();
  private final List<Run> runs = new ArrayList<>();
  private final Font base;

  Passage(String plain, Font font) {
    base = font;
    layout.setFont(font);
    layout.setText(plain);
  }

  Passage(Node block, Font font, Inks inks) {
    this("", font);
    addChildren(block, font, null);
    layout.setText(text.toString());
    layout.setSpacing(2);
    for (Run run : runs) {
      TextStyle style =
          new TextStyle(
              run.font(),
              run.link() == null ? null : inks.link(),
              run.isCode() ? inks.shade() : null);
      style.underline = run.link() != null;
      layout.setStyle(style, run.start(), run.end() - 1);
    }
  }

  private void addChildren(Node parent, Font font, String link) {
    var fonts = JFaceResources.getFontRegistry();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      if (node instanceof Link target) {
        addChildren(node, font, target.getDestination());
      } else if (node instanceof StrongEmphasis) {
        addChildren(node, fonts.getBold(JFaceResources.DEFAULT_FONT), link);
      } else if (node instanceof Emphasis) {
        addChildren(node, fonts.getItalic(JFaceResources.DEFAULT_FONT), link);
      } else {
        int start = text.length();
        text.append(node instanceof HtmlInline tag ? tag.getLiteral() : ManualPage.words(node));
        boolean isCode = node instanceof Code && base.equals(JFaceResources.getDefaultFont());
        runs.add(
            new Run(
                start, text.length(), isCode ? JFaceResources.getTextFont() : font, isCode, link));
      }
    }
  }

  /** The destination of the link under a point of the layout, or null. */
  String linkAt(Point point) {
    int offset = layout.getOffset(point, null);
    Rectangle line = layout.getLineBounds(layout.getLineIndex(offset));
    return runs.stream()
        .filter(
            run ->
                run.link() != null
                    && run.start() <= offset
                    && offset < run.end()
                    && point.x <= line.x + line.width)
        .map(Run::link)
        .findFirst()
        .orElse(null);
  }

  /** Each link's destination, with a point of the layout that is on it. */
  void forEachLink(BiConsumer<String, Point> action) {
    for (Run run : runs) {
      if (run.link() != null) {
        Rectangle letter = layout.getBounds(run.start(), run.start());
        action.accept(
            run.link(), new Point(letter.x + letter.width / 2, letter.y + letter.height / 2));
      }
    }
  }
}
