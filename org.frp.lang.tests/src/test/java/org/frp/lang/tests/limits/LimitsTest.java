package org.frp.lang.tests.limits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Past a limit there is a clear error. The benchmark tries what is just within them too. */
class LimitsTest {
  @TempDir Path folder;

  static Stream<Extreme> refused() {
    return Extreme.all().stream().filter(extreme -> extreme.name().endsWith("-past"));
  }

  @ParameterizedTest
  @MethodSource("refused")
  void checkNamesTheLimit(Extreme extreme) {
    List<String> sources = extreme.sources().get();
    Path top =
        Programs.write(folder, sources.get(0), sources.stream().skip(1).toArray(String[]::new));
    Cli check = Cli.run("check", top);
    String first = (check.out() + check.err()).lines().findFirst().orElse("");
    assertTrue(first.contains(".mfrp:") && first.contains(extreme.error()), first);
    assertEquals(1, check.status());
  }
}
