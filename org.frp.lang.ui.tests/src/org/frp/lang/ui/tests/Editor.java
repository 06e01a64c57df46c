package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** A text editor, as a user works it. */
public record Editor(ITextEditor part) {
  static final String ASSIST = "org.eclipse.ui.edit.text.contentAssist.proposals";
  static final String QUICK_FIX = "org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals";

  public static Editor open(IFile file) throws PartInitException {
    Editor editor = new Editor((ITextEditor) IDE.openEditor(Ui.page(), file));
    Ui.settle();
    return editor;
  }

  /** Waits until the named file is the one being edited. */
  public static Editor showing(String fileName) {
    Ui.await(
        "an editor on " + fileName,
        () -> Ui.page().getActiveEditor() == null ? "" : Ui.page().getActiveEditor().getTitle(),
        fileName::equals);
    return new Editor((ITextEditor) Ui.page().getActiveEditor());
  }

  public SourceViewer viewer() {
    return (SourceViewer) part.getAdapter(ITextViewer.class);
  }

  public String text() {
    return viewer().getDocument().get();
  }

  public String selection() {
    return viewer().getTextWidget().getSelectionText();
  }

  public int offsetOf(String piece) {
    assertTrue(text().contains(piece), () -> piece + " is not in " + text());
    return text().indexOf(piece);
  }

  public Editor select(String piece) {
    part.selectAndReveal(offsetOf(piece), piece.length());
    return this;
  }

  public Editor caretAfter(String piece) {
    part.selectAndReveal(offsetOf(piece) + piece.length(), 0);
    return this;
  }

  /** Sends keys to the text widget, so that automatic edits take part. */
  public Editor type(String keys) {
    for (char key : keys.replace('\n', SWT.CR).toCharArray()) {
      Event event = new Event();
      event.character = key;
      event.keyCode = key;
      viewer().getTextWidget().notifyListeners(SWT.KeyDown, event);
    }
    return this;
  }

  /** The colour in which the first character of a piece is drawn, or null for plain text. */
  public RGB colourOf(String piece) {
    StyleRange style = viewer().getTextWidget().getStyleRangeAtOffset(offsetOf(piece));
    return style == null || style.foreground == null ? null : style.foreground.getRGB();
  }

  public void save() {
    assertTrue(Ui.page().saveEditor(part, false));
  }

  /** The pieces of text under the annotations whose type ends in a suffix, in order. */
  public List<String> annotated(IAnnotationModel model, String typeSuffix) {
    List<Position> positions = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              if (annotation.getType().endsWith(typeSuffix) && !annotation.isMarkedDeleted()) {
                positions.add(model.getPosition(annotation));
              }
            });
    return positions.stream()
        .sorted((a, b) -> a.offset - b.offset)
        .map(at -> text().substring(at.offset, at.offset + at.length))
        .toList();
  }

  /** Runs a command that pops up proposals, takes the one that starts so, and returns them all. */
  public List<String> propose(String command, String choice) {
    viewer().getTextWidget().forceFocus();
    Ui.command(command);
    List<String> labels =
        Ui.await(
            "the proposal " + choice,
            () ->
                popups().stream()
                    .flatMap(table -> Arrays.stream(table.getItems()))
                    .map(TableItem::getText)
                    .toList(),
            shown -> shown.stream().anyMatch(label -> label.startsWith(choice)));
    Table table = popups().get(0);
    int index = 0;
    while (!labels.get(index).startsWith(choice)) {
      index++;
    }
    table.setSelection(index);
    table.notifyListeners(SWT.DefaultSelection, new Event());
    return labels;
  }

  private static List<Table> popups() {
    return Arrays.stream(Display.getCurrent().getShells())
        .filter(shell -> shell.isVisible() && shell.getParent() != null)
        .flatMap(shell -> Ui.find(shell, Table.class).stream())
        .toList();
  }
}
