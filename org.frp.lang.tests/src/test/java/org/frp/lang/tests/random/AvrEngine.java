package org.frp.lang.tests.random;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.sim.Value;
import org.frp.lang.sim.engine.Child;
import org.frp.lang.sim.engine.Engine;
import org.frp.lang.sim.engine.Replay;
import org.frp.lang.sim.engine.Run;
import org.frp.lang.sim.engine.ScratchFolder;
import org.frp.lang.sim.trace.Stimulus;

/**
 * Runs generated C on an ATmega1284P in simavr, with every warning an error. simavr's command line
 * feeds no serial port, so the trace lies in flash.
 */
public final class AvrEngine implements Engine, AutoCloseable {
  private static final String CHIP = "atmega1284p";
  private static final String RUNTIME = "frp_replay.c";
  private static final String PROGRAM = "whole.c";

  private static final List<String> COMPILER =
      List.of(
          "avr-gcc",
          "-mmcu=" + CHIP,
          "-std=gnu99",
          "-Os",
          "-Wall",
          "-Wextra",
          "-Werror",
          // GCC 5 reports that it trusts a sum not to overflow, which the ranges have proved.
          "-Wno-strict-overflow",
          "-pipe",
          "-mrelax");

  /** simavr colours each line that the serial port sends, and shows its end as a dot. */
  private static final Pattern DECORATION = Pattern.compile("\\e\\[\\d+m|\\.");

  private static final String TRANSPORT =
      """
      #include <avr/interrupt.h>
      #include <avr/pgmspace.h>
      #include <avr/sleep.h>
      #include "frp_replay.h"
      /* No object of C may be as large. It lies after the code, and leaves near flash to tables. */
      __asm__(".pushsection .text.script, \\"ax\\"\\nfrp_script: .incbin \\"%s\\"\\n.balign 2\\n.popsection");
      extern const char frp_script[];
      int frp_replay_get(void) {
          static unsigned long next;
          return pgm_read_byte_far(pgm_get_far_address(frp_script) + next++);
      }
      void frp_replay_put(int byte) {
          UDR0 = byte;
          if (byte == ' ') UDR0 = 10;
      }
      void frp_replay_end(void) { cli(); sleep_enable(); sleep_cpu(); }
      int main(void) { UCSR0B = 1 << TXEN0; frp_replay(); }
      """;

  private final ScratchFolder folder = new ScratchFolder();
  private boolean hasRuntime;

  /** Skips the test if the compiler or simavr is missing, but fails it in CI. */
  public static void require() {
    for (String tool : List.of("avr-gcc", "simavr")) {
      try (Child probe = new Child(List.of(tool, "--help"), line -> {})) {
        probe.input().close();
      } catch (IOException missing) {
        String hint = "run releng/verify --board for this test: " + tool + " is missing";
        if ("true".equals(System.getenv("CI"))) {
          fail(hint);
        }
        abort(hint);
      }
    }
  }

  @Override
  public void run(Run given) {
    List<Value[]> rows =
        Stream.generate(given.stimulus()::next).takeWhile(Objects::nonNull).toList();
    Run run =
        new Run(
            given.program(),
            Stimulus.of(rows.iterator()),
            given.columns(),
            given.recorder(),
            given.devices());
    Replay replay = new Replay(run, Replay.Options.DEFAULT);
    build(replay.files(), replay.script(rows));
    List<String> log =
        execute(
            List.of("timeout", "120", "simavr", "-m", CHIP, "-f", "16000000", path("program")),
            "the AVR stops");
    String answers =
        log.stream()
            .map(line -> DECORATION.matcher(line).replaceAll(""))
            .filter(line -> line.matches("[0-9a-f ]*"))
            .collect(Collectors.joining());
    try {
      replay.exchange(
          new ByteArrayInputStream(answers.getBytes(StandardCharsets.US_ASCII)),
          OutputStream.nullOutputStream());
    } catch (Replay.Stopped stopped) {
      throw new Finding("the AVR stops", stopped.getMessage());
    }
  }

  /** One unit, since starting the compiler costs as much as a small program. */
  private void build(List<GeneratedFile> files, String script) {
    folder.write(files);
    if (!hasRuntime) {
      compile("-c", path(RUNTIME), "-o", path("runtime.o"));
      hasRuntime = true;
    }
    String includes =
        files.stream()
            .map(GeneratedFile::name)
            .filter(name -> name.endsWith(".c") && !name.equals(RUNTIME))
            .map(name -> "#include \"" + name + "\"\n")
            .collect(Collectors.joining());
    folder.write(
        List.of(
            new GeneratedFile("script", script, false),
            new GeneratedFile(PROGRAM, includes + TRANSPORT.formatted(path("script")), false)));
    compile(path(PROGRAM), path("runtime.o"), "-lm", "-o", path("program"));
  }

  private void compile(String... arguments) {
    execute(
        Stream.concat(COMPILER.stream(), Stream.of(arguments)).toList(), "the C does not build");
  }

  private static List<String> execute(List<String> command, String failure) {
    List<String> log = Collections.synchronizedList(new ArrayList<>());
    try (Child child = new Child(command, log::add)) {
      child.output().transferTo(OutputStream.nullOutputStream());
      if (child.finish() != 0) {
        throw StrictEngine.finding(failure, log);
      }
      return log;
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }

  private String path(String name) {
    return folder.path().resolve(name).toString();
  }

  @Override
  public void close() {
    folder.close();
  }
}
