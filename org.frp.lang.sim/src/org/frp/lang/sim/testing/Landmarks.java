package org.frp.lang.sim.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.frp.lang.analysis.StateGraph;
import org.frp.lang.analysis.Transition;
import org.frp.lang.compiler.Compilation;
import org.frp.lang.frp.StateDefinition;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.parser.Span;
import org.frp.lang.parser.Syntax;
import org.frp.lang.scoping.LoadedFile;
import org.frp.lang.sim.Simulator;
import org.frp.lang.util.DeepStack;

/**
 * The states and transitions in the user's files of a program. All instances of a module share
 * them.
 */
public final class Landmarks {
  private static final int UNPLACED = -1;

  /**
   * A landmark as the text has it.
   *
   * @param title such as {@code state Idle}, or {@code transition Idle -> Cool when hot}
   */
  public record Site(Landmark landmark, String title, int line, Span span) {}

  /** What the simulator knows of a choice. A state that is held as a value first is unplaced. */
  private record Choice(String source, String target, int offset) {}

  private record Module(Path file, Map<Choice, Landmark> transitions) {}

  private final Map<Landmark, Site> sites = new LinkedHashMap<>();
  private final Map<String, Module> modules = new HashMap<>();

  /** Of a program without errors. */
  public Landmarks(Compilation compilation) {
    DeepStack.call(
        () -> {
          compilation.files().userFiles().forEach(this::addFile);
          return this;
        });
  }

  private void addFile(LoadedFile file) {
    Module module = new Module(file.path().toAbsolutePath().normalize(), new HashMap<>());
    modules.put(file.path().getFileName().toString(), module);
    StateGraph graph = new StateGraph(file.root());
    for (StateDefinition state : graph.states()) {
      add(
          file,
          Landmark.ofState(module.file(), state.getName()),
          "state " + state.getName(),
          Syntax.nameSpan(state));
      List<Transition> leaving = graph.transitions(state);
      for (int i = 0; i < leaving.size(); i++) {
        addTransition(file, module, leaving.get(i), i);
      }
    }
  }

  /** Unplaced choices of one target cannot be told apart, so the first stands for them all. */
  private void addTransition(LoadedFile file, Module module, Transition transition, int index) {
    String source = transition.source().getName();
    String target = transition.target().getName();
    Span span = Syntax.span(transition.choice());
    Landmark landmark = new Landmark(module.file(), source, index, target);
    Choice choice = new Choice(source, target, transition.direct() ? span.offset() : UNPLACED);
    if (module.transitions().putIfAbsent(choice, landmark) == null) {
      String guard = transition.direct() ? transition.guardAfterEarlier() : "";
      add(
          file,
          landmark,
          "transition " + source + " -> " + target + (guard.isEmpty() ? "" : " when " + guard),
          span);
    }
  }

  private void add(LoadedFile file, Landmark landmark, String title, Span span) {
    sites.put(landmark, new Site(landmark, title, file.lines().lineOf(span.offset()), span));
  }

  /** In the order of the text. */
  public List<Site> sites() {
    return new ArrayList<>(sites.values());
  }

  /** Null if the program has no such landmark. */
  public Site site(Landmark landmark) {
    return sites.get(landmark);
  }

  /** The file of an instance's module; null for one of the library. */
  public Path file(Step.Machine machine) {
    Module module = modules.get(machine.origin().file());
    return module == null ? null : module.file();
  }

  /** Tells of the states that ran in the latest iteration, and the transitions that they chose. */
  public void passed(Simulator simulator, Consumer<Landmark> listener) {
    for (Step.Machine machine : simulator.machines()) {
      Module module = modules.get(machine.origin().file());
      State state = simulator.activeState(machine).orElse(null);
      if (module != null && state != null) {
        listener.accept(Landmark.ofState(module.file(), state.name()));
        simulator
            .nextState(machine)
            .map(next -> new Choice(state.name(), next.name(), simulator.choice(machine)))
            .map(module.transitions()::get)
            .ifPresent(listener);
      }
    }
  }
}
