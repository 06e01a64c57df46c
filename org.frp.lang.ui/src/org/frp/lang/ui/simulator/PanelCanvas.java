package org.frp.lang.ui.simulator;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.frp.lang.diagram.watch.Gadget;
import org.frp.lang.diagram.watch.Gadget.Kind;
import org.frp.lang.diagram.watch.Moment;
import org.frp.lang.diagram.watch.Session;
import org.frp.lang.ir.Type;
import org.frp.lang.sim.Value;

/** The board on the desk: a card for each port, worked with the mouse or the keys. */
public final class PanelCanvas extends Canvas {
  private static final int GAP = 6;

  /** In lines of text. */
  private static final int LARGEST_CARD = 6;

  private static final int SMALLEST_CARD = 4;

  private final Consumer<Consumer<Session>> orders;
  private final ValueField field = new ValueField(this);
  private final Map<Gadget, Rectangle> cards = new LinkedHashMap<>();
  private final int line;
  private Moment moment;
  private Gadget selected;

  /** The button that is held down, or the slider that is dragged. */
  private Gadget gripped;

  PanelCanvas(Composite parent, Consumer<Consumer<Session>> orders) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.V_SCROLL);
    this.orders = orders;
    GC gc = new GC(this);
    gc.setFont(JFaceResources.getDefaultFont());
    line = gc.getFontMetrics().getHeight();
    gc.dispose();
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> arrange());
    getVerticalBar().addListener(SWT.Selection, event -> arrange());
    addListener(SWT.MouseDown, this::mouseDown);
    addListener(SWT.MouseMove, this::mouseMove);
    addListener(SWT.MouseUp, event -> letGo());
    addListener(SWT.KeyDown, this::keyDown);
    addListener(SWT.KeyUp, event -> letGo());
    addListener(SWT.FocusIn, event -> redraw());
    addListener(SWT.FocusOut, event -> letGo());
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = selected == null ? "Panel" : tip(selected)));
  }

  /** Null while nothing runs. */
  public Moment moment() {
    return moment;
  }

  /** Where the button, slider or lamp of a port is. */
  public Rectangle placeOf(String port) {
    return cards.entrySet().stream()
        .filter(card -> card.getKey().name().equals(port))
        .map(card -> GadgetPainter.face(card.getValue()))
        .findFirst()
        .orElseThrow();
  }

  /** Null empties it. */
  void show(Moment next) {
    boolean isSame = moment != null && next != null && moment.panel().equals(next.panel());
    moment = next;
    if (!isSame) {
      field.close();
      gripped = null;
      selected = controls().stream().findFirst().orElse(null);
      arrange();
    }
    redraw();
  }

  void acceptTyping() {
    field.accept();
  }

  private List<Gadget> gadgets() {
    return moment == null ? List.of() : moment.panel().gadgets();
  }

  private List<Gadget> controls() {
    return gadgets().stream()
        .filter(gadget -> gadget.kind().isControl() && moment.next(gadget.signal()) != null)
        .toList();
  }

  /** The cards shrink a little before they scroll. */
  private void arrange() {
    field.accept();
    int height = getClientArea().height;
    int side = LARGEST_CARD * line;
    while (layOut(side) > height && side > SMALLEST_CARD * line) {
      side -= 2;
    }
    int whole = Math.max(height, layOut(side));
    getVerticalBar()
        .setValues(
            Math.min(getVerticalBar().getSelection(), whole - height),
            0,
            whole,
            height,
            line,
            height);
    cards.values().forEach(card -> card.y -= getVerticalBar().getSelection());
    redraw();
  }

  /** Returns the height that the cards take. */
  private int layOut(int side) {
    cards.clear();
    int x = GAP;
    int y = GAP;
    for (Gadget gadget : gadgets()) {
      int width = isWide(gadget) ? 2 * side + GAP : side;
      if (x > GAP && x + width + GAP > getClientArea().width) {
        x = GAP;
        y += side + GAP;
      }
      cards.put(gadget, new Rectangle(x, y, width, side));
      x += width + GAP;
    }
    return y + side + GAP;
  }

  private boolean isWide(Gadget gadget) {
    Type type = moment.signals().get(gadget.signal()).type();
    return gadget.kind() == Kind.SLIDER
        || !(type instanceof Type.Bool || type instanceof Type.Primitive);
  }

  private void paint(GC gc) {
    gc.setBackground(GadgetPainter.colour(GadgetPainter.BOARD));
    gc.fillRectangle(getClientArea());
    gc.setAntialias(SWT.ON);
    cards.forEach(
        (gadget, card) ->
            new GadgetPainter(gc, gadget, card)
                .paint(moment, isFocusControl() && gadget.equals(selected)));
  }

  private Gadget at(Event mouse) {
    return gadgets().stream()
        .filter(gadget -> cards.get(gadget).contains(mouse.x, mouse.y))
        .findFirst()
        .orElse(null);
  }

  private void mouseDown(Event mouse) {
    forceFocus();
    Gadget gadget = at(mouse);
    if (mouse.button != 1 || gadget == null || !controls().contains(gadget)) {
      return;
    }
    selected = gadget;
    Rectangle card = cards.get(gadget);
    if (gadget.kind() == Kind.BUTTON && mouse.x < GadgetPainter.latch(card).x - 2) {
      press();
    } else if (gadget.kind() == Kind.SLIDER && mouse.y >= card.y + card.height / 2) {
      gripped = gadget;
      mouseMove(mouse);
    } else {
      change();
    }
    redraw();
  }

  private void mouseMove(Event mouse) {
    if (gripped != null && gripped.kind() == Kind.SLIDER) {
      Rectangle track = GadgetPainter.track(cards.get(gripped));
      set(gripped, gripped.valueAt((double) (mouse.x - track.x) / track.width, next(gripped)));
    }
    Gadget under = at(mouse);
    String tip = under == null || gripped != null ? null : tip(under);
    if (!Objects.equals(tip, getToolTipText())) {
      setToolTipText(tip);
    }
  }

  private String tip(Gadget gadget) {
    return gadget.name()
        + " : "
        + moment.signals().get(gadget.signal()).type()
        + switch (gadget.kind()) {
          case BUTTON -> "\nPress it, or hold it down with the switch at its side.";
          case SLIDER -> "\nDrag the knob, or click the number and type one.";
          case DIAL -> "\nClick for the next value.";
          case FIELD -> "\nClick, and type a value.";
          default -> "";
        };
  }

  private void keyDown(Event key) {
    if (selected == null) {
      return;
    }
    switch (key.keyCode) {
      case SWT.ARROW_LEFT -> select(-1);
      case SWT.ARROW_RIGHT -> select(1);
      case SWT.ARROW_UP -> set(selected, selected.nudged(next(selected), 1));
      case SWT.ARROW_DOWN -> set(selected, selected.nudged(next(selected), -1));
      case SWT.CR, SWT.KEYPAD_CR -> change();
      case ' ' -> press();
      default -> {
        return;
      }
    }
    key.doit = false;
  }

  private void select(int step) {
    List<Gadget> controls = controls();
    selected = controls.get(Math.floorMod(controls.indexOf(selected) + step, controls.size()));
    Rectangle card = cards.get(selected);
    int below = Math.max(0, card.y + card.height - getClientArea().height);
    getVerticalBar().setSelection(getVerticalBar().getSelection() + Math.min(card.y, below));
    arrange();
  }

  private void press() {
    if (selected.kind() == Kind.BUTTON && gripped == null) {
      gripped = selected;
      String name = selected.name();
      orders.accept(session -> session.push(name, true));
    }
  }

  private void letGo() {
    if (gripped != null && gripped.kind() == Kind.BUTTON) {
      String name = gripped.name();
      orders.accept(session -> session.push(name, false));
    }
    gripped = null;
    redraw();
  }

  /** A button flips, a dial turns, and anything else is typed. */
  private void change() {
    Gadget gadget = selected;
    Value value = next(gadget);
    if (value instanceof Value.Bool level) {
      set(gadget, Value.of(!level.value()).toString());
    } else if (gadget.kind() == Kind.DIAL) {
      set(gadget, gadget.nudged(value, 1));
    } else {
      Text text = field.open(value, typed -> set(gadget, typed));
      Rectangle face = GadgetPainter.face(cards.get(gadget));
      int height = text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
      text.setBounds(face.x, face.y + (face.height - height) / 2, face.width, height);
      text.setFocus();
    }
  }

  private Value next(Gadget gadget) {
    return moment.next(gadget.signal());
  }

  private void set(Gadget gadget, String text) {
    orders.accept(session -> session.set(gadget.name(), text));
  }
}
