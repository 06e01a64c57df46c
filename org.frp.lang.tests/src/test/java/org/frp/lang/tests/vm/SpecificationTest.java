package org.frp.lang.tests.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.frp.lang.tasks.RuntimeFiles;
import org.frp.lang.vm.code.Assembler;
import org.frp.lang.vm.code.Disassembler;
import org.frp.lang.vm.code.Image;
import org.frp.lang.vm.code.Opcode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the specification in VDMJ, and holds the C to it. */
class SpecificationTest {
  private static final Path SPECIFICATION = Path.of("../org.frp.lang.vm/specification");
  private static final List<String> MODULES =
      List.of("Data", "Register", "Memory", "CodeRecord", "ActivationRecord", "Instruction");
  private static final int SEQUENCES =
      Integer.parseInt(System.getenv().getOrDefault("FRP_SEQUENCES", "200"));

  @TempDir Path folder;

  @Test
  void eachModulePassesItsTests() throws IOException {
    List<Path> files = new ArrayList<>(List.of(SPECIFICATION.resolve("tests/Check.vdmsl")));
    List<String> calls = new ArrayList<>();
    for (String module : MODULES) {
      Path file = SPECIFICATION.resolve("tests/" + module + "Test.vdmsl");
      List<String> tests =
          Pattern.compile("(?m)^ *(test\\w+) :")
              .matcher(Files.readString(file))
              .results()
              .map(test -> module + "Test`" + test.group(1) + "();\n")
              .toList();
      assertFalse(tests.isEmpty(), module);
      files.add(file);
      calls.addAll(tests);
    }
    List<String> imports = MODULES.stream().map(module -> module + "Test").toList();
    assertEquals("true", run(imports, String.join("", calls) + "return true", files));
  }

  @Test
  void randomCodeLeavesTheSameStateInC() throws IOException {
    List<Image> images = LongStream.range(0, SEQUENCES).mapToObj(RandomCode::of).toList();
    Path snapshot = folder.resolve("Snapshot.vdmsl");
    Files.writeString(snapshot, RuntimeFiles.text(getClass(), "/vm/Snapshot.vdmsl"));
    String calls = images.stream().map(SpecificationTest::call).collect(Collectors.joining(",\n"));
    String[] specified =
        run(List.of("Snapshot"), "return [" + calls + "]", List.of(snapshot))
            .replaceAll("^\\[+|]+$", "")
            .split("], \\[");
    List<String> states = Driver.states(images);
    Set<String> endings = new TreeSet<>();
    Set<Opcode> untried = EnumSet.allOf(Opcode.class);
    for (int i = 0; i < images.size(); i++) {
      String code = "sequence " + i + "\n" + Disassembler.text(images.get(i));
      assertEquals("%s, | %1$s, ".formatted(specified[i]), states.get(i), code);
      endings.add(specified[i].split(",")[0]);
      images.get(i).code().forEach(instruction -> untried.remove(instruction.opcode()));
    }
    assertEquals(Set.of(), untried);
    assertTrue(endings.size() >= 8 && endings.contains("-1"), "too few ways to end: " + endings);
  }

  @Test
  void figure2UntagsThreeTimesInC() {
    StringBuilder code = new StringBuilder(".blocks 2\nenter 6\nalloc r4, 1\n");
    for (int r = 1; r <= 3; r++) {
      code.append("int r5, %d\nput r4, r0, r5\nget r%d, r4, r0\n".formatted(r + 2, r));
    }
    Image image = Assembler.assemble(code + "add r1, r1, r2\nmul r1, r1, r3\nret r0", "figure2");
    // The driver runs it twice: no errors, the three values tagged and untagged in each, then r0,
    // r1.
    assertTrue(
        Driver.states(List.of(image))
            .get(0)
            .startsWith("-1, -1, -1, -1, 6, 6, -1, 0, -1, -1, -1, 35,"));
  }

  private static String call(Image image) {
    String code =
        image.code().stream()
            .map(each -> "mk_(<%s>, %s)".formatted(each.opcode(), each.operands()))
            .collect(Collectors.joining(",\n"));
    return "Snapshot`after([%s], %s, %d, %d, %d, %d)"
        .formatted(
            code,
            image.constants().stream().map(Integer::toUnsignedLong).toList(),
            image.registers(),
            image.blocks(),
            image.storeWords(),
            image.step());
  }

  /** What the statements return. */
  private String run(List<String> imports, String statements, List<Path> files) throws IOException {
    Path main = folder.resolve("Main.vdmsl");
    Files.writeString(
        main,
        "module Main imports from %s all exports all definitions operations\n"
                .formatted(String.join(" all, from ", imports))
            + "main : () ==> ? main() == (%s);\nend Main\n".formatted(statements));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(List.of(java, "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(
        List.of("-jar", vdmj(), "-vdmsl", "-q", "-w", "-default", "Main", "-e", "main()"));
    MODULES.forEach(module -> command.add(SPECIFICATION.resolve(module + ".vdmsl").toString()));
    Stream.concat(files.stream(), Stream.of(main)).forEach(file -> command.add(file.toString()));
    return Driver.output(command).strip();
  }

  private static String vdmj() {
    String hint = "VDMJ is missing; Maven and releng/test fetch it";
    return Stream.of("target/tools/vdmj.jar", "../.build/tools/vdmj.jar")
        .filter(jar -> Files.exists(Path.of(jar)))
        .findFirst()
        .orElseGet(() -> "true".equals(System.getenv("CI")) ? fail(hint) : abort(hint));
  }
}
