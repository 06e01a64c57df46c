package org.frp.lang.tests.sirius;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.frp.lang.diagram.layout.Point;
import org.frp.lang.io.TextFile;
import org.frp.lang.parser.Span;
import org.frp.lang.sirius.ChartResource;
import org.frp.lang.sirius.User;
import org.frp.lang.tests.Programs;

/** Loads, records, reloads and saves a program as a Sirius session does, and plays its user. */
final class Session implements User {
  static final String NAMESPACE = "http://www.frp.org/lang/statechart/1";
  static final Path PLUGIN = Path.of("../org.frp.lang.sirius");
  static final Point SCROLLED_TO = new Point(300, 400);

  final Path file;
  final Deque<String> answers = new ArrayDeque<>();
  final List<String> questions = new ArrayList<>();
  final List<String> refusals = new ArrayList<>();
  final List<String> revealed = new ArrayList<>();
  final TextEditor editor = new TextEditor();
  final ChartResource resource;
  boolean prefersDisk;
  private final Deque<Runnable> waiting = new ArrayDeque<>();

  Session(Path file) throws IOException {
    metamodel();
    this.file = file;
    ResourceSet resources = new ResourceSetImpl();
    Resource.Factory factory = uri -> new ChartResource(uri, this, editor);
    resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("mfrp", factory);
    resource = (ChartResource) resources.createResource(URI.createFileURI(file.toString()));
    resource.load(Map.of());
  }

  static String fanText() throws IOException {
    return Files.readString(Path.of("src/test/resources/released/fan/FanController.mfrp"));
  }

  static Session fan(Path folder) throws IOException {
    return new Session(Programs.write(folder, fanText()));
  }

  /** Registers it, as plugin.xml does. */
  static synchronized EPackage metamodel() throws IOException {
    if (!EPackage.Registry.INSTANCE.containsKey(NAMESPACE)) {
      Path file = PLUGIN.resolve("description/statechart.ecore").toAbsolutePath();
      Resource ecore =
          new EcoreResourceFactoryImpl().createResource(URI.createFileURI(file.toString()));
      ecore.load(Map.of());
      EPackage.Registry.INSTANCE.put(NAMESPACE, ecore.getContents().get(0));
    }
    return EPackage.Registry.INSTANCE.getEPackage(NAMESPACE);
  }

  static Object get(EObject element, String feature) {
    return element.eGet(element.eClass().getEStructuralFeature(feature));
  }

  static List<EObject> list(EObject element, String feature) {
    return ((List<?>) get(element, feature)).stream().map(EObject.class::cast).toList();
  }

  static List<Object> each(EObject element, String feature, String attribute) {
    return list(element, feature).stream().map(part -> get(part, attribute)).toList();
  }

  EObject chart() {
    return resource.getContents().get(0);
  }

  EObject state(String name) {
    return list(chart(), "states").get(each(chart(), "states", "name").indexOf(name));
  }

  EObject transition(String source, int index) {
    return list(state(source), "transitions").get(index);
  }

  EObject row(String state, int index) {
    return list(state(state), "rows").get(index);
  }

  /** Applying the result undoes the change. */
  ChangeDescription record(Runnable change) {
    ChangeRecorder recorder = new ChangeRecorder(resource);
    change.run();
    return recorder.endRecording();
  }

  /** Saves, and gives the file's text. */
  String saved() throws IOException {
    resource.save(Map.of());
    idle();
    return Files.readString(file);
  }

  void reload(String text) throws IOException {
    Files.writeString(file, text);
    resource.unload();
    resource.load(Map.of());
    idle();
  }

  /** Runs what has waited for the tools to end. */
  void idle() {
    while (!waiting.isEmpty()) {
      waiting.poll().run();
    }
  }

  @Override
  public Optional<String> ask(String title, String question, String proposal) {
    questions.add(question + " [" + proposal + "]");
    return Optional.ofNullable(answers.poll());
  }

  @Override
  public Optional<String> choose(
      String title, String question, List<String> words, String current) {
    return ask(title, question + " " + words, current);
  }

  @Override
  public void refuse(String title, String reason) {
    refusals.add(reason);
  }

  /** Notes the file's name and the rest of the line. */
  @Override
  public void reveal(Path shown, Span span) {
    String text = editor.unsaved == null ? TextFile.read(shown).text() : editor.unsaved;
    revealed.add(
        shown.getFileName() + ": " + text.substring(span.offset()).lines().findFirst().orElse(""));
  }

  @Override
  public void later(Runnable action) {
    waiting.add(action);
  }

  @Override
  public boolean prefersDisk(Path changed) {
    return prefersDisk;
  }

  @Override
  public Point visibleCorner(EObject diagram) {
    return SCROLLED_TO;
  }
}
