package org.frp.lang.tests.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.frp.lang.vm.code.Assembler;
import org.frp.lang.vm.code.Image;
import org.frp.lang.vm.code.Instruction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An image is refused, or else it runs within its memory and its bound. */
class VerifierTest {
  private static final int MUTANTS =
      Integer.parseInt(System.getenv().getOrDefault("FRP_MUTANTS", "5000"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          enter 2 / add r0 r1 r2 / ret r0                                | 1: a register
          .import "f" "" 4 / enter 4 / apply 0 r0 r0 r3 / ret r0         | 1: a register
          .registers 1 / enter 2 / ret r0                                | 0: a register
          enter 2 / a: repeat r1 9 / int r1 0 / next r1 a / ret r0       | 2: a register
          enter 2 / a: repeat r1 9 / next r0 a / ret r0                  | 2: a register
          f: enter 1 / ret r0 / enter 3 / a: repeat r1 9 / call r1 f / next r1 a / ret r0 | 4: a register
          f: enter 3 / ret r0 / enter 3 / call r1 f / ret r0             | 3: a register
          f: enter 1 / call r0 f / ret r0                                | 1: a register
          enter 1 / int r0 1                                             | 1: a jump
          enter 1 / jump a / enter 1 / a: ret r0                         | 1: a jump
          enter 2 / call r1 a / a: ret r0                                | 1: a jump
          enter 1 / repeat r0 2 / ret r0                                 | 2: a jump
          enter 1 / a: int r0 0 / next r0 a / ret r0                     | 2: a jump
          .store 2 / enter 1 / load r0 2 / ret r0                        | 1: an address
          .store 2 / enter 1 / storei 0 -1 / ret r0                      | 1: an address
          .import "f" "" 2 / .store 2 / enter 1 / host 0 1 / ret r0      | 1: an address
          enter 1 / host 0 0 / ret r0                                    | 1: an instruction
          .import "f" "" 5 / enter 2 / apply 0 r0 r0 r0 / ret r0         | 1: an instruction
          enter 1 / idivi r0 r0 0 / ret r0                               | 1: an instruction
          enter 1 / alloc r0 9 / ret r0                                  | 1: an instruction
          enter 1 / a: repeat r0 0 / next r0 a / ret r0                  | 1: an instruction
          enter 2 / a: repeat r0 999 / b: repeat r1 999 / next r1 b / next r0 a / ret r0 | 0: it may take
          .store 0x10000000 / enter 1 / ret r0                           | 0: it needs too much
          """)
  void refuses(String code, String verdict) {
    String said = Driver.states(List.of(Assembler.assemble(code.replace('/', '\n'), "x"))).get(0);
    assertTrue(said.startsWith(verdict), said);
  }

  @ParameterizedTest
  @CsvSource({"enter 1 / a: jump a", "f: enter 2 / call r1 f / ret r0"})
  void believesNoFalseBound(String text) {
    Image image = Assembler.assemble(text.replace('/', '\n'), "x");
    List<Instruction> code = new ArrayList<>(image.code());
    code.set(0, code.get(0).withLast(1000));
    Image lying = new Image(9, 0, 0, image.start(), image.step(), code, List.of(), List.of());
    String said = Driver.states(List.of(lying)).get(0);
    assertTrue(said.matches("0: it may take too many steps|1: a register.*"), said);
  }

  @Test
  void mutantsAreRefusedOrRunClean() {
    List<Image> images = new ArrayList<>(VmEngineTest.exampleImages());
    LongStream.range(0, images.size()).mapToObj(RandomCode::of).forEach(images::add);
    String result = Driver.mutate(images, MUTANTS);
    System.out.println(result);
    int ran = Integer.parseInt(result.split(" ")[2]);
    assertEquals(MUTANTS - ran + " refused, " + ran + " ran", result);
    assertTrue(ran > MUTANTS / 10 && ran < MUTANTS * 9 / 10, result);
  }
}
