package org.frp.lang.ui.help;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Rectangle;

/** Places the blocks of a page under each other, at one width. Dispose of it after use. */
final class PageLayout {
  static final int PADDING = 6;

  private static final int MARGIN = 18;
  private static final int GAP = 10;
  private static final int INDENT = 24;
  private static final int WIDEST = 980;
  private static final int NARROWEST = 240;

  /** What is drawn around a text. */
  enum Frame {
    NONE,
    LISTING,
    CELL,
    HEAD
  }

  /** A text, which stands {@link #PADDING} inside a frame if it has one. */
  record TextBox(Rectangle place, Passage passage, Frame frame) {
    int inset() {
      return frame == Frame.NONE ? 0 : PADDING;
    }
  }

  record Picture(Rectangle place, ImageDescriptor image) {}

  final List<TextBox> texts = new ArrayList<>();
  final List<Picture> pictures = new ArrayList<>();
  final Map<String, Integer> anchors = new HashMap<>();

  private final ManualPage page;
  private final ResourceManager resources;
  private final Inks inks;
  private final int right;
  private int bottom = MARGIN;

  PageLayout(ManualPage page, int width, ResourceManager resources, Inks inks) {
    this.page = page;
    this.resources = resources;
    this.inks = inks;
    right = Math.max(NARROWEST, Math.min(WIDEST, width - MARGIN));
    children(page.document()).forEach(block -> add(block, MARGIN));
  }

  int height() {
    return bottom + MARGIN;
  }

  void dispose() {
    texts.forEach(text -> text.passage().layout.dispose());
  }

  private static List<Node> children(Node parent) {
    List<Node> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
      children.add(child);
    }
    return children;
  }

  private void add(Node block, int left) {
    if (block instanceof Heading heading) {
      bottom += heading.getPrevious() == null ? 0 : GAP;
      anchors.put(page.anchor(heading), bottom - MARGIN);
      FontDescriptor font =
          JFaceResources.getDefaultFontDescriptor()
              .setStyle(SWT.BOLD)
              .increaseHeight(Math.max(0, 13 - 4 * heading.getLevel()));
      addText(new Passage(heading, resources.get(font), inks), left, Frame.NONE);
    } else if (block instanceof Paragraph && block.getFirstChild() instanceof Image picture) {
      addPicture(picture, left);
    } else if (block instanceof Paragraph) {
      addText(new Passage(block, JFaceResources.getDefaultFont(), inks), left, Frame.NONE);
    } else if (block instanceof FencedCodeBlock listing) {
      addListing(listing.getLiteral(), left);
    } else if (block instanceof IndentedCodeBlock listing) {
      addListing(listing.getLiteral(), left);
    } else if (block instanceof ListBlock list) {
      addList(list, left);
    } else if (block instanceof TableBlock table) {
      addTable(table, left);
    } else {
      children(block).forEach(inner -> add(inner, left + INDENT));
    }
  }

  private void addListing(String text, int left) {
    addText(new Passage(text.stripTrailing(), JFaceResources.getTextFont()), left, Frame.LISTING);
  }

  private void addText(Passage passage, int left, Frame frame) {
    bottom += place(passage, left, right - left, frame).height + GAP;
  }

  private Rectangle place(Passage passage, int left, int width, Frame frame) {
    TextBox box = new TextBox(new Rectangle(left, bottom, width, 0), passage, frame);
    passage.layout.setWidth(Math.max(1, width - 2 * box.inset()));
    box.place().height = passage.layout.getBounds().height + 2 * box.inset();
    texts.add(box);
    return box.place();
  }

  private void addPicture(Image picture, int left) {
    ImageDescriptor image =
        ImageDescriptor.createFromURL(
            ManualPage.entry(page.resolve(picture.getDestination())).orElse(null));
    Rectangle size = resources.get(image).getBounds();
    int width = Math.min(size.width, right - left);
    Rectangle place = new Rectangle(left, bottom, width, size.height * width / size.width);
    pictures.add(new Picture(place, image));
    bottom += place.height + GAP;
  }

  private void addList(ListBlock list, int left) {
    int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
    for (Node item : children(list)) {
      String marker = list instanceof OrderedList ? number++ + "." : "•";
      place(new Passage(marker, JFaceResources.getDefaultFont()), left, 2 * INDENT, Frame.NONE);
      children(item).forEach(block -> add(block, left + INDENT));
      bottom -= GAP / 2;
    }
    bottom += GAP / 2;
  }

  private void addTable(TableBlock table, int left) {
    Font bold = JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
    List<List<Passage>> rows =
        children(table).stream()
            .flatMap(part -> children(part).stream())
            .map(
                row ->
                    children(row).stream()
                        .map(
                            cell ->
                                new Passage(
                                    cell,
                                    ((TableCell) cell).isHeader()
                                        ? bold
                                        : JFaceResources.getDefaultFont(),
                                    inks))
                        .toList())
            .toList();
    int[] widths = columnWidths(rows, right - left);
    for (List<Passage> row : rows) {
      List<Rectangle> cells = new ArrayList<>();
      for (int column = 0, x = left; column < widths.length; x += widths[column++]) {
        cells.add(
            place(
                row.get(column), x, widths[column], row == rows.get(0) ? Frame.HEAD : Frame.CELL));
      }
      int height = cells.stream().mapToInt(cell -> cell.height).max().orElse(0);
      cells.forEach(cell -> cell.height = height);
      bottom += height;
    }
    bottom += GAP;
  }

  /** The widest columns give way first, so that short ones do not wrap. */
  private static int[] columnWidths(List<List<Passage>> rows, int room) {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(
        widths,
        column ->
            2 * PADDING
                + 2
                + rows.stream()
                    .mapToInt(row -> row.get(column).layout.getBounds().width)
                    .max()
                    .orElse(0));
    for (int most = room; Arrays.stream(widths).sum() > room; most -= 2) {
      int limit = most;
      Arrays.setAll(widths, column -> Math.min(widths[column], limit));
    }
    return widths;
  }
}
