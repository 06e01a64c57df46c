package org.frp.lang.tests.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.frp.lang.board.firmware.FirmwareOptions;
import org.frp.lang.board.firmware.FirmwareProject;
import org.frp.lang.generator.BuildNotice;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.tests.cli.Cli;
import org.frp.lang.util.UserError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Which files a project has, and that the user's survive every change. None of this needs the RX
 * compiler.
 */
class ProjectTest {
  private static final String MODULE =
      """
      module M with in near : Bool out lamp : Bool {
        in push : Bool
        node lamp = near || push
        board GrSakura every 5 ms { %s }
      }
      """;

  @TempDir Path folder;

  private FirmwareProject wire(String wires) {
    return Projects.generate(folder, MODULE.formatted(wires));
  }

  private Path file(String name) {
    return folder.resolve("out").resolve(name);
  }

  private static List<String> matching(FirmwareProject project, String pattern) {
    return project.sources().stream().filter(name -> name.matches(pattern)).toList();
  }

  private static List<String> usersFiles(FirmwareProject project) {
    return matching(project, "(?!frp_|M\\.).*");
  }

  @Test
  void blinkNeedsNoCAndOnlyItsDrivers() {
    assertEquals(
        List.of(
            "Blink.c",
            "frp_idle.c",
            "frp_pins.c",
            "frp_start.S",
            "frp_system.c",
            "frp_tick.c",
            "frp_time.c",
            "frp_wiring.c"),
        Projects.generate(folder, Projects.example("blink/Blink.mfrp")).sources());
  }

  @Test
  void driversComeAndGoWithTheUsersCalls() {
    wire("");
    AtomicFiles.write(
        file("mine.c"), "/* frp_pwm_start */ int f(void) { return frp_analog_read(14); }");
    assertEquals(List.of("frp_analog.c"), matching(wire(""), "frp_(analog|pwm|serial).*"));
    AtomicFiles.write(file("mine.c"), "");
    wire("");
    assertFalse(Files.exists(file("frp_analog.c")));
  }

  @Test
  void aNewStubGoesIntoANewFile() {
    assertEquals(List.of("input_near.c"), usersFiles(wire("push = D2, lamp = LED0")));
    String edited = Projects.read(file("input_near.c")).replace("return value;", "return !value;");
    AtomicFiles.write(file("input_near.c"), edited);
    FirmwareProject project = wire("lamp = LED0");
    assertEquals(List.of("input_near.c", "input_push.c"), usersFiles(project));
    assertEquals(edited, Projects.read(file("input_near.c")));
    assertEquals(List.of("PA0=high"), Bench.of(project).run("boot; pins"));
  }

  @Test
  void theStubOfAWiredPortIsKeptButNotBuilt() {
    wire("push = D2, lamp = LED0");
    String stub = Projects.read(file("input_near.c"));
    FirmwareProject project = wire("push = D2, lamp = LED0, near = D3");
    assertEquals(List.of(), usersFiles(project));
    assertEquals(stub, Projects.read(file("input_near.c")));
    assertEquals(
        List.of("unused-stub"), project.warnings().stream().map(BuildNotice::code).toList());
    assertTrue(Projects.read(file("Makefile")).contains("LEFT_OUT = input_near.c\n"));
    assertEquals(List.of("input_near.c"), usersFiles(wire("push = D2, lamp = LED0")));
  }

  @Test
  void functionsMayMoveToAnyFile() {
    AtomicFiles.write(
        file("input_near.c"),
        """
        void initialize_near(void) {}
        int input_near(void) { return 1; }
        void initialize_push(void) {}
        int
        input_push (void)
        { return 0; }
        """);
    assertEquals(List.of("input_near.c", "terminate_near.c"), usersFiles(wire("lamp = LED0")));
    FirmwareProject project = wire("lamp = LED0, near = D3");
    assertEquals(List.of("input_near.c"), usersFiles(project));
    assertTrue(
        project.warnings().get(0).message().contains("remove initialize_near"),
        project.warnings()::toString);
  }

  @Test
  void stubsOfAnyTypeAndNameCompile() {
    FirmwareProject project =
        Projects.generate(
            folder,
            """
            module M
            in ab : (Int, Bool), aB : Maybe[Float], int : Int, input_ab : Bool, 温度 : Int
            out value : (Int, Bool), main : Int
            node value = ab
            node main = int
            board GrSakura every 1 ms { 温度 = millis, main = serial }
            """);
    assertTrue(project.sources().contains("input_aB.c"), project.sources()::toString);
    assertEquals(List.of("main=0<13><10>"), Bench.of(project).run("boot; sent"));
  }

  @Test
  void aMakefileOfTheUsersStopsEverything() {
    AtomicFiles.write(file("Makefile"), "all:\n");
    assertThrows(UserError.class, () -> wire(""));
    assertEquals("all:\n", Projects.read(file("Makefile")));
    assertFalse(Files.exists(file("M.c")));
  }

  @Test
  void theHostsClientIsLeftOut() {
    wire("push = D2, lamp = LED0, near = D3");
    assertEquals(0, Cli.run("gen", folder.resolve("M.mfrp"), "-o", file("")).status());
    assertEquals(List.of("input_near.c"), usersFiles(wire("push = D2, lamp = LED0")));
    assertTrue(Files.exists(file("MMain.c")));
  }

  @Test
  void withoutABlockNoMainLeavesTheLoopToAnExistingClient() {
    AtomicFiles.write(file("MMain.c"), "int main(void) { ActivateM(); }");
    var options = new FirmwareOptions(false, true, 1000, List.of());
    FirmwareProject project =
        Projects.generate(folder, "module M in a : Int out b : Int node b = a", options);
    assertEquals(List.of("MMain.c"), usersFiles(project));
    assertFalse(project.sources().contains("frp_wiring.c"));
  }

  @Test
  void warnsWhereDoubleIsFirstComputed() {
    String source =
        """
        module M in a : Int out b : Bool, c : Int
        node c = a
        node b = isLarge(a)
        func isLarge(n) = intToDouble(n) > 2.5
        board GrSakura { a = millis, b = LED0, c = serial }
        """;
    List<BuildNotice> warnings = Projects.generate(folder, source).warnings();
    assertEquals(1, warnings.size());
    assertTrue(
        warnings.get(0).toString().startsWith("M.mfrp:4: warning: Double has 32 bits"),
        warnings::toString);
    assertEquals(List.of(), Projects.generate(folder, source, Projects.SKETCH).warnings());
    assertEquals(
        List.of(), Projects.generate(folder, source.replace("Double", "Float")).warnings());
  }

  @Test
  void withoutACompilerTheCIsStillWritten() {
    wire("");
    Path out = folder.resolve("elsewhere");
    Cli call = Cli.run("build", folder.resolve("M.mfrp"), "-o", out, "--toolchain", folder);
    assertEquals(1, call.status());
    assertTrue(call.err().contains("releng/rx-toolchain"), call.err());
    assertTrue(Files.exists(out.resolve("Makefile")));
  }
}
