package org.frp.lang.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.frp.lang.diagram.Chart;
import org.frp.lang.diagram.edit.ChartEdits;
import org.frp.lang.diagram.edit.Field;
import org.frp.lang.diagram.edit.Fields;
import org.frp.lang.diagram.edit.Refusal;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.Proposal;
import org.frp.lang.ide.TextEdit;
import org.junit.jupiter.api.Test;

class FieldsTest {
  private static final String MODULE =
      """
      switchmodule M {
        in  button : Bool, level : Maybe[Int]
        out lamp : Bool
        every 10 ms
        init A
        state A {
          node busy = !button
          node lamp = busy
          switch: if button then B else Retain
        }
        state B {
          node lamp = True
          switch: level of Just(height) -> if height > 1 then A else Retain, _ -> Retain
        }
      }
      """;
  private final Document document = Charts.document(MODULE);
  private final ChartEdits edits = new ChartEdits(document);
  private final Chart chart = Charts.chart(document);

  private void assertProposes(Field field, String typed, String label, int offset) {
    List<Proposal> found = field.completer().at(edits, typed, typed.length());
    assertTrue(
        found.stream().anyMatch(each -> each.label().equals(label) && each.offset() == offset),
        typed + ": " + found);
  }

  private static String entered(Field field, String text, String typed) {
    Document now = Charts.document(text);
    return TextEdit.apply(
        text, field.commit().of(new ChartEdits(now), typed).edits().get(now.file()));
  }

  @Test
  void everyFieldCompletesInItsOwnScope() {
    assertProposes(Fields.newTransition("A", "B"), "button && bu", "busy", 10);
    assertProposes(Fields.newTransition("A", "B"), "rising(bu", "button", 7);
    assertProposes(Fields.newTransition("A", "B"), "aft", "after", 0);
    assertProposes(Fields.guard(edits, chart.leaving("B").get(0)), "hei", "height", 0);
    assertProposes(Fields.newMember("A", ""), "la", "lamp", 0);
    assertProposes(Fields.newMember("A", ""), "x = if bu", "busy", 7);
    assertProposes(Fields.newMember(null, ""), "in device d : Fl", "Float", 14);
    assertProposes(Fields.newMember(null, ""), "ev", "every", 0);
    assertProposes(Fields.heading(chart.boxes().get(0)), "A(n : Bo", "Bool", 6);
  }

  @Test
  void aGuardFindsItsTransitionAfterTheTextHasChanged() {
    Field guard = Fields.guard(edits, chart.leaving("A").get(0));
    String moved = MODULE.replace("if button then", "if busy then A else if button then");
    assertEquals(moved.replace("if button", "if !busy"), entered(guard, moved, "!busy"));
    assertThrows(
        Refusal.class, () -> entered(guard, MODULE.replace("if button", "if busy"), "!busy"));
  }

  @Test
  void whatHasChangedInTheTextIsNotOverwritten() {
    Field field = Fields.member(edits, MemberEditsTest.member(document, "B", "lamp"));
    assertEquals("True", field.text().substring(field.selected().offset(), field.selected().end()));
    String changed = MODULE.replace("lamp = True", "lamp = button");
    assertThrows(Refusal.class, () -> entered(field, changed, "lamp = False"));
    String withParameter =
        MODULE.replace("state B", "state B(n : Int)").replace("then B", "then B(1)");
    assertThrows(
        Refusal.class, () -> entered(Fields.heading(chart.boxes().get(1)), withParameter, "C"));
  }
}
