package org.frp.lang.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;

/**
 * Text to insert, with the fields that Tab then moves through.
 *
 * @param fields by their number; the places of one field are edited together
 * @param exit where the caret ends up
 */
public record Snippet(String text, SortedMap<Integer, List<IRegion>> fields, int exit) {
  private static final Pattern MARK =
      Pattern.compile("\\\\([$}\\\\])|\\$(\\d+)|\\$\\{(\\d+):((?:\\\\.|[^}\\\\])*)}");

  static Snippet plain(String text) {
    return new Snippet(text, new TreeMap<>(), text.length());
  }

  /** Reads the Language Server Protocol's <code>${1:name}</code>, {@code $1} and {@code $0}. */
  public static Snippet parse(String source) {
    StringBuilder text = new StringBuilder();
    SortedMap<Integer, List<IRegion>> fields = new TreeMap<>();
    Matcher mark = MARK.matcher(source);
    while (mark.find()) {
      mark.appendReplacement(text, "");
      if (mark.group(1) != null) {
        text.append(mark.group(1));
        continue;
      }
      int number = Integer.parseInt(mark.group(2) != null ? mark.group(2) : mark.group(3));
      List<IRegion> places = fields.computeIfAbsent(number, unseen -> new ArrayList<>());
      String value =
          places.isEmpty()
              ? mark.group(4) == null ? "" : mark.group(4).replaceAll("\\\\(.)", "$1")
              : text.substring(
                  places.get(0).getOffset(), places.get(0).getOffset() + places.get(0).getLength());
      places.add(new Region(text.length(), value.length()));
      text.append(value);
    }
    mark.appendTail(text);
    List<IRegion> exit = fields.remove(0);
    return new Snippet(
        text.toString(), fields, exit == null ? text.length() : exit.get(0).getOffset());
  }

  /** Replaces a range with the text, and returns what to select. */
  IRegion insert(ITextViewer viewer, int offset, int length) throws BadLocationException {
    viewer.getDocument().replace(offset, length, text);
    if (fields.isEmpty()) {
      return new Region(offset + exit, 0);
    }
    LinkedModeModel model = new LinkedModeModel();
    int order = 0;
    for (List<IRegion> places : fields.values()) {
      LinkedPositionGroup group = new LinkedPositionGroup();
      for (IRegion place : places) {
        group.addPosition(
            new LinkedPosition(
                viewer.getDocument(),
                offset + place.getOffset(),
                place.getLength(),
                group.isEmpty() ? order++ : LinkedPositionGroup.NO_STOP));
      }
      model.addGroup(group);
    }
    model.forceInstall();
    LinkedModeUI mode = new EditorLinkedModeUI(model, viewer);
    mode.setExitPosition(viewer, offset + exit, 0, Integer.MAX_VALUE);
    mode.enter();
    return mode.getSelectedRegion();
  }
}
