package org.frp.lang.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.compiler.Diagnostic;
import org.frp.lang.compiler.Frontend;
import org.frp.lang.frp.FileKind;
import org.frp.lang.util.UserError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code frp check}. */
@Command(
    description = "Prints the errors and warnings of each file, and of the files that it uses.")
final class CheckCommand extends FrpCommand {
  /** How diagnostics are printed. */
  enum Format {
    TEXT,
    JSON
  }

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A .mfrp file, or a folder to search for them.")
  List<Path> paths;

  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "How to print the diagnostics; text by default.")
  Format format = Format.TEXT;

  @Option(names = "--devices", description = "Print which devices are on in each state.")
  boolean devices;

  @Mixin SourceOptions sources;

  @Override
  int call() {
    if (devices && format == Format.JSON) {
      throw new WrongCall("--devices prints a table, and does not go with --format json");
    }
    Frontend frontend = sources.frontend();
    Map<List<Object>, Diagnostic> found = new LinkedHashMap<>();
    List<String> tables = new ArrayList<>();
    List<Path> files = FileSearch.files(paths, ".mfrp");
    UsedModules parts = new UsedModules(files, sources.includePath());
    for (Path file : files) {
      try {
        Compilation compilation = frontend.compile(file);
        compilation.diagnostics().stream()
            .filter(diagnostic -> !parts.excuses(diagnostic))
            .forEach(diagnostic -> found.putIfAbsent(identity(diagnostic), diagnostic));
        if (devices
            && !compilation.hasErrors()
            && compilation.root().getKind() != FileKind.MATERIAL) {
          tables.add(DeviceTable.of(compilation));
        }
      } catch (UserError unreadable) {
        found.put(List.of(file), Diagnostic.unreadable(file, unreadable));
      }
    }
    if (format == Format.JSON) {
      out()
          .println(
              new GsonBuilder()
                  .setPrettyPrinting()
                  .disableHtmlEscaping()
                  .create()
                  .toJson(json(found.values())));
    } else {
      found.values().forEach(diagnostic -> out().println(diagnostic.render()));
      out().print(String.join("\n", tables));
    }
    return found.values().stream().anyMatch(Diagnostic::isError) ? FAILED : OK;
  }

  /** A material that several files use is reported once. */
  private static List<Object> identity(Diagnostic diagnostic) {
    return List.of(
        diagnostic.file().toAbsolutePath().normalize(), diagnostic.offset(), diagnostic.message());
  }

  private static JsonArray json(Collection<Diagnostic> diagnostics) {
    JsonArray array = new JsonArray();
    for (Diagnostic diagnostic : diagnostics) {
      JsonObject object = new JsonObject();
      object.addProperty("file", diagnostic.file().toString());
      object.addProperty("line", diagnostic.line());
      object.addProperty("column", diagnostic.column());
      object.addProperty("length", diagnostic.length());
      object.addProperty("severity", diagnostic.severity().toString());
      object.addProperty("code", diagnostic.code());
      object.addProperty("message", diagnostic.message());
      object.add("notes", json(diagnostic.notes()));
      array.add(object);
    }
    return array;
  }
}
