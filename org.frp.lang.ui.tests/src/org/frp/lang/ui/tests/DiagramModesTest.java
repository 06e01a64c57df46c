package org.frp.lang.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.frp.lang.diagram.layout.Metrics;
import org.frp.lang.diagram.layout.Point;
import org.junit.jupiter.api.Test;

class DiagramModesTest extends WorkbenchCase {
  private static final String FINDER =
      """
      switchmodule Finder with in gps : Int modes Gps {
        out place : Int
        modes Gps = Off < Standby < usable Tracking
        init Rest
        state Rest with gps(Standby) {
          node place = 0
          switch: Seek
        }
        state Seek {
          node place = gps
          switch: Rest
        }
      }
      """;

  private static Point lamp(Diagram diagram, String state) {
    return Metrics.line(diagram.layout().boxes().get(state), 0).corner().plus(5, 9);
  }

  @Test
  void aClickAKeyAndTheMenuChangeAMode() throws Exception {
    Diagram diagram = Diagram.open(write("Finder.mfrp", FINDER));
    diagram.click(lamp(diagram, "Rest"));
    assertEquals(FINDER.replace("(Standby)", "(Tracking)"), diagram.text().text());
    diagram.keys('1');
    assertEquals("in  gps: Off", diagram.rows("Rest").get(0));
    diagram.undo();
    diagram.undo();
    assertEquals(FINDER, diagram.text().text());
    diagram.click(diagram.title("Rest")).menu("Device gps", "Off");
    assertEquals(FINDER.replace("(Standby)", "(Off)"), diagram.text().text());
    diagram.click(lamp(diagram, "Seek"));
    assertTrue(diagram.notice().contains("Seek uses gps on line 10"), diagram.notice());
  }
}
