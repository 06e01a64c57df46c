package org.frp.lang.ui.help;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.frp.lang.ui.Windows;
import org.frp.lang.ui.help.PageLayout.Frame;
import org.frp.lang.ui.help.PageLayout.TextBox;

/** Shows a page. A click follows a link, or copies a listing. */
public final class PageCanvas extends Canvas {
  private static final int LINE = 24;

  private final ResourceManager resources =
      new LocalResourceManager(JFaceResources.getResources(), this);
  private final Consumer<String> follow;
  private ManualPage page;
  private PageLayout layout;
  private Inks inks;
  private String anchor = "";
  private int width;

  /** {@code follow} is given the address of a link that was clicked. */
  PageCanvas(Composite parent, Consumer<String> follow) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.V_SCROLL);
    this.follow = follow;
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> arrange());
    addListener(SWT.MouseMove, this::hover);
    addListener(SWT.MouseUp, this::click);
    addListener(SWT.KeyDown, this::scrollByKey);
    addListener(
        SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB || event.keyCode == SWT.ESC);
    addListener(SWT.Dispose, event -> forgetLayout());
    getVerticalBar().addListener(SWT.Selection, event -> scrollTo(top()));
  }

  public ManualPage page() {
    return page;
  }

  /** At the heading with an anchor, or else at its top. */
  void show(ManualPage next, String heading) {
    page = next;
    anchor = heading;
    forgetLayout();
    arrange();
  }

  /** Whether the page has a heading with this anchor. */
  public boolean has(String heading) {
    return layout.anchors.containsKey(heading);
  }

  /** The addresses that the page links to, each with a point of the canvas that is on its link. */
  public Map<String, Point> links() {
    Map<String, Point> links = new LinkedHashMap<>();
    for (TextBox box : layout.texts) {
      box.passage()
          .forEachLink(
              (destination, at) ->
                  links.putIfAbsent(
                      page.resolve(destination),
                      new Point(
                          box.place().x + box.inset() + at.x,
                          box.place().y + box.inset() + at.y - top())));
    }
    return links;
  }

  /** The sizes at which the page's pictures are drawn. */
  public List<Rectangle> pictures() {
    return layout.pictures.stream().map(PageLayout.Picture::place).toList();
  }

  private void forgetLayout() {
    if (layout != null) {
      layout.dispose();
      layout = null;
    }
  }

  private void arrange() {
    if (page == null) {
      return;
    }
    double share = layout == null ? 0 : (double) top() / layout.height();
    if (layout == null || width != getClientArea().width) {
      forgetLayout();
      width = getClientArea().width;
      inks = new Inks(Windows.isDark(getParent()));
      layout = new PageLayout(page, width, resources, inks);
    }
    int height = getClientArea().height;
    int top = layout.anchors.getOrDefault(anchor, (int) (share * layout.height()));
    getVerticalBar()
        .setValues(top, 0, Math.max(top + height, layout.height()), height, LINE, height - LINE);
    redraw();
  }

  private int top() {
    return getVerticalBar().getSelection();
  }

  private void scrollTo(int top) {
    anchor = "";
    getVerticalBar().setSelection(Math.max(0, top));
    redraw();
  }

  private void scrollByKey(Event key) {
    int screen = getVerticalBar().getPageIncrement();
    scrollTo(
        switch (key.keyCode) {
          case SWT.ARROW_UP -> top() - LINE;
          case SWT.ARROW_DOWN -> top() + LINE;
          case SWT.PAGE_UP -> top() - screen;
          case SWT.PAGE_DOWN, ' ' -> top() + screen;
          case SWT.HOME -> 0;
          case SWT.END -> layout.height();
          default -> top();
        });
  }

  private void paint(GC gc) {
    if (layout == null) {
      return;
    }
    gc.setBackground(inks.paper());
    gc.fillRectangle(getClientArea());
    gc.setInterpolation(SWT.HIGH);
    for (PageLayout.Picture picture : layout.pictures) {
      Rectangle place = onScreen(picture.place());
      if (place.intersects(getClientArea())) {
        var image = resources.get(picture.image());
        gc.drawImage(
            image,
            0,
            0,
            image.getBounds().width,
            image.getBounds().height,
            place.x,
            place.y,
            place.width,
            place.height);
      }
    }
    for (TextBox box : layout.texts) {
      Rectangle place = onScreen(box.place());
      if (place.intersects(getClientArea())) {
        gc.setBackground(inks.shade());
        gc.setForeground(inks.rule());
        if (box.frame() == Frame.LISTING || box.frame() == Frame.HEAD) {
          gc.fillRectangle(place);
        }
        if (box.frame() != Frame.NONE) {
          gc.drawRectangle(place);
        }
        gc.setForeground(inks.text());
        box.passage().layout.draw(gc, place.x + box.inset(), place.y + box.inset());
      }
    }
  }

  private Rectangle onScreen(Rectangle place) {
    return new Rectangle(place.x, place.y - top(), place.width, place.height);
  }

  /** The last is taken, since a list's marker reaches under its item. */
  private Optional<TextBox> boxAt(Event mouse) {
    return layout.texts.stream()
        .filter(box -> box.place().contains(mouse.x, mouse.y + top()))
        .reduce((under, over) -> over);
  }

  private Optional<String> linkAt(Event mouse) {
    return boxAt(mouse)
        .map(
            box ->
                box.passage()
                    .linkAt(
                        new Point(
                            mouse.x - box.place().x - box.inset(),
                            mouse.y + top() - box.place().y - box.inset())))
        .map(page::resolve);
  }

  private Optional<String> listingAt(Event mouse) {
    return boxAt(mouse)
        .filter(box -> box.frame() == Frame.LISTING)
        .map(box -> box.passage().layout.getText());
  }

  private void hover(Event mouse) {
    String tip = linkAt(mouse).or(() -> listingAt(mouse).map(text -> "Click to copy")).orElse(null);
    if (!Objects.equals(tip, getToolTipText())) {
      setToolTipText(tip);
      setCursor(tip == null ? null : getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    }
  }

  private void click(Event mouse) {
    if (mouse.button == 1) {
      listingAt(mouse).ifPresent(this::copy);
      linkAt(mouse).ifPresent(follow);
    }
  }

  private void copy(String listing) {
    Clipboard clipboard = new Clipboard(getDisplay());
    clipboard.setContents(
        new Object[] {listing + "\n"}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }
}
