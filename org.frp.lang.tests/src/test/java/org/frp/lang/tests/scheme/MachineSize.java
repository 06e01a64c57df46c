package org.frp.lang.tests.scheme;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.scheme.SchemeLanguage;
import org.frp.lang.tasks.RuntimeFiles;
import org.frp.lang.tests.board.Rx;

/** Measures the RX firmware of an empty program. */
public final class MachineSize {
  private static final String PLATFORM = "frp_scheme_platform.c";

  private MachineSize() {}

  /** With the start-up code and libgcc's division in any case. */
  public static long flashBytes(Path folder, boolean withDrivers) {
    Path empty = folder.resolve("empty.scm");
    AtomicFiles.write(empty, "");
    var bare =
        new GeneratedFile(
            PLATFORM, RuntimeFiles.text(MachineSize.class, "/scheme/bare_platform.c"), false);
    List<GeneratedFile> files =
        new SchemeLanguage()
            .standalone(empty, OptionalInt.empty()).stream()
                .filter(file -> withDrivers || !file.name().equals("frp_scheme_serial.c"))
                .map(file -> withDrivers || !file.name().equals(PLATFORM) ? file : bare)
                .toList();
    return Rx.build(folder, files).flashBytes();
  }
}
