package org.frp.lang.scoping;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;
import org.frp.lang.frp.FrpPackage;
import org.frp.lang.frp.SourceFile;
import org.frp.lang.io.Lines;
import org.frp.lang.parser.LayoutParser;
import org.frp.lang.parser.Syntax;
import org.frp.lang.parser.SyntaxError;

/** A parsed file as one program sees it. Another program has its own copy, but for {@code Std}. */
public final class LoadedFile {
  private static final List<EClassifier> CLASSES = FrpPackage.eINSTANCE.getEClassifiers();

  private final Path path;
  private final ICompositeNode tree;
  private final String text;
  private final SourceFile root;
  private final List<SyntaxError> syntaxErrors;
  private final ProgramFiles program;
  private final FileSymbols symbols;
  private final boolean builtIn;
  private final Map<Class<?>, List<?>> byClass = new ConcurrentHashMap<>();
  private List<EObject> elements;
  private int[] classes;
  private Lines lines;

  /** By the name that this file gives them. */
  final Map<String, SourceFile> imports = new HashMap<>();

  /** The modules that this file calls. */
  final Map<String, SourceFile> blocks = new HashMap<>();

  final Map<String, String> importFailures = new HashMap<>();
  final Map<String, Path> passedOver = new HashMap<>();

  /** Threads share the built-in library. */
  final Map<EObject, UseSite> places = new ConcurrentHashMap<>();

  LoadedFile(Path path, IParseResult parsed, boolean builtIn, ProgramFiles program) {
    this.path = path;
    this.builtIn = builtIn;
    this.program = program;
    tree = parsed.getRootNode();
    text = tree.getText();
    syntaxErrors = LayoutParser.errorsOf(parsed);
    root = (SourceFile) parsed.getRootASTElement();
    root.eAdapters().add(new Marker(this));
    symbols = new FileSymbols(root);
  }

  /**
   * The file that holds an element. A resource that Xtext loaded by itself becomes a program's top
   * file.
   */
  public static LoadedFile of(EObject element) {
    EObject root = EcoreUtil.getRootContainer(element);
    List<?> adapters = root.eAdapters();
    for (int i = adapters.size() - 1; i >= 0; i--) {
      if (adapters.get(i) instanceof Marker marker) {
        return marker.file;
      }
    }
    return ProgramLoader.adopt((XtextResource) root.eResource()).top();
  }

  /** As the user would name it; for the built-in library, just the file's name. */
  public Path path() {
    return path;
  }

  /** The concrete syntax, with every token. */
  public ICompositeNode tree() {
    return tree;
  }

  public String text() {
    return text;
  }

  public Lines lines() {
    if (lines == null) {
      lines = new Lines(text);
    }
    return lines;
  }

  /** The line on which an element of this file starts. */
  public int lineOf(EObject element) {
    return lines().lineOf(Syntax.span(element).offset());
  }

  /** As in {@code Worker.mfrp:3}. */
  public String place(EObject element) {
    return path.getFileName() + ":" + lineOf(element);
  }

  public SourceFile root() {
    return root;
  }

  /** The file's elements of a class, in source order. */
  public <T> List<T> all(Class<T> type) {
    if (classes == null) {
      elements = Syntax.all(root, EObject.class);
      classes = elements.stream().mapToInt(each -> each.eClass().getClassifierID()).toArray();
    }
    List<?> found = byClass.computeIfAbsent(type, this::instancesOf);
    return Collections.unmodifiableList(Lists.transform(found, type::cast));
  }

  /** Asks once for each class, since a failing test for an interface is slow. */
  private List<EObject> instancesOf(Class<?> type) {
    boolean[] isWanted = new boolean[CLASSES.size()];
    for (EClassifier each : CLASSES) {
      isWanted[each.getClassifierID()] = type.isAssignableFrom(each.getInstanceClass());
    }
    List<EObject> found = new ArrayList<>();
    for (int i = 0; i < classes.length; i++) {
      if (isWanted[classes[i]]) {
        found.add(elements.get(i));
      }
    }
    return found;
  }

  public boolean isBuiltIn() {
    return builtIn;
  }

  public List<SyntaxError> syntaxErrors() {
    return syntaxErrors;
  }

  public ProgramFiles program() {
    return program;
  }

  public FileSymbols symbols() {
    return symbols;
  }

  /** Why a file that this one names could not be loaded. */
  public Optional<String> importFailure(String name) {
    return Optional.ofNullable(importFailures.get(name));
  }

  /** The file beside the top one that a name would mean, were there none beside this one. */
  public Optional<Path> passedOver(String name) {
    return Optional.ofNullable(passedOver.get(name));
  }

  private static final class Marker extends AdapterImpl {
    private final LoadedFile file;

    Marker(LoadedFile file) {
      this.file = file;
    }
  }
}
