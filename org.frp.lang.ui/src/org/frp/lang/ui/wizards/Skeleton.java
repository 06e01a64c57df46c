package org.frp.lang.ui.wizards;

import java.nio.charset.StandardCharsets;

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

  byte[] contents(String name) {
    return text.formatted(name).getBytes(StandardCharsets.UTF_8);
  }
}
