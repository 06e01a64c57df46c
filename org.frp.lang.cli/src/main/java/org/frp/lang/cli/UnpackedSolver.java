package org.frp.lang.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Properties;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.frp.lang.io.AtomicFiles;

/**
 * Unpacks Z3 once, for the launcher; Z3's own loader would do so for every proof. That loader
 * follows a list in its jar. {@code solver.jar}, put first on the class path, has a list that
 * points at the unpacked files.
 */
public final class UnpackedSolver {
  private static final String LIST = "turnkey.xml";

  private UnpackedSolver() {}

  /** Takes the folder to write to. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]).toAbsolutePath();
    String home = homeOfThisComputer();
    Properties packed = new Properties();
    try (InputStream list = resource(home + LIST)) {
      packed.loadFromXML(list);
    }
    Properties unpacked = new Properties();
    for (String key : packed.stringPropertyNames()) {
      String library = packed.getProperty(key);
      if (key.startsWith("bundled-libraries.")) {
        try (InputStream content = resource(home + library)) {
          AtomicFiles.write(folder.resolve(library), content.readAllBytes());
        }
      } else if (key.startsWith("load-commands.")) {
        unpacked.setProperty(key, folder.resolve(library).toString());
      }
    }
    ByteArrayOutputStream jar = new ByteArrayOutputStream();
    writeJar(jar, home + LIST, unpacked);
    AtomicFiles.write(folder.resolve("solver.jar"), jar.toByteArray());
  }

  private static String homeOfThisComputer() {
    String system =
        System.getProperty("os.name").replace("Mac OS X", "osx").replace("Linux", "linux");
    String processor = System.getProperty("os.arch").replace("x86_64", "amd64");
    return "com/microsoft/z3/" + system + "/" + processor + "/";
  }

  private static InputStream resource(String name) throws IOException {
    InputStream found = ClassLoader.getSystemResourceAsStream(name);
    if (found == null) {
      throw new IOException("frp.jar has no " + name);
    }
    return found;
  }

  private static void writeJar(OutputStream target, String name, Properties list)
      throws IOException {
    try (ZipOutputStream jar = new ZipOutputStream(target)) {
      jar.putNextEntry(new ZipEntry(name));
      list.storeToXML(jar, null);
    }
  }
}
