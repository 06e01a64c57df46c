package org.frp.lang.scoping;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;
import org.frp.lang.frp.Call;
import org.frp.lang.frp.FileKind;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.frp.SwitchClause;
import org.frp.lang.io.Sources;
import org.frp.lang.parser.SharedParser;
import org.frp.lang.parser.Syntax;
import org.frp.lang.util.UserError;

/** Parses a top file and the files that it reaches, and no others. */
public final class ProgramLoader {
  private static final String EXTENSION = ".mfrp";
  private static final Path STANDARD = Path.of("Std" + EXTENSION);

  private final Sources sources;
  private final List<Path> includePath;
  private final ProgramFiles program = new ProgramFiles();
  private final Map<Path, LoadedFile> loaded = new HashMap<>();
  private final Deque<LoadedFile> unread = new ArrayDeque<>();
  private final Deque<LoadedFile> uncalled = new ArrayDeque<>();
  private final Map<String, LoadedFile> library = new HashMap<>();

  /** The functions and constructors of the user's files and of {@code Std}. */
  private final Set<String> callables = new HashSet<>();

  private final Set<String> fields = new HashSet<>();

  private ProgramLoader(Sources sources, List<Path> includePath) {
    this.sources = sources;
    this.includePath = includePath;
  }

  /**
   * Loads a program.
   *
   * @throws UserError if the top file cannot be read
   */
  public static ProgramFiles load(Path top, Sources sources, List<Path> includePath) {
    return load(top, sources, includePath, List.of());
  }

  /** Loads a program that also holds some files which its top file does not reach. */
  public static ProgramFiles load(
      Path top, Sources sources, List<Path> includePath, List<Path> companions) {
    String text =
        sources.read(top).orElseThrow(() -> new UserError(top + ": cannot read: no such file"));
    return new ProgramLoader(sources, includePath).loadFrom(top, parse(text, top), companions);
  }

  static ProgramFiles adopt(XtextResource resource) {
    URI uri = CommonPlugin.resolve(resource.getURI());
    Path path = Path.of(uri.isFile() ? uri.toFileString() : uri.lastSegment());
    return new ProgramLoader(Sources.DISK, List.of())
        .loadFrom(path, resource.getParseResult(), List.of());
  }

  /** Parses a material that is no file, and that sees what {@code host} sees. */
  public static LoadedFile loadBeside(LoadedFile host, String text) {
    LoadedFile guest = new LoadedFile(host.path(), parse(text, host.path()), false, host.program());
    host.program().shareView(host, guest);
    return guest;
  }

  /** The text of the built-in {@code Std}. */
  public static String standardText() {
    return BlockLibrary.resource(STANDARD.toString());
  }

  private ProgramFiles loadFrom(Path path, IParseResult top, List<Path> companions) {
    program.noteProbe(identity(path));
    register(new LoadedFile(path, top, false, program));
    program.add(Standard.FILE);
    callables.addAll(program.basics().functions.keySet());
    callables.addAll(Standard.FILE.symbols().constructors.keySet());
    companions.forEach(companion -> find(companion, root -> true));
    // A call means a block only if no file that is named outright defines it.
    while (!unread.isEmpty() || !uncalled.isEmpty()) {
      if (unread.isEmpty()) {
        loadBlocks(uncalled.poll());
      } else {
        loadImports(unread.poll());
      }
    }
    return program;
  }

  private void loadImports(LoadedFile file) {
    uncalled.add(file);
    file.root().getUses().forEach(use -> loadImport(file, Syntax.spelling(use)));
    for (Body body : file.symbols().bodies()) {
      body.definitions(InstanceDefinition.class)
          .forEach(instance -> loadImport(file, Syntax.spelling(instance)));
    }
  }

  private void loadBlocks(LoadedFile caller) {
    Set<String> tried = new HashSet<>();
    for (Call call : caller.all(Call.class)) {
      String name = Syntax.spelling(call);
      if (name.isEmpty() || isDefined(caller, call, name) || !tried.add(name)) {
        continue;
      }
      LoadedFile block =
          caller.isBuiltIn() ? null : search(caller, name, root -> isBlock(root, name));
      block = block == null ? libraryBlock(name) : block;
      if (block != null && !caller.importFailures.containsKey(name)) {
        caller.blocks.put(name, block.root());
      }
    }
  }

  private boolean isDefined(LoadedFile caller, Call call, String name) {
    return caller.isBuiltIn()
        ? callableNames(caller).anyMatch(name::equals)
            || callableNames(program.standard()).anyMatch(name::equals)
        : callables.contains(name)
            || Scopes.isBare(call) && fields.contains(name)
            || caller.symbols().states.containsKey(name)
                && Syntax.enclosing(call, SwitchClause.class) != null;
  }

  private static Stream<String> callableNames(LoadedFile file) {
    return Stream.concat(
        file.symbols().functions.keySet().stream(), file.symbols().constructors.keySet().stream());
  }

  /** Where file names ignore case, {@code counter(x)} must not find {@code Counter.mfrp}. */
  private static boolean isBlock(SourceFile found, String name) {
    boolean differsInCase = name.equalsIgnoreCase(found.getName()) && !name.equals(found.getName());
    return found.getKind() != FileKind.MATERIAL && !differsInCase;
  }

  private LoadedFile libraryBlock(String name) {
    if (BlockLibrary.NAMES.contains(name) && !library.containsKey(name)) {
      Path path = Path.of(name + EXTENSION);
      LoadedFile block = new LoadedFile(path, parse(BlockLibrary.text(name), path), true, program);
      library.put(name, block);
      program.add(block);
      unread.add(block);
    }
    return library.get(name);
  }

  private void register(LoadedFile file) {
    loaded.put(identity(file.path()), file);
    callableNames(file).forEach(callables::add);
    fields.addAll(file.symbols().fields.keySet());
    program.add(file);
    unread.add(file);
  }

  private void loadImport(LoadedFile importer, String name) {
    if (name.isEmpty() || importer.imports.containsKey(name)) {
      return;
    }
    boolean isLibrary = BlockLibrary.NAMES.contains(name);
    LoadedFile file = importer.isBuiltIn() ? null : search(importer, name, root -> true);
    if (file == null && !importer.importFailures.containsKey(name)) {
      file =
          isLibrary
              ? libraryBlock(name)
              : STANDARD.toString().equals(name + EXTENSION) ? program.standard() : null;
    }
    if (file != null) {
      importer.imports.put(name, file.root());
    }
  }

  /** The first file that a name can mean and that is wanted, or null. */
  private LoadedFile search(LoadedFile importer, String name, Predicate<SourceFile> wanted) {
    String relative = name.replace('.', '/') + EXTENSION;
    try {
      Path besideImporter = importer.path().resolveSibling(relative);
      Path besideTop = program.top().path().resolveSibling(relative);
      List<Path> candidates = new ArrayList<>(List.of(besideImporter, besideTop));
      includePath.forEach(folder -> candidates.add(folder.resolve(relative)));
      for (Path candidate : candidates) {
        LoadedFile file = find(candidate, wanted);
        if (file != null) {
          if (candidate == besideImporter && differs(file, besideTop)) {
            importer.passedOver.put(name, besideTop);
          }
          return file;
        }
      }
    } catch (UserError | InvalidPathException unreadable) {
      importer.importFailures.put(name, unreadable.getMessage());
    }
    return null;
  }

  /** Whether there is a file at a path, and it has another text than the chosen one. */
  private boolean differs(LoadedFile chosen, Path other) {
    if (identity(other).equals(identity(chosen.path()))) {
      return false;
    }
    program.noteProbe(identity(other));
    try {
      return sources.read(other).filter(text -> !text.equals(chosen.text())).isPresent();
    } catch (UserError unreadable) {
      return true;
    }
  }

  private LoadedFile find(Path path, Predicate<SourceFile> wanted) {
    program.noteProbe(identity(path));
    LoadedFile known = loaded.get(identity(path));
    LoadedFile file =
        known != null
            ? known
            : sources
                .read(path)
                .map(text -> new LoadedFile(path, parse(text, path), false, program))
                .orElse(null);
    if (file == null || !wanted.test(file.root())) {
      return null;
    }
    if (known == null) {
      register(file);
    }
    return file;
  }

  private static Path identity(Path path) {
    return path.toAbsolutePath().normalize();
  }

  /**
   * All programs share one {@code Std}, whose names mean the same in each. Whatever fills in lazily
   * is filled in here, so that threads only read it; but for references, which {@link LazyLinks}
   * resolves under a lock.
   */
  private static final class Standard {
    static final LoadedFile FILE = load();

    private static LoadedFile load() {
      ProgramFiles alone = new ProgramFiles();
      LoadedFile file = new LoadedFile(STANDARD, parse(standardText(), STANDARD), true, alone);
      alone.add(file);
      alone.symbolsVisibleFrom(file).forEach(FileSymbols::constants);
      file.lines();
      for (EObject element : file.all(EObject.class)) {
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
          element.eGet(feature, false);
        }
      }
      return file;
    }
  }

  private static IParseResult parse(String text, Path path) {
    IParseResult parsed = SharedParser.parseFile(text);
    LazyLinks.install(parsed.getRootASTElement(), URI.createFileURI(identity(path).toString()));
    return parsed;
  }
}
