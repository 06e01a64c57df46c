package org.frp.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.Neighbours;
import org.frp.lang.ide.Renaming;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.io.Sources;
import org.frp.lang.io.TextFile;
import org.frp.lang.util.UserError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Renames in files on disk. */
class RenameTest {
  private static final String OPERATORS =
      """
      material Ops
      infixl 6 <+>
      func <+>(a, b) = a + b + 1
      func @%%(a) = a * 2
      #@ :assert-equals %%2, 1 <+> 2
      """;

  @TempDir Path folder;

  private void write(String file, String text) {
    AtomicFiles.write(folder.resolve(file), text);
  }

  private String read(String file) {
    return TextFile.read(folder.resolve(file)).text();
  }

  /** Renames what ends the first {@code piece} of a file. */
  private void rename(String file, String piece, String name) throws IOException {
    Renaming renaming =
        new Document(folder.resolve(file), read(file), Sources.DISK)
            .renaming(
                read(file).indexOf(piece) + piece.length() - 1, name, Neighbours.files(folder, 5));
    renaming
        .edits()
        .forEach(
            (path, edits) ->
                AtomicFiles.write(path, TextEdit.apply(TextFile.read(path).text(), edits)));
    for (Map.Entry<Path, Path> move : renaming.moves().entrySet()) {
      Files.move(move.getKey(), move.getValue());
    }
  }

  private void assertRefused(String reason, String file, String piece, String name) {
    String message = assertThrows(UserError.class, () -> rename(file, piece, name)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @Test
  void moduleTakesItsFileItsLayoutAndItsInstancesAlong() throws IOException {
    write("parts/Sub.mfrp", "module Sub in i : Int out o node o = i");
    write("parts/Sub.mfrp.layout", "places");
    write("parts/Peer.mfrp", "module Peer out o newnode o = Sub(1)");
    write("Top.mfrp", "module Top out o newnode o = parts.Sub(2)");
    write("other/Sub.mfrp", "module Sub out o node o = 1");
    write("other/Top.mfrp", "module Top out o newnode o = Sub()");
    rename("Top.mfrp", "parts.Sub", "Relay");
    assertEquals("module Relay in i : Int out o node o = i", read("parts/Relay.mfrp"));
    assertEquals("places", read("parts/Relay.mfrp.layout"));
    assertEquals("module Peer out o newnode o = Relay(1)", read("parts/Peer.mfrp"));
    assertEquals("module Top out o newnode o = parts.Relay(2)", read("Top.mfrp"));
    assertEquals("module Top out o newnode o = Sub()", read("other/Top.mfrp"));
    assertFalse(Files.exists(folder.resolve("parts/Sub.mfrp")));
  }

  @Test
  void scenariosFollowTheirModuleItsPortsAndItsStates() throws IOException {
    write(
        "Top.mfrp",
        "switchmodule Top { in go : Bool out o : Int init Idle state Idle { node o = 1 switch:"
            + " Retain } }");
    String scenario = ":- module('%s').\n%% *go\ngo :- *%s = true, state('%s'), 2 * go.";
    write("top.tokio", scenario.formatted("Top", "go", "Idle"));
    write("tests/top.tokio", scenario.formatted("../Top.mfrp", "go", "Idle"));
    write("other.tokio", scenario.formatted("Other", "go", "Idle"));
    rename("Top.mfrp", "in go", "start");
    rename("Top.mfrp", "Idle", "Rest");
    rename("Top.mfrp", "Top", "Main");
    assertEquals(scenario.formatted("Main", "start", "Rest"), read("top.tokio"));
    assertEquals(scenario.formatted("../Main.mfrp", "start", "Rest"), read("tests/top.tokio"));
    assertEquals(scenario.formatted("Other", "go", "Idle"), read("other.tokio"));
  }

  @Test
  void fileWithAnotherNameThanItsMaterialIsRenamedApart() throws IOException {
    write("Lib.mfrp", "material Tools data k = 1");
    write("Top.mfrp", "module Top out o use Lib node o = k");
    rename("Lib.mfrp", "Tools", "Kit");
    assertEquals("module Top out o use Lib node o = k", read("Top.mfrp"));
    rename("Top.mfrp", "Lib", "Box");
    assertEquals("material Kit data k = 1", read("Box.mfrp"));
    assertEquals("module Top out o use Box node o = k", read("Top.mfrp"));
  }

  @Test
  void fileNameThatIsTakenOrWouldHideAnotherIsRefused() {
    write("Top.mfrp", "module Top out o newnode o = parts.Sub()");
    write("Base.mfrp", "material Base data k = 1");
    write("parts/Sub.mfrp", "module Sub out o use Base node o = k");
    write("parts/Spare.mfrp", "material Spare data k = 2");
    assertRefused("exists already", "parts/Spare.mfrp", "Spare", "Sub");
    assertRefused("would clash in", "parts/Spare.mfrp", "Spare", "Base");
    assertRefused("standard library", "parts/Spare.mfrp", "Spare", "Std");
    assertRefused("not a name", "parts/Spare.mfrp", "Spare", "../Up");
  }

  @Test
  void operatorTakesItsFixityAndItsTestsAlong() throws IOException {
    write("Ops.mfrp", OPERATORS);
    write("Top.mfrp", "module Top out o use Ops node o = %%1 <+> 2 * 3");
    rename("Top.mfrp", "<+>", "+++");
    rename("Ops.mfrp", "@%%", "^^");
    assertEquals(OPERATORS.replace("<+>", "+++").replace("%%", "^^"), read("Ops.mfrp"));
    assertEquals("module Top out o use Ops node o = ^^1 +++ 2 * 3", read("Top.mfrp"));
    assertRefused("not an operator", "Ops.mfrp", "+++", "plus");
    assertRefused("not an operator", "Ops.mfrp", "+++", "->");
    assertRefused("would clash", "Ops.mfrp", "+++", "*");
    assertRefused("belongs to Std", "Top.mfrp", "2 *", "**");
  }

  @Test
  void operatorThatWouldGroupDifferentlyIsRefused() {
    write("Top.mfrp", "module Top out o use Std func %(a, b) = a - b node o = 1 + 2 % 3");
    assertRefused("group differently", "Top.mfrp", "2 %", "%%");
  }

  @Test
  void captureInAFileWithoutTheOldNameIsRefused() {
    write("Tools.mfrp", "material Tools func twice(x) = x * 2");
    write("Top.mfrp", "module Top out o use Tools node o = abs(1)");
    assertRefused("would clash in Top.mfrp", "Tools.mfrp", "twice", "abs");
  }

  @Test
  void syntaxErrorThatMayHideAUseIsRefused() {
    write("Tools.mfrp", "material Tools data k = 1");
    write("Top.mfrp", "module Top out o use Tools\nnode o = ) k");
    assertRefused("Top.mfrp has a syntax error", "Tools.mfrp", "data k", "gain");
  }

  @Test
  void reachesASubModuleThatReliesOnItsParentsMaterial() throws IOException {
    write("Tools.mfrp", "material Tools data k = 1");
    write("Top.mfrp", "module Top out o use Tools newnode o = Sub()");
    write("Sub.mfrp", "module Sub out o node o = k");
    rename("Tools.mfrp", "data k", "gain");
    assertEquals("module Sub out o node o = gain", read("Sub.mfrp"));
  }
}
