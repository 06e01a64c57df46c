package org.frp.lang.ui.diagram;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.jface.text.TextViewerUndoManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.VerifyEvent;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.frp.lang.diagram.draw.Ink;
import org.frp.lang.diagram.edit.ChartEdits;
import org.frp.lang.diagram.edit.Field;
import org.frp.lang.diagram.edit.Refusal;
import org.frp.lang.diagram.layout.Rect;
import org.frp.lang.ide.Proposal;
import org.frp.lang.ui.Jobs;
import org.frp.lang.ui.Windows;
import org.frp.lang.util.UserError;

/** The controls of one open field: its text, a line that says what is wrong, and completions. */
final class FieldBox {
  private static final int NARROWEST = 300;
  private static final int DELAY_MILLIS = 150;

  /** What was typed, and where the caret stood. */
  private record Typing(String text, int caret) {}

  private final ChartCanvas canvas;
  private final Field field;
  private final Supplier<ChartEdits> edits;
  private final Rect place;
  private final Composite frame;
  private final TextViewer viewer;
  private final StyledText text;
  private final Label message;
  private final ProposalList proposals;
  private final Job checker = Jobs.create("Checking the field", monitor -> check());
  private volatile Typing typing;
  private volatile boolean proposing;

  FieldBox(ChartCanvas canvas, Field field, Supplier<ChartEdits> edits, Rect place) {
    this.canvas = canvas;
    this.field = field;
    this.edits = edits;
    this.place = place;
    frame = new Composite(canvas, SWT.BORDER);
    frame.setCursor(canvas.getDisplay().getSystemCursor(SWT.CURSOR_ARROW));
    GridLayoutFactory.fillDefaults().margins(2, 2).spacing(0, 2).applyTo(frame);
    viewer = new TextViewer(frame, SWT.MULTI);
    viewer.setDocument(new org.eclipse.jface.text.Document(field.text()));
    viewer.setUndoManager(new TextViewerUndoManager(100));
    viewer.getUndoManager().connect(viewer);
    text = viewer.getTextWidget();
    text.setFont(JFaceResources.getTextFont());
    text.setMargins(3, 2, 3, 2);
    text.getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = field.hint()));
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(text);
    message = new Label(frame, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(message);
    proposals = new ProposalList(frame, text);
    text.setSelectionRange(field.selected().offset(), field.selected().length());
    text.addListener(SWT.Traverse, event -> event.doit = false);
    frame.addListener(SWT.Dispose, event -> checker.cancel());
    say(null);
  }

  /** {@code enter} is told whether Ctrl is held. */
  void listen(Consumer<Boolean> enter, Runnable escape, Runnable changed) {
    viewer.addTextListener(
        event -> {
          proposals.show(List.of());
          fit();
          changed.run();
          // The caret moves after the text has changed.
          boolean grew = event.getText() != null && event.getText().length() == 1;
          Windows.later(() -> recheck(grew));
        });
    viewer.prependVerifyKeyListener(event -> event.doit = !pressed(event, enter, escape));
    text.setFocus();
    if (field.text().isEmpty()) {
      recheck(true);
    }
  }

  /** False if the key is the text's. */
  private boolean pressed(VerifyEvent event, Consumer<Boolean> enter, Runnable escape) {
    boolean control = (event.stateMask & SWT.MOD1) != 0;
    switch (event.keyCode) {
      case SWT.CR, SWT.KEYPAD_CR -> {
        if ((event.stateMask & SWT.SHIFT) != 0) {
          return false;
        }
        if (proposals.hasChoice()) {
          proposals.take();
        } else {
          enter.accept(control);
        }
      }
      case SWT.ESC -> {
        if (proposals.hasChoice()) {
          propose(List.of());
        } else {
          escape.run();
        }
      }
      case SWT.TAB -> {
        if (!proposals.hasChoice()) {
          propose(proposalsAt(typing()));
        }
        proposals.take();
      }
      case SWT.ARROW_DOWN, SWT.ARROW_UP -> {
        proposals.move(event.keyCode == SWT.ARROW_DOWN ? 1 : -1);
        return !proposals.isEmpty();
      }
      case SWT.SPACE -> {
        if (control) {
          propose(proposalsAt(typing()));
          proposals.move(1);
        }
        return control;
      }
      case SWT.ARROW_LEFT, SWT.ARROW_RIGHT, SWT.HOME, SWT.END -> {
        propose(List.of());
        return false;
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private Typing typing() {
    return new Typing(text.getText(), text.getCaretOffset());
  }

  private void recheck(boolean withProposals) {
    if (!text.isDisposed()) {
      typing = typing();
      proposing =
          withProposals
              && typing.text().substring(0, typing.caret()).matches("(?s)|.*[\\p{L}_@.][\\p{N}]*");
      checker.schedule(DELAY_MILLIS);
    }
  }

  private void check() {
    Typing asked = typing;
    List<Proposal> found = proposing ? proposalsAt(asked) : List.of();
    whileStill(
        asked,
        () -> {
          if (!proposals.hasChoice()) {
            propose(found);
          }
        });
    try {
      if (!asked.text().equals(field.text()) && asked == typing) {
        field.commit().of(edits.get(), asked.text());
      }
      whileStill(asked, () -> say(null));
    } catch (UserError refusal) {
      whileStill(asked, () -> say(refusal));
    }
  }

  private void whileStill(Typing asked, Runnable show) {
    Windows.later(
        () -> {
          if (!text.isDisposed() && asked.equals(typing())) {
            show.run();
          }
        });
  }

  /** The check of the field says why there can be none. */
  private List<Proposal> proposalsAt(Typing asked) {
    try {
      return field.completer().at(edits.get(), asked.text(), asked.caret());
    } catch (UserError obstacle) {
      return List.of();
    }
  }

  private void propose(List<Proposal> found) {
    proposals.show(found);
    fit();
  }

  /** With null, the hint. */
  void say(UserError refusal) {
    String words = refusal == null ? field.hint() : "! " + refusal.getMessage();
    if (refusal instanceof Refusal reason && reason.isOnlyAnError()) {
      words += "\nCtrl+Enter enters it all the same.";
    }
    message.setText(words.replace("&", "&&"));
    message.setForeground(
        SwtPainter.colour(refusal == null ? Ink.DIMMED : Ink.ERROR, Windows.isDark(frame)));
    fit();
  }

  private void fit() {
    Rectangle room = canvas.getClientArea();
    Rectangle over = canvas.viewport().toCanvas(place);
    int wanted = text.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 2 * text.getLineHeight();
    int width = Math.min(room.width, Math.max(NARROWEST, Math.max(over.width, wanted)));

    int height = frame.computeSize(width - 2 * frame.getBorderWidth(), SWT.DEFAULT, true).y;
    frame.setBounds(
        Math.max(0, Math.min(over.x - 4, room.width - width)),
        Math.max(0, Math.min(over.y - 4, room.height - height)),
        width,
        height);
    frame.layout(true);
  }

  String typed() {
    return text.getText();
  }

  boolean isChanged() {
    return !typed().equals(field.text());
  }

  /** One of {@link ITextOperationTarget}'s. */
  void operate(int operation) {
    if (viewer.canDoOperation(operation)) {
      viewer.doOperation(operation);
    }
  }

  void focus() {
    text.setFocus();
  }

  void dispose() {
    boolean focused = text.isFocusControl();
    frame.dispose();
    if (focused) {
      canvas.forceFocus();
    }
  }
}
