package org.frp.lang.tests.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.frp.lang.io.AtomicFiles;
import org.junit.jupiter.api.Test;

/** A device's mode outlives the program that chose it. */
class LiveModesTest extends ModelBoardCase {
  private static final String TRACKER =
      """
      switchmodule Tracker with in gps : Int modes Gps {
        out lit : Bool
        modes Gps = Off < Standby < usable Tracking
        init Run
        state Run with gps(Standby) { node lit = True switch: Retain }
        board Pico every 10 ms { lit = LED }
      }
      """;

  @Test
  void aHookStartsFromTheModeThatTheLastProgramLeft() {
    AtomicFiles.write(
        folder.resolve("gps.c"),
        """
        #include "frp_board.h"
        void set_mode_gps(int from, int to) {
            frp_print_signed(10 * (from + 1) + to + 1);
            frp_print_text(" ");
        }
        int input_gps(void) { return 7; }
        """);
    flash(TRACKER);
    heard.wrote(board.read(100));
    session.watch(List.of("gps.mode", "gps.power", "Tracker.state"));
    String said = update(TRACKER.replace("True", "False"));
    assertFalse(said.contains("no node"), said);
    assertEquals("Standby Warm", heard.first("gps.mode") + " " + heard.first("gps.power"));
    assertEquals("12 ", heard.serial.toString());
    update(TRACKER.replace("gps(Standby)", "gps").replace("True", "gps > 0"));
    assertEquals("Tracking On", heard.first("gps.mode") + " " + heard.first("gps.power"));
    update(TRACKER.replace("with gps(Standby)", "without gps"));
    assertEquals("12 23 31 ", heard.serial.toString());
    assertHas(
        "(gps), which needs new firmware", refusal(TRACKER.replace("Off <", "Off < Backup <")));
  }
}
