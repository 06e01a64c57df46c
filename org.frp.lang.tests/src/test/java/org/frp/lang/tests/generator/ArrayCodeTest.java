package org.frp.lang.tests.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What arrays cost in C. Random programs check that the results are right. */
class ArrayCodeTest {
  private static final String PORTS =
      "M in c : Bool, d : Bool, j : Int, k : Int, x : Int out y : Int\n";
  private static final String BUFFER = "node init[[0; 1000]] b : [Int; 1000] = ";

  @TempDir Path path;

  private String iteration(String program) throws IOException {
    String code = new GeneratedFolder(path).generate(program);
    return code.substring(
        code.indexOf("static void frp_M_iterate"), code.indexOf("void ActivateM"));
  }

  /** Also for the 1000 of a copy, a scratch array or a fill. */
  private static void assertInPlace(String iteration) {
    assertFalse(iteration.contains("1000"), iteration);
    assertTrue(iteration.matches("(?s).*(memory|arrays)->\\w+\\[[^;]*] = .*"), iteration);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "b@last[j := x] node y = b[k]",
        "b@last[j := x] node y = b@last[k]",
        "b@last[j := x][k := b@last[x]] node y = b[x] + b@last[j]",
        "if c then b@last[j := x] else Retain node y = b@last[b[k]]",
        "if c then b@last[j := x] else if d then b@last[k := 1] else Retain node y = if d then b[k] else b@last[k]",
        "put(b@last, j, c) func put(a, i, on) = if on then a[i := 1] else a node y = b[k] - b@last[k]",
        "fold a = b@last for i < 3 do a[j + i := x] node y = b[k]"
      })
  void updateOfTheLastValueIsOneStore(String members) throws IOException {
    assertInPlace(iteration("module " + PORTS + BUFFER + members));
  }

  @Test
  void recordsAndRowsAreUpdatedInPlace() throws IOException {
    assertInPlace(
        iteration(
                "module "
                    + PORTS
                    + """
                type Log = Log(size : Int, rows : [[(Int, Bool); 1000]; 3])
                node init[Log(0, [[(0, False); 1000]; 3])] log =
                  log@last.(rows := log@last.rows[j := log@last.rows[j][k := (x, c)]], size := x)
                node y = fst(log.rows[k][j]) + fst(log@last.rows[1][x])
                """)
            .replace("* 1000", "")
            .replace("1000 +", ""));
  }

  @Test
  void stateUpdatesInPlaceAndStillReadsTheOldArrayToLeave() throws IOException {
    String code =
        iteration(
            "switchmodule "
                + PORTS
                + "init A state A {\n"
                + BUFFER
                + "b@last[j := x] node y = b[k] switch: if b@last[x] > 3 then B else Retain }\n"
                + "state B { node y = 0 switch: Retain }");
    assertInPlace(code);
  }

  @ParameterizedTest
  @ValueSource(strings = {"if i == 0 then x else b@last[i - 1]", "b@last[i + 1] + b@last[i] + x"})
  void shiftNeedsNoSecondArray(String element) throws IOException {
    String code =
        iteration(
            "module "
                + PORTS
                + BUFFER
                + "if c then ["
                + element
                + " for i < 1000] else Retain node y = b[k]");
    assertEquals(2, code.split("1000").length, code);
  }

  @Test
  void halfListedArrayIsNeverCopied() throws IOException {
    String code =
        iteration(
            "module " + PORTS + "node p = [x, j] node q = [x, k] node y = p[j] + q[k] + p[x]");
    assertFalse(code.contains("for ("), code);
  }

  @Test
  void onlyTheResetPaysForIt() throws IOException {
    String code =
        iteration(
            "module "
                + PORTS
                + BUFFER
                + "if c then [0; 1000] else b@last[j := x] node y = b[k] + b@last[k]");
    assertTrue(code.matches("(?s).*if \\(c\\) \\{\\s*for .*"), code);
    assertEquals(2, code.split("1000").length, code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          [i * i for i < 9][j]                     # unsigned char frp_M_table[9] # memory
          [i * i for i < 9][j & 7]                 # [j & 7]                      # > 8
          [i * i for i < 9][toUInt8(j)]            # > 8                          # < 0
          fold s = x for i < 500 do s ^ (s >> 1)   # i < 500; i++                 # memory
          fold s = 0 for i < 5 do s + i            # y = 10                       # for (int
          """)
  void tablesLoopsAndClamps(String value, String present, String absent) throws IOException {
    String code = new GeneratedFolder(path).generate("module " + PORTS + "node y = " + value);
    assertTrue(code.contains(present), code);
    assertFalse(code.contains(absent), code);
  }

  @Test
  void largeFunctionIsSharedAndStillGetsItsArrays() throws IOException {
    String program =
        """
        module M in x : Int, j : Int out y, z
        func big(a : [Int; 3], i : Int) : [Int; 3] = a[i := a[i - 1] + 1%s]
        node init[[1, 2, 3]] y = big(big(y@last, j), x)
        node z = fold s = 0 for i < 3 do s + big(y, i)[i] + y@last[i]
        """
            .formatted((" + (0" + " + 0".repeat(30) + ")").repeat(20));
    assertTrue(new GeneratedFolder(path).generate(program).contains("static void frp_M_big("));
    Path trace = Files.writeString(path.resolve("in.csv"), "x,j\n1,2\n0,9\n2,-1\n");
    Cli simulated = Cli.run("run", path.resolve("M.mfrp"), "--input", trace);
    assertEquals(0, simulated.status(), simulated.err());
    assertEquals(
        simulated, Cli.run("run", path.resolve("M.mfrp"), "--input", trace, "--engine", "c"));
  }

  @Test
  void clientMeetsArraysAsStructs() throws Exception {
    GeneratedFolder folder = new GeneratedFolder(path);
    folder.generate(
        """
        module M in frame : [UInt8; 3] out odd : [Bool; 3], total
        primfunc sum(a : [UInt8; 3]) : Int = c{ a.at[0] + a.at[1] + a.at[2] }
        node odd = [(byte & 1) == 1 for byte in frame]
        node total = sum(frame[0 := 100])
        """,
        "--step");
    folder.write(
        "client.c",
        """
        #include <stdio.h>
        #include "M.h"
        void Input(M_Array_UInt8_3 *frame) { frame->at[0]++; frame->at[2] = 7; }
        void Output(M_Array_Bool_3 *odd, int *total) {
            printf("%d%d%d %d ", odd->at[0], odd->at[1], odd->at[2], *total);
        }
        int main(void) { M_state state; M_init(&state); M_step(&state); M_step(&state); }
        """);
    assertEquals(
        "101 107 001 107 ",
        folder.shell("gcc -std=c99 -pedantic -Wall -Wextra -Werror *.c && ./a.out"));
  }
}
