package org.frp.lang.tests.diagram;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.edit.ChartEdits;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.io.Sources;
import org.frp.lang.io.TextFile;
import org.frp.lang.tests.Programs;

/** Documents and charts for the tests. */
final class Charts {
  private Charts() {}

  static Document document(String text) {
    return new Document(Path.of("M.mfrp"), text, path -> Optional.empty());
  }

  static Document example(String relative) {
    Path file = Programs.example(relative);
    return new Document(file, TextFile.read(file).text(), Sources.DISK);
  }

  static Chart chart(Document document) {
    return document.inspect(Chart::of);
  }

  static Document edited(Document document, Function<ChartEdits, List<TextEdit>> edit) {
    return document.withText(TextEdit.apply(document.text(), edit.apply(new ChartEdits(document))));
  }
}
