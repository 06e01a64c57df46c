package org.frp.lang.scoping;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.frp.lang.frp.Definition;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.parser.Syntax;

/** A top file with every file that it reaches. */
public final class ProgramFiles {
  private final List<LoadedFile> files = new ArrayList<>();
  private final Map<LoadedFile, Iterable<LoadedFile>> visible = new HashMap<>();
  private final Map<LoadedFile, List<LoadedFile>> directlyUsed = new HashMap<>();
  private final List<LoadedFile> standardCopies = new ArrayList<>();
  private final Set<Path> probed = new LinkedHashSet<>();
  private LoadedFile standard;
  private FileSymbols basics;

  ProgramFiles() {}

  void add(LoadedFile file) {
    files.add(file);
    standard = standard == null && file.isBuiltIn() ? file : standard;
    if (!file.isBuiltIn() && isStandard(file)) {
      standardCopies.add(file);
    }
  }

  void noteProbe(Path path) {
    probed.add(path);
  }

  void shareView(LoadedFile host, LoadedFile guest) {
    visible.put(guest, visibleFrom(host));
  }

  public LoadedFile top() {
    return files.get(0);
  }

  /** The built-in {@code Std}. */
  public LoadedFile standard() {
    return standard;
  }

  /** The user's files, the top one first. */
  public List<LoadedFile> userFiles() {
    return files.stream().filter(file -> !file.isBuiltIn()).toList();
  }

  /**
   * Every absolute path that was looked at, found or not. A change at any of them may change the
   * program.
   */
  public Set<Path> probedPaths() {
    return Collections.unmodifiableSet(probed);
  }

  /**
   * The files whose definitions a file sees, each shadowing those after it: itself, what it uses,
   * the program's copy of {@code Std}, and {@code Std}. All other files come last, because Emfrp
   * has one name space for a whole program and existing programs rely on it.
   */
  Iterable<LoadedFile> visibleFrom(LoadedFile file) {
    return visible.computeIfAbsent(
        file,
        from -> {
          if (from.isBuiltIn()) {
            return from == standard ? List.of(from) : List.of(from, standard);
          }
          Set<LoadedFile> order = new LinkedHashSet<>(List.of(from));
          List<LoadedFile> used = usedBy(from);
          used.stream().filter(material -> !isStandard(material)).forEach(order::add);
          order.addAll(used);
          order.addAll(standardCopies);
          order.add(standard);
          return Iterables.concat(
              order,
              Iterables.filter(files, other -> !order.contains(other) && !other.isBuiltIn()));
        });
  }

  /**
   * As {@link #visibleFrom}, but the part of {@code Std} that Emfrp lacks comes after all other
   * files, so that it takes no name away from a program.
   */
  Iterable<FileSymbols> symbolsVisibleFrom(LoadedFile file) {
    return Iterables.concat(
        Iterables.transform(
            visibleFrom(file), each -> each == standard ? basics() : each.symbols()),
        List.of(standard.symbols()));
  }

  /** The part of {@code Std} that stands before its sized integers. */
  synchronized FileSymbols basics() {
    if (basics == null) {
      List<Definition> all = standard.root().getDefinitions();
      basics =
          new FileSymbols(
              standard.root(), all.subList(0, all.indexOf(standard.symbols().types.get("Int8"))));
    }
    return basics;
  }

  /** Whether some file says {@code use Std}, and means the built-in one. */
  boolean usesStandard() {
    return files.stream().anyMatch(file -> file.imports.containsValue(standard.root()));
  }

  /**
   * Whether any file has a function, a constructor, or an infix or prefix operator of that name.
   */
  public boolean definesCallable(String name) {
    return files.stream()
        .map(LoadedFile::symbols)
        .anyMatch(
            symbols ->
                symbols.functions.containsKey(name)
                    || symbols.constructors.containsKey(name)
                    || symbols.prefixOperators.containsKey(name));
  }

  /** The materials that a file uses, directly or not, nearest first. */
  public List<LoadedFile> usedBy(LoadedFile file) {
    List<LoadedFile> reached = new ArrayList<>(List.of(file));
    Set<LoadedFile> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      for (LoadedFile material : directlyUsed.computeIfAbsent(reached.get(i), ProgramFiles::uses)) {
        if (seen.add(material)) {
          reached.add(material);
        }
      }
    }
    return reached.subList(1, reached.size());
  }

  private static List<LoadedFile> uses(LoadedFile user) {
    return user.root().getUses().stream()
        .map(use -> user.imports.get(Syntax.spelling(use)))
        .filter(Objects::nonNull)
        .map(LoadedFile::of)
        .toList();
  }

  /** Whether a file is {@code Std}, or a material that stands in for it. */
  public static boolean isStandard(LoadedFile file) {
    TypeDefinition integer = file.symbols().types.get("Int");
    return file.root().getKind() == FileKind.MATERIAL
        && ("Std".equals(file.root().getName()) || integer != null && integer.isPrimitive());
  }
}
