package org.frp.lang.ui.wizards;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.frp.lang.board.Board;
import org.frp.lang.board.wiring.Hardware;

/** What a new file starts with: a small program, or the frame for one. */
enum Skeleton {
  MODULE(
      "&Module",
      """
      module %s
      in  pressed(False) : Bool
      out count : Int

      node init[0] count = if pressed && !pressed@last then count@last + 1 else count@last
      """),
  SWITCH_MODULE(
      "&Switch module, with states",
      """
      switchmodule %s {
        in  pressed : Bool
        out lamp : Bool
        init Off

        state Off {
          node lamp = False
          switch: if pressed then On else Retain
        }

        state On {
          node lamp = True
          switch: if pressed then Retain else Off
        }
      }
      """),
  EMPTY_SWITCH_MODULE(
      "&Empty switch module, to be drawn",
      """
      switchmodule %s {
      }
      """),
  MATERIAL(
      "Ma&terial, a library",
      """
      material %s

      func twice(x : Int) : Int = x * 2
      """);

  private final String label;
  private final String text;

  Skeleton(String label, String text) {
    this.label = label;
    this.text = text;
  }

  String label() {
    return label;
  }

  /** A material has no ports, so it ignores the board. */
  byte[] contents(String name, Optional<Board> board) {
    String program = text.formatted(name);
    if (board.isPresent() && this != MATERIAL) {
      String block =
          "board %s every 10 ms {\n%s}\n"
              .formatted(board.get().hardware().name(), wires(board.get().hardware()).indent(2));
      program =
          this == MODULE
              ? program + "\n" + block
              : program.substring(0, program.lastIndexOf('}'))
                  + (this == SWITCH_MODULE ? "\n" : "")
                  + block.indent(2)
                  + "}\n";
    }
    return program.getBytes(StandardCharsets.UTF_8);
  }

  /** A board without a switch gets one between pin 2 and ground. */
  private String wires(Hardware board) {
    String pressed =
        "pressed = "
            + (board.pin("SW").isPresent() ? "SW(" : board.pins().get(2) + "(pullup, activelow, ")
            + "debounce 20 ms)\n";
    return switch (this) {
      case MODULE -> pressed + "count   = serial\n";
      case SWITCH_MODULE -> pressed + "lamp    = LED0\n";
      case EMPTY_SWITCH_MODULE, MATERIAL -> "";
    };
  }
}
