package org.frp.lang.board.firmware;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.tasks.RuntimeFiles;

/** Chooses, of the board's files, those that a project's code calls. */
final class BoardSupport {
  static final String LINKER_SCRIPT = "gr_sakura.ld";

  private static final List<String> HEADERS = List.of("frp_board.h", "frp_io.h", "frp_rx63n.h");
  private static final List<String> START_UP =
      List.of(LINKER_SCRIPT, "frp_start.S", "frp_system.c");

  /** A driver is needed where an identifier starts with one of its prefixes. */
  private record Driver(List<String> files, List<String> prefixes) {
    Driver(String file, String... prefixes) {
      this(List.of(file), List.of(prefixes));
    }
  }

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

  private BoardSupport() {}

  /**
   * The start-up code or the sketch's adapter, and each driver that the code or another driver
   * calls.
   *
   * @param replaced names of files that the project brings itself
   */
  static List<GeneratedFile> files(Collection<CSource> code, Set<String> replaced, boolean sketch) {
    List<Driver> drivers =
        Stream.concat(COMMON.stream(), (sketch ? ON_SKETCH_LIBRARY : ON_REGISTERS).stream())
            .toList();
    Map<String, String> chosen = new TreeMap<>();
    HEADERS.forEach(header -> chosen.put(header, read(header)));
    Deque<String> wanted = new ArrayDeque<>(sketch ? List.of("frp_sketch.cpp") : START_UP);
    code.forEach(source -> wanted.addAll(calledBy(source, drivers)));
    while (!wanted.isEmpty()) {
      String name = wanted.pop();
      if (!replaced.contains(name) && !chosen.containsKey(name)) {
        chosen.put(name, read(name));
        wanted.addAll(calledBy(CSource.of(chosen.get(name)), drivers));
      }
    }
    return chosen.entrySet().stream()
        .filter(file -> !replaced.contains(file.getKey()))
        .map(file -> new GeneratedFile(file.getKey(), file.getValue(), false))
        .toList();
  }

  private static List<String> calledBy(CSource source, List<Driver> drivers) {
    return drivers.stream()
        .filter(
            driver ->
                source.identifiers().stream()
                    .anyMatch(name -> driver.prefixes().stream().anyMatch(name::startsWith)))
        .flatMap(driver -> driver.files().stream())
        .toList();
  }

  private static String read(String name) {
    return RuntimeFiles.text(BoardSupport.class, "c/" + name);
  }
}
