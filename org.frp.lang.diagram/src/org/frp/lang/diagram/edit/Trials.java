package org.frp.lang.diagram.edit;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.TextEdit;

/**
 * How edits are tried.
 *
 * @param project the programs that a rename reaches
 * @param isLenient whether an edit may bring errors
 * @param last the text that was tried last, which is usually the one to be drawn next
 */
record Trials(Collection<Path> project, boolean isLenient, AtomicReference<Document> last) {
  Trials lenient() {
    return new Trials(project, true, last);
  }

  Document of(Document document, List<TextEdit> edits) {
    String text = TextEdit.apply(document.text(), edits);
    return last.updateAndGet(
        known -> known != null && known.text().equals(text) ? known : document.withText(text));
  }
}
