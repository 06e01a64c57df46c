package org.frp.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.frp.lang.ide.TextEdit;
import org.junit.jupiter.api.Test;

class TextEditTest {
  @Test
  void theEditBetweenTwoTextsLeavesTheirCommonEndsAlone() {
    assertEquals(new TextEdit(2, 1, "xy"), TextEdit.between("a\nb\nc", "a\nxy\nc"));
    assertEquals(new TextEdit(2, 0, "a"), TextEdit.between("aa", "aaa"));
  }

  @Test
  void itCutsNoCharacterOrLineEndInTwo() {
    assertEquals(new TextEdit(1, 2, "😁"), TextEdit.between("a😀b", "a😁b"));
    assertEquals(new TextEdit(1, 2, "\n"), TextEdit.between("a\r\nb", "a\nb"));
  }
}
