package org.frp.lang.tests.vm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.frp.lang.generator.GeneratedFile;
import org.frp.lang.io.AtomicFiles;
import org.frp.lang.sim.engine.Child;
import org.frp.lang.sim.engine.HostCompiler;
import org.frp.lang.sim.engine.ScratchFolder;
import org.frp.lang.tasks.RuntimeFiles;
import org.frp.lang.vm.MachineFiles;
import org.frp.lang.vm.code.Image;

/** The machine under the sanitizers, with {@code driver.c}. It is built once for all tests. */
final class Driver {
  private static final String FLAGS =
      "-O0 -std=c99 -pedantic -Wall -Wextra -Werror -fno-sanitize-recover=all"
          + " -fsanitize=address,undefined,float-cast-overflow";
  private static final ScratchFolder FOLDER = new ScratchFolder();
  private static final Path EXECUTABLE = build();

  private Driver() {}

  /** For each image, why it is refused, or its state with and without the short cuts. */
  static List<String> states(List<Image> images) {
    return output(List.of(EXECUTABLE.toString(), "state", pack(images))).lines().toList();
  }

  static String mutate(List<Image> images, int count) {
    return output(List.of(EXECUTABLE.toString(), "mutate", pack(images), "" + count)).strip();
  }

  /** Of a command that must succeed. */
  static String output(List<String> command) {
    List<String> errors = Collections.synchronizedList(new ArrayList<>());
    try (Child child = new Child(command, errors::add)) {
      child.input().close();
      String text = new String(child.output().readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(0, child.finish(), () -> String.join("\n", errors) + "\n" + text);
      return text;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static Path build() {
    List<GeneratedFile> files = new ArrayList<>(MachineFiles.all());
    files.add(
        new GeneratedFile("driver.c", RuntimeFiles.text(Driver.class, "/vm/driver.c"), false));
    return HostCompiler.build(FOLDER, files, List.of(FLAGS.split(" ")), System.err::println);
  }

  private static String pack(List<Image> images) {
    List<byte[]> all = images.stream().map(Image::bytes).toList();
    ByteBuffer out =
        ByteBuffer.allocate(all.stream().mapToInt(b -> Integer.BYTES + b.length).sum());
    all.forEach(bytes -> out.order(ByteOrder.LITTLE_ENDIAN).putInt(bytes.length).put(bytes));
    Path file = FOLDER.path().resolve("images");
    AtomicFiles.write(file, out.array());
    return file.toString();
  }
}
