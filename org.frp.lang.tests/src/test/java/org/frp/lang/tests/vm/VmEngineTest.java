package org.frp.lang.tests.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frp.lang.generator.GeneratorOptions;
import org.frp.lang.ir.Program;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.frp.lang.vm.code.Image;
import org.frp.lang.vm.code.Import;
import org.frp.lang.vm.code.Opcode;
import org.frp.lang.vm.code.Steps;
import org.frp.lang.vm.compile.VmCompiler;
import org.frp.lang.vm.link.HostCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiled programs, where random ones do not reach. */
class VmEngineTest {
  private static final String EXAMPLES =
      "blink/Blink fan/FanController illumination/Illumination logger/Logger stopwatch/Stopwatch"
          + " watch/Watch traffic/Traffic commands/Commands maze/MazeRunner tracker/Tracker";

  @TempDir Path folder;

  static List<Image> exampleImages() {
    return examples().map(VmCompiler::compile).toList();
  }

  private static Stream<Program> examples() {
    return Stream.of(EXAMPLES.split(" "))
        .map(name -> Programs.compile(Programs.example(name + ".mfrp")).program());
  }

  @Test
  void anExampleHasABoundAndNeedsOnlyWhatItsFirmwareOffers() {
    examples()
        .forEach(
            program -> {
              Image image = VmCompiler.compile(program);
              assertTrue(image.steps() < Steps.UNBOUNDED);
              List<Import> own =
                  image.imports().stream().filter(i -> !i.signature().isEmpty()).toList();
              assertTrue(offered(program).containsAll(own), program.name());
            });
  }

  @Test
  void whatCWouldMistakeHasAnotherSignature() {
    String source =
        "module M\nin a : Int, b : Int\nout y : Int\n"
            + "primfunc f(n : Int) : Int = c{ g(n) }\nnode y = f(a) - b + 1\n";
    List<Import> firmware = offered(Programs.inMemory(source).program());
    assertEquals(firmware, offered(Programs.inMemory(source.replace("+ 1", "* 2")).program()));
    for (String changed :
        List.of(source.replace("g(n)", "h(n)"), source.replace("a : Int, b", "b : Int, a"))) {
      assertNotEquals(firmware, offered(Programs.inMemory(changed).program()));
    }
  }

  @Test
  void aHugeArmAndAHugeArrayGiveTheSimulatorsResults() {
    String nodes =
        IntStream.range(0, 30)
            .mapToObj(i -> "  node n%d = %s\n".formatted(i + 1, longSum("n" + i)))
            .collect(Collectors.joining());
    Path file =
        Programs.write(
            folder,
            """
            switchmodule M {
            in x : Int
            out y(0) : Int64
            init A
            state A {
              node init[[0; 20000]] a : [Int64; 20000] = a@last[x := toInt64(x) * 5000000000]
              node init[[0; 20000]] b : [Int64; 20000] = b@last[x := a@last[19999 - x] + 1]
              node init[[0; 20000]] c : [Int64; 20000] = c@last[x := b@last[x] + 1]
              node n0 = toInt64(x)
            %s  node y = n30 + c[x]
              switch: if x == 7 then B else Retain
            }
            state B {
              node y = 1
              switch: A
            }
            }
            """
                .formatted(nodes));
    Image image = VmCompiler.compile(Programs.compile(file).program());
    assertTrue(image.storeWords() > 0x10000);
    assertTrue(
        image.code().stream()
            .anyMatch(i -> i.opcode() == Opcode.JUMP && i.operand(0) > Short.MAX_VALUE / 3));
    String trace = "x\n19999\n0\n0\n19999\n19999\n7\n1\n2\n";
    Cli simulated = Cli.runWithInput(trace, "run", file, "--input", "-");
    assertEquals(0, simulated.status(), simulated.err());
    assertEquals(simulated, Cli.runWithInput(trace, "run", file, "--input", "-", "--engine", "vm"));
  }

  @Test
  void primfuncsCallTheUsersCWithItsOwnTypes() throws IOException {
    Path c =
        Files.writeString(
            folder.resolve("own.c"),
            "static int cells[3];\nint *cell(int i) { return &cells[i % 3]; }\n");
    Path file =
        Programs.write(
            folder,
            """
            module M
            in x : Int
            out y : Int, z : Double
            primtype Cell = c{ int * }
            primfunc find(i : Int) : Cell = c{ cell(i) }
            primfunc bump(p : Cell) : Int = c{ ++*p }
            node init[find(0)] p = find(x)
            node y = bump(p@last)
            node z = sqrt(toDouble(y * y)) / 4
            """);
    Cli run =
        Cli.runWithInput(
            "x\n1\n1\n0\n2\n", "run", file, "--input", "-", "--engine", "vm", "--with", c);
    assertEquals(
        List.of("y,z", "1,0.25", "1,0.25", "2,0.5", "2,0.5"),
        run.out().lines().toList(),
        run.err());
    assertFalse(run.err().contains("warning"), run.err());
  }

  private static String longSum(String name) {
    return IntStream.range(0, 110)
        .mapToObj(i -> "(%s ^ %d)".formatted(name, 3 + i))
        .collect(Collectors.joining(" + "));
  }

  private static List<Import> offered(Program program) {
    return new HostCode(program, GeneratorOptions.DEFAULT, List.of()).functions();
  }
}
