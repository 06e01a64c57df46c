package org.frp.lang.board.grsakura;

import java.util.List;
import java.util.stream.Stream;
import org.frp.lang.board.Drivers;
import org.frp.lang.board.Drivers.Driver;
import org.frp.lang.board.wiring.Pin;
import org.frp.lang.tasks.RuntimeFiles;

/** The files of the folder {@code c}, and when each is needed. */
final class SakuraDrivers {
  static final String LINKER_SCRIPT = "gr_sakura.ld";

  private static final List<String> HEADERS = List.of("frp_board.h", "frp_io.h", "frp_rx63n.h");
  private static final List<String> START_UP =
      List.of(LINKER_SCRIPT, "frp_start.S", "frp_system.c");

  private static final List<Driver> COMMON =
      List.of(
          new Driver("frp_idle.c", "frp_idle", "frp_halt", "_frp_halt"),
          new Driver("frp_print.c", "frp_print_"),
          new Driver("frp_time.c", "frp_wait_", "frp_overruns", "frp_debounce"),
          new Driver(List.of("frp_port_rx.c", "frp_switch.S"), List.of("frp_port_run")));

  private static final List<Driver> ON_REGISTERS =
      List.of(
          new Driver("frp_pins.c", "frp_pin_"),
          new Driver("frp_analog.c", "frp_analog_"),
          new Driver("frp_pwm.c", "frp_pwm_"),
          new Driver("frp_serial.c", "frp_serial_"),
          new Driver("frp_tick.c", "frp_millis"));

  private static final List<Driver> ON_SKETCH_LIBRARY =
      List.of(new Driver("frp_sketch_vectors.c", "frp_take_task_vector"));

  private SakuraDrivers() {}

  static Drivers of(List<Pin> pins, boolean sketch) {
    PinTables tables = new PinTables(pins);
    return new Drivers(
        Stream.concat(HEADERS.stream(), (sketch ? List.of("frp_sketch.cpp") : START_UP).stream())
            .toList(),
        Stream.concat(COMMON.stream(), (sketch ? ON_SKETCH_LIBRARY : ON_REGISTERS).stream())
            .toList(),
        name -> tables.fill(RuntimeFiles.text(SakuraDrivers.class, "c/" + name)));
  }
}
