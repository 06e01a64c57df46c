package org.frp.lang.tests.prove;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.frp.lang.ide.Document;
import org.frp.lang.ide.Proposal;
import org.frp.lang.ide.TextEdit;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.io.Sources;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Claims in the language, in runs and tests, and on the command line. */
class ClaimsTest {
  private static final String LAMP =
      """
      switchmodule Lamp with
        in  light : Int
        out lamp : Bool
      {
        in  key : Bool
        every 10 ms
        init Off

        state Off with _ {
          switch: if key then On else Retain
        }

        state On {
          node lamp = light < 100
          switch: if key then Retain else Off
        }
      %s}
      """;
  private static final String CLAIMS =
      """
        assume lit = light >= 0
        always dark = active Off ==> !lamp && !powered light
        always brief = !held(lamp, 20 ms)
      """;

  @TempDir Path folder;

  private Path lamp() {
    return Programs.write(folder, LAMP.formatted(CLAIMS));
  }

  private Path file(String name, String text) {
    AtomicFiles.write(folder.resolve(name), text);
    return folder.resolve(name);
  }

  @Test
  void theGeneratedCodeIsTheSameBytes() throws IOException {
    assertEquals(0, Cli.run("gen", lamp(), "-o", folder.resolve("with")).status());
    assertEquals(
        0,
        Cli.run("gen", Programs.write(folder, LAMP.formatted("")), "-o", folder.resolve("without"))
            .status());
    for (String name : List.of("Lamp.c", "Lamp.h")) {
      assertEquals(
          Files.readString(folder.resolve("without").resolve(name)),
          Files.readString(folder.resolve("with").resolve(name)));
    }
  }

  @Test
  void theWordsAreStillNames() {
    Path program =
        Programs.write(
            folder,
            """
            module Old in always : Int, active : Int out assume, reachable, powered,
              o
            func ==> (a, b) = a - b
            node assume = always
            node reachable = {
              always = active
              assume = always + 1
              assume
            }
            node powered = active
            data k = 1
            node o = 9 ==> always ==> powered
            """);
    assertEquals(
        "assume,reachable,powered,o\n1,3,2,6\n",
        Cli.runWithInput("always,active\n1,2\n", "run", program, "--input", "-").out());
  }

  @Test
  void mistakesAreNamed() {
    Map.of(
            "out q\nalways q = True", "q is the name of the output",
            "always p = True\nnode _q = p", "p is a claim",
            "always p = x", "Bool",
            "always p = powered x", "not a device",
            "always p = active Nowhere", "unknown state Nowhere",
            "always p = o ==> o ==> o", "two readings")
        .forEach(
            (claims, message) -> {
              String said =
                  Programs.inMemory("module M in x : Int out o\nnode o = x > 0\n" + claims)
                      .diagnostics()
                      .get(0)
                      .message();
              assertTrue(said.contains(message), claims + ": " + said);
            });
  }

  @Test
  void aRunReportsEachBreachOnceAndGoesOn() {
    Cli run =
        Cli.runWithInput("light,key\n5,1\n5,1\n5,1\n5,1\n-1,1\n", "run", lamp(), "--input", "-");
    assertEquals(1, run.status());
    assertEquals(6, run.out().lines().count());
    assertEquals(
        List.of(
            ": error: always brief fails in iteration 3",
            ": error: assume lit is not kept in iteration 5"),
        run.err().lines().map(line -> line.replaceFirst(".*mfrp:\\d+", "")).toList());
  }

  @Test
  void testsAndScenariosFailWithAProperty() {
    Path tested =
        file(
            "Lamp.mfrp",
            LAMP.formatted(CLAIMS)
                + "#@ :assert-module 5, True => _\n#@ : 5, True => True\n#@ : 5, True => True\n");
    assertTrue(Cli.run("test", tested).out().contains("in iteration 3, always brief fails"));
    String scenario =
        "module('Lamp').\nholds 'on' given (length(3), #(*key = true), #(*light = %d)) expect fin(*lamp = true).\n";
    Cli broken = Cli.run("test", file("a.tokio", ":- " + scenario.formatted(5)));
    assertTrue(broken.status() == 1 && broken.out().contains("always brief fails"), broken.out());
    Cli unassumed = Cli.run("test", file("a.tokio", ":- " + scenario.formatted(-5)));
    assertTrue(
        unassumed.status() == 0 && unassumed.out().contains("assume lit is not kept"),
        unassumed.out());
  }

  @Test
  void reportsAsJsonAndJunit() throws IOException {
    Path xml = folder.resolve("proofs.xml");
    Cli call = Cli.run("prove", lamp(), "--format", "json", "--junit", xml, "--timeout", 600);
    assertEquals(1, call.status());
    JsonObject failure =
        JsonParser.parseString(call.out())
            .getAsJsonObject()
            .getAsJsonArray("results")
            .get(1)
            .getAsJsonObject();
    assertEquals(
        "\"brief\" \"fails\" 3 true",
        Stream.of("name", "verdict", "iterations", "shortest")
            .map(key -> failure.get(key).toString())
            .collect(Collectors.joining(" ")));
    assertTrue(Files.readString(xml).contains("tests=\"2\" failures=\"1\""));
  }

  @Test
  void aTraceReplaysEvenWithoutInputs() {
    Path counter =
        Programs.write(folder, "module C out ok node init[0] n = n@last + 1 node ok = n < 3");
    Path trace = folder.resolve("bad.csv");
    assertEquals(1, Cli.run("prove", counter, "--always", "ok", "--trace", trace).status());
    assertEquals("ok\nTrue\nTrue\nFalse\n", Cli.run("run", counter, "--input", trace).out());
  }

  @Test
  void numbersAreThoseOfTheBoard() {
    Path program =
        Programs.write(
            folder,
            "module M out o node init[16777216.0] o : Double = o@last always fine = o + 1.0 > o\nboard GrSakura { }\nboard Pico { }");
    Cli onRx = Cli.run("prove", program);
    assertEquals(1, onRx.status());
    assertTrue(
        onRx.out().contains("use --target pico") && onRx.out().contains("Double has 32 bits"),
        onRx.out());
    assertEquals(0, Cli.run("prove", program, "--target", "pico").status());
  }

  @Test
  void aWrongCallIsNoVerdict() {
    Path program = lamp();
    for (String call :
        List.of(
            "--always lanp",
            "--always light",
            "--timeout 0",
            "--target z80",
            "--timeout NaN",
            "--always lamp --checks",
            "--trace Lamp.mfrp")) {
      Cli refused =
          Cli.run(Stream.concat(Stream.of("prove", program), Stream.of(call.split(" "))).toArray());
      assertEquals(2, refused.status(), call + ": " + refused.err());
    }
  }

  @Test
  void editorsKnowThem() {
    String text = LAMP.formatted(CLAIMS);
    Document document = new Document(lamp(), text, Sources.DISK);
    assertEquals(0, Cli.run("fmt", "--check", lamp()).status());
    assertTrue(
        document.outline().get(0).children().stream()
            .anyMatch(entry -> entry.name().equals("dark") && entry.detail().equals("always")));
    String renamed =
        TextEdit.apply(
            text,
            document
                .rename(text.indexOf("Off with"), "Idle", List.of(lamp()))
                .values()
                .iterator()
                .next());
    assertTrue(renamed.contains("active Idle ==>"), renamed);
    assertEquals(List.of("Off", "On"), labels(document, text.indexOf("Off ==>")));
    assertEquals(
        List.of("lamp", "light"),
        labels(document, text.indexOf("powered light") + "powered ".length()));
    assertTrue(
        labels(document, text.indexOf("!held")).containsAll(List.of("active", "powered", "lamp")));
    String blank = LAMP.formatted("  \n");
    assertTrue(
        labels(document.withText(blank), blank.lastIndexOf("\n}"))
            .containsAll(List.of("always", "assume", "reachable")));
  }

  private static List<String> labels(Document document, int offset) {
    return document.complete(offset).stream().map(Proposal::label).sorted().toList();
  }
}
