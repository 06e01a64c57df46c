package org.frp.lang.tests.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** A virtual device is part of the program, so an update can change it, and keeps its memory. */
class LiveVirtualDevicesTest extends ModelBoardCase {
  private static final String AGE = "module Age out n : Int node init[0] n = n@last + 1";

  private static final String LAMP =
      """
      switchmodule Lamp with in button : Bool out led : Bool {
        board Pico every 10 ms { button = GP2, led = LED }
        virtual in age : Int with button = Age()
        virtual out glow : Int with led = glow % 2 == 0
        init Lit
        state Lit with age, glow { node glow = age switch: Retain }
      }
      """;

  @Test
  void anUpdateKeepsTheMemoryOfADeviceThatStaysOn() {
    flash(LAMP, AGE);
    assertTrue(session.update(false));
    heard.awaitRows(session, 10);
    assertEquals("1", heard.first("age"));
    assertEquals("Warm", heard.first("button.power"));

    update(
        LAMP.replace("Lit", "Bright")
            .replace("init", "virtual in young : Int = Age() init")
            .replace("with age,", "with young, age,"));
    int before =
        Integer.parseInt(heard.earlier.get(heard.earlier.size() - 1).get("age").toString());
    assertEquals(before + 1, Integer.parseInt(heard.first("age")));
    assertEquals(heard.first("age"), heard.first("glow"));
    assertEquals("1 Warm", heard.first("young") + " " + heard.first("young.power"));

    update(LAMP.replace("with age, glow", "with glow").replace("glow = age", "glow = 0"));
    assertEquals("Off Off", heard.first("age.power") + " " + heard.first("button.power"));
    update(LAMP);
    assertEquals("1", heard.first("age"));
  }
}
