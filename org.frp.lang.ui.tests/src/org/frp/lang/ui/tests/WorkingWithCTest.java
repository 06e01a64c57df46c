package org.frp.lang.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.TextConsole;
import org.frp.lang.ui.FrpPlugin;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Generate from wherever the user is, and the editors of C and Scheme. */
class WorkingWithCTest extends WorkbenchCase {
  static final String GENERATE = "org.frp.lang.ui.generate";
  private static final String TOOLCHAIN = "rxToolchain";
  private static final String LAMP =
      """
      module Lamp in button : Bool out red : Bool
      use Tools
      board GrSakura { button = SW }
      newnode red = parts.Toggle(button)
      """;
  private static final String TOGGLE =
      """
      switchmodule Toggle in b : Bool out o : Bool init A
      state A { node o = False switch: if b then B else Retain }
      state B { node o = True switch: Retain }
      """;

  private IFile top;

  /** Most tests need no image, and are quicker without a compiler. */
  @BeforeEach
  void writeProgram() throws Exception {
    FrpPlugin.get().getPreferenceStore().setValue(TOOLCHAIN, "nowhere");
    top = write("Lamp.mfrp", LAMP);
    write("Tools.mfrp", "material Tools data k = 1");
    write("parts/Toggle.mfrp", TOGGLE);
  }

  @AfterEach
  void restoreCompiler() {
    FrpPlugin.get().getPreferenceStore().setToDefault(TOOLCHAIN);
  }

  /** What the latest command whose name starts so has printed. */
  static String console(String name) {
    return Arrays.stream(ConsolePlugin.getDefault().getConsoleManager().getConsoles())
        .filter(console -> console.getName().startsWith(name))
        .map(console -> ((TextConsole) console).getDocument().get())
        .reduce("", (earlier, later) -> later);
  }

  private void generateAgain() throws Exception {
    IFile makefile = project.getFile("Lamp-gr-sakura/Makefile");
    makefile.delete(true, null);
    Ui.command(GENERATE);
    Ui.await("the Makefile", makefile::exists);
    Ui.settle();
  }

  @Test
  void generatesFromAnyFileOrDiagramOfTheProgram() throws Exception {
    Editor.open(project.getFile("Tools.mfrp"));
    generateAgain();
    Editor.showing("Lamp.c");
    generateAgain();
    Editor.open(project.getFile("Lamp-gr-sakura/output_red.c"));
    generateAgain();
    Editor.showing("output_red.c");
    Diagram.open(project.getFile("parts/Toggle.mfrp"));
    generateAgain();
    assertFalse(project.getFolder("parts/Toggle-gr-sakura").exists());
    Ui.await(
        "the advice",
        () -> console("Generate"),
        said -> said.contains("preferences, on the page FRP"));
  }

  @Test
  void generatesAnUnsavedEditInAnotherProject() throws Exception {
    IProject library = project.getWorkspace().getRoot().getProject("library");
    library.create(null);
    library.open(null);
    IFile limits = library.getFile("Limits.mfrp");
    limits.write("material Limits data most = 11111".getBytes(UTF_8), true, false, false, null);
    write(
        ".settings/org.frp.lang.ui.prefs",
        "eclipse.preferences.version=1\nincludePath=../library\n");
    IFile gauge =
        write("Gauge.mfrp", "module Gauge in n : Int out o : Bool use Limits node o = n > most");
    Editor.open(limits).viewer().getDocument().set("material Limits data most = 22222");
    Editor.open(gauge);
    Ui.command(GENERATE);
    Ui.settle();
    assertTrue(project.getFile("Gauge-gr-sakura/Gauge.c").readString().contains("22222"));
  }

  @Test
  void saysThatAFieldWithAnErrorStopsIt() throws Exception {
    Diagram diagram = Diagram.open(project.getFile("parts/Toggle.mfrp"));
    diagram.doubleClick(diagram.label("A", 0)).fields().get(0).setText("nonsense");
    String said = Ui.message("Firmware", () -> Ui.command(GENERATE));
    assertTrue(said.contains("Nothing was done"), said);
    assertEquals("nonsense", diagram.fields().get(0).getText());
    assertFalse(project.getFolder("Lamp-gr-sakura").exists());
  }

  @Test
  void asksWhichOfTwoProgramsIsMeant() throws Exception {
    write("Other.mfrp", LAMP.replace("Lamp", "Other"));
    Editor.open(project.getFile("Tools.mfrp"));
    Ui.inDialog(
        "Generate",
        () -> Ui.command(GENERATE),
        dialog -> {
          Table list = Ui.find(dialog, Table.class).get(0);
          Ui.await(
              "both programs",
              () ->
                  list.getItemCount() == 2
                      && list.getSelectionCount() == 1
                      && !list.getItem(1).getText().isEmpty());
          list.setSelection(1);
          list.notifyListeners(SWT.Selection, new Event());
          Ui.click(dialog, "OK");
        });
    Editor.showing("Other.c");
    assertFalse(project.getFolder("Lamp-gr-sakura").exists());
  }

  @Test
  void generatedFilesAreReadOnlyAndStubsAreNot() throws Exception {
    Editor.open(top);
    generateAgain();
    for (String name : List.of("Lamp.c", "Makefile", "output_red.c")) {
      var editor = Editor.open(project.getFile("Lamp-gr-sakura/" + name)).part();
      StyledText text = (StyledText) editor.getAdapter(Control.class);
      Event key = new Event();
      key.character = 'x';
      text.notifyListeners(SWT.KeyDown, key);
      assertEquals(name.equals("output_red.c"), editor.isDirty(), name);
    }
  }

  @Test
  void cAndSchemeHaveColours() throws Exception {
    Editor c = Editor.open(write("a.c", "/* if */ int iffy(void) { return \"//\"[0]; }"));
    assertEquals(
        4,
        List.of(c.colourOf("if */"), c.colourOf("int"), c.colourOf("return"), c.colourOf("//"))
            .stream()
            .distinct()
            .count());
    assertEquals(null, c.colourOf("iffy"));
    Editor scheme = Editor.open(write("a.scm", "; note\n(define (twice n) (* 2 n))"));
    assertNotNull(scheme.colourOf("2"));
    assertNotEquals(scheme.colourOf("note"), scheme.colourOf("define"));
    assertEquals(c.colourOf("return"), scheme.colourOf("define"));
  }

  @Test
  void aSchemeErrorIsAMarkerOnItsOwnLine() throws Exception {
    IFile file = write("work.scm", "(define (f n)\n  (twise n))\n");
    Ui.await(
        "the builder's marker",
        () -> errors(file).toString(),
        shown -> shown.matches("\\[2: .*twise.*"));
    Editor.open(file).caretAfter("n))\n").type("(define (twise n) n)");
    Ui.await("the marker to go", () -> errors(file), List::isEmpty);
  }

  @Test
  void aCErrorIsAMarkerOnItsOwnLine() throws Exception {
    restoreCompiler();
    String stub = "void initialize_red(void) {}\nvoid output_red(int on) {\n  lamp = on;\n}\n";
    Editor.open(top);
    generateAgain();
    String said = Ui.await("the build", () -> console("Generate"), text -> text.contains("stub"));
    assumeTrue(System.getenv("CI") != null || !said.contains("no RX compiler"), "no RX compiler");
    IFile file = write("Lamp-gr-sakura/output_red.c", stub);
    Ui.message("Generate", () -> Ui.command(GENERATE));
    assertTrue(
        errors(file).toString().matches("\\[3: .lamp. undeclared.*"), errors(file).toString());
    write("Lamp-gr-sakura/output_red.c", "int lamp;\n" + stub);
    generateAgain();
    assertEquals(List.of(), errors(project));
  }

  @Test
  void theGenerateButtonStaysWhereItIs() throws Exception {
    Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
    Ui.settle();
    int place = Hands.toolPlace("Generate C for GR-SAKURA").x;
    Editor.open(top);
    assertEquals(place, Hands.toolPlace("Generate C for GR-SAKURA").x);
    Diagram.open(project.getFile("parts/Toggle.mfrp"));
    assertEquals(place, Hands.toolPlace("Generate C for GR-SAKURA").x);
    Editor.open(write("a.c", ""));
    assertEquals(place, Hands.toolPlace("Generate C for GR-SAKURA").x);
  }
}
