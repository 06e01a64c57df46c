package org.frp.lang.tests.benchmarks;

import java.nio.file.Path;
import java.util.OptionalInt;
import org.frp.lang.board.firmware.FirmwareImage;
import org.frp.lang.scheme.SchemeLanguage;
import org.frp.lang.tests.board.Rx;
import org.frp.lang.tests.scheme.MachineSize;

/**
 * Takes a scratch folder and a program: prints the machine's size, and runs the program in QEMU.
 */
public final class SchemeOnRx {
  private SchemeOnRx() {}

  public static void main(String[] arguments) {
    Path scratch = Path.of(arguments[0]);
    System.out.println(
        "flash, the machine: " + MachineSize.flashBytes(scratch.resolve("bare"), false));
    System.out.println(
        "flash, with the drivers: " + MachineSize.flashBytes(scratch.resolve("whole"), true));
    FirmwareImage image =
        Rx.build(
            scratch.resolve("program"),
            new SchemeLanguage().standalone(Path.of(arguments[1]), OptionalInt.empty()));
    Rx.runUntil(image, "step").forEach(System.out::println);
  }
}
