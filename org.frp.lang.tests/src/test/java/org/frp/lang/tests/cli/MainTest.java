package org.frp.lang.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.frp.lang.cli.Main;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void printsItsVersionAndHelp() {
    assertEquals("frp 0.1.0", Cli.run("--version").out().strip());
    assertTrue(Cli.run("--help").out().contains("\n  run "));
    assertEquals(Cli.run("run", "--help"), Cli.run("help", "run"));
    assertTrue(Cli.run("run", "-h").out().contains("--show-state"));
  }

  @Test
  void aWrongCallIsOneLineAndStatus2() {
    assertEquals(new Cli(2, "", "frp: unknown command 'rnu'; did you mean run?\n"), Cli.run("rnu"));
    assertEquals(2, Cli.run().status());
    for (String call : new String[] {"run", "run M.mfrp --stpes 1", "run M.mfrp --steps x"}) {
      Cli result = Cli.run((Object[]) call.split(" "));
      assertEquals(2, result.status(), call);
      assertEquals(1, result.err().lines().count(), result.err());
    }
  }

  @Test
  void anEndlessRunEndsWhenItsOutputFails() {
    assertEquals("141", runInto("Broken pipe"));
    assertEquals("2standard output: cannot write: disk full", runInto("Disk full"));
  }

  /** The status, and what follows the warnings on standard error. */
  private static String runInto(String failure) {
    OutputStream broken =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(failure);
          }
        };
    String file = Programs.example("stopwatch/Stopwatch.mfrp").toString();
    String[] call = {"run", file, "--steps", Long.toString(Long.MAX_VALUE)};
    var err = new ByteArrayOutputStream();
    int status = Main.run(call, InputStream.nullInputStream(), broken, err);
    return status + err.toString(StandardCharsets.UTF_8).replaceAll(".*warning.*", "").strip();
  }

  @Test
  void aTerminalGetsItsOwnEncodingAndAPipeUtf8() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    // The JVM sets this property when the stream is a console with that code page.
    for (String[] row :
        new String[][] {{"-Dsun.stderr.encoding=ms932", "ms932"}, {"-Dnone", "UTF-8"}}) {
      Process frp =
          new ProcessBuilder(
                  java,
                  "-XX:TieredStopAtLevel=1",
                  row[0],
                  "-cp",
                  System.getProperty("java.class.path"),
                  Main.class.getName(),
                  "温度")
              .start();
      String message = new String(frp.getErrorStream().readAllBytes(), row[1]);
      assertTrue(message.contains("温度"), message);
    }
  }
}
