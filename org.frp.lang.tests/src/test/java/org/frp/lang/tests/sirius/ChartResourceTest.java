package org.frp.lang.tests.sirius;

import static org.frp.lang.tests.sirius.Session.each;
import static org.frp.lang.tests.sirius.Session.fanText;
import static org.frp.lang.tests.sirius.Session.get;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.frp.lang.sirius.ChartTools;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing of the user's is lost: not their text, nor the places of their states. */
class ChartResourceTest {
  private static final String EXTRA = "  state Extra { node fan = False\n switch: Retain }\n";

  private final ChartTools tools = new ChartTools();
  private Session fan;

  @BeforeEach
  void open(@TempDir Path folder) throws IOException {
    fan = Session.fan(folder);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, true", "UTF-8, false", "UTF-16LE, true", "windows-31j, false"})
  void keepsTheEncodingAndTheLineEnds(Charset charset, boolean marked) throws IOException {
    String text = (marked ? "\uFEFF" : "") + "# 扇風機\n" + fanText().replace("\n", "\r\n");
    Files.writeString(fan.file, text, charset);
    Session session = new Session(fan.file);
    tools.renameState(session.state("Cool"), "冷房");
    session.resource.save(Map.of());
    assertArrayEquals(text.replace("Cool", "冷房").getBytes(charset), Files.readAllBytes(fan.file));
  }

  @Test
  void refusesWhatTheEncodingCannotHold() throws IOException {
    Files.writeString(fan.file, "# 扇風機\n" + fanText(), Charset.forName("windows-31j"));
    assertRefused(new Session(fan.file), "Kühl", "does not fit");
  }

  @Test
  void refusesAFileWhoseBytesWouldNotComeBack() throws IOException {
    // The second of Shift_JIS's two codes for "≒".
    Files.write(fan.file, new byte[] {'#', (byte) 0x87, (byte) 0x90}, StandardOpenOption.APPEND);
    assertRefused(new Session(fan.file), "Cold", "two ways");
  }

  @Test
  void undoingAnEditFromBeforeAReloadLeavesTheText() throws IOException {
    ChangeDescription edit = fan.record(() -> tools.setInitial(fan.state("Cool")));
    fan.reload(fanText() + "# mine\n");
    edit.apply();
    assertEquals(fanText() + "# mine\n", fan.saved());
  }

  @Test
  void aSyntaxErrorKeepsTheLastPictureReadOnly() throws IOException {
    String transition = fan.resource.getURIFragment(fan.transition("Cool", 1));
    fan.reload(fanText().replace("state Idle {", "state Idle (("));
    assertSame(fan.transition("Cool", 1), fan.resource.getEObject(transition));
    assertTrue(get(fan.chart(), "notice").toString().contains("\nFanController.mfrp:25:"));
    assertRefused(fan, "Cold", "read-only");
    fan.reload(fanText());
    assertEquals("", get(fan.chart(), "notice"));
  }

  @Test
  void aFileThatIsBrokenFromTheStartStillHasItsStates() throws IOException {
    Files.writeString(fan.file, fanText().replace("state Sleep without tmp {", "state Sleep {{(("));
    Session broken = new Session(fan.file);
    assertEquals(List.of("Sleep", "Idle", "Cool"), each(broken.chart(), "states", "name"));
    assertRefused(broken, "Cold", "read-only");
  }

  @Test
  void aFileThatIsNoTextDoesNotLoad() throws IOException {
    Files.write(fan.file, new byte[] {1, 2, 3, 4});
    assertThrows(IOException.class, () -> new Session(fan.file));
  }

  @Test
  void storedReferencesKeepTheirForm() {
    assertEquals("/", fan.resource.getURIFragment(fan.chart()));
    assertEquals("v1/Sleep,,Idle/row/1", fan.resource.getURIFragment(fan.row("Sleep", 1)));
    assertEquals(
        "v1/Idle,Sleep,Cool/to/Cool,Idle,/0",
        fan.resource.getURIFragment(fan.transition("Idle", 1)));
    fan.resource
        .getAllContents()
        .forEachRemaining(
            element ->
                assertSame(element, fan.resource.getEObject(fan.resource.getURIFragment(element))));
    for (String wrong : List.of("", "v2/Idle,,", "v1/Gone", "v1/Idle/row/9", "v1/Idle/row/x")) {
      assertNull(fan.resource.getEObject(wrong), wrong);
    }
  }

  @Test
  void referencesSurviveInsertingAndRenamingInTheText() throws IOException {
    String state = fan.resource.getURIFragment(fan.state("Idle"));
    String entering = fan.resource.getURIFragment(fan.transition("Cool", 1));
    fan.reload(fanText().replace("  state Idle", EXTRA + "  state Idle"));
    assertSame(fan.state("Idle"), fan.resource.getEObject(state));
    fan.reload(fanText().replace("Idle", "Waiting").replace("  init", EXTRA + "  init"));
    assertSame(fan.state("Waiting"), fan.resource.getEObject(state));
    assertSame(fan.transition("Cool", 1), fan.resource.getEObject(entering));
  }

  @Test
  void noOtherStateTakesThePlaceOfADeletedOne() {
    String state = fan.resource.getURIFragment(fan.state("Idle"));
    tools.deleteState(fan.state("Idle"));
    assertNull(fan.resource.getEObject(state));
  }

  private void assertRefused(Session session, String name, String reason) throws IOException {
    byte[] before = Files.readAllBytes(session.file);
    tools.renameState(session.state("Cool"), name);
    session.resource.save(Map.of());
    assertEquals(1, session.refusals.size());
    assertTrue(session.refusals.get(0).contains(reason), session.refusals.get(0));
    assertArrayEquals(before, Files.readAllBytes(session.file));
  }
}
