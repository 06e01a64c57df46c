package org.frp.lang.tests.sirius;

import static org.frp.lang.tests.sirius.Session.fanText;
import static org.frp.lang.tests.sirius.Session.get;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.frp.lang.sirius.ChartTools;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The diagram, the text editor and the disk, when more than one of them changes the text. */
class SharedTextTest {
  private static final String MINE = "# mine\n";

  private final ChartTools tools = new ChartTools();
  private Session fan;
  private String cool;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    fan = Session.fan(folder);
    cool = fanText().replace("init Sleep", "init Cool");
  }

  @Test
  void anEditAndItsUndoReachTheTextEditorAtOnce() throws IOException {
    ChangeDescription edit = fan.record(() -> tools.setInitial(fan.state("Cool")));
    assertEquals(cool, fan.editor.unsaved);
    assertEquals(fanText(), Files.readString(fan.file));
    edit.apply();
    assertNull(fan.editor.unsaved);
  }

  @Test
  void savingKeepsTheEditsOfBoth() throws IOException {
    tools.setInitial(fan.state("Cool"));
    fan.editor.unsaved += MINE;
    assertEquals(cool + MINE, fan.saved());
    assertNull(fan.editor.unsaved);
    assertEquals(cool + MINE, get(fan.chart(), "text"));
  }

  @Test
  void anUndoLeavesWhatWasTypedSince() {
    ChangeDescription edit = fan.record(() -> tools.setInitial(fan.state("Cool")));
    fan.editor.unsaved += MINE;
    edit.apply();
    fan.idle();
    assertEquals(cool + MINE, fan.editor.unsaved);
    assertEquals("Cool", get(fan.chart(), "initial"));
  }

  @Test
  void notSavingDropsTheEditsOfTheToolsAlone() throws IOException {
    fan.editor.write(fan.file, fanText() + MINE);
    fan.resource.follow();
    tools.setInitial(fan.state("Cool"));
    fan.resource.unload();
    fan.idle();
    assertEquals(fanText() + MINE, fan.editor.unsaved);
  }

  @Test
  void aToolOnAnOldPictureIsRefusedOnceAndTheElementsStay() throws IOException {
    EObject transition = fan.transition("Idle", 1);
    Files.writeString(fan.file, fanText() + MINE);
    tools.setInitial(fan.state("Cool"));
    assertNull(fan.editor.unsaved);
    fan.idle();
    tools.setInitial(fan.state("Cool"));
    assertEquals(cool + MINE, fan.saved());
    assertEquals(1, fan.refusals.size());
    assertSame(transition, fan.transition("Idle", 1));
  }

  @Test
  void whoKeepsTheirEditsWorksOnAndMayLoadLater() throws IOException {
    tools.setInitial(fan.state("Cool"));
    Files.writeString(fan.file, fanText() + MINE);
    tools.setInitial(fan.state("Idle"));
    assertEquals("Idle", get(fan.chart(), "initial"));
    assertEquals(List.of(), fan.refusals);
    fan.prefersDisk = true;
    tools.setInitial(fan.state("Cool"));
    fan.idle();
    assertEquals(fanText() + MINE, get(fan.chart(), "text"));
    assertFalse(fan.resource.isModified());
  }

  @Test
  void neverSavesOverAnOutsideChange() throws IOException {
    tools.setInitial(fan.state("Cool"));
    Files.writeString(fan.file, fanText() + MINE);
    assertThrows(IOException.class, fan::saved);
    assertEquals(fanText() + MINE, Files.readString(fan.file));
    assertEquals(cool, fan.editor.unsaved);
    assertTrue(fan.refusals.get(0).contains("changed on disk"));
  }

  @Test
  void renamingAStateReachesItsScenarios() throws IOException {
    Path scenario =
        Files.copy(Programs.example("fan/fan.tokio"), fan.file.resolveSibling("fan.tokio"));
    EObject state = fan.state("Sleep");
    tools.renameState(state, "Away");
    fan.idle();
    assertTrue(Files.readString(scenario).contains("state('Away')"));
    assertEquals(fanText().replace("Sleep", "Away"), fan.saved());
    assertSame(state, fan.state("Away"));
  }
}
