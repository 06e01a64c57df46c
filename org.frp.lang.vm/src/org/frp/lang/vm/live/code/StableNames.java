package org.frp.lang.vm.live.code;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.frp.lang.ir.Block;
import org.frp.lang.ir.Expr;
import org.frp.lang.ir.Program;
import org.frp.lang.ir.State;
import org.frp.lang.ir.Step;
import org.frp.lang.ir.Variable;
import org.frp.lang.scoping.BlockLibrary;
import org.frp.lang.sim.Ports;

/**
 * Names that outlast an edit. Lowering numbers the instances of a module by position, so a new
 * timer would inherit the count of the one after it. Here an instance is named after the node that
 * it serves, as in {@code Idle.done.after}.
 */
final class StableNames {
  private static final String SWITCH = "switch";

  /** A node, or a state's {@code switch:}. */
  private record Reader(String owner, String name) {}

  private final String module;
  private final Set<String> states = new HashSet<>();
  private final Set<String> instances = new LinkedHashSet<>();
  private final Map<String, Reader> readers = new HashMap<>();
  private final Set<Variable> nodes = new HashSet<>();
  private final Map<String, Set<Variable>> readsByOwner = new HashMap<>();
  private final Map<String, String> segments = new HashMap<>();

  StableNames(Program program) {
    module = program.name();
    survey(program.body());
    instances.removeAll(states);
    nodes.addAll(Ports.inputs(program));
    Map<List<String>, List<String>> alike =
        instances.stream()
            .collect(Collectors.groupingBy(path -> List.of(parent(path), label(path))));
    alike.forEach(
        (key, paths) ->
            paths.stream()
                .collect(Collectors.groupingBy(path -> paths.size() == 1 ? "" : subject(path)))
                .forEach((subject, same) -> name(key.get(1) + subject, same)));
  }

  /** The nodes that an instance is given, through any instances between, as in {@code (up)}. */
  private String subject(String instance) {
    Set<String> given = new TreeSet<>();
    Set<String> seen = new HashSet<>(Set.of(instance));
    Deque<String> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      for (Variable read : readsByOwner.getOrDefault(waiting.pop(), Set.of())) {
        String source = within(parent(instance), read.owner());
        if (instances.contains(source)) {
          if (seen.add(source)) {
            waiting.add(source);
          }
        } else if (nodes.contains(read)) {
          given.add(read.name());
        }
      }
    }
    return given.isEmpty() ? "" : "(" + String.join(" ", given) + ")";
  }

  /** The part of a path that ends directly in the scope; empty if it lies outside. */
  private static String within(String scope, String path) {
    String part = path;
    while (!part.isEmpty() && !parent(part).equals(scope)) {
      part = parent(part);
    }
    return part;
  }

  /** If their number changes, none can be told from the others, so all start afresh. */
  private void name(String label, List<String> paths) {
    List<String> ordered =
        paths.stream()
            .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
            .toList();
    for (int i = 0; i < ordered.size(); i++) {
      segments.put(
          ordered.get(i),
          ordered.size() == 1 ? label : "%s(%d of %d)".formatted(label, i + 1, ordered.size()));
    }
  }

  String of(Variable variable) {
    return join(stable(variable.owner()), variable.name());
  }

  /** The outermost block of the library that the variable lies in. */
  Optional<String> libraryBlockOf(Variable variable) {
    String outermost = null;
    for (String path = variable.owner(); !path.isEmpty(); path = parent(path)) {
      if (instances.contains(path) && BlockLibrary.NAMES.contains(moduleOf(path))) {
        outermost = path;
      }
    }
    return Optional.ofNullable(outermost).map(this::stable);
  }

  /** As a trace's column is named. */
  String of(Step.Machine machine) {
    return (path(machine).isEmpty() ? module : stable(path(machine))) + ".state";
  }

  private String stable(String path) {
    return path.isEmpty()
        ? ""
        : join(stable(parent(path)), segments.getOrDefault(path, last(path)));
  }

  /** The node that an instance serves, through any other instances between, and its module. */
  private String label(String instance) {
    String scope = parent(instance);
    Set<String> seen = new HashSet<>();
    String served = instance;
    while (seen.add(served) && readers.containsKey(served)) {
      Reader reader = readers.get(served);
      served = within(scope, reader.owner());
      if (!instances.contains(served)) {
        return reader.name() + "." + moduleOf(instance);
      }
    }
    return moduleOf(instance);
  }

  private void survey(Block block) {
    block.memories().forEach(memory -> noteInstances(memory.variable().owner()));
    for (Step step : block.steps()) {
      if (step instanceof Step.Define define) {
        nodes.add(define.target());
        noteReads(define.value(), define.target());
      } else if (step instanceof Step.Issue issue && !issue.results().isEmpty()) {
        nodes.addAll(issue.results());
        issue.arguments().forEach(argument -> noteReads(argument, issue.results().get(0)));
        noteReads(issue.trigger(), issue.results().get(0));
      } else if (step instanceof Step.Machine machine) {
        noteInstances(path(machine));
        if (machine.isVirtualDevice()) {
          // Like a state, it has a name of its own.
          states.add(path(machine));
        }
        nodes.addAll(machine.results());
        for (State state : machine.states()) {
          String path = join(path(machine), state.name());
          states.add(path);
          nodes.addAll(state.parameters());
          survey(state.body());
          noteReads(state.next(), new Reader(path, SWITCH));
        }
      }
    }
  }

  private void noteInstances(String innermost) {
    for (String path = innermost; !path.isEmpty(); path = parent(path)) {
      instances.add(path);
    }
  }

  private void noteReads(Expr expression, Variable target) {
    noteInstances(target.owner());
    noteReads(expression, new Reader(target.owner(), target.name()));
  }

  private void noteReads(Expr expression, Reader reader) {
    BinaryOperator<Reader> first = BinaryOperator.minBy(Comparator.comparing(Reader::name));
    Deque<Expr> waiting = new ArrayDeque<>(List.of(expression));
    while (!waiting.isEmpty()) {
      Expr next = waiting.pop();
      waiting.addAll(next.parts());
      Variable variable =
          next instanceof Expr.Read read
              ? read.variable()
              : next instanceof Expr.Last last ? last.variable() : null;
      if (variable == null) {
        continue;
      }
      readsByOwner.computeIfAbsent(reader.owner(), owner -> new HashSet<>()).add(variable);
      for (String path = variable.owner();
          !path.isEmpty() && !(reader.owner() + ".").startsWith(path + ".");
          path = parent(path)) {
        readers.merge(path, reader, first);
      }
    }
  }

  private String path(Step.Machine machine) {
    return machine.name().equals(module) ? "" : machine.name();
  }

  private static String moduleOf(String instance) {
    return last(instance).replaceFirst("_\\d+$", "");
  }

  private static String parent(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('.')));
  }

  private static String last(String path) {
    return path.substring(path.lastIndexOf('.') + 1);
  }

  private static String join(String owner, String name) {
    return owner.isEmpty() ? name : owner + "." + name;
  }
}
