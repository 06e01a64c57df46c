package org.frp.lang.scoping;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.frp.lang.frp.SourceFile;

/**
 * The built-in blocks. Each is a module in a file of its own, read only by programs that use it.
 */
public final class BlockLibrary {
  public static final List<String> NAMES =
      List.of(
          "after",
          "every",
          "held",
          "period",
          "rising",
          "falling",
          "changed",
          "latch",
          "toggle",
          "counter",
          "previous",
          "debounced",
          "onDelay",
          "offDelay",
          "pulse",
          "hysteresis",
          "rateLimit",
          "delay",
          "recent",
          "movingAverage",
          "median",
          "lowPass",
          "pid");

  private BlockLibrary() {}

  /** The source of one of {@link #NAMES}. */
  public static String text(String name) {
    return resource("blocks/" + name + ".mfrp");
  }

  /** Whether an element is the built-in block of that name. */
  public static boolean is(EObject element, String name) {
    return element instanceof SourceFile module
        && name.equals(module.getName())
        && LoadedFile.of(module).isBuiltIn();
  }

  static String resource(String path) {
    try (InputStream stream =
        BlockLibrary.class.getResourceAsStream("/org/frp/lang/library/" + path)) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
