package org.frp.lang.board.grsakura;

import java.util.List;
import java.util.Optional;
import org.frp.lang.board.Drivers;
import org.frp.lang.board.Drivers.Driver;
import org.frp.lang.board.wiring.Pin;

/** The files of the folder {@code c}, and when each is needed. */
final class SakuraDrivers {
  static final String LINKER_SCRIPT = "gr_sakura.ld";

  private static final String CHIP = "frp_rx63n.h";

  private static final Driver TASKS =
      new Driver(List.of("frp_port_rx.c", "frp_switch.S"), List.of(Drivers.TASK_SWITCH));

  private static final List<Driver> ON_REGISTERS =
      List.of(
          new Driver("frp_pins.c", "frp_pin_"),
          new Driver("frp_analog.c", "frp_analog_"),
          new Driver("frp_pwm.c", "frp_pwm_"),
          new Driver(List.of("frp_serial.c", "frp_byte_queue.h"), List.of("frp_serial_")),
          new Driver("frp_tick.c", "frp_millis"),
          TASKS);

  private static final List<Driver> ON_SKETCH_LIBRARY =
      List.of(new Driver("frp_sketch_vectors.c", "frp_take_task_vector"), TASKS);

  private static final String SKETCH_STEPS =
      """
      1. Add the `.c`, `.cpp`, `.S` and `.h` files of this folder to a project of Renesas' sketch library.
      2. Remove `setup` and `loop` from the project's own sketch: `frp_wiring.c` defines them.
      3. Build as usual, with `-std=gnu99` or later for C. The serial port is `Serial1`.
      """;

  private SakuraDrivers() {}

  static Drivers of(List<Pin> pins, boolean sketch) {
    PinTables tables = new PinTables(pins);
    return new Drivers(
        sketch
            ? List.of(CHIP, "frp_sketch.cpp")
            : List.of(CHIP, LINKER_SCRIPT, "frp_start.S", "frp_system.c"),
        sketch ? ON_SKETCH_LIBRARY : ON_REGISTERS,
        name -> tables.fill(Drivers.filesOf(SakuraDrivers.class).apply(name)),
        sketch ? Optional.of(new Drivers.Sketch(false, SKETCH_STEPS)) : Optional.empty());
  }
}
