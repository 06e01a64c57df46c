package org.frp.lang.tests.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.frp.lang.tests.Programs;
import org.frp.lang.tests.cli.Cli;

/** A folder in which a test generates, compiles and runs C. */
record GeneratedFolder(Path path) {
  /** Generates the module {@code M}, and returns its source without comments. */
  String generate(String program, Object... options) throws IOException {
    List<Object> call =
        new ArrayList<>(List.of("gen", Programs.write(path, program), "-o", path, "--nomain"));
    call.addAll(List.of(options));
    Cli result = Cli.run(call.toArray());
    assertEquals(0, result.status(), result.err());
    return read("M.c").replaceAll("/\\*.*\\*/", "");
  }

  String read(String file) throws IOException {
    return Files.readString(path.resolve(file));
  }

  void write(String file, String text) throws IOException {
    Files.writeString(path.resolve(file), text);
  }

  /** What a command prints. It must succeed. */
  String shell(String command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder("sh", "-c", command)
            .directory(path.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }
}
