package org.frp.lang.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.text.edits.DeleteEdit;
import org.eclipse.text.edits.InsertEdit;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.ui.texteditor.ITextEditor;
import org.frp.lang.ui.workspace.SourceFiles;

/** Comments the selected lines out, or back in if all of them are comments. */
public final class ToggleComment extends EditorCommand {
  private record Line(int offset, int indent, String code) {}

  @Override
  protected void run(ITextEditor editor, ITextViewer viewer) throws BadLocationException {
    if (!mayChange(editor)) {
      return;
    }
    String sign = editor.getEditorInput().getName().endsWith(SourceFiles.SCENARIO) ? "%" : "#";
    List<Line> lines = selectedLines(viewer);
    // A test command starts like a comment, but is commented out like code.
    boolean commented =
        lines.stream().allMatch(line -> line.code().matches("(?s)(?!#[@-])" + sign + ".*"));
    int margin = lines.stream().mapToInt(Line::indent).min().orElse(0);
    MultiTextEdit edit = new MultiTextEdit();
    for (Line line : lines) {
      edit.addChild(
          commented
              ? new DeleteEdit(
                  line.offset() + line.indent(), line.code().startsWith(sign + " ") ? 2 : 1)
              : new InsertEdit(line.offset() + margin, sign + " "));
    }
    Edits.apply(viewer.getDocument(), edit);
  }

  private static List<Line> selectedLines(ITextViewer viewer) throws BadLocationException {
    IDocument document = viewer.getDocument();
    ITextSelection selection = (ITextSelection) viewer.getSelectionProvider().getSelection();
    List<Line> lines = new ArrayList<>();
    for (int number = selection.getStartLine(); number <= selection.getEndLine(); number++) {
      IRegion region = document.getLineInformation(number);
      String text = document.get(region.getOffset(), region.getLength());
      String code = text.stripLeading();
      if (!code.isEmpty()) {
        lines.add(new Line(region.getOffset(), text.length() - code.length(), code));
      }
    }
    return lines;
  }
}
