package org.frp.lang.tests.board;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.frp.lang.board.firmware.FirmwareProject;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.tasks.RuntimeFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole generated firmware, from {@code main} to the registers, on the host. */
class WiredFirmwareTest {
  @TempDir Path folder;

  private Bench bench(String source) {
    return Bench.of(Projects.generate(folder, source));
  }

  @Test
  void blinkBlinksAndHurriesWhileTheSwitchIsDown() {
    assertEquals(
        List.of("PA0=high", "PA0=high", "PA0=low", "PA0=high", "PA0=high", "PA0=low"),
        bench(Projects.example("blink/Blink.mfrp"))
            .run(
                """
                level PA7 1; boot; pins; wait 499; pins; wait 1; pins; wait 500; pins
                level PA7 0; wait 99; pins; wait 1; pins
                """));
  }

  @Test
  void illuminationPowersOnlyWhatItsStateNeeds() {
    String day = "P25=low P40=analog PA0=low PC2=low";
    String night = "P25=low P40=analog PA0=high PC2=high";
    assertEquals(
        List.of(
            day,
            "running: CMT0 S12AD",
            night,
            "P25=pwm:19200/24000 PA0=high PC2=high",
            "running: CMT0 TPU TPU4",
            night,
            "running: CMT0 S12AD",
            day),
        bench(Projects.example("illumination/Illumination.mfrp"))
            .run(
                """
                voltage P40 3000; boot; wait 100; pins; modules
                voltage P40 410; wait 100; pins
                level P22 1; wait 2000; pins; modules
                level P22 0; wait 32000; pins; modules
                voltage P40 3000; wait 100; pins
                """));
  }

  @Test
  void scalesClampsAndInverts() {
    Bench bench =
        bench(
            """
            module M
            in volts : Float, counts : Int, open : Bool
            out share : Float, level : Int, relay : Bool
            node share = volts - 1.0
            node level = counts - 100
            node relay = open
            board GrSakura every 1 s {
              volts = analog(A1)
              counts = analog(D36)
              open = D8(pullup, activelow)
              share = pwm(D11, 50 Hz)
              level = pwm(D4, activelow)
              relay = D9(activelow)
            }
            """);
    assertEquals(
        List.of(
            "P24=high P41=analog PC2=pullup PC3=high PC6=low PD0=analog",
            "P24=pwm:38400/48000 P41=analog PC2=pullup PC3=low PC6=pwm:96000/960000 PD0=analog",
            "P24=low P41=analog PC2=pullup PC3=low PC6=high PD0=analog"),
        bench.run(
            """
            boot; wait 20; pins
            voltage P41 1365; voltage PD0 151; level PC2 0; wait 1000; pins
            voltage P41 4095; voltage PD0 4095; wait 1000; pins
            """));
  }

  @Test
  void aPoweredDeviceSettlesAndIsLetGoWhenOff() {
    Bench bench =
        bench(
            """
            switchmodule M with out horn : Bool {
              in on : Bool, late : Int
              out count : Int
              init Quiet
              state Quiet without horn {
                node count = late
                switch: if on then Loud else Retain
              }
              state Loud with horn {
                node horn = True
                node count = late
                switch: if on then Retain else Quiet
              }
              board GrSakura every 10 ms {
                on = D2
                horn = D3 powered by D4(activelow, settle 25 ms)
                late = overruns
                count = serial
              }
            }
            """);
    String serial = "P20=txd:115384 P21=rxd:115384 ";
    assertEquals(
        List.of(
            serial + "P24=high",
            serial + "P23=low P24=low",
            serial + "P23=high P24=low",
            serial + "P24=high",
            "count=0<13><10>count=1<13><10>"),
        bench.run(
            "level P22 1; boot; pins; wait 35; pins; wait 1; pins; level P22 0; wait 30; pins;"
                + " sent"));
  }

  @Test
  void theSerialPortCarriesBytesAndLines() {
    Bench bench =
        bench(
            """
            module M
            in key : Int
            out echo : Int, kind : Kind, half : Float, idle : Bool
            type Kind = Letter | Other
            node init[0] held = if key < 0 then held@last else key
            node echo = key
            node kind = if held >= 65 then Letter else Other
            node half = intToFloat(held) / 2.0
            node idle = key < 0
            board GrSakura every 1 ms {
              key = serial(9600), echo = serial(raw), kind = serial, half = serial, idle = serial
            }
            """);
    assertEquals(
        List.of(
            "kind=Other half=0.000 idle=True ", "Akind=Letter half=32.500 idle=False idle=True "),
        bench.run("boot; wait 5; sent; receive 65; wait 5; sent").stream()
            .map(line -> line.replace("<13><10>", " "))
            .toList());
  }

  @Test
  void aSketchCallsTheLibraryInstead() {
    FirmwareProject project =
        Projects.generate(
            folder,
            """
            module M
            in raw : Int, pressed : Bool
            out level : Int, led : Bool, text : Int
            node level = raw / 16
            node led = pressed
            node text = raw
            board GrSakura every 10 ms {
              raw = analog(A1), pressed = SW(pullup), level = pwm(D3), led = LED2, text = serial(9600)
            }
            """,
            Projects.SKETCH);
    assertEquals(
        List.of(
            "analogReference 3",
            "pinMode 65 2",
            "analogWriteClock 3 255000",
            "analogWrite 3 0",
            "digitalWrite 63 0",
            "pinMode 63 1",
            "digitalWrite 63 0",
            "begin 9600",
            "analogWrite 3 128",
            "digitalWrite 63 1",
            "text=2048",
            "millis 10"),
        runSketch(project));
  }

  @Test
  void aSketchTakesAPinOutOfPwmBeforeItLetsItFloat() {
    FirmwareProject project =
        Projects.generate(
            folder,
            """
            switchmodule M with out fan : Int {
              init On
              state On with fan { node fan = 100
                switch: Off }
              state Off without fan { switch: Retain }
              board GrSakura every 1 ms { fan = pwm(D3) powered by D4 }
            }
            """,
            Projects.SKETCH);
    List<String> calls = runSketch(project, "again");
    assertEquals(
        List.of("analogWrite 3 0", "digitalWrite 4 0", "pinMode 3 0", "millis 2"),
        calls.subList(calls.size() - 4, calls.size()));
  }

  /** Runs one iteration, and one more for each argument. */
  private static List<String> runSketch(FirmwareProject project, String... arguments) {
    Path out = project.folder();
    for (String file :
        List.of("sketch/Arduino.h", "sketch/utilities.h", "sketch/library.cpp", "host/frp_io.h")) {
      AtomicFiles.write(
          out.resolve(Path.of(file).getFileName()),
          RuntimeFiles.text(WiredFirmwareTest.class, "/board/" + file));
    }
    List<String> command =
        new ArrayList<>(
            List.of("gcc", "-Wall", "-Wextra", "-Werror", "-I.", "library.cpp", "frp_sketch.cpp"));
    command.addAll(project.sources());
    Shell.run(out, "", command);
    List<String> run = new ArrayList<>(List.of(arguments));
    run.add(0, out.resolve("a.out").toString());
    return Shell.run(out, "", run).lines().toList();
  }
}
