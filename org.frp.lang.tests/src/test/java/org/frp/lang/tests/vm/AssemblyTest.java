package org.frp.lang.tests.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.frp.lang.tests.cli.Cli;
import org.frp.lang.util.UserError;
import org.frp.lang.vm.ImageRunner;
import org.frp.lang.vm.code.Assembler;
import org.frp.lang.vm.code.Disassembler;
import org.frp.lang.vm.code.Image;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The assembler, the disassembler and {@code frp vm}. */
class AssemblyTest {
  private static final Path FIB = Path.of("../benchmarks/vm/fib.vasm");

  @TempDir Path folder;

  @Test
  void textAndBytesGiveTheImageBack() {
    Stream.concat(
            VmEngineTest.exampleImages().stream(), LongStream.range(0, 50).mapToObj(RandomCode::of))
        .forEach(
            image -> {
              assertEquals(image, Image.read(image.bytes()));
              assertEquals(image, Assembler.assemble(Disassembler.text(image), "x"));
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          enter 1 / fly r0            | x:2: error: there is no instruction fly
          enter 1 / ret               | x:2: error: ret takes 1 operand, not 0
          enter 1 / ret 0             | x:2: error: expected a register such as r0, not 0
          enter 1 / addi r0 r0 40000  | x:2: error: 40000 does not fit into this operand
          enter 1 / jump away         | x:2: error: there is no label away
          enter 1 / call r0 a / a:    | x:2: error: no instruction follows the label a
          enter 1 / real r0 1e99      | x:2: error: 1e99 does not fit into this operand
          a: enter 1 / a: ret r0      | x:2: error: the label a: stands twice
          .step a / enter 1 / a: ret r0 | x:1: error: a is not the label of an enter
          ; nothing                   | x: error: the code must begin with enter
          """)
  void aFaultHasItsLine(String text, String message) {
    String code = text.replace('/', '\n');
    assertEquals(
        message, assertThrows(UserError.class, () -> Assembler.assemble(code, "x")).getMessage());
  }

  @Test
  void theCommandBuildsAndListsAndRefusesDamage() throws IOException {
    Path image = folder.resolve("fib.vimg");
    assertEquals(new Cli(0, "", ""), Cli.run("vm", "build", FIB, "-o", image));
    assertTrue(Cli.run("vm", "list", image).out().contains("call     r1, L0"));
    assertEquals(2, Cli.run("vm", "build", image, "-o", folder.resolve("a.vasm")).status());
    byte[] bytes = Files.readAllBytes(image);
    bytes[40]++;
    Files.write(image, bytes);
    Cli damaged = Cli.run("vm", "list", image);
    assertEquals(image + ": the image is damaged: its checksum is wrong", damaged.err().strip());
    assertEquals(1, damaged.status());
  }

  @Test
  void fibRunsAndTheMachineSaysWhyOtherCodeDoesNot() throws IOException {
    byte[] fib = Assembler.assemble(Files.readString(FIB), "fib").bytes();
    byte[] needy = Assembler.assemble(".import \"adc\", \"\", 0\nenter 1\nret r0", "x").bytes();
    byte[] newer = fib.clone();
    newer[4]++;
    try (ImageRunner machine = new ImageRunner(System.err::println)) {
      assertEquals("832040", machine.run(fib, List.of(30)));
      assertEquals("stopped at instruction 3: the calls are too deep", failure(machine, fib));
      assertEquals("refused: it needs the function adc", failure(machine, needy));
      assertEquals("refused: it has another version", failure(machine, newer));
    }
  }

  private static String failure(ImageRunner machine, byte[] image) {
    return assertThrows(UserError.class, () -> machine.run(image, List.of(1000))).getMessage();
  }
}
