package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.frp.lang.diagram.draw.Activity;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SimulatorTest extends WorkbenchCase {
  private Diagram diagram;
  private Shell shell;
  private Table table;

  @BeforeEach
  void simulate() throws Exception {
    diagram = Diagram.open(write("M.mfrp", DiagramEditsTest.MODULE));
    Ui.command("org.frp.lang.ui.simulate");
    Ui.settle();
    shell = diagram.canvas().getShell();
    table =
        Ui.find(shell, Table.class).stream()
            .filter(
                each -> each.getColumnCount() > 0 && each.getColumn(0).getText().equals("Signal"))
            .findFirst()
            .orElseThrow();
  }

  @AfterEach
  void closeView() {
    Ui.page().hideView(Ui.page().findView("org.frp.lang.ui.simulator"));
    assertEquals(Activity.NONE, diagram.canvas().activity());
  }

  private TableItem row(String signal) {
    return Arrays.stream(table.getItems())
        .filter(item -> item.getText(0).equals(signal))
        .findFirst()
        .orElseThrow();
  }

  private List<String> values(String... signals) {
    return Arrays.stream(signals).map(signal -> row(signal).getText(2)).toList();
  }

  /** Without a text, it flips a {@code Bool}. */
  private void set(String input, String... typed) {
    table.setSelection(row(input));
    Event enter = new Event();
    enter.keyCode = SWT.CR;
    table.notifyListeners(SWT.KeyDown, enter);
    for (String text : typed) {
      Text field = Ui.find(table, Text.class).get(0);
      field.setText(text);
      field.notifyListeners(SWT.DefaultSelection, new Event());
    }
    Ui.settle();
  }

  private void press(String... tools) {
    Arrays.stream(tools).forEach(tool -> Ui.pressTool(shell, tool));
  }

  @Test
  void stepsBothWaysAndLightsTheDiagram() {
    set("a");
    set("heat", "2");
    press("Step", "Step");
    assertEquals(List.of("B", "2", "True", "On"), values("M.state", "heat", "fan", "heat.power"));
    Activity lit = diagram.canvas().activity();
    assertEquals(Set.of("heat", "fan"), lit.powered());
    assertEquals(
        diagram.chart().leaving("A"), diagram.chart().arrows().stream().filter(lit::took).toList());
    press("Step Back");
    assertEquals(List.of("A", "", "False", "Off"), values("M.state", "heat", "fan", "heat.power"));
    assertEquals(Set.of("fan"), diagram.canvas().activity().powered());
    press("Reset");
    assertEquals(List.of(""), values("fan"));
  }

  @Test
  void runsATraceToItsEndAndSavesIt() throws Exception {
    write("M.failures/in.csv", "a,b,heat\nTrue,False,1\nFalse,True,2\nFalse,False,3\n");
    Ui.inDialog("Load Trace", () -> press("Load Trace..."), dialog -> Ui.click(dialog, "OK"));
    Ui.settle();
    press("Run");
    Ui.await(
        "the trace's end", () -> PanelTest.status(), text -> text.contains("3 of 3 iterations"));
    Ui.inDialog("Save As", () -> press("Save as Trace..."), dialog -> Ui.click(dialog, "OK"));
    Ui.settle();
    assertEquals(
        "heat,a,b,fan\n1,True,False,False\n2,False,True,True\n3,False,False,False\n",
        project.getFile("M.csv").readString());
  }

  @Test
  void replaysTheRunWhenTheTextChanges() {
    press("Step");
    diagram.text().caretAfter("node fan = ").type("!");
    Ui.settle();
    assertEquals(List.of("True"), values("fan"));
    diagram.text().type("(");
    Ui.settle();
    assertTrue(
        PanelTest.status().contains("Running the last good version. M.mfrp:"), PanelTest.status());
  }

  @Test
  void showsAndEditsAnArray() {
    diagram.text().viewer().getDocument().set("module M in a : [Int8; 2] out o node o = a[0 := 7]");
    Ui.settle();
    set("a", "[1, -2]");
    press("Step");
    assertEquals(List.of("[1, -2]", "[7, -2]"), values("a", "o"));
  }

  @Test
  void saysWhatIsWrongWithAValue() {
    set("heat", "warm");
    assertTrue(PanelTest.status().contains("heat: "), PanelTest.status());
    assertEquals("0", row("heat").getText(1));
  }
}
