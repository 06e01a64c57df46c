package org.frp.lang.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.frp.lang.tests.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The listings of the tutorial do what it says. The workbench's TutorialTest follows its steps. */
class TutorialListingsTest {
  private static List<String> listings(String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\\R(.*?)^```")
        .matcher(Files.readString(Path.of("../docs/tutorial.md")))
        .results()
        .map(listing -> listing.group(1))
        .toList();
  }

  @Test
  void theProgramCompilesAndItsScenarioCoversIt(@TempDir Path folder) throws IOException {
    List<String> parts = listings("mfrp");
    String program = parts.get(parts.size() - 1);
    assertTrue(program.contains(parts.get(0)), parts.get(0));
    String uno = parts.get(1);
    for (String board :
        List.of(uno, uno.replace("ArduinoUno", "Pico").replace("= D", "= GP"), parts.get(0))) {
      assertEquals(
          List.of(), Programs.compile(folder, program.replace(parts.get(0), board)).diagnostics());
    }

    String scenario = listings("tokio").get(0);
    Files.writeString(folder.resolve("traffic.tokio"), scenario);
    Cli whole = Cli.run("test", "--coverage", folder);
    assertTrue(
        whole.out().endsWith("coverage: 4 of 4 states, 4 of 4 transitions\n1 passed, 0 failed\n"),
        whole.toString());
    Files.writeString(
        folder.resolve("traffic.tokio"), scenario.replace("length(99)", "length(45)"));
    assertTrue(
        Cli.run("test", "--coverage", folder).out().contains("no test reaches the state Ready"));
  }

  @Test
  void itsClaimIsProvedAndTheOtherFails(@TempDir Path folder) throws IOException {
    List<String> parts = listings("mfrp");
    String claim = "always safe = !(walk && green)";
    assertTrue(Files.readString(Path.of("../docs/tutorial.md")).contains(claim));
    String claims = claim + "\nalways other = !(red && amber)\ninit Go";
    Path file = folder.resolve("Traffic.mfrp");
    Files.writeString(file, parts.get(parts.size() - 1).replace("init Go", claims));
    Cli proof = Cli.run("prove", file);
    assertTrue(
        proof.out().matches("(?s).*proved: always safe.*fails: always other.*"), proof.toString());
  }
}
