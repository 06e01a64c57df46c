package org.frp.lang.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.frp.lang.board.Board;
import org.frp.lang.board.Boards;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the layers that {@code docs/architecture.md} draws. */
class LayersTest {
  private static final String ROOT = "org.frp.lang";

  /** A row may use only the rows after it. The empty name is the language's set-up. */
  private static final List<String> MODULES =
      List.of("sirius", "ui cli", "diagram", "ide", "tokio prove vm scheme", "board", "sim");

  private static final List<String> FRONT_END =
      List.of("", "compiler", "lower validation", "analysis", "types", "scoping problem", "parser");
  private static final List<String> BACK_END = List.of("tasks", "generator", "optimise", "scalar");
  private static final List<String> BASE = List.of("frp services ir io", "util");

  private static JavaClasses product;

  @BeforeAll
  static void importClasses() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    product =
        new ClassFileImporter()
            .withImportOption(place -> !place.contains("/org/frp/lang/tests/"))
            .importPackages(ROOT);
  }

  @Test
  void eachLayerUsesOnlyThoseBelowIt() {
    List<String> rows =
        Stream.of(MODULES, FRONT_END, BACK_END, BASE).flatMap(List::stream).toList();
    Set<String> upwards = new TreeSet<>();
    for (JavaClass user : product) {
      String from = layer(user);
      assertTrue(row(rows, from) >= 0, from + " has no place among the layers");
      user.getDirectDependenciesFromSelf().stream()
          .map(use -> use.getTargetClass().getBaseComponentType())
          .filter(used -> used.getName().startsWith(ROOT) && !layer(used).equals(from))
          .filter(used -> row(rows, layer(used)) <= row(rows, from))
          .forEach(used -> upwards.add(user.getName() + " uses " + used.getName()));
    }
    assertEquals(Set.of(), upwards);
  }

  @Test
  void packagesFormNoRing() {
    slices().assignedFrom(new EachPackage()).should().beFreeOfCycles().check(product);
  }

  @Test
  void aBoardIsKnownOnlyThroughTheInterface() {
    for (Board board : Boards.all()) {
      String folder = board.getClass().getPackageName() + "..";
      noClasses()
          .that()
          .resideOutsideOfPackage(folder)
          .should()
          .dependOnClassesThat()
          .resideInAPackage(folder)
          .check(product);
    }
  }

  /** The plug-ins of the workbench cannot be loaded here, so their imports stand for them. */
  @Test
  void theWorkbenchFormsNoRingAndNamesNoBoard() throws IOException {
    Map<String, Set<String>> imports = new TreeMap<>();
    for (String module : List.of("ui", "sirius")) {
      try (Stream<Path> files = Files.walk(Path.of("..", ROOT + "." + module, "src"))) {
        for (Path file : files.filter(each -> each.toString().endsWith(".java")).toList()) {
          List<String> packages =
              Pattern.compile("(?m)^(?:package|import(?: static)?) (org\\.frp(?:\\.[a-z]\\w*)*)")
                  .matcher(Files.readString(file))
                  .results()
                  .map(match -> match.group(1))
                  .toList();
          imports.computeIfAbsent(packages.get(0), name -> new TreeSet<>()).addAll(packages);
          imports.get(packages.get(0)).remove(packages.get(0));
        }
      }
    }
    assertTrue(imports.containsKey(ROOT + ".ui.editor"));
    for (Board board : Boards.all()) {
      imports.forEach(
          (name, used) -> assertFalse(used.contains(board.getClass().getPackageName()), name));
    }
    boolean shrinks = true;
    while (shrinks) {
      shrinks = imports.values().removeIf(used -> used.stream().noneMatch(imports::containsKey));
    }
    assertEquals(Set.of(), imports.keySet(), "these lie on a ring, or use one");
  }

  private static String layer(JavaClass type) {
    return type.getPackageName().substring(ROOT.length()).replaceFirst("^\\.(\\w+).*", "$1");
  }

  private static int row(List<String> rows, String layer) {
    return IntStream.range(0, rows.size())
        .filter(i -> List.of(rows.get(i).split(" ")).contains(layer))
        .findFirst()
        .orElse(-1);
  }

  /** What Xtext generates for the model and for the parser counts as one package each. */
  private static final class EachPackage implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      return SliceIdentifier.of(
          type.getPackageName().replaceFirst("\\.(impl|antlr.*)$|(?<=lang\\.frp)\\.util$", ""));
    }

    @Override
    public String getDescription() {
      return "packages";
    }
  }
}
