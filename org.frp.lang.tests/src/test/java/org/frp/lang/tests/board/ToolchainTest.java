package org.frp.lang.tests.board;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.frp.lang.board.Boards;
import org.frp.lang.board.firmware.FirmwareBuild;
import org.frp.lang.board.firmware.FirmwareGenerator;
import org.frp.lang.board.tools.BuildMonitor;
import org.frp.lang.board.tools.MissingTool;
import org.frp.lang.board.tools.Toolchain;
import org.frp.lang.io.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Finding and stopping the compiler, with scripts in its place. */
class ToolchainTest {
  @TempDir Path folder;

  /** Each program prints its process number, and then takes ten minutes. */
  private Path install(String place) {
    Path bin = folder.resolve(place).resolve("bin");
    for (String tool : List.of("gcc", "objcopy", "size")) {
      Path script = bin.resolve("rx-elf-" + tool);
      AtomicFiles.write(script, "#!/bin/sh\necho $$\nexec sleep 600\n");
      assertTrue(script.toFile().setExecutable(true));
    }
    return bin.resolve("rx-elf-gcc");
  }

  @Test
  void aSettingBeatsTheVariableThenPathThenTheCache() {
    Map<String, String> environment = new HashMap<>(Map.of("HOME", folder.toString()));
    var missing =
        assertThrows(
            MissingTool.class, () -> Toolchain.find(Boards.standard().compiler(), "", environment));
    assertTrue(missing.getMessage().contains("releng/rx-toolchain"));
    assertEquals(
        install(".cache/frp/rx-elf"),
        Toolchain.find(Boards.standard().compiler(), "", environment).gcc());
    environment.put("XDG_CACHE_HOME", folder.resolve("xdg").toString());
    assertEquals(
        install("xdg/frp/rx-elf"),
        Toolchain.find(Boards.standard().compiler(), "", environment).gcc());
    environment.put("PATH", ":/nowhere:" + folder.resolve("path/bin"));
    assertEquals(
        install("path"), Toolchain.find(Boards.standard().compiler(), "", environment).gcc());
    environment.put("FRP_RX_TOOLCHAIN", folder.resolve("variable").toString());
    assertEquals(
        install("variable"), Toolchain.find(Boards.standard().compiler(), "", environment).gcc());
    Path gcc = install("my tools");
    for (Path setting : List.of(gcc, gcc.getParent(), gcc.getParent().getParent())) {
      assertEquals(
          gcc, Toolchain.find(Boards.standard().compiler(), setting.toString(), environment).gcc());
    }
  }

  @Test
  void aWrongSettingIsAnErrorEvenWithAnotherCompilerAtHand() {
    var environment = Map.of("PATH", install("path").getParent().toString());
    var missing =
        assertThrows(
            MissingTool.class,
            () -> Toolchain.find(Boards.standard().compiler(), "/nowhere", environment));
    assertTrue(missing.getMessage().contains("/nowhere"));
  }

  @Test
  @Timeout(300)
  void cancellingStopsTheCompiler() {
    var toolchain = Toolchain.find(Boards.standard().compiler(), install("slow").toString());
    var project =
        FirmwareGenerator.generate(
            Boards.standard(), Path.of("test"), List.of(), folder.resolve("out"));
    List<String> lines = new ArrayList<>();
    BuildMonitor monitor =
        new BuildMonitor() {
          @Override
          public void output(String line) {
            lines.add(line);
          }

          @Override
          public boolean isCancelled() {
            return !lines.isEmpty();
          }
        };
    assertThrows(CancellationException.class, () -> FirmwareBuild.run(project, toolchain, monitor));
    assertTrue(ProcessHandle.of(Long.parseLong(lines.get(0))).isEmpty());
    assertFalse(Files.exists(folder.resolve("out/test.bin")));
  }
}
