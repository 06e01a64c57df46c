package org.frp.lang.tests.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.frp.lang.io.TextFile;
import org.frp.lang.ir.Type;
import org.frp.lang.ir.Variable;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.trace.InputColumn;
import org.frp.lang.sim.trace.TraceReader;
import org.frp.lang.util.UserError;
import org.junit.jupiter.api.Test;

class TraceReaderTest {
  private static final List<InputColumn> COLUMNS =
      List.of(port("on", Type.BOOL), port("count", Type.INT), port("level", Type.FLOAT));
  private static final List<String> ROWS = List.of("[True, -3, 2.5]", "[False, 7, 2.5]");
  private static final String HEADER = "on,count,level\n";

  private final List<String> warnings = new ArrayList<>();

  @Test
  void readsTheFormsThatPeopleSave() {
    for (String text :
        List.of(
            HEADER + "True,-3,2.5\nFalse,7,\n",
            "on,count,level\r\nTRUE,-3,2.5\r\nFALSE,7,2.50",
            "on,count,level\r1,-3,25e-1\r0,7.0,2.5\r",
            "on;count;level\ntrue;-3;2,5\nfalse;7;2,500\n",
            "sep=;\non;count;level\ntrue;-3;2.5\nfalse;0x7;2.500\n",
            "on\tcount\tlevel\nTrue\t-3\t2.5\n0\t+7\t\n",
            "Level ,note, COUNT,On,\n"
                + " 2.5 ,\"a, \"\"b\"\"\n"
                + "c\", -3,True,\n\n"
                + " \n"
                + "2.5,5\" disk,7,False,\n",
            "Test run,,\n,,\n# made by \"hand\n" + HEADER + "\"True\",\"-3\",\"2,5\"\nFalse,7,\n",
            HEADER + "\u3000True,\u2212３,２．５\nFalse,\u00a07,2.5\n")) {
      assertEquals(ROWS, read(text.getBytes(UTF_8)), text);
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  void readsEveryEncoding() {
    String text = "on,count,level,備考\nTrue,-3,2.5,表\nFalse,7,2.5,ソ\n";
    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      assertEquals(ROWS, read(("\uFEFF" + text).getBytes(Charset.forName(name))), name);
      assertEquals(ROWS, read(text.getBytes(Charset.forName(name))), name);
    }
    assertEquals(ROWS, read(text.getBytes(Charset.forName("Shift_JIS"))));
  }

  @Test
  void tellsEucJpFromShiftJis() {
    for (String words : List.of("温度", "センサー", "ひらがなと漢字", "２５", "室", "ｾﾝｻｰ ﾃﾞｰﾀ", "温度ｾﾝｻ")) {
      for (String name : List.of("EUC-JP", "Shift_JIS")) {
        byte[] bytes = (words + ",x\n").getBytes(Charset.forName(name));
        // Nothing but half-width letters in EUC-JP is also plain kanji in Shift_JIS.
        if (!(name.equals("EUC-JP") && words.startsWith("ｾ"))) {
          assertEquals(words + ",x\n", TextFile.decode(bytes, "t").text(), name);
        }
      }
    }
    String text = "on,count,level,備考\nTrue,-３,２．５,表\nFalse,7,2.5,ソ\n";
    assertEquals(ROWS, read(text.getBytes(Charset.forName("EUC-JP"))));
  }

  @Test
  void aHeaderMayStartWithAHash() {
    for (String text :
        List.of(
            "#,on,count,level\n1,True,-3,2.5\n2,False,7,\n",
            "# a note\n# on,count,level\n# more\nTrue,-3,2.5\nFalse,7,\n",
            "Run 1\n#on;count;level\nTrue;-3;2,5\nFalse;7;\n",
            "# level,count,on\nA title\n" + HEADER + "True,-3,2.5\nFalse,7,\n",
            HEADER + "# on, count, level\nTrue,-3,2.5\n#note\n# True,0,0\nFalse,7,\n")) {
      assertEquals(ROWS, read(text.getBytes(UTF_8)), text);
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  void aRowThatStartsWithAHashNeverVanishesInSilence() {
    assertEquals(
        ROWS, read(("who," + HEADER + "#1 visitor,True,-3,2.5\n#N/A,False,7,\n").getBytes(UTF_8)));
    assertEquals(ROWS, read((HEADER + "True,-3,2.5\n#True,0,0\nFalse,7,\n").getBytes(UTF_8)));
    assertTrue(
        warnings.get(0).startsWith("t.csv:2: warning: a row whose label starts with # is run"));
    assertTrue(warnings.get(1).startsWith("t.csv:3: warning: this line looks like a row"));
    for (String cell : List.of("#N/A", "#DIV/0!", "#NAME?", "#NV", "#¡VALOR!")) {
      byte[] trace = ("# " + HEADER + cell + ",#N/A,1\nTrue,1,1\n").getBytes(UTF_8);
      String message = assertThrows(UserError.class, () -> read(trace)).getMessage();
      assertTrue(message.startsWith("t.csv:2: error: column on: '" + cell), message);
    }
  }

  /** At one of these lengths the first full-width digit straddles the end of a buffer. */
  @Test
  void theEncodingMayShowOnlyLate() {
    for (String name : List.of("UTF-8", "Shift_JIS")) {
      for (int padding = 65_510; padding < 65_520; padding++) {
        String text = HEADER + " ".repeat(padding) + "True,-３,２．５\nFalse,\u3000７,\n";
        assertEquals(ROWS, read(text.getBytes(Charset.forName(name))), name + " " + padding);
      }
    }
  }

  @Test
  void aRowOfEmptyCellsRepeatsUnlessItPadsTheEnd() {
    List<String> rows = read((HEADER + "True,-3,2.5\n,,\nFalse,7,\n,,\n,,\n").getBytes(UTF_8));
    assertEquals(List.of(ROWS.get(0), ROWS.get(0), ROWS.get(1)), rows);
    assertTrue(warnings.get(0).startsWith("t.csv:3: warning: a row of empty cells repeats"));
    assertTrue(warnings.get(1).startsWith("t.csv:5: warning: the rows of empty cells at the end"));
  }

  @Test
  void namesThePlaceAndCauseOfAMistake() {
    Map.ofEntries(
            Map.entry("", "t.csv:1: error: the trace is empty"),
            Map.entry("on,level\n", "t.csv:1: error: no column for the input count"),
            Map.entry("on,cuont,level\n", "is 'cuont' meant to be count?"),
            Map.entry("on,count,level,on\n", "columns 1 and 4 are both named on"),
            Map.entry(HEADER + "\n\nyes,1,1\n", "t.csv:4: error: column on: 'yes' is not"),
            Map.entry(HEADER + "1,1.5,1\n", "column count: '1.5' is not a value of type Int"),
            Map.entry(HEADER + "1,2147483648,1\n", "does not fit Int"),
            Map.entry(HEADER + "1,1,1e39\n", "too large for Float"),
            Map.entry(HEADER + "1,,1\n", "column count: the cell is empty"),
            Map.entry(HEADER + "1,1\n", "column level: the row ends before"),
            Map.entry(HEADER + "1,1,2,5\n", "the row has 4 cells, but the header has 3"),
            Map.entry(HEADER + "1,1,\"2\n1,1,1\n", "t.csv:2: error: a quotation mark"),
            Map.entry(HEADER + "1,1,\"1,234\"\n", "'1,234' is ambiguous"),
            Map.entry("on;count;level\n1;1.000;1\n", "'1.000' is ambiguous"),
            Map.entry("on;count;level\n1;1;0,5\n1;1;1.250\n", "'1.250' is ambiguous"),
            Map.entry(HEADER + "\n".repeat(70_000) + "1,\0", "line 70002 has a byte that is no"),
            Map.entry("PK\3\4\0\0\1\2", "t.csv: not a text file"))
        .forEach(
            (text, wanted) -> {
              String message =
                  assertThrows(UserError.class, () -> read(text.getBytes(UTF_8))).getMessage();
              assertTrue(message.contains(wanted) && !message.contains("\n"), message);
            });
  }

  private static InputColumn port(String name, Type type) {
    return new InputColumn.Port(new Variable(name, type), false);
  }

  private List<String> read(byte[] bytes) {
    var reader = new TraceReader(new ByteArrayInputStream(bytes), "t.csv", COLUMNS, warnings::add);
    List<String> rows = new ArrayList<>();
    for (Value[] row = reader.next(); row != null; row = reader.next()) {
      rows.add(Arrays.toString(row));
    }
    return rows;
  }
}
