package org.frp.lang.scoping;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.TypeDefinition;
import org.frp.lang.frp.Use;
import org.frp.lang.parser.Syntax;

/** A top file with every file that it reaches. */
public final class ProgramFiles {
  private final List<LoadedFile> files = new ArrayList<>();
  private final Map<LoadedFile, List<LoadedFile>> visible = new HashMap<>();
  private final Set<Path> probed = new LinkedHashSet<>();
  private LoadedFile standard;

  ProgramFiles() {}

  void add(LoadedFile file) {
    files.add(file);
    standard = file.isBuiltIn() ? file : standard;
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
  public List<LoadedFile> visibleFrom(LoadedFile file) {
    return visible.computeIfAbsent(
        file,
        from -> {
          Set<LoadedFile> order = new LinkedHashSet<>(List.of(from));
          if (!from.isBuiltIn()) {
            List<LoadedFile> used = usedBy(from);
            used.stream().filter(material -> !isStandard(material)).forEach(order::add);
            Stream.concat(used.stream(), files.stream())
                .filter(material -> isStandard(material) && !material.isBuiltIn())
                .forEach(order::add);
            order.add(standard);
            order.addAll(files);
          }
          return List.copyOf(order);
        });
  }

  /** The materials that a file uses, directly or not, nearest first. */
  public List<LoadedFile> usedBy(LoadedFile file) {
    List<LoadedFile> reached = new ArrayList<>(List.of(file));
    Set<LoadedFile> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      LoadedFile user = reached.get(i);
      for (Use use : user.root().getUses()) {
        SourceFile material = user.imports.get(Syntax.spelling(use));
        if (material != null && seen.add(LoadedFile.of(material))) {
          reached.add(LoadedFile.of(material));
        }
      }
    }
    return reached.subList(1, reached.size());
  }

  /** Whether a file is {@code Std}, or a material that stands in for it. */
  public static boolean isStandard(LoadedFile file) {
    TypeDefinition integer = file.symbols().types.get("Int");
    return file.root().getKind() == FileKind.MATERIAL
        && ("Std".equals(file.root().getName()) || integer != null && integer.isPrimitive());
  }
}
