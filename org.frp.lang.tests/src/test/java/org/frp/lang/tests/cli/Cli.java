package org.frp.lang.tests.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.frp.lang.cli.Main;

/** The outcome of one call of {@code frp}, made inside the test's own process. */
public record Cli(int status, String out, String err) {
  /** Each argument is passed as its {@code toString}. */
  public static Cli run(Object... arguments) {
    return runWithInput("", arguments);
  }

  public static Cli runWithInput(String input, Object... arguments) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int status = Main.run(words, new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
    return new Cli(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
