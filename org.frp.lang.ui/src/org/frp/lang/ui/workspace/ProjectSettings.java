package org.frp.lang.ui.workspace;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.frp.lang.compiler.Frontend;
import org.frp.lang.io.Sources;
import org.frp.lang.ir.NumberSizes;

/**
 * What a project's {@code .settings} say about compiling its programs, as the command line's
 * options do.
 */
public record ProjectSettings(List<Path> includePath, NumberSizes sizes) {
  private static final String INT_BITS = "intBits";
  private static final String LONG_BITS = "longBits";
  private static final String DOUBLE_BITS = "doubleBits";

  /** Those of the project that holds a file; the defaults for a file outside the workspace. */
  public static ProjectSettings of(Path file) {
    return SourceFiles.file(file)
        .map(
            found ->
                new ProjectSettings(IncludePath.of(found.getProject()), sizes(found.getProject())))
        .orElse(new ProjectSettings(List.of(), NumberSizes.HOST));
  }

  public Frontend frontend(Sources sources) {
    return new Frontend(sources, includePath, sizes);
  }

  /** The defaults if the stored ones are damaged, which {@link #fault} then says. */
  static NumberSizes sizes(IProject project) {
    return fault(project).isEmpty() ? stored(project) : NumberSizes.HOST;
  }

  /** What is wrong with a settings file that was edited by hand; empty if nothing is. */
  static String fault(IProject project) {
    try {
      stored(project);
      return "";
    } catch (IllegalArgumentException damaged) {
      return "The project's number sizes are ignored: "
          + damaged.getMessage()
          + ". Choose them under Properties > FRP.";
    }
  }

  private static NumberSizes stored(IProject project) {
    IEclipsePreferences store = IncludePath.preferences(project);
    return new NumberSizes(
        bits(store, INT_BITS, NumberSizes.HOST.intBits()),
        bits(store, LONG_BITS, NumberSizes.HOST.longBits()),
        bits(store, DOUBLE_BITS, NumberSizes.HOST.doubleBits()));
  }

  private static int bits(IEclipsePreferences store, String key, int usual) {
    return Integer.parseInt(store.get(key, String.valueOf(usual)).strip());
  }

  /** They are written with the include path. The defaults are not written at all. */
  static void setSizes(IProject project, NumberSizes sizes) {
    IEclipsePreferences store = IncludePath.preferences(project);
    if (sizes.equals(NumberSizes.HOST)) {
      List.of(INT_BITS, LONG_BITS, DOUBLE_BITS).forEach(store::remove);
    } else {
      store.putInt(INT_BITS, sizes.intBits());
      store.putInt(LONG_BITS, sizes.longBits());
      store.putInt(DOUBLE_BITS, sizes.doubleBits());
    }
  }
}
