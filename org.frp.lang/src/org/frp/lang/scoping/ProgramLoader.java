package org.frp.lang.scoping;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.frp.lang.frp.InstanceDefinition;
import org.frp.lang.io.Sources;
import org.frp.lang.parser.ResourceMaker;
import org.frp.lang.parser.Syntax;
import org.frp.lang.util.Services;
import org.frp.lang.util.UserError;

/** Parses a top file and the files that it reaches, and no others. */
public final class ProgramLoader {
  private static final ResourceMaker RESOURCES = Services.all(ResourceMaker.class).get(0);
  private static final String EXTENSION = ".mfrp";
  private static final Path STANDARD = Path.of("Std" + EXTENSION);

  private final Sources sources;
  private final List<Path> includePath;
  private final ProgramFiles program = new ProgramFiles();
  private final Map<Path, LoadedFile> loaded = new HashMap<>();
  private final Deque<LoadedFile> unread = new ArrayDeque<>();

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
    return new ProgramLoader(Sources.DISK, List.of()).loadFrom(path, resource, List.of());
  }

  /** Parses a material that is no file, and that sees what {@code host} sees. */
  public static LoadedFile loadBeside(LoadedFile host, String text) {
    LoadedFile guest = new LoadedFile(host.path(), parse(text, host.path()), false, host.program());
    host.program().shareView(host, guest);
    return guest;
  }

  /** The text of the built-in {@code Std}. */
  public static String standardText() {
    try (InputStream stream =
        ProgramLoader.class.getResourceAsStream("/org/frp/lang/library/" + STANDARD)) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private ProgramFiles loadFrom(Path path, XtextResource top, List<Path> companions) {
    program.noteProbe(identity(path));
    register(path, top);
    program.add(Standard.FILE);
    companions.forEach(this::find);
    while (!unread.isEmpty()) {
      LoadedFile file = unread.poll();
      file.root().getUses().forEach(use -> loadImport(file, Syntax.spelling(use)));
      for (Body body : file.symbols().bodies()) {
        body.definitions(InstanceDefinition.class)
            .forEach(instance -> loadImport(file, Syntax.spelling(instance)));
      }
    }
    return program;
  }

  private LoadedFile register(Path path, XtextResource resource) {
    LoadedFile file = new LoadedFile(path, resource, false, program);
    loaded.put(identity(path), file);
    program.add(file);
    unread.add(file);
    return file;
  }

  private void loadImport(LoadedFile importer, String name) {
    if (name.isEmpty() || importer.imports.containsKey(name)) {
      return;
    }
    String relative = name.replace('.', '/') + EXTENSION;
    try {
      List<Path> candidates =
          new ArrayList<>(
              List.of(
                  importer.path().resolveSibling(relative),
                  program.top().path().resolveSibling(relative)));
      includePath.forEach(folder -> candidates.add(folder.resolve(relative)));
      for (Path candidate : candidates) {
        LoadedFile file = find(candidate);
        if (file != null) {
          importer.imports.put(name, file.root());
          return;
        }
      }
    } catch (UserError | InvalidPathException unreadable) {
      importer.importFailures.put(name, unreadable.getMessage());
      return;
    }
    if (relative.equals(STANDARD.toString())) {
      importer.imports.put(name, program.standard().root());
    }
  }

  private LoadedFile find(Path path) {
    program.noteProbe(identity(path));
    LoadedFile known = loaded.get(identity(path));
    return known != null
        ? known
        : sources.read(path).map(text -> register(path, parse(text, path))).orElse(null);
  }

  private static Path identity(Path path) {
    return path.toAbsolutePath().normalize();
  }

  /**
   * All programs share one {@code Std}, whose names mean the same in each. Whatever fills in lazily
   * is filled in here, so that threads only read it.
   */
  private static final class Standard {
    static final LoadedFile FILE = load();

    private static LoadedFile load() {
      ProgramFiles alone = new ProgramFiles();
      LoadedFile file = new LoadedFile(STANDARD, parse(standardText(), STANDARD), true, alone);
      alone.add(file);
      alone.visibleFrom(file);
      file.lines();
      for (EObject element : file.all(EObject.class)) {
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
          element.eGet(feature);
        }
      }
      return file;
    }
  }

  private static XtextResource parse(String text, Path path) {
    XtextResource resource = RESOURCES.newResource();
    resource.setURI(URI.createFileURI(identity(path).toString()));
    new XtextResourceSet().getResources().add(resource);
    try {
      resource.load(
          new LazyStringInputStream(text, "UTF-8"), Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return resource;
  }
}
