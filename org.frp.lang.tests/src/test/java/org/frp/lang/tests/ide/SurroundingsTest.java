package org.frp.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.ide.Document;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.io.Sources;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which other files a document sees. */
class SurroundingsTest {
  @TempDir Path folder;

  private Document open(String file, String text, Path... includePath) {
    AtomicFiles.write(folder.resolve(file), text);
    return new Document(folder.resolve(file), text, Sources.DISK, List.of(includePath));
  }

  private static List<String> messages(Document document) {
    return document.diagnostics().stream().map(Diagnostic::message).toList();
  }

  @Test
  void includePathServesChecksCompletionAndFixes() {
    Path library = folder.resolve("library");
    Programs.write(library, "material Tools data gain = 2");
    String user = "module M out o use Tools node o = gain";
    assertEquals(1, messages(open("app/M.mfrp", user)).size());
    Document document = open("app/M.mfrp", user, library);
    assertEquals(List.of(), messages(document));
    assertEquals("Tools", document.complete(user.indexOf("ools")).get(0).label());
    Document lacking = document.withText("module M out o node o = gain");
    assertEquals("Use Tools", lacking.fixes(lacking.diagnostics().get(0)).get(0).title());
  }

  @Test
  void subModuleNamesFilesFromTheFolderOfItsProgram() {
    Programs.write(
        folder, "module Top out o newnode o = parts.Outer()", "material Tools data k = 1");
    Programs.write(folder.resolve("parts"), "module Outer out o newnode o = Inner()");
    Document inner = open("parts/Inner.mfrp", "module Inner out o use Tools node o = k");
    assertEquals(List.of(), messages(inner));
    assertTrue(inner.dependencies().contains(folder.resolve("Tools.mfrp")));
    assertEquals(
        1, messages(open("parts/Stray.mfrp", "module Stray out o use Tools node o = k")).size());
  }

  @Test
  void subModuleSeesItsParentsMaterialAndStillHasItsOwnErrors() {
    Programs.write(
        folder, "module Top out o use Tools newnode o = Sub()", "material Tools data gain = 1");
    Document sub = open("Sub.mfrp", "module Sub out o node o = gain");
    assertEquals(List.of(), messages(sub));
    assertEquals(
        folder.resolve("Tools.mfrp"), sub.definition(sub.text().length()).orElseThrow().file());
    assertEquals(List.of("unknown name qqqq"), messages(sub.withText(sub.text() + " + qqqq")));
  }
}
